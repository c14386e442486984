import { countOf, peopleCount } from "../base/words.ts";
import { expand, type ItemDocument, type ProblemDocument } from "./document.ts";
import type { Item } from "./problem.ts";

export type StatedItem = Item & Pick<ItemDocument, "groups">;

/** A valid document's items with every default filled in, and a note if their seats had to be assumed. */
export function itemsOf(document: ProblemDocument): { items: StatedItem[]; notes: string[] } {
  const stated = document.items.map((item) => expand<ItemDocument>(item));
  const isAssumed = stated.length > 0 && stated.every(({ capacity }) => capacity === undefined);
  const people = document.people.length;
  const seats = isAssumed ? Math.max(1, Math.ceil(people / stated.length)) : 1;
  const sizes = `${peopleCount(people)} over ${countOf(stated.length, "item")}, rounded up`;
  return {
    items: stated.map(({ id, label, groups, capacity = seats, min = 0, mayClose = false }) => ({
      id,
      label,
      groups,
      capacity,
      min,
      mayClose,
    })),
    notes: isAssumed ? [`No capacities were given, so each item has ${countOf(seats, "seat")} (${sizes}).`] : [],
  };
}
