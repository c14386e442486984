import type { Budget } from "../base/budget.ts";
import { type Control, inTime } from "../base/control.ts";
import { range } from "../base/integers.ts";
import { unlessTimeIsUp } from "../base/overtime.ts";
import { heldLevels } from "../problem/allocation.ts";
import { type Allocation, type Found, NONE, type Problem } from "../problem/problem.ts";
import { bestAssignment, bestNearby, improveAssignment } from "../solvers/assign.ts";
import { type AssignmentTask, SMALL_EDGES } from "../solvers/model.ts";
import { partOf } from "../solvers/part-of-task.ts";
import { searchCycles } from "./improving-cycle.ts";
import { safeImprovement } from "./plain-improvement.ts";

/** An allocation, and whether it is proved to be Pareto-efficient. */
export interface Repaired {
  readonly allocation: Allocation;
  readonly isParetoEfficient: boolean;
}

/** What is known of an allocation beforehand. */
export interface Known {
  /** That no more people can be placed without unseating somebody, so that those without a seat may be left out. */
  readonly isFullest?: boolean;
}

/** Rounds of the improvements that need no search, once the time is up. */
const ROUNDS_IN_A_HURRY = 2;

/** The allocations in which nobody is worse off. Each person scores the levels that they rise, up to `most`. */
function noWorseThan(
  { options, limits }: Problem,
  allocation: Allocation,
  held: Int32Array,
  { most = Infinity, isFullest }: Known & { most?: number } = {},
): AssignmentTask {
  const { start, level } = options;
  const score = new Float64Array(level.length);
  for (let person = 0; person < held.length; person++) {
    const from = Math.min(held[person], level[start[person + 1] - 1] + 1);
    for (let option = start[person]; option < start[person + 1]; option++) {
      score[option] = Math.min(most, from - level[option]);
    }
  }
  const required = Uint8Array.from(allocation, (item) => Number(item !== NONE));
  return partOf(
    { edges: options, limits, score, required },
    range(held.length),
    (person, option) => score[option] >= 0 && !(isFullest && allocation[person] === NONE),
  );
}

const isBetterThan = (problem: Problem, allocation: Allocation, held: Int32Array) =>
  heldLevels(problem, allocation).some((level, person) => level < held[person]);

const isSmall = ({ options }: Problem) => options.column.length <= SMALL_EDGES;

/** For a small problem: keeps everybody at least as well off, and makes as many as it can better off. */
async function improveMost(problem: Problem, allocation: Allocation, control: Control): Promise<Found> {
  const held = heldLevels(problem, allocation);
  const outcome = await bestAssignment(noWorseThan(problem, allocation, held, { most: 1 }), control);
  if ("columnOf" in outcome && isBetterThan(problem, outcome.columnOf, held)) return outcome.columnOf;
  return outcome.status === "optimal" ? "none" : (safeImprovement(problem, allocation) ?? "unknown");
}

/** The most levels risen with nobody worse off. An optimum of that is Pareto-efficient. */
async function improveByProgram(
  problem: Problem,
  allocation: Allocation,
  control: Control,
  known?: Known,
): Promise<Repaired> {
  const held = heldLevels(problem, allocation);
  const task = { ...noWorseThan(problem, allocation, held, known), watch: control.watch };
  const improved = await unlessTimeIsUp(() => improveAssignment(task, allocation, control));
  if (improved === "unknown") return { allocation, isParetoEfficient: false };
  const { columnOf, isOptimal } = improved;
  return { allocation: isBetterThan(problem, columnOf, held) ? columnOf : allocation, isParetoEfficient: isOptimal };
}

/** Makes the improvements that need no search, many at a time. */
async function improvePlainly(problem: Problem, start: Allocation, control: Control): Promise<Allocation> {
  let allocation = start;
  for (let hurried = 0; hurried < ROUNDS_IN_A_HURRY && !control.isPast("work"); ) {
    const improved = inTime(control, "work", () => safeImprovement(problem, allocation));
    if (!improved) break;
    const task = { ...noWorseThan(problem, improved, heldLevels(problem, improved)), watch: control.watch };
    const nearby = await unlessTimeIsUp(() => bestNearby(task, improved));
    if (nearby === "unknown") return improved;
    allocation = nearby;
    if (!(await control.checkpoint({ stage: RESTORING, spent: 0 }))) hurried++;
  }
  return allocation;
}

export const RESTORING = "Restoring Pareto efficiency";

/**
 * Makes all improvements at once: by one flow where the limits nest. Elsewhere it makes those that need no search
 * whatever the effort. It returns the very allocation that it was given if it finds none.
 */
export async function paretoRepair(
  problem: Problem,
  start: Allocation,
  control: Control,
  known?: Known,
): Promise<Repaired> {
  if (control.isPast("work")) return { allocation: start, isParetoEfficient: false };
  if (problem.tree.exact) {
    const isParetoEfficient = inTime(control, "work", () => searchCycles(problem, start)) === "none";
    if (isParetoEfficient || control.isPast("work")) return { allocation: start, isParetoEfficient };
    return improveByProgram(problem, start, control);
  }
  let allocation = await improvePlainly(problem, start, control);
  while (await control.checkpoint({ stage: RESTORING, spent: 0 })) {
    const improved = await improveByProgram(problem, allocation, control, known);
    if (improved.isParetoEfficient || improved.allocation === allocation) return improved;
    allocation = await improvePlainly(problem, improved.allocation, control);
  }
  return { allocation, isParetoEfficient: false };
}

/** A feasible allocation in which nobody is worse off and somebody is better off. */
export async function paretoImprovement(problem: Problem, allocation: Allocation, control: Control): Promise<Found> {
  const found = inTime(control, "audit", () => searchCycles(problem, allocation));
  if (found !== "unknown") return found ?? "unknown";
  if (isSmall(problem)) return improveMost(problem, allocation, control);
  const plain = inTime(control, "audit", () => safeImprovement(problem, allocation));
  if (plain || control.cutShort || control.isPast("work")) return plain ?? "unknown";
  const improved = await improveByProgram(problem, allocation, control);
  if (improved.allocation !== allocation) return improved.allocation;
  return improved.isParetoEfficient ? "none" : "unknown";
}

/** What each way of looking for an improvement costs a Budget. */
function stepsOfTests({ options, people, tree }: Problem): { cycles: number; program: number } {
  const size = options.column.length + 20 * (people.length + tree.parent.length);
  return { cycles: 2000 + 8 * size, program: 2000 * size };
}

/** Improves an allocation that is nearly Pareto-efficient until it is so, moving few people. */
export async function paretoOptimum(
  problem: Problem,
  start: Allocation,
  budget: Budget,
  known?: Known,
): Promise<Repaired> {
  const steps = stepsOfTests(problem);
  let allocation = start;
  do {
    budget.spend(steps.cycles);
    let improved = searchCycles(problem, allocation);
    if (improved === "unknown") {
      budget.spend(steps.program);
      if (!isSmall(problem)) return paretoRepair(problem, allocation, budget.control, known);
      improved = await improveMost(problem, allocation, budget.control);
    }
    if (typeof improved === "string") return { allocation, isParetoEfficient: improved === "none" };
    allocation = improved;
  } while (await budget.lasts());
  return { allocation, isParetoEfficient: false };
}
