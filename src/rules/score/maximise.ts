import { paretoRepair, type Repaired } from "../../audit/pareto.ts";
import { scoreNote } from "../../messages/notes/scores.ts";
import { listedLevel, NONE, type Person, type Problem } from "../../problem/problem.ts";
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
  span: number;
}

const tidy = (number: number) => Number(number.toPrecision(12));

export async function runScoreRule(
  problem: Problem,
  request: RuleRequest,
  scoresOf: ScoresOf,
  units?: Units,
): Promise<RuleOutcome> {
  const { allocation, roundingBound, shortfallOf, isParetoEfficient } = await maximise(problem, scoresOf, request);
  const unproved = shortfallOf(allocation);
  let total = 0;
  for (const [index, person] of problem.people.entries()) {
    const level = listedLevel(person, allocation[index]);
    if (level === NONE) continue;
    const { numerators, denominator } = scoresOf(person);
    total += units ? units.worth(person, level) : numerators[level] / denominator;
  }
  const span = units?.span ?? 1;
  // Rounded up, so that the short figure is still a bound.
  const bound = Number((roundingBound * span * 1.1).toPrecision(2));
  const notes = bound > 0 ? [scoreNote("scores-rounded", { bound })] : [];
  const shortfall = unproved && { ...unproved, score: tidy(unproved.score * span + bound) };
  return { allocation, isParetoEfficient, notes, details: { score: tidy(total), ...(shortfall && { shortfall }) } };
}
