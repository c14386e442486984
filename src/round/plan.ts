import { InputError } from "../base/errors.ts";
import { isSameData } from "../base/same-data.ts";
import { currentId } from "../formats/merge/former-ids.ts";
import type { Statement } from "../intensity/types.ts";
import type { Message } from "../messages/catalogue.ts";
import { roundIssue } from "../messages/issues/round.ts";
import { roundLog } from "../messages/log/round.ts";
import type { PersonAndItem, Placement } from "../problem/document.ts";
import { contradictionsOf } from "../problem/validation/conflicts.ts";
import { validateProblem } from "../problem/validation/validate.ts";
import { type Changes, changesOf, idOf, pairKey } from "./changes.ts";
import type { Happening } from "./log.ts";
import { idsOf } from "./people/details.ts";
import { underPresentIds } from "./people/renaming.ts";
import type { Plan, RoundItem, RoundPerson } from "./state.ts";
import type { RoundUpdate } from "./update.ts";

type Keys = readonly Pick<RoundPerson, "key" | "id">[];
type People = readonly Pick<RoundPerson, "key" | "id" | "name" | "statement">[];

function consequencesOf(before: Plan, removed: ReadonlySet<string>, people: People): Message[] {
  if (removed.size === 0) return [];
  const listed = new Map<string, number>();
  for (const { statement } of people) {
    const { ranking, ratings = {} }: Statement = JSON.parse(statement ?? "{}");
    for (const item of ranking?.flat() ?? Object.keys(ratings)) listed.set(item, (listed.get(item) ?? 0) + 1);
  }
  return [...removed].flatMap((item) => {
    const pairs = [...before.pins, ...before.bans].filter((pair) => pair.item === item).length;
    const lists = listed.get(item) ?? 0;
    return [
      lists > 0 && roundIssue("removed-item-is-listed", { item, lists }),
      pairs > 0 && roundIssue("removed-item-has-pairs", { item, pairs }),
    ].filter((issue) => issue !== false);
  });
}

function removedItems({ removed = [] }: Plan, gone: readonly RoundItem[], { items }: Plan): Plan["removed"] {
  const present = new Set(items.map(idOf));
  const all = [...removed, ...gone.map(({ id, label }) => ({ id, label }))].filter(({ id }) => !present.has(id));
  return all.length > 0 ? [...new Map(all.map((item) => [item.id, item])).values()] : undefined;
}

/** Pairs from a request, in which an id that has been corrected since still names the same person or item. */
export function underCurrentIds<Pair extends Placement>(
  pairs: readonly Pair[],
  items: readonly RoundItem[],
  people: readonly RoundPerson[],
): Pair[] {
  const [person, item] = [currentId(people.map(idsOf)), currentId(items)];
  return pairs.map((pair) => ({ ...pair, person: person(pair.person), item: pair.item && item(pair.item) }));
}

/** The plan with the lists that a request gives in place of its own. */
export function wantedPlan(plan: Plan, given: Partial<Plan>, people: readonly RoundPerson[]): Plan {
  const { groups = plan.groups, pins = plan.pins, bans = plan.bans } = given;
  const items = given.items ? underPresentIds(plan.items, given.items) : plan.items;
  return {
    ...plan,
    items,
    groups,
    pins: underCurrentIds(pins, items, people),
    bans: underCurrentIds(bans, items, people),
  };
}

/** The plan as it would be stored, and what the coordinator should know first. It throws if the plan is invalid. */
export function settlePlan(before: Plan, wanted: Plan, people: People): { plan: Plan; consequences: Message[] } {
  const gone = changesOf(before.items, wanted.items, idOf).removed;
  const removed = new Set(gone.map(idOf));
  const kept = (list: readonly PersonAndItem[]) => [
    ...new Map(list.filter(({ item }) => !removed.has(item)).map((pair) => [pairKey(pair), pair])).values(),
  ];
  const [pins, bans] = [kept(wanted.pins), kept(wanted.bans)];
  const plan = { ...before, ...wanted, pins, bans, removed: removedItems(before, gone, wanted) };
  validateProblem({ items: plan.items, groups: plan.groups, pins, bans, people: [], roster: people.map(idOf) });
  const contradictions = contradictionsOf({ items: plan.items, pins, bans, roster: people });
  if (contradictions.length > 0) throw new InputError(contradictions);
  return { plan, consequences: consequencesOf(before, removed, people) };
}

function describeEntries(noun: "item" | "group", changes: Changes<{ id: string }>): Happening[] {
  return (["added", "changed", "removed"] as const)
    .filter((how) => changes[how].length > 0)
    .map((how) => ({ kind: "round", ...roundLog("plan-entries", { how, noun, ids: changes[how].map(idOf) }) }));
}

function describePairs(pair: "pin" | "ban", changes: Changes<PersonAndItem>, people: Keys): Happening[] {
  const keyOf = new Map(people.map(({ id, key }) => [id, key]));
  return (["removed", "added"] as const).flatMap((how) =>
    changes[how].map(({ person, item }) => ({
      kind: "person" as const,
      ...roundLog("plan-pair", { how, pair, item }),
      person: keyOf.get(person),
    })),
  );
}

export function planUpdate(before: Plan, plan: Plan, people: Keys): RoundUpdate {
  if (isSameData(plan, before)) return {};
  const log = [
    ...describeEntries("item", changesOf(before.items, plan.items, idOf)),
    ...describeEntries("group", changesOf(before.groups, plan.groups, idOf)),
    ...describePairs("pin", changesOf(before.pins, plan.pins, pairKey), people),
    ...describePairs("ban", changesOf(before.bans, plan.bans, pairKey), people),
  ];
  return { plan, log, outdates: log.length > 0 };
}
