import type { CallbackData, Highs, Model, ModelData } from "highs";
import { type Control, inTime } from "../base/control.ts";
import { dropHighs, loadHighs } from "./wasm.ts";

export interface Variable {
  /** Its coefficient in the objective, which is maximised. The default is 0. */
  readonly gain?: number;
  /** The default is 0. */
  readonly lower?: number;
  /** The default is no bound. */
  readonly upper?: number;
  readonly integer?: boolean;
}

/** lower ≤ Σ coefficient × variable ≤ upper. A bound left out is no bound, and no variable appears twice. */
export interface Constraint {
  readonly terms: readonly (readonly [variable: number, coefficient: number])[];
  readonly lower?: number;
  readonly upper?: number;
}

export interface Program {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
}

export interface ProgramOptions {
  /** A feasible value for each variable, to improve on. */
  readonly start?: Float64Array;
  /** An integer program stops once it is proved to be this close to the optimum. */
  readonly gap?: number;
  /** An integer program gives up after about this many simplex iterations. */
  readonly iterations?: number;
  /** Any program gives up when this has no time left. */
  readonly control?: Control;
}

interface Search {
  /** No solution's objective is above this. */
  readonly bound: number;
  readonly iterations: number;
}

export type ProgramOutcome =
  | (Search & { readonly status: "optimal" | "feasible"; readonly values: Float64Array; readonly objective: number })
  | (Search & { readonly status: "unknown" })
  | { readonly status: "infeasible" | "unbounded" };

const FEASIBLE_SOLUTION = 2;

/** Strong branching and the heuristics that solve programs of their own run long without looking at the limit. */
const INTERRUPTIBLE = {
  mip_pscost_minreliable: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** Maximises a linear or mixed-integer program with HiGHS (Huangfu and Hall, 2018), in floating point. */
export async function solveProgram(program: Program, options: ProgramOptions = {}): Promise<ProgramOutcome> {
  if (program.variables.length === 0) return solveEmpty(program);
  const highs = await loadHighs();
  const { control } = options;
  if (!control || control.secondsTo("search") === Infinity) return solve(highs, program, options);
  // HiGHS can go seconds without a look at its own limit. If it is stopped from outside, only what it reported is left.
  let reported: ProgramOutcome = { status: "unknown", bound: Infinity, iterations: 0 };
  const outcome = inTime(control, "search", () => solve(highs, program, options, (found) => (reported = found)));
  if (!outcome) dropHighs();
  return outcome ?? reported;
}

function solve(
  highs: Highs,
  program: Program,
  { start, gap = 1e-6, iterations = Infinity, control }: ProgramOptions,
  report?: (found: ProgramOutcome) => void,
): ProgramOutcome {
  const { callbackType, modelStatus } = highs.constants;
  return highs.withModel(modelData(highs, program), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: gap, ...INTERRUPTIBLE });
    const seconds = control?.secondsTo("search") ?? Infinity;
    if (seconds < Infinity) model.options.set({ time_limit: Math.max(0, seconds) });
    if (start) model.setSolution({ colValue: start });
    model.run({
      [callbackType.mipInterrupt](event) {
        if (Number(event.data.mip_total_lp_iterations) > iterations) event.interrupt();
      },
      [callbackType.mipImprovingSolution]: report && (({ data }) => void report(incumbentIn(data))),
    });
    if (model.getModelStatus() === modelStatus.timeLimit) control?.runOut();
    return outcomeOf(highs, model, program);
  });
}

function incumbentIn({ mip_solution, objective_function_value }: CallbackData): ProgramOutcome {
  const [values, objective] = [mip_solution as Float64Array, objective_function_value as number];
  return { status: "feasible", values, objective, bound: Infinity, iterations: 0 };
}

function solveEmpty({ constraints }: Program): ProgramOutcome {
  if (constraints.some(({ lower = 0, upper = 0 }) => lower > 0 || upper < 0)) return { status: "infeasible" };
  return { status: "optimal", values: new Float64Array(), objective: 0, bound: 0, iterations: 0 };
}

function modelData(highs: Highs, { variables, constraints }: Program): ModelData {
  const size = { numCols: variables.length, numRows: constraints.length };
  const terms = constraints.flatMap((constraint) => constraint.terms);
  const starts = [0];
  for (const constraint of constraints) starts.push(starts[starts.length - 1] + constraint.terms.length);
  const { integer, continuous } = highs.constants.variableType;
  return {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: variables.map(({ gain = 0 }) => gain),
    colLower: variables.map(({ lower = 0 }) => lower),
    colUpper: variables.map(({ upper = Infinity }) => upper),
    rowLower: constraints.map(({ lower = -Infinity }) => lower),
    rowUpper: constraints.map(({ upper = Infinity }) => upper),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: terms.map((term) => term[0]),
      values: terms.map((term) => term[1]),
    },
    integrality: variables.map((variable) => (variable.integer ? integer : continuous)),
  };
}

function outcomeOf(highs: Highs, model: Model, { variables }: Program): ProgramOutcome {
  const { optimal, infeasible, unbounded, timeLimit } = highs.constants.modelStatus;
  const status = model.getModelStatus();
  if (status === infeasible) return { status: "infeasible" };
  if (status === unbounded) return { status: "unbounded" };
  const objective = model.getObjectiveValue();
  const linearBound = status === optimal ? objective : Infinity;
  // A search that the clock ended may not have worked out a bound at all.
  const hasDualBound = status !== timeLimit && variables.some(({ integer }) => integer);
  const bound = hasDualBound ? Number(model.info.get("mip_dual_bound")) : linearBound;
  const search = { bound, iterations: Number(model.info.get("simplex_iteration_count")) };
  if (model.info.get("primal_solution_status") !== FEASIBLE_SOLUTION) return { status: "unknown", ...search };
  const values = model.getSolution().colValue;
  return { status: status === optimal ? "optimal" : "feasible", values, objective, ...search };
}
