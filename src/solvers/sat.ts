import type { Cadical } from "cadical-wasm";
import type { Budget } from "../base/budget.ts";
import { createCadical } from "./wasm.ts";

/** Literals are non-zero integers, and −x negates x. Every solver holds these two constants. */
export const TRUE = 1;
export const FALSE = -1;

export type SatStatus = "satisfiable" | "unsatisfiable" | "unknown";

/** What CaDiCaL's work costs in a Budget's steps. */
export const STEPS_PER_CLAUSE = 400;
const STEPS_PER_CALL_AND_CLAUSE = 20;

/** Fitted to measurements: in a larger formula each conflict propagates through a larger share of it. */
function stepsPerConflict(clauses: number): number {
  return 20_000 + clauses * Math.min(2.2, 0.4 + clauses / 200_000);
}

// CaDiCaL does not say how many conflicts a call used. Doubling slices bound that, and leave room for checkpoints.
const FIRST_SLICE = 16;
const STEPS_OF_LONGEST_SLICE = 2e8;

const CLAUSES_BETWEEN_LOOKS = 4096;

/** An incremental SAT solver that charges its work to a budget. Use it within `unlessTimeIsUp`, and dispose of it. */
export class Sat {
  private readonly solver: Cadical;
  private readonly budget: Budget;
  private variables = TRUE;
  private clauses = 0;

  static async create(budget: Budget): Promise<Sat> {
    // "Lucky" assignments would pass over the preferred values.
    return new Sat(await createCadical({ quiet: true, lucky: false }), budget);
  }

  private constructor(solver: Cadical, budget: Budget) {
    this.solver = solver;
    this.budget = budget;
    solver.addClause([TRUE]);
    if (budget.control.secondsTo("search") < Infinity) solver.setTerminate(() => budget.control.isPast("search"));
  }

  variable(): number {
    return ++this.variables;
  }

  /** Ends the current model, so read values first. */
  add(clause: readonly number[]): void {
    if (clause.includes(TRUE)) return;
    this.solver.addClause(clause);
    if (++this.clauses % CLAUSES_BETWEEN_LOOKS === 0) this.budget.heedClock();
    this.budget.spend(STEPS_PER_CLAUSE);
  }

  /** Has the solver try this literal first. */
  prefer(literal: number): void {
    this.solver.phase(literal);
  }

  async solve(assumptions: number[] = []): Promise<SatStatus> {
    const perConflict = stepsPerConflict(this.clauses);
    const longest = Math.max(FIRST_SLICE, Math.floor(STEPS_OF_LONGEST_SLICE / perConflict));
    for (let conflicts = FIRST_SLICE; await this.budget.lasts(); conflicts = Math.min(2 * conflicts, longest)) {
      const status = this.solver.solve({ assumptions, conflicts });
      this.budget.spend(conflicts * perConflict + STEPS_PER_CALL_AND_CLAUSE * this.clauses);
      if (status !== "unknown") return status;
    }
    return "unknown";
  }

  holds(literal: number): boolean {
    return literal > 0 ? this.solver.value(literal) : !this.solver.value(-literal);
  }

  dispose(): void {
    this.solver.dispose();
  }
}
