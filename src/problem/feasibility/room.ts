import { expand, type GroupDocument, type ItemDocument, type Placement, type ProblemDocument } from "../document.ts";
import { equalShare } from "../items.ts";
import type { Problem } from "../problem.ts";
import { tidyLoad, wholeLimit } from "./loads.ts";

export type Supply = Pick<ProblemDocument, "items" | "groups">;

export interface ItemRoom {
  id: string;
  taken: number;
  /** How many more it can take, its groups' limits counted. */
  left: number;
}

export interface GroupRoom {
  id: string;
  load: number;
  left: number;
}

/** Items with their seats. Where no item states any, they depend on who answers, and so have no bound yet. */
export function boundedItems({ items }: Supply): (ItemDocument & { capacity: number })[] {
  const stated = items.map((item) => expand<ItemDocument>(item));
  const seats = equalShare(stated, 1) === undefined ? 1 : Infinity;
  return stated.map((item) => ({ ...item, capacity: item.capacity ?? seats }));
}

/** Each group with the rows of its items. */
export function groupsWithMembers(groups: readonly GroupDocument[], items: readonly Pick<ItemDocument, "groups">[]) {
  const all = groups.map(({ id, capacity, min = 0 }) => ({
    id,
    capacity,
    min,
    members: [] as { item: number; load: number }[],
  }));
  const byId = new Map(all.map((group) => [group.id, group]));
  for (const [item, { groups: loads }] of items.entries()) {
    for (const [id, load] of Object.entries(loads ?? {})) if (load > 0) byId.get(id)?.members.push({ item, load });
  }
  return all;
}

/** What is taken and what is left once some people are seated, in the order given. */
export function roomOf(supply: Supply, seated: Iterable<Placement> = []): { items: ItemRoom[]; groups: GroupRoom[] } {
  const stated = boundedItems(supply);
  const counts = new Map<string | null, number>();
  for (const { item } of seated) counts.set(item, (counts.get(item) ?? 0) + 1);
  const items = stated.map(({ id, capacity }) => {
    const taken = counts.get(id) ?? 0;
    return { id, taken, left: Math.max(0, capacity - taken) };
  });
  const groups = groupsWithMembers(supply.groups ?? [], stated).map((group) => {
    const whole = wholeLimit(group, Infinity);
    const spare = whole.members.reduce((left, { column, load }) => left - load * items[column].taken, whole.capacity);
    for (const { column, load } of whole.members) {
      items[column].left = Math.min(items[column].left, Math.max(0, Math.floor(spare / load)));
    }
    const load = group.members.reduce((total, { item, load }) => total + load * items[item].taken, 0);
    return { id: group.id, load: tidyLoad(load), left: Math.max(0, tidyLoad(group.capacity - load)) };
  });
  return { items, groups };
}

/** `roomOf` for a problem, whose seats are known even where they were assumed. */
export function roomIn({ document, items, itemIndex }: Problem, seated: Iterable<Placement>) {
  const withSeats = Array.from(itemIndex.values(), (index, row) => ({
    ...expand<ItemDocument>(document.items[row]),
    capacity: items[index].capacity,
  }));
  return roomOf({ items: withSeats, groups: document.groups }, seated);
}
