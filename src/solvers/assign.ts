import type { Control } from "../base/control.ts";
import { aimsOf, ceilingsOf, columnCounts, outcomeWithin, tierCount } from "./aims.ts";
import { limitsAround } from "./branch-and-bound/group-seats.ts";
import { bestFlow, stagesOfBestFlow } from "./flow/best-flow.ts";
import { chainBound } from "./flow/objective.ts";
import { limitTree } from "./limit-tree.ts";
import type { AssignmentOutcome, AssignmentTask, LimitTree } from "./model.ts";

/** Leaves prices room to reach 256 times the reward for a row before doubles stop being exact. */
const LARGEST_REWARD = 2 ** 45;
/** HiGHS's tolerances are about a millionth. */
const LARGEST_MIP_SCORE = 2 ** 20;

/** Most tasks are flows, and start sooner without this code. */
const searches = () => import("./branch-and-bound/search.ts");

/** The largest score with which `bestAssignment` is exact on this task. */
export function largestScore(task: Omit<AssignmentTask, "score">): number {
  const chain = chainBound(task);
  const byFlow = Math.floor(LARGEST_REWARD / chain / (task.favoured ? chain + 2 : 1));
  return limitTree(task.limits).exact ? byFlow : Math.min(byFlow, LARGEST_MIP_SCORE);
}

export async function bestAssignment(task: AssignmentTask, control: Control): Promise<AssignmentOutcome> {
  const tree = limitTree(task.limits);
  return tree.exact ? byFlows(task, tree, control) : (await searches()).branchAndBound(task, control);
}

async function byFlows(task: AssignmentTask, tree: LimitTree, control: Control): Promise<AssignmentOutcome> {
  const tiers = tierCount(task);
  const stages = stagesOfBestFlow(task, tree);
  let settled = tiers;
  let stage = stages.next();
  while (!stage.done) {
    const goOn = await control.checkpoint({ stage: "Serving the tiers in turn", spent: stage.value / tiers });
    if (!goOn) settled = stage.value;
    stage = stages.next(goOn);
  }
  const columnOf = stage.value;
  if (!columnOf) return { status: "infeasible" };
  if (settled === tiers) return { status: "optimal", columnOf };
  const bound = ceilingsOf(task);
  bound.set(aimsOf(task, columnOf).subarray(0, settled - tiers));
  return outcomeWithin(task, bound, columnOf);
}

/** The best assignment, or at least one as good as this allowed one. It suits tasks where few rows can move. */
export async function improveAssignment(task: AssignmentTask, columnOf: Int32Array, control: Control) {
  const tree = limitTree(task.limits);
  return tree.exact
    ? { columnOf: bestFlow(task, tree) ?? columnOf, isOptimal: true }
    : (await searches()).improveOn(task, columnOf, control);
}

/** The best assignment that one flow finds near this allowed one. It is allowed too, and no worse. */
export function bestNearby(task: AssignmentTask, columnOf: Int32Array): Int32Array {
  const limits = limitsAround(task, columnCounts(columnOf, task.limits.capacity.length));
  return bestFlow(task, limitTree(limits)) ?? columnOf;
}
