import { currentId } from "../../formats/merge/former-ids.ts";
import { choiceAt } from "../../intensity/choices.ts";
import { statedTies } from "../../intensity/ties.ts";
import { supervisorIssue } from "../../messages/issues/supervisors.ts";
import { accessOf } from "../../problem/feasibility/access.ts";
import { keepsSeat } from "../answers/offer.ts";
import { saidBy } from "../answers/save.ts";
import { pairKey } from "../changes.ts";
import { RoundConflict } from "../conflict.ts";
import { standingOf } from "../people/details.ts";
import type { Plan, RoundPerson } from "../state.ts";
import { itemsOf } from "./stages.ts";
import type { Applicant, Decline, Supervision } from "./types.ts";

type People = readonly Pick<RoundPerson, "key" | "id" | "name" | "standing" | "statement">[];

/** A decline is a ban, with a record of who asked for it. The coordinator undoes it by removing the ban. */
export function standingDeclines(
  plan: Plan,
  declines: readonly Decline[],
  people: readonly Pick<RoundPerson, "key" | "id">[],
): Supervision["declines"] {
  const [idNow, idOf] = [currentId(plan.items), new Map(people.map(({ key, id }) => [key, id]))];
  const [banned, present] = [new Set(plan.bans.map(pairKey)), new Set(plan.items.map(({ id }) => id))];
  return declines.flatMap((decline) => {
    const [person, item] = [idOf.get(decline.person), idNow(decline.item)];
    if (person === undefined || !present.has(item)) return [];
    return [{ ...decline, item, stands: banned.has(pairKey({ person, item })) }];
  });
}

/** Who listed each of a supervisor's items and could get it. Nothing here tells how highly, not even the order. */
export function applicantsOf(plan: Plan, group: string, people: People, declines: readonly Decline[]) {
  const access = accessOf(plan, plan.secondRound?.kept);
  const own = standingDeclines(plan, declines, people).filter((decline) => decline.group === group);
  const stands = new Map(own.map((decline) => [pairKey(decline), decline.stands]));
  const applicants = new Map(itemsOf(plan, group).map(({ id }) => [id, [] as Applicant[]]));
  for (const person of people.filter((each) => !keepsSeat(plan, each))) {
    const said = saidBy(person);
    const listed = statedTies(said).flatMap((tie, level) => (choiceAt(said, level) === null ? [] : tie));
    for (const item of listed.filter((id) => applicants.has(id))) {
      const { key, id, name } = person;
      const { tags = [] } = standingOf(person);
      const declined = stands.get(pairKey({ person: key, item }));
      if (!declined && access.obstacle({ id, tags }, item)) continue;
      const status = declined === undefined ? "listed" : declined ? "declined" : "overruled";
      applicants.get(item)?.push({ key, id, name, tags, status });
    }
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  const byName = (a: Applicant, b: Applicant) => compare(a.name || a.id, b.name || b.id) || compare(a.id, b.id);
  return Array.from(applicants, ([item, people]) => ({ item, people: people.sort(byName) }));
}

/** The plan once an applicant is declined, or no longer. */
export function withDecline(plan: Plan, { id: person, status }: Applicant, item: string, declined: boolean): Plan {
  if (declined === (status === "declined")) return plan;
  const isOther = (pair: Plan["bans"][number]) => pair.person !== person || pair.item !== item;
  if (!declined) return { ...plan, bans: plan.bans.filter(isOther) };
  if (status === "overruled" || !plan.pins.every(isOther)) {
    throw new RoundConflict(supervisorIssue("cannot-decline-placed", {}));
  }
  return { ...plan, bans: [...plan.bans, { person, item }] };
}
