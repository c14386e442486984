import { InputError } from "../../base/errors.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { RULE_NAMES, RULES } from "../../rules/table.ts";
import { RoundConflict } from "../conflict.ts";
import { settlePlan, underCurrentIds } from "../plan.ts";
import type { RoundPerson, RoundState } from "../state.ts";
import { withTrialPins } from "./trial.ts";
import type { Trial } from "./types.ts";

interface DraftRequest extends Partial<Trial> {
  fewestMovesFrom?: number;
  moveUp?: boolean;
}

/** Where a request departs from the round. It throws if no such draft can be made. */
export function checkedTrial(
  { plan, settings }: RoundState,
  people: readonly (RoundPerson & { withdrawn: boolean | number })[],
  { rule = settings.rule, effort = settings.effort, pins: given = [], fewestMovesFrom, moveUp }: DraftRequest,
): Trial {
  if (people.every(({ statement, withdrawn }) => withdrawn || statement === null)) {
    throw new RoundConflict(roundIssue("nobody-answered", {}));
  }
  const able = RULE_NAMES.filter((name) => RULES[name].takes.includes("previous"));
  if (fewestMovesFrom !== undefined && !able.includes(rule)) {
    throw new InputError([roundIssue("rule-cannot-keep-places", { path: "rule", rule, able })]);
  }
  if (moveUp && fewestMovesFrom === undefined)
    throw new InputError([roundIssue("move-up-needs-draft", { path: "moveUp" })]);

  const pinned = new Set(plan.pins.map(({ person }) => person));
  const pins = underCurrentIds(given, plan.items, people).filter(
    ({ person, item }) => item !== null || pinned.has(person),
  );
  if (pins.length > 0) {
    // Each is added on its own, so that two for one person are refused and neither silently wins.
    const lifted = withTrialPins(
      plan.pins,
      pins.map(({ person }) => ({ person, item: null })),
    );
    settlePlan(plan, { ...plan, pins: [...lifted, ...pins.flatMap((pin) => withTrialPins([], [pin]))] }, people);
  }
  return {
    ...(rule !== settings.rule && { rule }),
    ...(effort !== settings.effort && { effort }),
    pins: [...new Map(pins.map((pin) => [pin.person, pin])).values()],
  };
}
