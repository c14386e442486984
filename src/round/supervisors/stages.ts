import { groupsOf } from "../answers/shown-item.ts";
import type { Plan, RoundItem, RoundState } from "../state.ts";

export function itemsOf({ items }: Pick<Plan, "items">, group: string): RoundItem[] {
  return items.filter((item) => groupsOf(item).includes(group));
}

export function takesProposals({ settings, phase, publication }: RoundState): boolean {
  return settings.supervisorsPropose && phase === "preparing" && !publication;
}

/** A published seat is a promise, so declines end with publication, and come back only for a second round. */
export function takesDeclines({ settings, phase, publication, plan }: RoundState, hasAnswers: boolean): boolean {
  // A round of uploaded lists is never opened, and so never closes.
  const hasLists = phase === "closed" || (phase === "preparing" && hasAnswers);
  return settings.supervisorsReview && hasLists && (!publication || plan.secondRound !== undefined);
}

export function showsStudents({ settings, publication }: RoundState): boolean {
  return settings.supervisorsSeeResult && publication !== null;
}
