import { columnCounts } from "../aims.ts";
import { columnsUnderMinimums, isOverfull, loadOf } from "../limit-tree.ts";
import type { AssignmentTask, ColumnLimits, GroupLimit } from "../model.ts";
import { type Bound, type Candidate, membersToGrow, memberToShrink, narrow } from "./narrowing.ts";

/** Caps the groups' members at counts that fit. */
export function trimGroups(groups: readonly GroupLimit[], { limits, counts }: Pick<Candidate, "limits" | "counts">) {
  const seats = counts.slice();
  for (const group of groups) {
    while (isOverfull(group, seats)) seats[memberToShrink(group, limits, seats)]--;
  }
  return groups.flatMap(({ members }) => members.map(({ column }) => ({ column, atMost: seats[column] })));
}

/** Two ways to bring underfull groups nearer their minimums: one more row in the fullest member, or in the emptiest. */
export function growGroups(groups: readonly GroupLimit[], from: Candidate): Bound[][] {
  const members = groups.map((group) => membersToGrow(group, from));
  const grown = (column: number) => ({ column, atLeast: from.counts[column] + 1 });
  return [members.map((columns) => grown(columns[0])), members.map((columns) => grown(columns[columns.length - 1]))];
}

/** By column: the groups that it loads. */
export function membershipsOf({ capacity, groups }: ColumnLimits): { group: number; load: number }[][] {
  const memberships = Array.from(capacity, (): { group: number; load: number }[] => []);
  for (const [group, { members }] of groups.entries()) {
    for (const { column, load } of members) memberships[column].push({ group, load });
  }
  return memberships;
}

/** Adds to `seats` what the groups have left, going round these columns one seat at a time, up to `most` each. */
function shareOut(limits: ColumnLimits, seats: Int32Array, columns: number[], most: (column: number) => number) {
  const memberships = membershipsOf(limits);
  const spare = limits.groups.map((group) => group.capacity - loadOf(group, seats));
  function grow(column: number): boolean {
    const more = Math.max(1, limits.minimum[column] - seats[column]);
    if (seats[column] + more > Math.min(limits.capacity[column], most(column))) return false;
    if (memberships[column].some(({ group, load }) => more * load > spare[group])) return false;
    for (const { group, load } of memberships[column]) spare[group] -= more * load;
    seats[column] += more;
    return true;
  }
  for (let growing = columns; growing.length > 0; ) growing = growing.filter(grow);
}

/**
 * Caps the groups' members at an allowed candidate's counts, then shares out what the groups have left among the
 * members that used all they had, lightest first. Open columns stay open.
 */
export function refillGroups(limits: ColumnLimits, candidate: Candidate): Bound[] {
  const { counts, columnOf } = candidate;
  const seats = counts.slice();
  const heaviness = membershipsOf(limits).map((list) => list.reduce((total, { load }) => total + load, 0));
  const growing = [...counts.keys()]
    .filter((column) => heaviness[column] === 0 || counts[column] === candidate.limits.capacity[column])
    .sort((a, b) => heaviness[a] - heaviness[b]);
  shareOut(limits, seats, growing, () => columnOf.length);
  return Array.from(seats, (atMost, column) => ({ column, atLeast: Math.min(1, counts[column]), atMost }));
}

/**
 * Limits that nest, around counts that fit: whatever obeys them obeys the task's, if the counts do. No column opens or
 * closes, and what the groups have left goes to the columns in this order, as far as they have takers.
 */
export function limitsAround({ edges, limits }: AssignmentTask, counts: Int32Array, order = [...counts.keys()]) {
  const takers = columnCounts(edges.column, counts.length);
  const hasGap = (column: number) => limits.mayClose[column] === 1 && limits.minimum[column] > 1;
  const seats = counts.slice();
  const open = order.filter((column) => counts[column] > 0 || !hasGap(column));
  shareOut(limits, seats, open, (column) => takers[column]);
  const held = columnsUnderMinimums(limits);
  const bounds = Array.from(seats, (atMost, column) => {
    const atLeast = held.has(column) ? counts[column] : Number(hasGap(column) && counts[column] > 0);
    return { column, atLeast, atMost };
  });
  return narrow(limits, bounds);
}
