import type { Seat } from "../../api/runs.ts";
import type { ItemDocument } from "../../problem/document.ts";
import { equalShare } from "../../problem/items.ts";

/** An item as the result views need it. */
export interface ResultItem {
  id: string;
  label: string;
  seats: number;
  /** Its supervisors, or other shared limits. */
  groups: string[];
}

/** `people` is how many share the seats, where no item states any. */
export function resultItems(items: readonly ItemDocument[], people: number): ResultItem[] {
  const share = equalShare(items, people);
  return items.map(({ id, label, capacity = share ?? 1, groups = {} }) => ({
    id,
    label: label || id,
    seats: capacity,
    groups: Object.keys(groups),
  }));
}

export function countByItem(seats: readonly Seat[]): (item: string) => number {
  const counts = new Map<string | null, number>();
  for (const { item } of seats) counts.set(item, (counts.get(item) ?? 0) + 1);
  return (item) => counts.get(item) ?? 0;
}
