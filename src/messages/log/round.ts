import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, peopleCount, quote } from "../words.ts";

const VERBS = { added: "Added", changed: "Changed", removed: "Removed" };
const PAIRS = { pin: "a pin to", ban: "a ban from" };

type How = keyof typeof VERBS;
type OfDraft = { draft: number };
type Started = OfDraft & { rule: string; from: number | null; moveUp: boolean; pins: number };

function manner({ from, moveUp, pins }: Started): string {
  const start = moveUp ? `, moving people up from draft ${from}` : `, with the fewest moves from draft ${from}`;
  return `${from === null ? "" : start}${pins > 0 ? `, with ${countOf(pins, "trial pin")}` : ""}`;
}

export const ROUND_LOG = {
  "round-created": (_: object) => "Created the round.",
  "round-copied": ({ title }: { title: string }) => `Copied the items, limits and settings of ${quote(title)}.`,
  "round-opened": (_: object) => "Opened the round.",
  "round-reopened": (_: object) => "Reopened the round.",
  "round-closed": (_: object) => "Closed the round.",
  "round-closed-at-deadline": (_: object) => "The round closed at its deadline.",
  "second-round-opened": ({ number, people }: { number: number; people: number }) =>
    `Opened round ${number}, for the ${peopleCount(people)} without a place.`,
  "second-round-called-off": ({ number }: { number: number }) => `Called off round ${number}.`,
  "coordinator-joined": (_: object) => "Joined as a coordinator.",
  "coordinator-left": (_: object) => "Left the round.",
  "coordinator-removed": ({ name }: { name: string }) => `Removed ${name} as a coordinator.`,
  "plan-entries": ({ how, noun, ids }: { how: How; noun: "item" | "group"; ids: string[] }) =>
    `${VERBS[how]} ${countOf(ids.length, noun)}: ${listOf(ids.map(quote), 5)}.`,
  "plan-pair": ({ how, pair, item }: { how: How; pair: keyof typeof PAIRS; item: string }) =>
    `${VERBS[how]} ${PAIRS[pair]} ${quote(item)}.`,
  "seats-fixed": ({ share }: { share: number }) =>
    `Fixed the seats of each item at ${share}, its equal share of the people.`,
  "draft-started": (facts: Started) => `Started draft ${facts.draft} by the rule ${facts.rule}${manner(facts)}.`,
  "draft-cancelled": ({ draft }: OfDraft) => `Cancelled draft ${draft}.`,
  "draft-finished": ({ draft }: OfDraft) => `Draft ${draft} finished.`,
  "draft-failed": ({ draft }: OfDraft) => `Draft ${draft} failed.`,
  "draft-published": ({ draft, isOutdated }: OfDraft & { isOutdated: boolean }) =>
    `Published draft ${draft}${isOutdated ? ", although the round had changed since" : ""}.`,
} satisfies Catalogue;

export const roundLog = /* @__PURE__ */ messagesOf(ROUND_LOG);
