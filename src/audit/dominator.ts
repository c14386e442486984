import type { Budget } from "../base/budget.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../problem/problem.ts";
import { dominates, swapped } from "./dominance.ts";
import { inversionsOf } from "./inversions.ts";
import { ItemPairs } from "./item-pairs.ts";
import { paretoOptimum } from "./pareto.ts";
import { ParetoSearch } from "./pareto-search.ts";

/** Up to this many people and items, the exact searches never give up. */
const ALWAYS_DECIDED = 8;

export function stepsForExactSearch({ people, items }: Problem, steps: number): number {
  return people.length <= ALWAYS_DECIDED && items.length <= ALWAYS_DECIDED ? Number.POSITIVE_INFINITY : steps;
}

/** Finds Pareto-efficient allocations that intensity-dominate others. It keeps what it learns; dispose of it after. */
export class DominatorSearch {
  private readonly problem: Problem;
  private readonly budget: Budget;
  private search?: ParetoSearch;

  constructor(problem: Problem, budget: Budget) {
    this.problem = problem;
    this.budget = budget;
  }

  /** "none" is a proof. */
  async find(allocation: Allocation): Promise<Allocation | "none" | "unknown"> {
    const { problem, budget } = this;
    const reserve = Number.isFinite(budget.left) ? budget.left / 2 : 0;
    const inversions: [number, number][] = [];
    for (const [i, j] of inversionsOf(problem, allocation)) {
      inversions.push([i, j]);
      budget.spend(2000);
      // One swap nearly always does it, and needs no SAT solver.
      if (inversions.length === 1 || budget.left > reserve) {
        const candidate = await paretoOptimum(problem, swapped(allocation, i, j), budget);
        if (candidate && dominates(problem, candidate, allocation)) return candidate;
      }
      if (!(await budget.lasts())) return "unknown";
    }
    return inversions.length === 0 ? "none" : this.findExactly(allocation, inversions);
  }

  /** A dominating allocation flips an inversion, and no pair that it flips is an inversion afterwards. */
  private async findExactly(allocation: Allocation, inversions: readonly [number, number][]) {
    const { problem } = this;
    this.search ??= await ParetoSearch.create(problem, this.budget, 3 * problem.options.column.length);
    if (!this.search) return "unknown";
    const { formula } = this.search;
    const { sat } = formula;
    const guard = sat.variable();
    sat.add([-guard, ...inversions.map(([i, j]) => formula.flips(allocation, i, j))]);

    const { start, column, level } = problem.options;
    const pairs = new ItemPairs(problem);
    for (const [person, item] of allocation.entries()) {
      if (item === NONE) continue;
      const held = level[optionOf(problem, person, item)];
      for (let option = start[person]; option < start[person + 1]; option++) {
        if (column[option] === item) continue;
        pairs.add(
          formula.has[option],
          column[option],
          item,
          problem.people[person].positions.position(level[option], held),
        );
      }
    }
    pairs.forbidInversions(sat, guard);
    formula.prefer(allocation);
    const found = await this.search.next([guard]);
    sat.add([-guard]);
    return found;
  }

  dispose(): void {
    this.search?.dispose();
  }
}
