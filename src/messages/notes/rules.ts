import { type Catalogue, messagesOf } from "../catalogue.ts";
import { listOf, peopleCount } from "../words.ts";

type Share = { count: number; people: number };

const who = ({ count, people }: Share) => (count === people ? "Everybody" : `${count} of the ${people} people`);

export const RULE_NOTES = {
  "only-rankings": (facts: Share) =>
    `${who(facts)} gave only a ranking, so each step down such a list counts as equally big.`,
  "answers-completed": (facts: Share) =>
    `${who(facts)} answered questions; any steps that their answers leave open were estimated.`,
  "holdings-ignored": (facts: { rule: string; holders: number; worseOff: number; able: readonly string[] }) =>
    `${peopleCount(facts.holders)} already ${facts.holders === 1 ? "holds" : "hold"} an item ("holds"), which ${facts.rule} ignores, and ${facts.worseOff || "none"} of them ${facts.worseOff > 1 ? "are" : "is"} now worse off. ${listOf(facts.able)} would leave nobody worse off.`,
  "newcomers-in-order": ({ count }: { count: number }) =>
    `${peopleCount(count)} ${count === 1 ? "holds" : "hold"} nothing yet. Seats that are empty or given up go by the priority order.`,
  "order-within-tiers": (_: object) =>
    "The order that was given puts some people ahead of an earlier tier of priority, so it was followed within each tier.",
  "leftovers-in-haste": () =>
    "The time limit cut short the search for leftover seats. With longer, more people who did not answer might get one.",
  "leftovers-while-unplaced": ({ seated, unplaced }: { seated: number; unplaced: number }) =>
    `Leftover seats went to ${peopleCount(seated)} who did not answer, while ${peopleCount(unplaced)} who did answer ${unplaced === 1 ? "has" : "have"} no seat. To offer them those seats first, hold a second round.`,
  "rule-out-of-time": ({ rule, used }: { rule: string; used: string }) =>
    `The time limit ended ${rule} before it had an allocation, so this one is by ${used}. Allow more time for ${rule}.`,
  "compared-by-rankings": (_: object) =>
    "Where people gave only a ranking, each step down their list counts as equally big.",
  "compared-afresh": (_: object) => "Every rule starts afresh here, without regard to the previous allocation.",
} satisfies Catalogue;

export const ruleNote = /* @__PURE__ */ messagesOf(RULE_NOTES);
