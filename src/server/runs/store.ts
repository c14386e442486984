import { sql as raw } from "kysely";
import type { Outcome } from "../../api/participant.ts";
import type { Draft, RuleComparison, Seat } from "../../api/runs.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import type { Language } from "../../messages/languages.ts";
import { amidDeclines, wordOutcome } from "../../round/answers/outcome.ts";
import { RoundConflict } from "../../round/conflict.ts";
import type { Sql } from "../db/database.ts";
import { fromNow, type Tables } from "../db/schema.ts";
import { found } from "../http/refusal.ts";
import type { StoredRound } from "../rounds/store.ts";
import { choicesOf } from "./trials.ts";

export type RunRow = Omit<Tables["runs"], "document" | "result" | "comparison">;

/** The parts of a draft that name nobody. */
export type Summary = Omit<Draft, "seats" | "notes">;

/** The parts that may. */
export type Remarks = Pick<Draft, "notes"> & Pick<RuleComparison, "refused">;

/** A run whose server has been silent for this long is taken to have died with it. */
export const LONGEST_SILENCE = 15_000;
export const SERVER_STOPPED = [roundIssue("draft-server-stopped", {})];

export function selectRuns(sql: Sql, round: string) {
  return sql
    .selectFrom("runs")
    .select(["round_id", "number", "status", "rule", "fewest_moves_from", "started_at", "started_by", "heartbeat_at"])
    .select(["progress", "fingerprint", "summary", "redacted", "issues", "remarks", "choices"])
    .where("round_id", "=", round)
    .orderBy("number", "desc");
}

/** It looks before it writes, so that reading goes on while the database is locked. */
export async function failAbandonedRuns(sql: Sql, round: string): Promise<void> {
  const silentSince = fromNow(-LONGEST_SILENCE);
  const running = { round_id: round, status: "running" } as const;
  const abandoned = sql
    .selectFrom("runs")
    .select("number")
    .where((runs) => runs.and(running))
    .where("heartbeat_at", "<", silentSince);
  if (!(await abandoned.executeTakeFirst())) return;
  await sql
    .updateTable("runs")
    .set({ status: "failed", issues: JSON.stringify(SERVER_STOPPED) })
    .where((runs) => runs.and(running))
    .where("heartbeat_at", "<", silentSince)
    .execute();
}

/** What a run had stored before it was cancelled, or its storing failed. */
export async function dropSeatsIfUnfinished(sql: Sql, { round_id, number }: RunRow): Promise<void> {
  const unfinished = sql
    .selectFrom("runs")
    .select("number")
    .where((runs) => runs.and({ round_id, number }))
    .where("status", "!=", "done");
  await sql.deleteFrom("seats").where("round_id", "=", round_id).where("run", "in", unfinished).execute();
}

export async function findRun(sql: Sql, round: string, number: number): Promise<RunRow> {
  return found(await selectRuns(sql, round).where("number", "=", number).executeTakeFirst(), "run");
}

export async function findFinishedRun(sql: Sql, round: string, number: number): Promise<RunRow & { summary: string }> {
  const run = await findRun(sql, round, number);
  if (run.summary === null) throw new RoundConflict(roundIssue("draft-has-no-result", { draft: number }));
  return { ...run, summary: run.summary };
}

/** It differs after any change that could alter a result. */
export async function fingerprintOf(sql: Sql, { id, changes }: StoredRound): Promise<string> {
  const query = sql.selectFrom("people").select(raw`coalesce(sum(saves), 0)`.as("saves")).where("round_id", "=", id);
  return `${changes} ${(await query.executeTakeFirstOrThrow()).saves}`;
}

/** A draft of one round of answers is no draft of the next. The published one stands all through a second round. */
export function isOutdated(run: RunRow, { plan, publication }: StoredRound, fingerprint: string): boolean {
  const isOfThisRound = publication?.run === run.number || choicesOf(run).secondRound === plan.secondRound?.number;
  return run.fingerprint !== fingerprint || !isOfThisRound;
}

export async function seatsOf(sql: Sql, round: string, run: number): Promise<Seat[]> {
  const rows = await sql
    .selectFrom("seats")
    .innerJoin("people", "people.key", "seats.person_key")
    .select("seat")
    .where("seats.round_id", "=", round)
    .where("run", "=", run)
    .orderBy("position")
    .execute();
  return rows.map(({ seat }) => JSON.parse(seat));
}

export async function findSeat(
  sql: Sql,
  round: string,
  run: number,
  person: string,
  language: Language = "en",
): Promise<{ seat: Seat; outcome: Outcome } | undefined> {
  const row = await sql
    .selectFrom("seats")
    .select(["seat", "outcome"])
    .where((seats) => seats.and({ round_id: round, run, person_key: person }))
    .executeTakeFirst();
  if (!row) return undefined;
  const stored = JSON.parse(row.outcome);
  const decline = await sql
    .selectFrom("declines")
    .select("id")
    .where("round_id", "=", round)
    .limit(1)
    .executeTakeFirst();
  return { seat: JSON.parse(row.seat), outcome: wordOutcome(decline ? amidDeclines(stored) : stored, language) };
}
