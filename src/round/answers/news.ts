// What has changed in the offer since somebody answered.
import { currentId } from "../../formats/merge/former-ids.ts";
import { choiceAt } from "../../intensity/choices.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import type { Instant, Plan } from "../state.ts";
import type { Offer } from "./offer.ts";
import type { GivenChoice } from "./types.ts";

/** The new plan, with the time noted of each item that is new in it or has seats again. */
export function withArrivals(before: Plan, plan: Plan, now: Instant): Plan {
  const idNow = currentId(plan.items);
  const seated = ({ items }: Plan) => items.filter(({ capacity }) => capacity !== 0).map(({ id }) => idNow(id));
  const known = new Set(seated(before));
  const earlier = new Map(before.arrivals?.map(({ id, at }) => [idNow(id), at]));
  const arrivals = seated(plan).flatMap((id) => {
    const at = known.has(id) ? earlier.get(id) : now;
    return at ? [{ id, at }] : [];
  });
  return { ...plan, arrivals: arrivals.length > 0 ? arrivals : undefined };
}

export function addedSince({ arrivals = [] }: Plan, offer: Offer, answered: Instant, said: Statement): string[] {
  const listed = new Set(statedTies(said).flat());
  return arrivals.filter(({ id, at }) => at > answered && offer.items.has(id) && !listed.has(id)).map(({ id }) => id);
}

/** Undefined where it would say no more than the list that is on offer does. */
export function listAsGiven(plan: Plan, offer: Offer, said: Statement): GivenChoice[] | undefined {
  const levels = statedTies(said);
  if (!said.choices && levels.flat().every((item) => offer.items.has(item))) return undefined;
  const labels = new Map([...(plan.removed ?? []), ...plan.items].map(({ id, label }) => [id, label]));
  return levels.flatMap((tie, level) => {
    const choice = choiceAt(said, level);
    if (choice === null) return [];
    return tie.map((item) => ({ item, label: labels.get(item) || item, choice, isGone: !offer.items.has(item) }));
  });
}
