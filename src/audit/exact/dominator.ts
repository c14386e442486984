import type { Budget } from "../../base/budget.ts";
import { unlessTimeIsUp } from "../../base/overtime.ts";
import { type Allocation, type Found, NONE, optionOf, type Problem } from "../../problem/problem.ts";
import { claimOf } from "../claims.ts";
import { dominates, swapped } from "../dominance.ts";
import { countInversions, inversionsOf } from "../inversions.ts";
import { paretoOptimum } from "../pareto.ts";
import { ItemPairs } from "./item-pairs.ts";
import { ParetoSearch } from "./pareto-search.ts";

/** Finds Pareto-efficient allocations that intensity-dominate others. It keeps what it learns; dispose of it after. */
export class DominatorSearch {
  private readonly problem: Problem;
  private readonly budget: Budget;
  private search?: ParetoSearch;

  constructor(problem: Problem, budget: Budget) {
    this.problem = problem;
    this.budget = budget;
  }

  async find(allocation: Allocation): Promise<Found> {
    const { problem, budget } = this;
    const reserve = Number.isFinite(budget.left) ? budget.left / 2 : 0;
    // One swap nearly always does it, and needs no SAT solver.
    let hasInversion = false;
    for (const [i, j] of inversionsOf(problem, allocation)) {
      hasInversion = true;
      const candidate = await paretoOptimum(problem, swapped(allocation, i, j), budget);
      if (candidate.isParetoEfficient && dominates(problem, candidate.allocation, allocation))
        return candidate.allocation;
      if (!(await budget.lasts()) || budget.left < reserve) break;
    }
    return hasInversion ? unlessTimeIsUp(() => this.findExactly(allocation)) : "none";
  }

  /** A dominating allocation flips an inversion, and no pair that it flips is an inversion afterwards. */
  async findExactly(allocation: Allocation): Promise<Found> {
    const { problem } = this;
    if (this.budget.left === 0) return "unknown";
    const clauses = 3 * (problem.options.column.length + countInversions(problem, allocation));
    this.search ??= await ParetoSearch.create(problem, this.budget, clauses);
    if (!this.search) return "unknown";
    const { formula } = this.search;
    const { sat } = formula;
    const guard = sat.variable();
    sat.add([-guard, ...Array.from(inversionsOf(problem, allocation), ([i, j]) => formula.flips(allocation, i, j))]);

    const { start, column, level } = problem.options;
    const pairs = new ItemPairs(problem);
    for (const [person, item] of allocation.entries()) {
      if (item === NONE) continue;
      const held = level[optionOf(problem, person, item)];
      for (let option = start[person]; option < start[person + 1]; option++) {
        if (column[option] === item) continue;
        pairs.add(formula.has[option], column[option], item, claimOf(problem, person, level[option], held));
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
