import type { LogEntry } from "../../api/rounds.ts";
import { wordedFor } from "../../messages/all.ts";
import { LIBRARY } from "../../messages/faces.ts";
import { roundLog } from "../../messages/log/round.ts";
import type { Happening } from "../../round/log.ts";
import { inBatches, type Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import type { StoredRound } from "./store.ts";

/** The caller holds the round's lock. */
export async function writeLog(
  sql: Sql,
  round: string,
  by: string,
  happenings: readonly Happening[],
  at = now(),
): Promise<void> {
  const { last } = await sql
    .selectFrom("log")
    .select((row) => row.fn.max("number").as("last"))
    .where("round_id", "=", round)
    .executeTakeFirstOrThrow();
  const rows = happenings.map(({ kind, message, person = null, ...facts }, index) => ({
    round_id: round,
    number: (last ?? 0) + index + 1,
    at,
    by,
    kind,
    message,
    facts: JSON.stringify(facts),
    person_key: person,
  }));
  for (const batch of inBatches(rows)) await sql.insertInto("log").values(batch).execute();
}

/** Nothing runs at a deadline, so its entry is written before the next one, or when the log is read. */
export async function logDeadline(sql: Sql, { id, closedByDeadline, settings }: StoredRound): Promise<void> {
  if (!closedByDeadline || !settings.deadline) return;
  const entry = { round_id: id, by: "keener", at: settings.deadline.at };
  const known = sql
    .selectFrom("log")
    .select("number")
    .where((log) => log.and(entry));
  if (await known.executeTakeFirst()) return;
  await writeLog(sql, id, entry.by, [{ kind: "round", ...roundLog("round-closed-at-deadline", {}) }], entry.at);
}

export async function readLog(sql: Sql, round: string): Promise<LogEntry[]> {
  const rows = await sql
    .selectFrom("log")
    .leftJoin("people", "people.key", "log.person_key")
    .select(["at", "by", "kind", "message", "facts", "id", "name"])
    .where("log.round_id", "=", round)
    .orderBy("number", "desc")
    .execute();
  return rows.map(({ id, name, facts, ...entry }) => ({
    ...wordedFor(LIBRARY, { ...JSON.parse(facts ?? "{}"), ...entry }),
    person: id === null ? null : { id, name: name ?? "" },
  }));
}
