import { paretoRepair, type Repaired } from "../../audit/pareto.ts";
import { inTime } from "../../base/control.ts";
import { UNCOUNTED } from "../../base/overtime.ts";
import { scoreNote } from "../../messages/notes/scores.ts";
import { type Allocation, listedLevel, NONE, type Person, type Problem } from "../../problem/problem.ts";
import { type Best, bestAllocation, type ScoresOf } from "../../problem/search/best.ts";
import type { RuleOutcome, RuleRequest } from "../rule.ts";

/** The best allocation for some scores. An optimum is Pareto-efficient by itself; anything short of one is made so. */
async function maximise(problem: Problem, scoresOf: ScoresOf, request: RuleRequest): Promise<Best & Partial<Repaired>> {
  const best = await bestAllocation(problem, scoresOf, request.control, request);
  if (request.previous || best.isOptimal) return best;
  return { ...best, ...(await paretoRepair(problem, best.allocation, request.control, best)) };
}

/** How a rule's scores from 0 to 1 turn into the units that it reports. */
export interface Units {
  worth(person: Person, level: number): number;
  span(): number;
}

const tidy = (number: number) => Number(number.toPrecision(12));

function totalOf({ people }: Problem, allocation: Allocation, scoresOf: ScoresOf, units?: Units): number {
  let total = 0;
  for (const [index, person] of people.entries()) {
    const level = listedLevel(person, allocation[index]);
    if (level === NONE) continue;
    total += units ? units.worth(person, level) : scoresOf(person).numerators[level] / scoresOf(person).denominator;
  }
  return total;
}

export async function runScoreRule(
  problem: Problem,
  request: RuleRequest,
  scoresOf: ScoresOf,
  units?: Units,
): Promise<RuleOutcome> {
  const { control } = request;
  const { allocation, roundingBound, shortfallOf, isParetoEfficient } = await maximise(problem, scoresOf, request);
  const inUnits = (score: number) => (score === 0 ? 0 : score * (units?.span() ?? 1));
  // Rounded up, so that the short figure is still a bound.
  const bound = Number((inUnits(roundingBound) * 1.1).toPrecision(2));
  const notes = bound > 0 ? [scoreNote("scores-rounded", { bound })] : [];
  const counted = (figure: () => number) => tidy(inTime(control, "audit", figure) ?? UNCOUNTED);
  const score = counted(() => totalOf(problem, allocation, scoresOf, units));
  const unproved = shortfallOf(allocation);
  const shortfall = unproved && {
    people: unproved.people,
    moves: unproved.moves,
    score: counted(() => inUnits(unproved.score) + bound),
  };
  return { allocation, isParetoEfficient, notes, details: { score, ...(shortfall && { shortfall }) } };
}
