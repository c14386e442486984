import type { Digraph } from "../base/digraph.ts";
import type { ColumnLimits, GroupLimit, LimitTree } from "./model.ts";

/** Bounds on the number of rows that some columns take together. */
interface Cap {
  readonly columns: readonly number[];
  readonly lower: number;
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

export const isOverfull = (group: GroupLimit, counts: Int32Array) => loadOf(group, counts) > group.capacity;
export const isUnderfull = (group: GroupLimit, counts: Int32Array) =>
  group.minimum !== undefined && loadOf(group, counts) < group.minimum;

/** The columns that count towards some group's minimum. */
export function columnsUnderMinimums({ groups }: Pick<ColumnLimits, "groups">): Set<number> {
  return new Set(groups.flatMap(({ minimum, members }) => (minimum ? members.map(({ column }) => column) : [])));
}

export function obeysLimits({ capacity, minimum, mayClose, groups }: ColumnLimits, counts: Int32Array): boolean {
  for (let column = 0; column < capacity.length; column++) {
    const count = counts[column];
    if (count > capacity[column]) return false;
    if (count < minimum[column] && !(count === 0 && mayClose[column])) return false;
  }
  return groups.every((group) => !isOverfull(group, counts) && !isUnderfull(group, counts));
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
    if (node >= columns) {
      lower[node] = nested[node - columns].lower;
      upper[node] = Math.min(upper[node], nested[node - columns].upper);
    }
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

/**
 * The most rows that fit in the group, found by filling its lightest columns first, and the fewest that reach its
 * minimum, by filling its heaviest. None if it can never bind.
 */
function capOf(group: GroupLimit, least: Int32Array, most: Int32Array): Cap[] {
  const { capacity, minimum = 0 } = group;
  const canOverfill = isOverfull(group, most);
  if (!canOverfill && !isUnderfull(group, least)) return [];
  if (isOverfull(group, least) || isUnderfull(group, most) || minimum > capacity) {
    return [{ columns: [], lower: 0, upper: -1, exact: true }];
  }
  const members = group.members.filter(({ column, load }) => load > 0 && most[column] > 0);
  members.sort((a, b) => a.load - b.load);
  const rowsFor = (amount: number, order: typeof members, round: (rows: number) => number) => {
    let left = amount - loadOf(group, least);
    let rows = 0;
    for (const { column, load } of order) {
      const extra = Math.max(0, Math.min(most[column] - least[column], round(left / load)));
      rows += least[column] + extra;
      left -= extra * load;
    }
    return rows;
  };
  const upper = rowsFor(capacity, members, Math.floor);
  const lower = isUnderfull(group, least) ? rowsFor(minimum, members.toReversed(), Math.ceil) : 0;
  const lightest = members[0].load;
  const isMinimumExact = lower === 0 || lower * lightest >= minimum;
  const exact = isMinimumExact && (!canOverfill || members.every(({ load }) => load === lightest));
  return [{ columns: members.map(({ column }) => column), lower, upper, exact }];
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

/** The tree's part of a residual graph: up where a node may take one more row, and down where it may take one fewer. */
export function addSlackArcs(graph: Digraph, { parent, lower, upper }: LimitTree, counts: Int32Array): void {
  const load = new Int32Array(parent.length);
  load.set(counts);
  for (let node = 0; node < parent.length - 1; node++) {
    load[parent[node]] += load[node];
    if (load[node] < upper[node]) graph.add(node, parent[node]);
    if (load[node] > lower[node]) graph.add(parent[node], node);
  }
}
