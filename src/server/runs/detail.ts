import type { Draft, Run, RunDetail } from "../../api/runs.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { differenceBetween } from "../../round/draft/difference.ts";
import { NO_TRIAL } from "../../round/draft/trial.ts";
import type { Sql } from "../db/database.ts";
import type { StoredRound } from "../rounds/store.ts";
import {
  findFinishedRun,
  fingerprintOf,
  isOutdated,
  type Remarks,
  type RunRow,
  type Summary,
  seatsOf,
  selectRuns,
} from "./store.ts";
import { choicesOf, trialsOf } from "./trials.ts";

export async function runPresenter(sql: Sql, round: StoredRound): Promise<(run: RunRow) => Run> {
  const fingerprint = await fingerprintOf(sql, round);
  const trialOf = await trialsOf(sql, round);
  return (run) => {
    const { moveUp = false, secondRound = null } = choicesOf(run);
    const published = round.publication?.run === run.number;
    return {
      number: run.number,
      status: run.status,
      rule: run.rule,
      fewestMovesFrom: run.fewest_moves_from,
      moveUp,
      trial: published ? NO_TRIAL : trialOf(run),
      secondRound,
      startedAt: run.started_at,
      startedBy: run.started_by,
      progress: run.status === "running" && run.progress ? JSON.parse(run.progress) : null,
      issues: run.issues
        ? JSON.parse(run.issues)
        : run.status === "failed"
          ? [roundIssue("draft-cause-erased", {})]
          : [],
      published,
      outdated: isOutdated(run, round, fingerprint),
      redacted: run.redacted === 1,
    };
  };
}

async function draftOf(sql: Sql, { round_id, number, summary, remarks }: RunRow & { summary: string }): Promise<Draft> {
  const { comparison, ...totals }: Summary = JSON.parse(summary);
  const { notes = [], refused = [] }: Partial<Remarks> = JSON.parse(remarks ?? "{}");
  return {
    ...totals,
    notes,
    comparison: comparison && { ...comparison, refused },
    seats: await seatsOf(sql, round_id, number),
  };
}

/** What people have been told, or else the draft that this one came from. */
async function baseOf(sql: Sql, { publication }: StoredRound, run: RunRow): Promise<number | undefined> {
  if (publication && publication.run !== run.number) return publication.run;
  const { replaced, basedOn } = choicesOf(run);
  const earlier = selectRuns(sql, run.round_id).where("status", "=", "done").where("number", "<", run.number).limit(1);
  return replaced ?? basedOn ?? run.fewest_moves_from ?? (await earlier.executeTakeFirst())?.number;
}

export async function detailOf(sql: Sql, round: StoredRound, run: RunRow, chosenBase?: number): Promise<RunDetail> {
  const shown = (await runPresenter(sql, round))(run);
  if (run.summary === null) return { ...shown, draft: null, difference: null };
  const draft = await draftOf(sql, { ...run, summary: run.summary });
  const base = chosenBase ?? (await baseOf(sql, round, run));
  if (base === undefined) return { ...shown, draft, difference: null };
  const before = await draftOf(sql, await findFinishedRun(sql, round.id, base));
  const withdrawn = sql.selectFrom("people").select("id").where("round_id", "=", round.id).where("withdrawn", "=", 1);
  const gone = new Set((await withdrawn.execute()).map(({ id }) => id));
  return { ...shown, draft, difference: differenceBetween(base, before, draft, (person) => gone.has(person)) };
}
