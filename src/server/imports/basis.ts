// An import, or its undoing, is worked out in a worker, without the round's lock, and stored only if what it rests on still holds.
import { sql as raw } from "kysely";
import type { Lists } from "../../round/people/lists.ts";
import type { Sql } from "../db/database.ts";
import { fromNow } from "../db/schema.ts";
import { gatherPeople, type PersonRow } from "../people/store.ts";
import type { Writes } from "../people/writes.ts";
import { findRound } from "../rounds/store.ts";

export interface Basis extends Lists {
  people: PersonRow[];
  version: string;
  /** No answer that it lacks can be stamped earlier, even by another server's clock. */
  since: string;
}

const CLOCK_MARGIN = 5 * 60_000;

/** It differs after any change but a participant's save, since each is counted or logged. */
export async function versionOf(sql: Sql, round: string): Promise<string> {
  const logged = raw`(select max(number) from log where round_id = ${round})`.as("logged");
  const row = await sql.selectFrom("rounds").select(["revision", "changes", logged]).where("id", "=", round).execute();
  return JSON.stringify(row);
}

export async function loadBasis(sql: Sql, round: string): Promise<Basis> {
  const [since, version] = [fromNow(-CLOCK_MARGIN), await versionOf(sql, round)];
  const { plan } = await findRound(sql, round);
  return { plan, people: await gatherPeople(sql, round), version, since };
}

/** Others' answers matter only where the change rewrites or removes them, or renames an item that they may list. */
export async function stillHolds(sql: Sql, round: string, basis: Basis, writes: Writes): Promise<boolean> {
  if ((await versionOf(sql, round)) !== basis.version) return false;
  const { answers, removed, renamedItems } = writes;
  if (answers.length + removed.length + renamedItems.size === 0) return true;
  const recent = await sql
    .selectFrom("people")
    .select(["key", "saves"])
    .where("round_id", "=", round)
    .where("answered_at", ">", basis.since)
    .where("answered_by", "!=", "upload")
    .execute();
  const saves = new Map(recent.length > 0 ? basis.people.map(({ key, saves }) => [key, saves]) : []);
  const newer = recent.filter((person) => person.saves !== saves.get(person.key));
  const isTouched = (key: string) => removed.includes(key) || answers.some((batch) => batch.includes(`["${key}"`));
  return !newer.some(({ key }) => renamedItems.size > 0 || isTouched(key));
}
