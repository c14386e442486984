import { type Aims, aimsOf, columnCounts } from "../aims.ts";
import { bestFlow } from "../flow/best-flow.ts";
import { limitTree, loadOf } from "../limit-tree.ts";
import type { AssignmentTask, ColumnLimits, GroupLimit } from "../model.ts";

/** The best assignment under some limits' tree. Nothing that obeys those limits does better. */
export interface Candidate {
  readonly limits: ColumnLimits;
  readonly columnOf: Int32Array;
  readonly counts: Int32Array;
  readonly aims: Aims;
}

/** A further limit on one column's count. */
export interface Bound {
  readonly column: number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export function relax(task: AssignmentTask, limits: ColumnLimits): Candidate | undefined {
  const columnOf = bestFlow(task, limitTree(limits));
  if (!columnOf) return undefined;
  return { limits, columnOf, counts: columnCounts(columnOf, limits.capacity.length), aims: aimsOf(task, columnOf) };
}

export function narrow(limits: ColumnLimits, bounds: readonly Bound[]): ColumnLimits {
  const capacity = limits.capacity.slice();
  const minimum = limits.minimum.slice();
  const mayClose = limits.mayClose.slice();
  for (const { column, atLeast = 0, atMost = Infinity } of bounds) {
    capacity[column] = Math.min(capacity[column], atMost);
    minimum[column] = Math.max(minimum[column], atLeast);
    if (atLeast > 0) mayClose[column] = 0;
  }
  return { capacity, minimum, mayClose, groups: limits.groups };
}

/** The columns that are neither closed nor at their minimum, emptiest first. */
export function shortColumns({ limits: { minimum }, counts }: Candidate): number[] {
  const short = [...counts.keys()].filter((column) => counts[column] > 0 && counts[column] < minimum[column]);
  return short.sort((a, b) => counts[a] / minimum[a] - counts[b] / minimum[b]);
}

export function overfullGroups({ limits, counts }: Candidate): GroupLimit[] {
  return limits.groups.filter((group) => loadOf(group, counts) > group.capacity);
}

/** The member of an overfull group that can best spare a row: a heavy one, and one that need not close for it. */
export function memberToShrink(group: GroupLimit, { minimum, mayClose }: ColumnLimits, counts: Int32Array): number {
  const spare = (column: number) => counts[column] - minimum[column];
  const [member] = group.members
    .filter(({ column, load }) => load > 0 && counts[column] > 0 && (mayClose[column] || spare(column) > 0))
    .sort((a, b) => b.load * spare(b.column) - a.load * spare(a.column));
  return member.column;
}
