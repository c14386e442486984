import { countsOf, heldLevels } from "../problem/allocation.ts";
import { Occupancy } from "../problem/feasibility/occupancy.ts";
import { type Allocation, type Found, NONE, type Problem } from "../problem/problem.ts";
import type { LimitTree } from "../solvers/model.ts";
import { following, improvingCycles, searchCycles } from "./improving-cycle.ts";

/** Moves one person, unless that breaks a limit. Either end may be NONE. */
function tryMove(occupancy: Occupancy, from: number, to: number): boolean {
  if (to !== NONE && occupancy.isFull(to)) return false;
  const change = (item: number, people: 1 | -1) => item !== NONE && occupancy.change(item, people);
  change(from, -1);
  const hasRoom = to === NONE || occupancy.hasRoom(to);
  change(to, 1);
  if (hasRoom && occupancy.meetsMinimums) return true;
  change(to, -1);
  change(from, 1);
  return false;
}

/** Each person in turn takes the best free seat that they prefer. Undefined if nobody can. */
function takeFreeSeats(problem: Problem, allocation: Allocation): Allocation | undefined {
  const { start, column, level } = problem.options;
  const occupancy = Occupancy.of(problem.limits, allocation);
  let improved: Allocation | undefined;
  const held = heldLevels(problem, allocation);
  for (let person = 0; person < held.length; person++) {
    for (let option = start[person]; option < start[person + 1] && level[option] < held[person]; option++) {
      if (!tryMove(occupancy, allocation[person], column[option])) continue;
      improved ??= allocation.slice();
      improved[person] = column[option];
      break;
    }
  }
  return improved;
}

/** A tree in which any one item may gain a person and any other lose one, so that every cycle obeys the limits. */
function safeTree(problem: Problem, allocation: Allocation): LimitTree {
  const counts = countsOf(problem, allocation);
  const occupancy = Occupancy.of(problem.limits, allocation);
  const allows = (from: number, to: number) => Number(tryMove(occupancy, from, to) && tryMove(occupancy, to, from));
  return {
    parent: Int32Array.from([...counts.map(() => counts.length), -1]),
    lower: counts.map((count, item) => (count === 0 ? 0 : count - allows(item, NONE))),
    upper: counts.map((count, item) => count + allows(NONE, item)),
    exact: false,
  };
}

function followSafeCycle(problem: Problem, allocation: Allocation): Allocation | undefined {
  const cycle = improvingCycles(problem, allocation, safeTree(problem, allocation)).next().value;
  return cycle && following(cycle, allocation);
}

/** Where the limits do not nest: a move to a free seat, an exchange, or a chain of moves that ends at a free seat. */
export function safeImprovement(problem: Problem, allocation: Allocation): Allocation | undefined {
  return takeFreeSeats(problem, allocation) ?? followSafeCycle(problem, allocation);
}

/**
 * A Pareto improvement that needs no search. It is "unknown" only where the limits do not nest. In a hasty allocation
 * there is most often a free seat to move to, which is the quickest to find.
 */
export function plainImprovement(problem: Problem, allocation: Allocation, isHasty = false): Found {
  const found = (isHasty && takeFreeSeats(problem, allocation)) || searchCycles(problem, allocation);
  return found === "unknown" ? ((isHasty ? followSafeCycle : safeImprovement)(problem, allocation) ?? found) : found;
}
