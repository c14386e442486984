import type { Plan } from "../../api/rounds.ts";
import type { Assignment, PersonAndItem, PersonDocument, ProblemDocument, Settings } from "../../problem/document.ts";
import { equalShare, withSeats } from "../../problem/items.ts";
import { restrict } from "../../round/answers/statement.ts";
import type { Sql } from "../db/database.ts";
import type { PersonRow } from "../people/store.ts";
import type { StoredRound } from "../rounds/store.ts";

/** A round at one moment. The answers are still text, since parsing them is work for a worker. */
export interface Snapshot {
  plan: Plan;
  /** Without those who have withdrawn. */
  people: Pick<PersonRow, "key" | "id" | "name" | "holds" | "statement">[];
  settings: Settings;
}

export async function takeSnapshot(sql: Sql, round: StoredRound): Promise<Snapshot> {
  const people = await sql
    .selectFrom("people")
    .select(["key", "id", "name", "holds", "statement"])
    .where("round_id", "=", round.id)
    .where("withdrawn", "=", 0)
    .orderBy("position")
    .execute();
  const { rule, effort, seatUnanswered } = round.settings;
  return { plan: round.plan, people, settings: { rule, seed: round.seed, effort, seatUnanswered } };
}

/** It names nobody but the snapshot's people, so a run's seats say whom it holds data on. */
export function toDocument({ plan, people, settings }: Snapshot): ProblemDocument {
  const items = new Set(plan.items.map(({ id }) => id));
  const present = new Set(people.map(({ id }) => id));
  const ofPresent = <List extends PersonAndItem[] | Assignment>(list: List) =>
    list.filter(({ person }) => present.has(person)) as List;
  const answered = people.flatMap(({ id, name, holds, statement }): PersonDocument[] => {
    if (statement === null) return [];
    const said = restrict(JSON.parse(statement), (item) => items.has(item));
    return [{ id, ...(name && { name }), ...(holds !== null && items.has(holds) && { holds }), ...said }];
  });
  return {
    version: 1,
    // Those yet to answer count too, since they will need a place.
    items: withSeats(plan.items, equalShare(plan.items, people.length)).map(({ aliases, ...item }) => item),
    people: answered,
    groups: plan.groups,
    pins: ofPresent(plan.pins),
    bans: ofPresent(plan.bans),
    roster: people.map(({ id, name }) => ({ id, ...(name && { name }) })),
    settings: settings.previous ? { ...settings, previous: ofPresent(settings.previous) } : settings,
  };
}
