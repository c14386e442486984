import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, peopleCount, quote } from "../words.ts";

type OfDraft = { draft: number };

/** Why something cannot be done to a round, or needs a second thought. */
export const ROUND_ISSUES = {
  "unknown-time-zone": ({ zone }: { zone: string }) =>
    `There is no time zone ${quote(zone)}. Use a name such as Europe/Paris.`,
  "bad-deadline": ({ found }: { found: string }) =>
    `The deadline must be a date and time such as 2030-03-01T17:00, not ${quote(found)}.`,
  "deadline-skipped": ({ zone }: { zone: string }) => `The clocks in ${zone} skip that time. Choose an hour later.`,
  "deadline-passed": (_: object) => "That deadline has passed. Choose a later one, or none.",

  "removed-item-is-listed": ({ item, lists }: { item: string; lists: number }) =>
    `${quote(item)} is on ${countOf(lists, "person's list", "people's lists")}, and will be passed over there.`,
  "removed-item-has-pairs": ({ item, pairs }: { item: string; pairs: number }) =>
    `${quote(item)} has ${countOf(pairs, "pin or ban", "pins or bans")}, which will be removed with it.`,

  "round-changed-elsewhere": (_: object) => "The round was changed elsewhere in the meantime. Reload it and try again.",
  "round-is-empty": (_: object) => "Add the items and the people before you open the round.",
  "nobody-answered": (_: object) => "Nobody has answered yet, so there is nothing to allocate.",
  "rule-cannot-keep-places": ({ rule, able }: { rule: string; able: string[] }) =>
    `${rule} cannot keep people in place. Only ${listOf(able)} can.`,
  "move-up-needs-draft": (_: object) => "To move people up, name the draft to start from in fewestMovesFrom.",
  "draft-still-running": ({ draft }: OfDraft) => `Draft ${draft} has not finished. Wait for it, or cancel it.`,
  "draft-has-no-result": ({ draft }: OfDraft) => `Draft ${draft} has no result.`,
  "draft-is-outdated": ({ draft }: OfDraft) =>
    `The round has changed since draft ${draft}, which does not reflect that.`,
  "draft-is-redacted": (_: object) =>
    "Somebody in this draft was deleted, so it cannot be reproduced. Make another with the fewest moves.",
  "draft-met-fault": (_: object) => "The run met a fault, or ran out of memory. The server's log says more.",
  "draft-server-stopped": (_: object) => "The server stopped before this draft was finished. Start another.",
  "draft-not-stored": (_: object) => "The draft was worked out, but the database could not store it. Start another.",
  "draft-cause-erased": (_: object) => "The cause was erased when a person was deleted.",
  "round-still-open": (_: object) => "Close the round before you publish a result.",
  "nothing-published": (_: object) => "Publish a result before you start a second round.",
  "second-round-under-way": ({ number }: { number: number }) =>
    `Round ${number} is under way. Publish its result before you start another.`,
  "everybody-is-seated": (_: object) => "Everybody has a place, so there is nobody for a second round.",
  "no-room-is-left": ({ people }: { people: number }) =>
    `Nothing has room for the ${peopleCount(people)} without a place. Add seats or raise a limit first.`,
  "only-owner-deletes": (_: object) => "Only the round's owner can delete it.",
  "only-owner-removes": (_: object) => "Only the round's owner can remove a colleague.",
  "owner-stays": (_: object) => "The round's owner cannot be removed from it.",
} satisfies Catalogue;

export const roundIssue = /* @__PURE__ */ messagesOf(ROUND_ISSUES);
