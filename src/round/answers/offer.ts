import type { Issue } from "../../base/errors.ts";
import { rememberedWeakly } from "../../base/memo.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Ranking } from "../../intensity/types.ts";
import { answerIssue } from "../../messages/issues/answers.ts";
import { accessOf } from "../../problem/feasibility/access.ts";
import { standingOf } from "../people/details.ts";
import { LONGEST_LIST, type Plan, type RoundState } from "../state.ts";
import { groupCount } from "./list-rule.ts";
import { type ShownItem, showItem } from "./shown-item.ts";
import { rankingOf } from "./statement.ts";
import type { Answerer, ListRule } from "./types.ts";

interface Catalogue {
  /** By id, in the plan's order. */
  items: ReadonlyMap<string, ShownItem>;
  /** How many different groups they come from, or 0 where none is in a group. */
  groups: number;
}

/** What one person may put on their list. Padding it with items that they cannot get would make it a short list. */
export interface Offer extends Pick<Catalogue, "items"> {
  list: ListRule;
}

/** People with the same tags and no bans share a catalogue, which is worked out once for them all. */
function cataloguesOf(plan: Plan): (person: Answerer) => Catalogue {
  const whole = accessOf(plan);
  const left = plan.secondRound ? accessOf(plan, plan.secondRound.kept) : whole;
  const shown = plan.items.map(showItem);
  const banned = new Set(plan.bans.map(({ person }) => person));
  const shared = new Map<string, Catalogue>();
  function catalogueFor(access: typeof whole, id: string, tags?: readonly string[]): Catalogue {
    const offered = new Set(access.offered({ id, tags }));
    const items = shown.filter((item) => offered.has(item.id));
    const groups = items.some((item) => item.groups) ? groupCount(items) : 0;
    return { items: new Map(items.map((item) => [item.id, item])), groups };
  }
  return (person) => {
    const { tags } = standingOf(person);
    // Somebody who takes no part in a second round still sees their list of the first.
    const access = keepsSeat(plan, person) ? whole : left;
    if (banned.has(person.id)) return catalogueFor(access, person.id, tags);
    const key = JSON.stringify([access === whole, tags]);
    const catalogue = shared.get(key) ?? catalogueFor(access, person.id, tags);
    shared.set(key, catalogue);
    return catalogue;
  };
}

const sharedCataloguesOf = rememberedWeakly(cataloguesOf);

export function offerTo({ plan, settings }: RoundState, person: Answerer): Offer {
  const { items, groups } = sharedCataloguesOf(plan)(person);
  const length = Math.min(settings.listLength, items.size);
  const list: ListRule =
    person.exempt || settings.freeLists
      ? { fewest: Math.min(1, items.size), most: Math.min(LONGEST_LIST, items.size), ties: true }
      : { fewest: length, most: length, ties: false };
  // One item from each of so many groups always meets the rule.
  const fewestGroups = person.exempt ? 0 : Math.min(settings.fewestGroups, groups, list.most);
  return { items, list: fewestGroups > 1 ? { ...list, groups: fewestGroups } : list };
}

export function listIssues(ranking: Ranking, { items, list }: Offer): Issue[] {
  const issues: Issue[] = [];
  const seen = new Set<string>();
  for (const [index, level] of statedTies({ ranking }).entries()) {
    const path = `ranking[${index}]`;
    if (level.length > 1 && !list.ties) issues.push(answerIssue("list-has-tie", { path }));
    for (const item of level) {
      if (!items.has(item)) issues.push(answerIssue("not-on-offer", { path, item }));
      else if (seen.has(item)) issues.push(answerIssue("on-list-twice", { path, item }));
      seen.add(item);
    }
  }
  const { fewest, most, groups } = list;
  const { length } = ranking.flat();
  if (length < fewest || length > most) {
    issues.push(answerIssue("list-of-wrong-length", { path: "ranking", fewest, most, length }));
  }
  if (issues.length > 0 || groups === undefined) return issues;
  const found = groupCount([...seen].flatMap((item) => items.get(item) ?? []));
  return found < groups ? [answerIssue("list-of-too-few-groups", { path: "ranking", fewest: groups, found })] : [];
}

const keptPeopleOf = rememberedWeakly(
  ({ secondRound }: Pick<Plan, "secondRound">) => new Set(secondRound?.kept.map(({ person }) => person)),
);

/** Whether a second round is under way that leaves this person in the seat that they have. */
export function keepsSeat(plan: Pick<Plan, "secondRound">, { id }: Pick<Answerer, "id">): boolean {
  return Boolean(plan.secondRound) && keptPeopleOf(plan).has(id);
}

/** Whether a second round is waiting for this person to rank what is left. */
export function mustAnswerAgain(
  plan: Pick<Plan, "secondRound">,
  person: Pick<Answerer, "id" | "answered_at">,
): boolean {
  return (
    plan.secondRound !== undefined && !keepsSeat(plan, person) && (person.answered_at ?? "") < plan.secondRound.since
  );
}

/** Uploaded lists were never held to the round's rules, and lists from before a second round are not held to its offer. */
export function needsReview(round: RoundState, person: Answerer): boolean {
  if (person.statement === null || person.answered_by === "upload") return false;
  if (keepsSeat(round.plan, person) || mustAnswerAgain(round.plan, person)) return false;
  return listIssues(rankingOf(JSON.parse(person.statement)), offerTo(round, person)).length > 0;
}
