import { type Timing, timingAfter } from "../../round/answers/research.ts";
import { type CheckedAnswer, saidBy } from "../../round/answers/save.ts";
import type { Sql } from "../db/database.ts";
import type { PersonRow } from "../people/store.ts";

/** A timing belongs to one save. Any later one that brings none, by an upload or a coordinator too, leaves it behind. */
export async function recordTiming(sql: Sql, before: PersonRow, after: PersonRow, checked: CheckedAnswer) {
  const { key: person_key, answered_at } = after;
  const stored = await sql.selectFrom("timings").selectAll().where("person_key", "=", person_key).executeTakeFirst();
  const earlier = stored?.answered_at === before.answered_at ? JSON.parse(stored.seconds) : undefined;
  const timing = timingAfter(saidBy(before), earlier, checked);
  if (!timing || !answered_at) return;
  const row = { answered_at, seconds: JSON.stringify(timing) };
  await sql
    .insertInto("timings")
    .values({ person_key, ...row })
    .onConflict((conflict) => conflict.column("person_key").doUpdateSet(row))
    .execute();
}

/** The answers of those who were told beforehand, and still take part. */
export async function timedAnswers(sql: Sql, round: string) {
  const rows = await sql
    .selectFrom("timings")
    .innerJoin("people", "people.key", "timings.person_key")
    .whereRef("timings.answered_at", "=", "people.answered_at")
    .select(["seconds", "statement"])
    .where("round_id", "=", round)
    .where("withdrawn", "=", 0)
    .execute();
  return rows.map((row) => ({ said: saidBy(row), timing: JSON.parse(row.seconds) as Timing }));
}
