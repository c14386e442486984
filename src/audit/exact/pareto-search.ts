import type { Budget } from "../../base/budget.ts";
import { heldLevels, NO_SEAT_LEVEL } from "../../problem/allocation.ts";
import { acceptorsOf } from "../../problem/options.ts";
import { type Allocation, type Found, NONE, type Problem } from "../../problem/problem.ts";
import { FALSE, Sat, STEPS_PER_CLAUSE, TRUE } from "../../solvers/sat.ts";
import { atLeast, boundedSum, type Tally } from "../../solvers/sat-encodings.ts";
import { improvingCycles, type Step } from "../improving-cycle.ts";
import { paretoOptimum } from "../pareto.ts";
import { AllocationFormula, clausesOfAllocations } from "./allocation-formula.ts";

const MOST_CYCLES_A_ROUND = 64;

// Past this the solver's memory, which WebAssembly bounds, would run out whatever the effort.
const MOST_CLAUSES = 1.5e7;

/** A SAT search among Pareto-efficient allocations, by lazy clauses: it learns from each inefficient one it meets. */
export class ParetoSearch {
  readonly formula: AllocationFormula;
  private readonly budget: Budget;
  private readonly loads: Tally[];
  private readonly moves = new Map<string, number>();

  /** Undefined when writing the formula, with the caller's `moreClauses`, would take over half of the budget. */
  static async create(problem: Problem, budget: Budget, moreClauses = 0): Promise<ParetoSearch | undefined> {
    const clauses = clausesOfAllocations(problem) + moreClauses;
    if (clauses > MOST_CLAUSES || 2 * clauses * STEPS_PER_CLAUSE > budget.left) return undefined;
    const sat = await Sat.create(budget);
    try {
      return new ParetoSearch(new AllocationFormula(problem, sat), budget);
    } catch (error) {
      sat.dispose();
      throw error;
    }
  }

  private constructor(formula: AllocationFormula, budget: Budget) {
    this.formula = formula;
    this.budget = budget;
    this.loads = [...formula.counts];
    const { parent, upper, exact } = formula.problem.tree;
    for (let node = this.loads.length; exact && node < parent.length - 1; node++) {
      const children = this.loads.filter((_, child) => parent[child] === node);
      this.loads.push(boundedSum(formula.sat, children, upper[node]));
    }
  }

  /** A Pareto-efficient model of the formula. */
  async next(assumptions?: number[]): Promise<Found> {
    const { formula, budget } = this;
    for (;;) {
      const status = await formula.sat.solve(assumptions);
      if (status !== "satisfiable") return status === "unknown" ? status : "none";
      const allocation = formula.model();
      if (this.forbidCycles(allocation)) continue;
      const optimum = await paretoOptimum(formula.problem, allocation, budget);
      if (!optimum.isParetoEfficient) return "unknown";
      if (optimum.allocation === allocation) return allocation;
      this.forbidWorseThan(optimum.allocation);
    }
  }

  /** Rules out, for every allocation, the improving cycles that this one has. False if it has none that are sure. */
  private forbidCycles(allocation: Allocation): boolean {
    const { problem, sat } = this.formula;
    const isExchange = (cycle: Step[]) =>
      cycle.every(({ from, person }) => person !== NONE && from < problem.items.length);
    let seen = 0;
    let isForbidden = false;
    for (const cycle of improvingCycles(problem, allocation)) {
      this.budget.spend(problem.options.column.length);
      if (problem.tree.exact || isExchange(cycle)) {
        const gain = cycle.find(({ isGain }) => isGain);
        sat.add(cycle.map((step) => -this.isPossible(step, step === gain)));
        isForbidden = true;
      }
      if (++seen === MOST_CYCLES_A_ROUND) break;
    }
    return isForbidden;
  }

  /** A literal that holds whenever this step can be taken, by anybody. */
  private isPossible({ from, to, person }: Step, mustGain: boolean): number {
    const { parent, lower, upper } = this.formula.problem.tree;
    if (person !== NONE) return this.somebodyWouldMove(from, to, mustGain);
    return parent[from] === to ? -atLeast(this.loads[from], upper[from]) : atLeast(this.loads[to], lower[to] + 1);
  }

  private somebodyWouldMove(from: number, to: number, mustGain: boolean): number {
    const { formula, moves } = this;
    const { problem, sat } = formula;
    const key = `${from} ${to} ${mustGain}`;
    const known = moves.get(key);
    if (known !== undefined) return known;
    const literal = sat.variable();
    moves.set(key, literal);
    const { start, person, option } = acceptorsOf(problem);
    for (let slot = start[to]; slot < start[to + 1]; slot++) {
      sat.add([-this.wouldMove(person[slot], from, problem.options.level[option[slot]] + Number(mustGain)), literal]);
    }
    return literal;
  }

  /** The person is at `from`, and that is on `leastLevel` or a worse one. */
  private wouldMove(person: number, from: number, leastLevel: number): number {
    const { problem, has, unplaced } = this.formula;
    if (from >= problem.items.length) return unplaced[person];
    const { start, column, level } = problem.options;
    for (let option = start[person + 1] - 1; option >= start[person] && level[option] >= leastLevel; option--) {
      if (column[option] === from) return has[option];
    }
    return FALSE;
  }

  /** Rules out all that a feasible allocation Pareto-dominates: somebody must do better, or else nobody worse. */
  private forbidWorseThan(allocation: Allocation): void {
    const { formula } = this;
    const levels = Array.from(heldLevels(formula.problem, allocation));
    const nobodyIsWorse = formula.sat.variable();
    for (const [person, level] of levels.entries()) {
      formula.sat.add([-nobodyIsWorse, level === NO_SEAT_LEVEL ? TRUE : formula.betterThan(person, level + 1)]);
    }
    formula.sat.add([nobodyIsWorse, ...levels.map((level, person) => formula.betterThan(person, level))]);
  }

  dispose(): void {
    this.formula.sat.dispose();
  }
}
