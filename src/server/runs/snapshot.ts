import { setImmediate } from "node:timers/promises";
import { type Snapshot, snapshotOf } from "../../round/draft/snapshot.ts";
import type { Sql } from "../db/database.ts";
import type { PersonRow } from "../people/store.ts";
import type { StoredRound } from "../rounds/store.ts";

const PEOPLE_AT_ONCE = 1000;

function selectPeople(sql: Sql, round: StoredRound) {
  return sql
    .selectFrom("people")
    .selectAll()
    .where("round_id", "=", round.id)
    .where("withdrawn", "=", 0)
    .orderBy("position");
}

export async function takeSnapshot(sql: Sql, round: StoredRound): Promise<Snapshot> {
  return snapshotOf(round, await selectPeople(sql, round).execute());
}

/** For figures that need not be of one moment. It lets other requests in between, so never call it in a transaction. */
export async function gatherSnapshot(sql: Sql, round: StoredRound): Promise<Snapshot> {
  const people: PersonRow[] = [];
  for (;;) {
    const next = selectPeople(sql, round).where("position", ">", people.at(-1)?.position ?? -1);
    const page = await next.limit(PEOPLE_AT_ONCE).execute();
    people.push(...page);
    if (page.length < PEOPLE_AT_ONCE) return snapshotOf(round, people);
    await setImmediate();
  }
}
