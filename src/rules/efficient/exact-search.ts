import type { AllocationFormula } from "../../audit/exact/allocation-formula.ts";
import { DominatorSearch } from "../../audit/exact/dominator.ts";
import { FATAL_CLAUSE_FACTOR, forbidFatalInversions } from "../../audit/exact/fatal-inversions.ts";
import { ParetoSearch } from "../../audit/exact/pareto-search.ts";
import { inversionsOf } from "../../audit/inversions.ts";
import { Wants } from "../../audit/wants.ts";
import type { Budget } from "../../base/budget.ts";
import { sum } from "../../base/integers.ts";
import { unlessTimeIsUp } from "../../base/overtime.ts";
import { placedCount } from "../../problem/allocation.ts";
import { type Allocation, type Found, NONE, type Problem } from "../../problem/problem.ts";
import { clausesToCount } from "../../solvers/sat-encodings.ts";

/** Whether all who have a choice have the same options in the same order, which makes every inversion fatal. */
export function areLikeMinded({ people, options: { start, column, level } }: Problem): boolean {
  const lists = new Set<string>();
  for (let person = 0; person < people.length && lists.size < 2; person++) {
    if (start[person + 1] - start[person] < 2) continue;
    let list = "";
    for (let option = start[person]; option < start[person + 1]; option++) {
      list += `${option > start[person] && level[option] === level[option - 1] ? "=" : ">"}${column[option]}`;
    }
    lists.add(list);
  }
  return lists.size < 2;
}

/** Runs `explore` on the allocations that place as many of each tier as `near`, without `forbidden` inversions. */
async function withCandidates(
  problem: Problem,
  near: Allocation,
  forbidden: "all" | "fatal",
  budget: Budget,
  explore: (candidates: ParetoSearch) => Promise<Found>,
): Promise<Found> {
  const { start } = problem.options;
  const placed = placedCount(near);
  const optionPairs = sum(problem.people.map((_, person) => (start[person + 1] - start[person]) ** 2));
  const forCutoffs = optionPairs * (forbidden === "all" ? 1 : FATAL_CLAUSE_FACTOR);
  const isCounted = placed < sum(problem.limits.capacity) || problem.tiers > 1;
  const forUnplaced = isCounted ? clausesToCount(near.length, near.length - placed) : 0;
  const candidates = await ParetoSearch.create(problem, budget, forCutoffs + forUnplaced);
  if (!candidates) return "unknown";
  try {
    candidates.formula.placeAsMany(near);
    if (forbidden === "all") candidates.formula.forbidInversions();
    else forbidFatalInversions(candidates.formula);
    candidates.formula.prefer(near);
    return await explore(candidates);
  } finally {
    candidates.dispose();
  }
}

/** A Pareto-efficient allocation without inversions that places as many as `near`. */
export function findCertified(problem: Problem, near: Allocation, budget: Budget): Promise<Found> {
  return unlessTimeIsUp(() => withCandidates(problem, near, "all", budget, (candidates) => candidates.next()));
}

/** Up to this many people, one dominating allocation is worth a clause for every pair. */
const MOST_PEOPLE_FOR_ALL_PAIRS = 64;

/**
 * Rules out what `winner` dominates: any allocation that flips one of its rightly ordered pairs, unless it also
 * flips one of its inversions. It always rules out `loser`.
 */
function forbidDominated(formula: AllocationFormula, winner: Allocation, loser: Allocation, budget: Budget): void {
  const { problem, sat } = formula;
  const escapes = sat.variable();
  sat.add([-escapes, ...Array.from(inversionsOf(problem, winner), ([i, j]) => formula.flips(winner, i, j))]);
  const wants = new Wants(problem, winner);
  const takesAllPairs = winner.length <= MOST_PEOPLE_FOR_ALL_PAIRS;
  for (const [i, item] of winner.entries()) {
    if (item === NONE || (!takesAllPairs && loser[i] === item)) continue;
    for (const { person: j, margin } of wants.rivals(i, item, Infinity)) {
      const isWorthIt = takesAllPairs || (loser[i] === winner[j] && loser[j] === item);
      if (margin < 0 && i < j && isWorthIt) sat.add([escapes, -formula.holds(i, winner[j]), -formula.holds(j, item)]);
    }
  }
  budget.spend(wants.steps);
}

/**
 * An intensity-efficient allocation, inversions allowed, that places as many as `near`. It is found by
 * counterexample-guided abstraction refinement (Clarke, Grumberg, Jha, Lu and Veith, 2000).
 */
export async function findUndominated(problem: Problem, near: Allocation, budget: Budget): Promise<Found> {
  const dominators = new DominatorSearch(problem, budget);
  async function explore(candidates: ParetoSearch): Promise<Found> {
    for (let candidate: Found = near; ; candidate = await candidates.next()) {
      if (typeof candidate === "string") return candidate;
      const dominator = await dominators.find(candidate);
      if (typeof dominator === "string") return dominator === "none" ? candidate : dominator;
      forbidDominated(candidates.formula, dominator, candidate, budget);
    }
  }
  try {
    return await unlessTimeIsUp(() => withCandidates(problem, near, "fatal", budget, explore));
  } finally {
    dominators.dispose();
  }
}
