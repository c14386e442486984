import type { Control } from "../../base/control.ts";
import { AIMS, type Aim, type Aims, ceilingOf, compareAims } from "../aims.ts";
import { obeysLimits } from "../limit-tree.ts";
import { solveProgram } from "../mip.ts";
import type { AssignmentOutcome, AssignmentTask } from "../model.ts";
import { branchOnCounts } from "./branching.ts";
import { dive } from "./dive.ts";
import { Formulation } from "./formulation.ts";
import { type Candidate, relax } from "./narrowing.ts";

/** Tasks up to this size are searched with an effort of at least 1. */
const SMALL_EDGES = 500;
/** A flow or a simplex iteration costs about its edges and an overhead. These totals are for an effort of 1. */
const BRANCHING = { work: 100_000, overhead: 30 };
const SIMPLEX = { work: 4e8, overhead: 8000 };
/** The share of the remaining iterations that an aim may use when others follow it. */
const EARLY_SHARE = 0.6;
/** HiGHS cannot be stopped in its first linear program, which takes about this many iterations a row. */
const FIRST_ITERATIONS = 2;
/** HiGHS may stop a gap short of its bound, which may be out by a tolerance. With a tie-break they stay under 1. */
const GAP = 0.5;
const TOLERANCE = 0.25;

/** The best assignment under limits that do not nest. */
export async function branchAndBound(task: AssignmentTask, control: Control): Promise<AssignmentOutcome> {
  const root = relax(task, task.limits);
  if (!root) return { status: "infeasible" };
  const flows = BRANCHING.work / (task.score.length + BRANCHING.overhead);
  const { best, proved } = branchOnCounts(task, root, flows);
  if (proved) return best ? { status: "optimal", columnOf: best.columnOf } : { status: "infeasible" };
  return improve(task, root, better(best, await dive(task, root, control)), control);
}

/** Takes the aims in turn, and asks HiGHS about each that is not yet proved to be at its best. */
export async function improve(task: AssignmentTask, root: Candidate, start: Candidate | undefined, control: Control) {
  const effort = task.score.length <= SMALL_EDGES ? Math.max(1, control.effort) : control.effort;
  const budget = (effort * SIMPLEX.work) / (task.score.length + SIMPLEX.overhead);
  const bound = { ...root.aims };
  let formulation: Formulation | undefined;
  let best = start;
  let spent = 0;
  for (const [turn, aim] of AIMS.entries()) {
    const earlier = AIMS.slice(0, turn);
    if (earlier.some((other) => best?.aims[other] !== root.aims[other])) bound[aim] = ceilingOf(task, aim);
    if (best && best.aims[aim] >= bound[aim]) continue;
    const iterations = (budget - spent) * (aim === "score" ? 1 : EARLY_SHARE);
    if (iterations < FIRST_ITERATIONS * root.columnOf.length) continue;
    if (!(await control.checkpoint({ stage: "Optimising within the limits", spent: spent / budget }))) continue;

    formulation ??= new Formulation(task, root);
    const program = formulation.program(aim, best ? floors(earlier, best, bound.rows) : []);
    const outcome = await solveProgram(program, { start: best && formulation.valuesOf(best), gap: GAP, iterations });
    if (outcome.status === "infeasible" && !best) return { status: "infeasible" } as const;
    if (!("bound" in outcome)) continue;
    spent += outcome.iterations;
    bound[aim] = Math.min(bound[aim], Math.floor(outcome.bound + TOLERANCE));
    const found = "values" in outcome ? relax(task, formulation.limitsOf(outcome.values)) : undefined;
    if (found && obeysLimits(task.limits, found.counts)) best = better(best, found);
  }
  return outcomeOf(best, bound);
}

/** What the optimum is sure to reach. If it may have more rows, it may have fewer favoured edges. */
function floors(earlier: readonly Aim[], { aims }: Candidate, mostRows: number): [Aim, number][] {
  return earlier.filter((aim) => aim === "rows" || aims.rows === mostRows).map((aim) => [aim, aims[aim]]);
}

function better(a: Candidate | undefined, b: Candidate | undefined): Candidate | undefined {
  return a && b && compareAims(b.aims, a.aims) > 0 ? b : (a ?? b);
}

function outcomeOf(best: Candidate | undefined, bound: Aims): AssignmentOutcome {
  if (!best) return { status: "unknown" };
  const { columnOf, aims } = best;
  const [rows, favoured, score] = AIMS.map((aim) => Math.max(0, bound[aim] - aims[aim]));
  if (rows + favoured + score === 0) return { status: "optimal", columnOf };
  return { status: "feasible", columnOf, shortfall: { rows, favoured, score } };
}
