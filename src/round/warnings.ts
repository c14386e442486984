import type { Issue } from "../base/errors.ts";
import { equalShare, withSeats } from "../problem/items.ts";
import { conflictsOf } from "../problem/validation/conflicts.ts";
import { withTrialPins } from "./draft/trial.ts";
import type { Plan, RoundPerson } from "./state.ts";

/** Pins and minimums that no draft can meet. They are saved all the same, since a plan is often mended in steps. */
export function planWarnings(plan: Plan, people: readonly Pick<RoundPerson, "id" | "name">[]): Issue[] {
  const present = new Set(people.map(({ id }) => id));
  const fixed = withTrialPins(plan.secondRound?.kept ?? [], plan.pins).filter(({ person }) => present.has(person));
  // Until there are people, neither their number nor an equal share of them says anything.
  const count = people.length || undefined;
  const items = withSeats(plan.items, count && equalShare(plan.items, count));
  return conflictsOf({ items, groups: plan.groups, pins: fixed, roster: people }, count);
}

export function mayConflict({ items, groups, pins, secondRound }: Plan): boolean {
  return pins.length > 0 || secondRound !== undefined || [...items, ...groups].some(({ min }) => min);
}
