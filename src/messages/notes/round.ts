import { type Catalogue, messagesOf } from "../catalogue.ts";
import { peopleCount } from "../words.ts";

/** What a coordinator should know of a round that was saved all the same. */
export const ROUND_NOTES = {
  "list-length-changed": ({ answered, from, to }: { answered: number; from: number; to: number }) =>
    `${peopleCount(answered)} already ranked ${from} items, not ${to}. Their lists still count as they are, and their links ask them to look again. A shorter list is an advantage, so tell them.`,
  "seats-are-equal-share": ({ share }: { share: number }) =>
    `No seats were set, so each item has ${share}, its equal share of the people.`,
} satisfies Catalogue;

export const roundNote = /* @__PURE__ */ messagesOf(ROUND_NOTES);
