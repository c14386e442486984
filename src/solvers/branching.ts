import { type Aims, aimsOf, columnCounts, compareAims } from "./aims.ts";
import { bestFlow } from "./flow/best-flow.ts";
import { limitTree, loadOf } from "./limit-tree.ts";
import type { AssignmentTask, ColumnLimits } from "./model.ts";

export interface Candidate {
  readonly columnOf: Int32Array;
  readonly aims: Aims;
}

/** Branch and bound, depth first, on the columns' counts. Each branch is bounded by a flow. */
export function branchOnCounts(task: AssignmentTask, maxFlows: number): { best?: Candidate; proved: boolean } {
  const open: { limits: ColumnLimits; bound?: Aims }[] = [{ limits: task.limits }];
  let best: Candidate | undefined;
  let flows = 0;
  for (let branch = open.pop(); branch; branch = open.pop()) {
    const { limits, bound } = branch;
    if (best && bound && compareAims(bound, best.aims) <= 0) continue;
    if (flows++ >= maxFlows) return { best, proved: false };
    const columnOf = bestFlow(task, limitTree(limits));
    if (!columnOf) continue;
    const aims = aimsOf(task, columnOf);
    if (best && compareAims(aims, best.aims) <= 0) continue;
    const parts = split(limits, columnCounts(columnOf, limits.capacity.length));
    if (parts.length === 0) best = { columnOf, aims };
    for (const part of parts) open.push({ limits: part, bound: aims });
  }
  return { best, proved: true };
}

/** Two narrower limits that together allow all that these do, the likelier last. None if the counts obey. */
function split(limits: ColumnLimits, counts: Int32Array): ColumnLimits[] {
  const { minimum } = limits;
  const short = counts.findIndex((count, column) => count > 0 && count < minimum[column]);
  if (short >= 0) return [atLeast(limits, short, 1), atMost(limits, short, 0)];
  const group = limits.groups.find((candidate) => loadOf(candidate, counts) > candidate.capacity);
  if (!group) return [];
  const member = group.members.find(
    ({ column, load }) => load > 0 && counts[column] > (limits.mayClose[column] ? 0 : minimum[column]),
  );
  if (!member) throw new Error("A flow cannot obey a tree whose minimums overfill a group.");
  const { column } = member;
  return [atLeast(limits, column, counts[column]), atMost(limits, column, counts[column] - 1)];
}

function atMost(limits: ColumnLimits, column: number, count: number): ColumnLimits {
  return { ...limits, capacity: limits.capacity.with(column, count) };
}

function atLeast(limits: ColumnLimits, column: number, count: number): ColumnLimits {
  const minimum = limits.minimum.with(column, Math.max(count, limits.minimum[column]));
  return { ...limits, minimum, mayClose: limits.mayClose.with(column, 0) };
}
