import { countOf, peopleCount } from "../messages/words.ts";
import { expand, type ItemDocument, type ProblemDocument } from "./document.ts";
import type { Item } from "./problem.ts";
import { tagKeys } from "./tags.ts";

export type StatedItem = Item & Pick<ItemDocument, "groups">;

/** The seats of each item where none states any. */
export function equalShare(items: readonly ItemDocument[], people: number): number | undefined {
  const isAssumed = items.length > 0 && items.every(({ capacity }) => capacity === undefined);
  return isAssumed ? Math.max(1, Math.ceil(people / items.length)) : undefined;
}

export function withSeats<Stated extends ItemDocument>(items: Stated[], capacity: number | undefined): Stated[] {
  return capacity === undefined ? items : items.map((item) => ({ ...item, capacity }));
}

/** A valid document's items with every default filled in, and a note if their seats had to be assumed. */
export function itemsOf(document: ProblemDocument): { items: StatedItem[]; notes: string[] } {
  const stated = document.items.map((item) => expand<ItemDocument>(item));
  const people = document.people.length;
  const share = equalShare(stated, people);
  const sizes = `${peopleCount(people)} over ${countOf(stated.length, "item")}, rounded up`;
  return {
    items: stated.map(({ id, label, groups, openTo, capacity = share ?? 1, min = 0, mayClose = false }) => ({
      id,
      label,
      groups,
      capacity,
      min,
      mayClose,
      openTo: tagKeys(openTo),
    })),
    notes: share ? [`No capacities were given, so each item has ${countOf(share, "seat")} (${sizes}).`] : [],
  };
}
