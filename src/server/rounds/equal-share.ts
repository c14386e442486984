import type { ItemDocument } from "../../problem/document.ts";

/** The seats of each item where none states any. Those yet to answer count too, since they will need a place. */
export function equalShare(items: readonly ItemDocument[], people: number): number | undefined {
  const isAssumed = items.length > 0 && items.every(({ capacity }) => capacity === undefined);
  return isAssumed ? Math.max(1, Math.ceil(people / items.length)) : undefined;
}

export function withSeats<Item extends ItemDocument>(items: Item[], capacity: number | undefined): Item[] {
  return capacity === undefined ? items : items.map((item) => ({ ...item, capacity }));
}
