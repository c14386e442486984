import { aimsOf, columnCounts, compareAims } from "../aims.ts";
import { bestFlow } from "../flow/best-flow.ts";
import { isOverfull, isUnderfull, limitTree } from "../limit-tree.ts";
import type { Aims, AssignmentTask, ColumnLimits, GroupLimit } from "../model.ts";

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
  return columnOf && candidateOf(task, limits, columnOf);
}

/** The task, with a candidate to fall back on if it is given up. */
export function knowing(task: AssignmentTask, candidate: Candidate | undefined): AssignmentTask {
  return task.watch && candidate ? { ...task, known: candidate.columnOf } : task;
}

export function better(a: Candidate | undefined, b: Candidate | undefined): Candidate | undefined {
  return a && b && compareAims(b.aims, a.aims) > 0 ? b : (a ?? b);
}

export function candidateOf(task: AssignmentTask, limits: ColumnLimits, columnOf: Int32Array): Candidate {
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
  return limits.groups.filter((group) => isOverfull(group, counts));
}

export function underfullGroups({ limits, counts }: Candidate): GroupLimit[] {
  return limits.groups.filter((group) => isUnderfull(group, counts));
}

/** The members of an underfull group that could take one more row: the fullest first, since rows accept those. */
export function membersToGrow({ members }: GroupLimit, { limits, counts }: Candidate): number[] {
  return members
    .filter(({ column, load }) => load > 0 && counts[column] < limits.capacity[column])
    .sort((a, b) => counts[b.column] - counts[a.column] || b.load - a.load)
    .map(({ column }) => column);
}

/** The member of an overfull group that can best spare a row: a heavy one, and one that need not close for it. */
export function memberToShrink(group: GroupLimit, { minimum, mayClose }: ColumnLimits, counts: Int32Array): number {
  const spare = (column: number) => counts[column] - minimum[column];
  const [member] = group.members
    .filter(({ column, load }) => load > 0 && counts[column] > 0 && (mayClose[column] || spare(column) > 0))
    .sort((a, b) => b.load * spare(b.column) - a.load * spare(a.column));
  return member.column;
}
