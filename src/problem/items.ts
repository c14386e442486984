import type { Message } from "../messages/catalogue.ts";
import { problemNote } from "../messages/notes/problem.ts";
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
export function itemsOf(
  document: ProblemDocument,
  people = document.people.length,
): { items: StatedItem[]; notes: Message[] } {
  const stated = document.items.map((item) => expand<ItemDocument>(item));
  const share = equalShare(stated, people);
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
    notes: share ? [problemNote("seats-assumed", { seats: share, people, items: stated.length })] : [],
  };
}
