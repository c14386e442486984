import { Budget } from "../base/budget.ts";
import { type Control, type ControlOptions, createControl, inTime } from "../base/control.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { UNCOUNTED } from "../base/overtime.ts";
import { once } from "../messages/once.ts";
import { placedCount, toAllocation, toAssignment } from "../problem/allocation.ts";
import { compileKeeping } from "../problem/compile.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import { FEATURES_OF_SOLVERS, requireSupported } from "../problem/features.ts";
import { keptIn } from "../problem/kept.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import { stepsForExactSearch } from "./exact/steps.ts";
import { countInversions } from "./inversions.ts";
import { paretoImprovement } from "./pareto.ts";
import { plainImprovement } from "./plain-improvement.ts";
import type { Verdict } from "./verdict.ts";

const AUDIT_STEPS = 2e9;

async function findDominator(problem: Problem, allocation: Allocation, control: Control) {
  if ((control.cutShort && !problem.tree.exact) || control.isPast("work")) return "unknown";
  const budget = new Budget(control, "Looking for a better allocation", stepsForExactSearch(problem, AUDIT_STEPS));
  const { DominatorSearch } = await import("./exact/dominator.ts");
  const search = new DominatorSearch(problem, budget);
  try {
    return await search.find(allocation);
  } finally {
    search.dispose();
  }
}

async function judge(
  problem: Problem,
  allocation: Allocation,
  control: Control,
  isParetoEfficient?: boolean,
): Promise<Verdict> {
  const count = once(() => inTime(control, "audit", () => countInversions(problem, allocation)) ?? UNCOUNTED);
  // A search for an improvement may take all the time there is. When little is left, waste is the more telling fault.
  if (!control.isPast("work")) count();
  const beatenBy = (better: Allocation) => {
    const fewer = placedCount(allocation) - placedCount(better);
    return { betterAllocation: toAssignment(problem, better), ...(fewer > 0 && { betterPlacesFewer: fewer }) };
  };
  const improvement =
    isParetoEfficient === undefined
      ? await paretoImprovement(problem, allocation, control)
      : isParetoEfficient
        ? "none"
        : (inTime(control, "audit", () => plainImprovement(problem, allocation, control.cutShort)) ?? "unknown");
  const inversions = count();
  if (typeof improvement !== "string") {
    return { paretoEfficient: "no", intensityEfficient: "no", inversions, ...beatenBy(improvement) };
  }
  const paretoEfficient = improvement === "none" ? "yes" : "unknown";
  const dominator = inversions === 0 ? "none" : await findDominator(problem, allocation, control);
  if (typeof dominator !== "string") {
    return { paretoEfficient, intensityEfficient: "no", inversions, ...beatenBy(dominator) };
  }
  return { paretoEfficient, intensityEfficient: dominator === "none" ? paretoEfficient : "unknown", inversions };
}

/** The verdict on a feasible allocation. After a repair, `isParetoEfficient` spares it that search a second time. */
export async function audit(
  problem: Problem,
  allocation: Allocation,
  control: Control,
  isParetoEfficient?: boolean,
): Promise<Verdict> {
  requireSupported(problem, "The audit", FEATURES_OF_SOLVERS);
  const verdict = await judge(problem, allocation, control, isParetoEfficient);
  return control.cutShort ? { ...verdict, cutShort: true } : verdict;
}

export interface CheckOptions extends ControlOptions {
  /** The earlier round whose seats were kept. A result says so itself, but a bare assignment cannot. */
  keep?: Assignment | { assignment: Assignment };
}

/** Audits any assignment, or the one in a result. It throws a ConstraintError if that breaks the constraints. */
export async function check(
  document: ProblemDocument,
  assignment: Assignment | { assignment: Assignment },
  options: CheckOptions = {},
): Promise<Verdict> {
  requireKnownOptions(options, [...CONTROL_OPTIONS, "keep"]);
  const problem = compileKeeping(document, options.keep ?? keptIn(assignment));
  const control = createControl({ ...options, effort: options.effort ?? document.settings?.effort }, problem.options);
  return audit(problem, toAllocation(problem, assignment), control);
}
