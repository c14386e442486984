import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, peopleCount, quote } from "../words.ts";

const NO_DRAFT = "No draft can be made until that is put right.";

/** What a coordinator should know of a round that was saved all the same. */
export const ROUND_NOTES = {
  "pins-exceed-seats": ({ label, names, seats }: { label: string; names: string[]; seats: number }) =>
    `${quote(label)} has ${countOf(seats, "seat")}, but must take ${listOf(names, 5)}. ${NO_DRAFT}`,
  "group-is-overcommitted": ({ group, load, limit }: { group: string; load: number; limit: number }) =>
    `${quote(group)} has a limit of ${limit}, but the pins and minimums on its items need ${load}. ${NO_DRAFT}`,
  "group-minimum-out-of-reach": ({ group, min, most }: { group: string; min: number; most: number }) =>
    `${quote(group)} must take at least ${min}, but its items have room for only ${most}. ${NO_DRAFT}`,
  "minimums-exceed-people": ({ needed, people }: { needed: number; people: number }) =>
    `The minimums need ${peopleCount(needed)} in all, but the round has ${people}. ${NO_DRAFT}`,
  "list-length-changed": ({ answered, from, to }: { answered: number; from: number; to: number }) =>
    `${peopleCount(answered)} already ranked ${from} items, not ${to}. Their lists still count as they are, and their links ask them to look again. A shorter list is an advantage, so tell them.`,
  "seats-are-equal-share": ({ share }: { share: number }) =>
    `No seats were set, so each item has ${share}, its equal share of the people.`,
} satisfies Catalogue;

export const roundNote = /* @__PURE__ */ messagesOf(ROUND_NOTES);
