import type { ParticipantView } from "../../api/participant.ts";
import { LONGEST_LIST, type Plan } from "../../api/rounds.ts";
import type { Issue } from "../../base/errors.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Ranking } from "../../intensity/types.ts";
import { countOf, quote } from "../../messages/words.ts";
import { rankingOf } from "../../round/answers/statement.ts";
import { type PersonRow, statementOf } from "../people/store.ts";
import type { StoredRound } from "../rounds/store.ts";

/** What one person may put on their list. Padding it with items that they cannot get would make it a short list. */
export interface Offer {
  has(item: string): boolean;
  list: ParticipantView["list"];
}

interface Availability {
  seated: ReadonlySet<string>;
  /** By person, of the seated items only. */
  banned: ReadonlyMap<string, ReadonlySet<string>>;
}

const availabilities = new WeakMap<Plan, Availability>();

function availabilityOf(plan: Plan): Availability {
  const known = availabilities.get(plan);
  if (known) return known;
  const limitOf = new Map(plan.groups.map(({ id, capacity }) => [id, capacity]));
  const seatedItems = plan.items.filter(
    ({ capacity, groups = {} }) =>
      capacity !== 0 && Object.entries(groups).every(([group, load]) => load <= (limitOf.get(group) ?? load)),
  );
  const seated = new Set(seatedItems.map(({ id }) => id));
  const banned = new Map<string, Set<string>>();
  for (const { person, item } of plan.bans) {
    if (seated.has(item)) banned.set(person, (banned.get(person) ?? new Set<string>()).add(item));
  }
  availabilities.set(plan, { seated, banned });
  return { seated, banned };
}

export function offerTo({ plan, settings }: StoredRound, { id, exempt }: PersonRow): Offer {
  const { seated, banned } = availabilityOf(plan);
  const theirBans = banned.get(id);
  const offered = seated.size - (theirBans?.size ?? 0);
  const length = Math.min(settings.listLength, offered);
  return {
    has: (item) => seated.has(item) && !theirBans?.has(item),
    list:
      exempt || settings.freeLists
        ? { fewest: Math.min(1, offered), most: Math.min(LONGEST_LIST, offered), ties: true }
        : { fewest: length, most: length, ties: false },
  };
}

export function listIssues(ranking: Ranking, { has, list }: Offer): Issue[] {
  const issues: Issue[] = [];
  const seen = new Set<string>();
  for (const [index, level] of statedTies({ ranking }).entries()) {
    const path = `ranking[${index}]`;
    if (level.length > 1 && !list.ties) issues.push({ path, message: "Each choice needs a place of its own." });
    for (const item of level) {
      if (!has(item)) issues.push({ path, item, message: `${quote(item)} is not on offer.` });
      else if (seen.has(item)) issues.push({ path, item, message: `${quote(item)} is on the list twice.` });
      seen.add(item);
    }
  }
  const length = ranking.flat().length;
  if (length < list.fewest || length > list.most) {
    const wanted = `${list.fewest < list.most ? `${list.fewest} to ` : ""}${countOf(list.most, "choice")}`;
    issues.push({ path: "ranking", message: `The list needs ${wanted}, and has ${length}.` });
  }
  return issues;
}

/** Uploaded lists were never held to the round's rules. */
export function needsReview(person: PersonRow, offer: Offer): boolean {
  const statement = person.answered_by === "upload" ? undefined : statementOf(person);
  return statement !== undefined && listIssues(rankingOf(statement), offer).length > 0;
}
