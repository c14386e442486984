import { audit } from "../audit/audit.ts";
import { stepsForExactSearch } from "../audit/exact/steps.ts";
import { type Known, paretoRepair, RESTORING, type Repaired } from "../audit/pareto.ts";
import type { Verdict } from "../audit/verdict.ts";
import { Budget } from "../base/budget.ts";
import type { Control } from "../base/control.ts";
import { bordaScores, meanIntensityScores } from "../intensity/scores.ts";
import { once } from "../messages/once.ts";
import { isUniformlyLinear } from "../problem/features.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import { type Best, bestAllocation, type ScoresOf } from "../problem/search/best.ts";
import { removeInversions } from "./efficient/swap-search.ts";
import { defineRule } from "./rule.ts";
import type { RuleDetails } from "./run/details.ts";
import { afterPlacingMost, OPTIMISER } from "./score/score-rule.ts";

const SWAP_STEPS = 1.5e9;
const PARETO_STEPS = 1e9;
const EXACT_STEPS = 5e9;

const CERTIFIED: Verdict = { paretoEfficient: "yes", intensityEfficient: "yes", inversions: 0 };

interface Searched {
  allocation: Allocation;
  isParetoEfficient?: boolean;
  /** Whether every allocation that places as many is proved to be beaten. */
  isHopeless?: boolean;
  verdict?: Verdict;
}

/**
 * On a uniformly linear profile, swapping an inversion would raise the Borda total, so a Borda allocation has none.
 * Otherwise the best mean intensity has very few.
 */
function startingScores(problem: Problem): ScoresOf {
  const isUniform = once(() => isUniformlyLinear(problem));
  return ({ positions }) => (isUniform() ? bordaScores : meanIntensityScores)(positions);
}

/** Whether flows found the highest Borda total on a uniformly linear profile, which proves that it has no inversion. */
function isExactBorda(problem: Problem, { isOptimal, roundingBound }: Best): boolean {
  return isOptimal && roundingBound === 0 && problem.tree.exact && problem.tiers === 1 && isUniformlyLinear(problem);
}

async function search(problem: Problem, start: Repaired & Known, control: Control): Promise<Searched> {
  if (control.cutShort || control.isPast("work"))
    return start.isParetoEfficient ? start : paretoRepair(problem, start.allocation, control, start);
  const swapping = new Budget(control, "Removing inversions by swaps", SWAP_STEPS);
  const improving = new Budget(control, RESTORING, PARETO_STEPS);
  const { inversions, ...swapped } = await removeInversions(problem, start, swapping, improving);
  const { allocation } = swapped;
  if (!swapped.isParetoEfficient) return swapped;
  if (inversions === 0) return { allocation, verdict: CERTIFIED };

  const { areLikeMinded, findCertified, findUndominated } = await import("./efficient/exact-search.ts");
  const exact = new Budget(control, "Searching all allocations", stepsForExactSearch(problem, EXACT_STEPS));
  const certified = await findCertified(problem, allocation, exact);
  if (typeof certified !== "string") return { allocation: certified, verdict: CERTIFIED };
  if (certified === "unknown") return swapped;
  if (areLikeMinded(problem)) return { ...swapped, isHopeless: true };

  const undominated = await findUndominated(problem, allocation, exact);
  return typeof undominated === "string"
    ? { ...swapped, isHopeless: undominated === "none" }
    : { allocation: undominated };
}

export const efficient = defineRule({
  name: "efficient",
  title: "Efficient",
  summary:
    "Looks for an allocation in which nobody wants a swap more than the holder wants to refuse it, and proves it.",
  toParticipants: afterPlacingMost({
    en: "looks for an allocation in which nobody wants a swap more than the holder wants to keep their item.",
    de: "sucht dann eine Zuteilung, in der niemand einen Tausch stärker will, als die andere Person ihren Platz behalten möchte.",
    fr: "cherche une répartition où personne ne tient plus à un échange que l’autre ne tient à garder sa place.",
    es: "busca un reparto en el que nadie desee un intercambio más de lo que la otra persona desea conservar su plaza.",
  }),
  reads: "intensities",
  ...OPTIMISER,
  scores: startingScores,
  async run(problem, request) {
    const { control, previous } = request;
    const best = await bestAllocation(problem, startingScores(problem), control, request);
    const start = { allocation: best.allocation, isParetoEfficient: best.isOptimal, isFullest: best.isFullest };
    // After a late change, moving few people comes before removing inversions.
    const found: Searched = previous
      ? best
      : isExactBorda(problem, best)
        ? { allocation: best.allocation, verdict: CERTIFIED }
        : await search(problem, start, control);
    const verdict = found.verdict ?? (await audit(problem, found.allocation, control, found.isParetoEfficient));
    const { people = 0, moves = 0 } = best.shortfallOf(found.allocation) ?? {};
    const isNone = found.isHopeless && people === 0;
    const details: RuleDetails = {
      search: verdict.intensityEfficient === "yes" ? "found" : isNone ? "none" : "undecided",
      ...(people + moves > 0 && { shortfall: { people, moves, score: 0 } }),
    };
    return { allocation: found.allocation, verdict, details };
  },
});
