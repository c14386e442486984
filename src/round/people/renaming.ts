// Whatever is stored holds present ids, so a corrected id is carried into all that names it.
import { currentId } from "../../formats/merge/former-ids.ts";
import type { Statement } from "../../intensity/types.ts";
import type { PersonAndItem } from "../../problem/document.ts";
import { rankingOf, restrict } from "../answers/statement.ts";
import type { Plan, RoundItem } from "../state.ts";
import { amended, type Lists, type Member } from "./lists.ts";

type Ids = ReadonlyMap<string, string>;

/** Where two items on one list become one, it keeps the better place. */
export function renameStatement(statement: Statement, ids: Ids): Statement {
  const rename = (id: string) => ids.get(id) ?? id;
  const worstFirst = rankingOf(statement).flat().toReversed();
  const best = new Map(worstFirst.map((id) => [rename(id), id]));
  const { ratings, ...rest } = restrict(statement, (id) => best.get(rename(id)) === id);
  const renamed = ratings && Object.fromEntries(Object.entries(ratings).map(([id, value]) => [rename(id), value]));
  // Every text in the rest is an item's id.
  return {
    ...(renamed && { ratings: renamed }),
    ...JSON.parse(JSON.stringify(rest), (_, value) => (typeof value === "string" ? rename(value) : value)),
  };
}

function withItemsRenamed(person: Member, ids: Ids): Member {
  const statement: Statement = JSON.parse(person.statement ?? "{}");
  const isListed = rankingOf(statement)
    .flat()
    .some((id) => ids.has(id));
  return amended(person, {
    holds: person.holds && (ids.get(person.holds) ?? person.holds),
    statement: isListed ? JSON.stringify(renameStatement(statement, ids)) : person.statement,
  });
}

export function renamePairs(plan: Plan, part: keyof PersonAndItem, ids: Ids): Plan {
  if (ids.size === 0) return plan;
  const rename = (pairs: PersonAndItem[]) =>
    pairs.map((pair) => ({ ...pair, [part]: ids.get(pair[part]) ?? pair[part] }));
  const { pins, bans, secondRound } = plan;
  const kept = secondRound && { secondRound: { ...secondRound, kept: rename(secondRound.kept) } };
  return { ...plan, pins: rename(pins), bans: rename(bans), ...kept };
}

/** Renames the items themselves too. Of two that become one, the one that has the id already stays. */
export function renameItems({ plan, people }: Lists, ids: Ids): Lists {
  if (ids.size === 0) return { plan, people };
  const staying = new Set(plan.items.map(({ id }) => id).filter((id) => !ids.has(id)));
  const items = plan.items
    .filter(({ id }) => !staying.has(ids.get(id) as string))
    .map((item) => ({ ...item, id: ids.get(item.id) ?? item.id }));
  return {
    plan: { ...renamePairs(plan, "item", ids), items },
    people: people.map((person) => withItemsRenamed(person, ids)),
  };
}

/** The present id for each that has changed. */
export function changedIds(before: readonly Member[], after: readonly Member[]): Map<string, string> {
  const present = new Map(after.map(({ key, id }) => [key, id]));
  return new Map(
    before.flatMap(({ key, id }) => ((present.get(key) ?? id) === id ? [] : [[id, present.get(key) ?? id]])),
  );
}

/** Items from a request, which may use former ids, and need not repeat what each is remembered by. */
export function underPresentIds(before: readonly RoundItem[], items: readonly RoundItem[]): RoundItem[] {
  const known = new Map(before.map((item) => [item.id, item]));
  const given = new Set(items.map(({ id }) => id));
  const present = currentId(before);
  return items.map((item) => {
    const id = given.has(present(item.id)) ? item.id : present(item.id);
    const { formerIds, code } = known.get(id) ?? {};
    return { ...item, id, ...(formerIds && { formerIds }), ...(code && { code }) };
  });
}
