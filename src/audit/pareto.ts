import type { Budget } from "../base/budget.ts";
import type { Control } from "../base/control.ts";
import { heldLevels } from "../problem/allocation.ts";
import { type Allocation, type Found, NONE, type Problem } from "../problem/problem.ts";
import { bestAssignment } from "../solvers/assign.ts";
import { searchCycles } from "./improving-cycle.ts";

/** Keeps everybody at least as well off, and makes as many as it can better off. */
async function improveByProgram(problem: Problem, allocation: Allocation, control: Control): Promise<Found> {
  const { options, limits } = problem;
  const held = heldLevels(problem, allocation);
  const start = [0];
  const kept: number[] = [];
  const gains: number[] = [];
  for (const [person, level] of held.entries()) {
    for (let option = options.start[person]; option < options.start[person + 1]; option++) {
      if (options.level[option] > level) break;
      kept.push(options.column[option]);
      gains.push(Number(options.level[option] < level));
    }
    start.push(kept.length);
  }
  const outcome = await bestAssignment(
    {
      edges: { start: Int32Array.from(start), column: Int32Array.from(kept) },
      limits,
      score: Float64Array.from(gains),
      required: Uint8Array.from(allocation, (item) => Number(item !== NONE)),
    },
    control,
  );
  if (!("columnOf" in outcome)) return "unknown";
  if (heldLevels(problem, outcome.columnOf).some((level, person) => level < held[person])) return outcome.columnOf;
  return outcome.status === "optimal" ? "none" : "unknown";
}

/** A feasible allocation in which nobody is worse off and somebody is better off. */
export async function paretoImprovement(problem: Problem, allocation: Allocation, control: Control): Promise<Found> {
  const found = searchCycles(problem, allocation);
  return found === "unknown" ? improveByProgram(problem, allocation, control) : found;
}

/** What each way of looking for an improvement costs a Budget. */
function stepsOfTests({ options, people, tree }: Problem): { cycles: number; program: number } {
  const size = options.column.length + 20 * (people.length + tree.parent.length);
  return { cycles: 2000 + 8 * size, program: 2000 * size };
}

/** Improves an allocation until it is Pareto-efficient. Undefined when that was not reached or not proved. */
export async function paretoOptimum(
  problem: Problem,
  start: Allocation,
  budget: Budget,
): Promise<Allocation | undefined> {
  const steps = stepsOfTests(problem);
  let allocation = start;
  do {
    budget.spend(steps.cycles);
    let improved = searchCycles(problem, allocation);
    if (improved === "unknown") {
      budget.spend(steps.program);
      improved = await improveByProgram(problem, allocation, budget.control);
    }
    if (typeof improved === "string") return improved === "none" ? allocation : undefined;
    allocation = improved;
  } while (await budget.lasts());
  return undefined;
}
