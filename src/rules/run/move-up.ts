import { paretoRepair } from "../../audit/pareto.ts";
import type { Control } from "../../base/control.ts";
import { heldLevels } from "../../problem/allocation.ts";
import { hasFeature } from "../../problem/features.ts";
import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";
import { bestAllocation, type ScoresOf } from "../../problem/search/best.ts";
import { optionsNoWorse } from "../../problem/search/no-worse.ts";
import type { Rule, RuleOutcome, RuleRequest } from "../rule.ts";

const seatedIn = (allocation: Allocation) => Uint8Array.from(allocation, (item) => Number(item !== NONE));

/** The best that leaves nobody worse off than in `floor`. A search that was cut short may find nothing as good. */
async function bestAbove(
  problem: Problem,
  floor: Allocation,
  scoresOf: ScoresOf,
  control: Control,
  previous?: Allocation,
) {
  const narrowed = { ...problem, options: optionsNoWorse(problem, floor) };
  const best = await bestAllocation(narrowed, scoresOf, control, { previous, hadSeat: seatedIn(floor) });
  const unseats = floor.some((item, person) => item !== NONE && best.allocation[person] === NONE);
  return unseats ? { allocation: floor, isOptimal: false } : best;
}

/** Passes free seats on until no more can be, with nobody worse off. Priority and the scores say who gets each. */
async function passSeatsOn(problem: Problem, start: Allocation, scoresOf: ScoresOf, control: Control) {
  const best = await bestAbove(problem, start, scoresOf, control);
  const { allocation } = best.isOptimal ? best : await paretoRepair(problem, best.allocation, control);
  if (!hasFeature(problem, "ties")) return allocation;
  // Scores cannot tell equal items apart, so they would shuffle people for nothing.
  const calm = await bestAbove(problem, allocation, scoresOf, control, start);
  return calm.isOptimal ? calm.allocation : allocation;
}

/** A late change, and then the moves up that it allows. */
export async function runMovingUp(rule: Rule, problem: Problem, request: RuleRequest): Promise<RuleOutcome> {
  const late = await rule.run(problem, request);
  const unmoved = { ...late, details: { ...late.details, movedUp: [] } };
  if (!rule.scores || request.control.isPast("work")) return unmoved;
  const moved = await passSeatsOn(problem, late.allocation, rule.scores(problem), request.control);
  const [before, after] = [heldLevels(problem, late.allocation), heldLevels(problem, moved)];
  const movedUp = [...problem.personIndex].flatMap(([id, index]) => (after[index] < before[index] ? id : []));
  if (movedUp.length === 0) return unmoved;

  // Held to the new allocation, the rule gives it back with its own score and verdict.
  const again = await rule.run(problem, { ...request, previous: moved, hadSeat: seatedIn(moved) });
  const isSame = again.allocation.every((item, person) => item === moved[person]);
  const { shortfall } = late.details ?? {};
  const outcome = isSame ? again : { allocation: moved, notes: late.notes, details: {} };
  return { ...outcome, details: { ...outcome.details, ...(shortfall && { shortfall }), movedUp } };
}
