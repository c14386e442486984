import { setImmediate } from "node:timers/promises";
import type { Sql } from "../db/database.ts";
import type { PersonRow } from "../people/store.ts";
import type { StoredRound } from "./store.ts";

const PEOPLE_AT_ONCE = 1000;

/** All who have not withdrawn. It lets other requests in between its reads, so never call it in a transaction. */
export async function gatherPeople(sql: Sql, { id }: StoredRound): Promise<PersonRow[]> {
  const query = sql
    .selectFrom("people")
    .selectAll()
    .where("round_id", "=", id)
    .orderBy("position")
    .limit(PEOPLE_AT_ONCE);
  const people: PersonRow[] = [];
  for (;;) {
    const page = await query.where("position", ">", people.at(-1)?.position ?? -1).execute();
    people.push(...page);
    if (page.length < PEOPLE_AT_ONCE) return people.filter(({ withdrawn }) => !withdrawn);
    await setImmediate();
  }
}
