import type { Control } from "../base/control.ts";
import { chainBound } from "./aims.ts";
import { branchOnCounts } from "./branching.ts";
import { bestFlow } from "./flow/best-flow.ts";
import { limitTree } from "./limit-tree.ts";
import type { AssignmentOutcome, AssignmentTask } from "./model.ts";

/** Leaves prices room to reach 256 times the reward for a row before doubles stop being exact. */
const LARGEST_REWARD = 2 ** 45;
const LARGEST_MIP_SCORE = 2 ** 20;

/** The largest score with which `bestAssignment` is exact on this task. */
export function largestScore(task: Omit<AssignmentTask, "score">): number {
  const chain = chainBound(task);
  const byFlow = Math.floor(LARGEST_REWARD / chain / (task.favoured ? chain + 2 : 1));
  return limitTree(task.limits).exact ? byFlow : Math.min(byFlow, LARGEST_MIP_SCORE);
}

export async function bestAssignment(task: AssignmentTask, _control: Control): Promise<AssignmentOutcome> {
  const tree = limitTree(task.limits);
  const columnOf = tree.exact ? bestFlow(task, tree) : branchOnCounts(task, Infinity).best?.columnOf;
  return columnOf ? { status: "optimal", columnOf } : { status: "infeasible" };
}
