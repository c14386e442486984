import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, quote } from "../words.ts";

/** Why an answer is refused. `messages/pages/` tells participants the same in their own language. */
export const ANSWER_ISSUES = {
  "list-has-tie": (_: object) => "Each choice needs a place of its own.",
  "not-on-offer": ({ item }: { item: string }) => `${quote(item)} is not on offer.`,
  "on-list-twice": ({ item }: { item: string }) => `${quote(item)} is on the list twice.`,
  "list-of-wrong-length": ({ fewest, most, length }: { fewest: number; most: number; length: number }) =>
    `The list needs ${fewest < most ? `${fewest} to ` : ""}${countOf(most, "choice")}, and has ${length}.`,
  "list-of-too-few-groups": ({ fewest, found }: { fewest: number; found: number }) =>
    `The list needs choices from at least ${fewest} supervisors or groups, and has them from ${found}.`,
  "question-not-asked": (_: object) => "This answers a question that was not asked. Reload the page.",
  "answer-off-list": (_: object) => "This answer is about something that is not on the list.",
  "replies-contradict": (_: object) => "These answers contradict each other or the order of the list.",
  "answer-changed-since": (_: object) =>
    "A different answer was saved since this page loaded it, so this one was not saved.",
  "personal-link-unknown": (_: object) => "This link does not work. It may have been replaced, or not copied whole.",
  "answerer-withdrawn": (_: object) => "This place in the round has been withdrawn, so nothing was saved.",
  "answer-too-early": (_: object) => "The round has not opened yet, so this was not saved.",
  "answer-too-late": (_: object) => "The round has closed, so this was not saved.",
  "answerer-keeps-seat": (_: object) => "The second round is for people without a seat, so this was not saved.",
} satisfies Catalogue;

export const answerIssue = /* @__PURE__ */ messagesOf(ANSWER_ISSUES);
