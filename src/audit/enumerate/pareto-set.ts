import { InputError } from "../../base/errors.ts";
import { auditIssue, type Excess } from "../../messages/issues/audit.ts";
import { Occupancy } from "../../problem/feasibility/occupancy.ts";
import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";
import type { Choices } from "./choices.ts";

/** Eight people, each with one of eight items or nothing, have 9^8, and the next power of two is the limit. */
const MOST_COMBINATIONS = 2 ** 26;
const MOST_PLACEMENTS = 2_000_000;

export function tooLargeToList({ people, items }: Problem, excess: Excess): InputError {
  return new InputError([auditIssue("too-large-to-list", { people: people.length, items: items.length, excess })]);
}

/** The grid has a cell for each way to give every chooser a rank. Returns each one's stride, then the grid's size. */
function stridesOf({ choosers }: Choices): number[] {
  const strides = [1];
  for (const { ranks } of choosers) strides.push(strides[strides.length - 1] * (ranks[ranks.length - 1] + 1));
  return strides;
}

/** Visits every feasible allocation with its cell. The allocation is reused, so a visitor that keeps it must copy. */
function forEachFeasible(
  problem: Problem,
  choices: Choices,
  visit: (cell: number, allocation: Allocation) => void,
): void {
  const strides = stridesOf(choices);
  const allocation = choices.settled.slice();
  const occupancy = new Occupancy(problem.limits);
  for (const item of allocation) {
    if (item === NONE) continue;
    if (!occupancy.hasRoom(item)) return;
    occupancy.change(item, 1);
  }

  function extend(depth: number, cell: number): void {
    if (depth < 0) {
      if (occupancy.meetsMinimums) visit(cell, allocation);
      return;
    }
    const { person, items, ranks } = choices.choosers[depth];
    for (let choice = 0; choice < items.length; choice++) {
      const item = items[choice];
      if (item !== NONE && !occupancy.hasRoom(item)) continue;
      allocation[person] = item;
      if (item !== NONE) occupancy.change(item, 1);
      extend(depth - 1, cell + ranks[choice] * strides[depth]);
      if (item !== NONE) occupancy.change(item, -1);
    }
  }
  extend(choices.choosers.length - 1, 0);
}

const ATTAINED = 1;
const BEATEN = 2;

/** Marks every cell for which an attained cell is as good for all and better for some, one chooser at a time. */
function markBeaten(grid: Uint8Array, strides: readonly number[]): void {
  for (let axis = 0; axis + 1 < strides.length; axis++) {
    const [stride, block] = [strides[axis], strides[axis + 1]];
    for (let first = 0; first < grid.length; first += block) {
      for (let cell = first + stride, end = first + block; cell < end; cell++) {
        if (grid[cell - stride] !== 0) grid[cell] = BEATEN;
      }
    }
  }
}

/** Every Pareto-efficient allocation, under any constraints, in the order of the items' ids. None if infeasible. */
export function paretoSet(problem: Problem, choices: Choices): Allocation[] {
  if (choices.choosers.reduce((product, { items }) => product * items.length, 1) > MOST_COMBINATIONS) {
    throw tooLargeToList(problem, { of: "allocations", most: MOST_COMBINATIONS });
  }
  const strides = stridesOf(choices);
  const grid = new Uint8Array(strides[strides.length - 1]);
  forEachFeasible(problem, choices, (cell) => {
    grid[cell] = ATTAINED;
  });
  markBeaten(grid, strides);

  const efficient: Allocation[] = [];
  const most = Math.floor(MOST_PLACEMENTS / problem.people.length);
  forEachFeasible(problem, choices, (cell, allocation) => {
    if (grid[cell] === ATTAINED && efficient.push(allocation.slice()) > most) {
      throw tooLargeToList(problem, { of: "pareto-efficient", most });
    }
  });
  return efficient.sort((x, y) => {
    const differing = choices.choosers.find(({ person }) => x[person] !== y[person]);
    if (!differing) return 0;
    const [a, b] = [problem.items[x[differing.person]], problem.items[y[differing.person]]];
    return a && (!b || a.id < b.id) ? -1 : 1;
  });
}
