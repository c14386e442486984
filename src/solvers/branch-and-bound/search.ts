import type { Control } from "../../base/control.ts";
import { aimsIn, ceilingsOf, outcomeWithin, tierCount } from "../aims.ts";
import { diveFromEstimate } from "../counts/estimate.ts";
import { kernelOf } from "../counts/kernel.ts";
import { placeMost } from "../counts/place-most.ts";
import { obeysLimits } from "../limit-tree.ts";
import { solveProgram } from "../mip.ts";
import type { Aims, AssignmentOutcome, AssignmentTask } from "../model.ts";
import { SMALL_EDGES } from "../model.ts";
import { branchOnCounts } from "./branching.ts";
import { dive } from "./dive.ts";
import { Formulation } from "./formulation.ts";
import { better, type Candidate, candidateOf, knowing, relax } from "./narrowing.ts";
import { SettledRows } from "./settled-rows.ts";

/** Up to this size the whole program soon settles how many rows fit. */
const FEW_EDGES = 10_000;
/** A kernel's program is what proves an allocation Pareto-efficient, so it gets this many times the effort. */
const KERNEL_EFFORT = 4;
/** A flow or a simplex iteration costs about its edges and an overhead. These totals are for an effort of 1. */
const BRANCHING = { work: 100_000, overhead: 30 };
const SIMPLEX = { work: 4e8, overhead: 8000 };
/** Each tier adds as much effort again, up to this many. */
const MOST_TIERS_PAID = 2;
/** The share of the remaining iterations that an aim may use when others follow it. */
const EARLY_SHARE = 0.6;
/** A program's first linear relaxation takes about this many iterations a row. */
const FIRST_ITERATIONS = 2;
/** Setting up a program takes as long as this many iterations, which tells where there are many tiers. */
const SETTING_UP = 60;
/** HiGHS may stop a gap short of its bound, which may be out by a tolerance. With a tie-break they stay under 1. */
const GAP = 0.5;
const TOLERANCE = 0.25;

/** The simplex iterations that an effort buys for a task. */
function iterationsFor({ score }: AssignmentTask, effort: number): number {
  return (
    ((score.length <= SMALL_EDGES ? Math.max(1, effort) : effort) * SIMPLEX.work) / (score.length + SIMPLEX.overhead)
  );
}

/** The best assignment under limits that do not nest. */
export async function branchAndBound(task: AssignmentTask, control: Control): Promise<AssignmentOutcome> {
  const root = relax(task, task.limits);
  if (!root) return { status: "infeasible" };
  const flows = BRANCHING.work / (task.score.length + BRANCHING.overhead);
  const branched = branchOnCounts(knowing(task, root), root, flows);
  if (branched.proved)
    return branched.best ? { status: "optimal", columnOf: branched.best.columnOf } : { status: "infeasible" };

  const isLarge = iterationsFor(task, 1) < FIRST_ITERATIONS * root.columnOf.length;
  let best = better(branched.best, await (isLarge ? diveFromEstimate : dive)(knowing(task, root), root, control));
  const bound = looseBounds(task, root);
  if (isLarge || task.score.length > FEW_EDGES) {
    const placed = await placeMost(knowing(task, best ?? root), best, root.counts, bound, control);
    if (placed === "infeasible") return { status: placed };
    best = placed;
  }
  return improve(task, root, best, control, { bound });
}

/** The best assignment under limits that do not nest, where an allowed one is known and most rows cannot leave it. */
export async function improveOn(task: AssignmentTask, columnOf: Int32Array, control: Control) {
  const { task: kernel, rows } = kernelOf(task, columnOf);
  const start = candidateOf(
    kernel,
    kernel.limits,
    Int32Array.from(rows, (row) => columnOf[row]),
  );
  const root = relax(kernel, kernel.limits) ?? start;
  const outcome = await improve(kernel, root, obeysLimits(kernel.limits, root.counts) ? root : start, control, {
    effort: KERNEL_EFFORT * control.effort,
  });
  const improved = columnOf.slice();
  if ("columnOf" in outcome) for (const [at, row] of rows.entries()) improved[row] = outcome.columnOf[at];
  return { columnOf: improved, isOptimal: outcome.status === "optimal" };
}

/** Takes the aims in turn, and asks HiGHS about each that is not yet proved to be at its best. */
export async function improve(
  task: AssignmentTask,
  root: Candidate,
  start: Candidate | undefined,
  control: Control,
  { bound = looseBounds(task, root), effort = control.effort } = {},
): Promise<AssignmentOutcome> {
  const tiers = tierCount(task);
  const budget = iterationsFor(task, effort) * Math.min(tiers, MOST_TIERS_PAID);
  const aims = aimsIn(task);
  const settled = new SettledRows(task);
  let formulation: Formulation | undefined;
  let best = start;
  let spent = 0;
  let isLikeRoot = true;
  let unproved = 0;
  for (const turn of aims.keys()) {
    if (turn > 0) {
      isLikeRoot &&= best?.aims[turn - 1] === root.aims[turn - 1];
      if (unproved > 0 || !best || best.aims[turn - 1] < bound[turn - 1]) unproved++;
    }
    if (best && unproved === 0 && aims[turn].kind === "score") {
      settled.settle(aims[turn].tier - 1, best.columnOf);
      bound[turn] = Math.min(bound[turn], settled.ceiling(aims[turn].tier, best.columnOf));
    }
    if (isLikeRoot) bound[turn] = Math.min(bound[turn], root.aims[turn]);
    if (best && best.aims[turn] >= bound[turn]) continue;
    const iterations = (budget - spent) * (turn === aims.length - 1 ? 1 : EARLY_SHARE);
    if (iterations < FIRST_ITERATIONS * root.columnOf.length) continue;
    if (!(await control.checkpoint({ stage: "Optimising within the limits", spent: spent / budget }))) continue;

    formulation ??= new Formulation(task, root);
    const options = { start: best && formulation.valuesOf(best), gap: GAP, iterations, control };
    const outcome = await solveProgram(formulation.program(turn, best?.aims), options);
    if (outcome.status === "infeasible" && !best) return { status: "infeasible" };
    if (!("bound" in outcome)) continue;
    spent += outcome.iterations + (tiers > 1 ? SETTING_UP : 0);
    // The optimum keeps the floors up to that of the first unproved aim, but may trade away any after it.
    if (!best || unproved <= 1) bound[turn] = Math.min(bound[turn], Math.floor(outcome.bound + TOLERANCE));
    const found =
      "values" in outcome ? relax(knowing(task, best), formulation.counts.limitsOf(outcome.values)) : undefined;
    if (found && obeysLimits(task.limits, found.counts)) best = better(best, found);
  }
  return best ? outcomeWithin(task, bound, best.columnOf) : { status: "unknown" };
}

/** Bounds that hold whatever the aims before them reach. No assignment has more rows than the root. */
function looseBounds(task: AssignmentTask, root: Candidate): Aims {
  const aims = aimsIn(task);
  const rows = root.aims[aims.findLastIndex(({ kind }) => kind === "rows")];
  return ceilingsOf(task).map((ceiling, at) => {
    if (aims[at].kind !== "rows") return ceiling;
    return task.seated ? Math.min(ceiling, rows) : root.aims[at];
  });
}
