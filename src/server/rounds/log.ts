import type { LogEntry } from "../../api/rounds.ts";
import { inBatches, type Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";

export interface Happening {
  kind: LogEntry["kind"];
  /** It must name no participant, so that deleting one leaves nothing of them here. */
  message: string;
  /** The key of the person whom it is about. */
  person?: string;
}

/** The caller holds the round's lock. */
export async function writeLog(sql: Sql, round: string, by: string, happenings: readonly Happening[]): Promise<void> {
  const { last } = await sql
    .selectFrom("log")
    .select((row) => row.fn.max("number").as("last"))
    .where("round_id", "=", round)
    .executeTakeFirstOrThrow();
  const rows = happenings.map(({ kind, message, person = null }, index) => ({
    round_id: round,
    number: (last ?? 0) + index + 1,
    at: now(),
    by,
    kind,
    message,
    person_key: person,
  }));
  for (const batch of inBatches(rows)) await sql.insertInto("log").values(batch).execute();
}

export async function readLog(sql: Sql, round: string): Promise<LogEntry[]> {
  const rows = await sql
    .selectFrom("log")
    .leftJoin("people", "people.key", "log.person_key")
    .select(["at", "by", "kind", "message", "id", "name"])
    .where("log.round_id", "=", round)
    .orderBy("number", "desc")
    .execute();
  return rows.map(({ id, name, ...entry }) => ({ ...entry, person: id === null ? null : { id, name: name ?? "" } }));
}
