import type { ColumnLimits, GroupLimit, LimitTree } from "./model.ts";

/** A cap on the number of rows that some columns take together. */
interface Cap {
  readonly columns: readonly number[];
  readonly upper: number;
  /** Whether the cap says all that its group says. */
  readonly exact: boolean;
}

const LARGEST_COUNT = 2 ** 31 - 1;

export function loadOf(group: GroupLimit, counts: Int32Array): number {
  let total = 0;
  for (const { column, load } of group.members) total += load * counts[column];
  return total;
}

export function obeysLimits({ capacity, minimum, mayClose, groups }: ColumnLimits, counts: Int32Array): boolean {
  for (let column = 0; column < capacity.length; column++) {
    const count = counts[column];
    if (count > capacity[column]) return false;
    if (count < minimum[column] && !(count === 0 && mayClose[column])) return false;
  }
  return groups.every((group) => loadOf(group, counts) <= group.capacity);
}

/** The limits as a laminar family, relaxed where they do not nest. A node with lower > upper means that none fits. */
export function limitTree(limits: ColumnLimits): LimitTree {
  const columns = limits.capacity.length;
  const { least, most, hasGap } = columnRanges(limits);
  const caps = limits.groups.flatMap((group) => capOf(group, least, most));
  const { nested, parents } = nest(caps, columns);

  const root = columns + nested.length;
  const parent = new Int32Array(root + 1);
  const lower = new Int32Array(root + 1);
  const upper = new Int32Array(root + 1);
  lower.set(least);
  upper.set(most);
  for (let node = 0; node < root; node++) {
    if (node >= columns) upper[node] = Math.min(upper[node], nested[node - columns].upper);
    parent[node] = parents[node];
    upper[parent[node]] = Math.min(LARGEST_COUNT, upper[parent[node]] + upper[node]);
  }
  parent[root] = -1;
  return { parent, lower, upper, exact: !hasGap && nested.length === caps.length && caps.every((cap) => cap.exact) };
}

/** The fewest and most rows that each column can take, and whether some count between them is not allowed. */
function columnRanges({ capacity, minimum, mayClose, groups }: ColumnLimits) {
  const least = minimum.map((count, column) => (mayClose[column] ? 0 : count));
  const most = capacity.slice();
  for (const group of groups) {
    const spare = group.capacity - loadOf(group, least);
    for (const { column, load } of group.members) {
      if (load > 0) most[column] = Math.max(0, Math.min(most[column], least[column] + Math.floor(spare / load)));
    }
  }
  let hasGap = false;
  for (let column = 0; column < most.length; column++) {
    if (!mayClose[column]) continue;
    if (most[column] < minimum[column]) most[column] = 0;
    else if (minimum[column] > 1) hasGap = true;
  }
  return { least, most, hasGap };
}

/** The most rows that fit in the group, found by filling its lightest columns first. None if it can never bind. */
function capOf(group: GroupLimit, least: Int32Array, most: Int32Array): Cap[] {
  if (loadOf(group, most) <= group.capacity) return [];
  const members = group.members.filter(({ column, load }) => load > 0 && most[column] > 0);
  members.sort((a, b) => a.load - b.load);
  let spare = group.capacity - loadOf(group, least);
  if (spare < 0) return [{ columns: [], upper: -1, exact: true }];
  let upper = 0;
  for (const { column, load } of members) {
    const extra = Math.min(most[column] - least[column], Math.floor(spare / load));
    upper += least[column] + extra;
    spare -= extra * load;
  }
  const exact = members.every(({ load }) => load === members[0].load);
  return [{ columns: members.map(({ column }) => column), upper, exact }];
}

/** Keeps each cap that crosses none kept before it, smallest first, and gives every node but the root its parent. */
function nest(caps: readonly Cap[], columns: number) {
  const nested: Cap[] = [];
  const parents: number[] = [];
  const topOf: number[] = [];
  for (let column = 0; column < columns; column++) topOf.push(column);
  const sizeOf = (node: number) => (node < columns ? 1 : nested[node - columns].columns.length);

  for (const cap of caps.toSorted((a, b) => a.columns.length - b.columns.length)) {
    const children = new Set(cap.columns.map((column) => topOf[column]));
    let covered = 0;
    for (const child of children) covered += sizeOf(child);
    if (covered > cap.columns.length) continue;
    const node = columns + nested.length;
    nested.push(cap);
    for (const child of children) parents[child] = node;
    for (const column of cap.columns) topOf[column] = node;
  }
  for (const top of topOf) parents[top] = columns + nested.length;
  return { nested, parents };
}
