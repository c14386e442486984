import type { NewRun } from "../../api/runs.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { roundLog } from "../../messages/log/round.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { checkedTrial } from "../../round/draft/request.ts";
import { snapshotOf } from "../../round/draft/snapshot.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { versionOf } from "../imports/basis.ts";
import { gatherPeople, type PersonRow, peopleOf } from "../people/store.ts";
import type { Edit } from "../rounds/edit.ts";
import { findRound } from "../rounds/store.ts";
import type { Job } from "../tasks/solve.ts";
import { findFinishedRun, fingerprintOf, type RunRow, seatsOf, selectRuns } from "./store.ts";
import { type StoredChoices, saveTrialPins } from "./trials.ts";

/** Only a second round needs people's reasons again, since those who keep a seat keep these too. */
function publishedRows({ sql, round: { id, publication, plan } }: Edit): Promise<Job["published"]> | undefined {
  if (!publication) return undefined;
  return sql
    .selectFrom("seats")
    .select(["person_key", "seat"])
    .$if(plan.secondRound !== undefined, (query) => query.select("outcome"))
    .where((seats) => seats.and({ round_id: id, run: publication.run }))
    .execute();
}

interface ReadAhead {
  state: string;
  people: PersonRow[];
}

async function stateOf(sql: Sql, round: string): Promise<string> {
  return `${await versionOf(sql, round)} ${await fingerprintOf(sql, await findRound(sql, round))}`;
}

/** Reads the people before the round is locked, with other requests served in between. */
export async function readAhead(sql: Sql, round: string): Promise<ReadAhead> {
  return { state: await stateOf(sql, round), people: await gatherPeople(sql, round) };
}

/** Records a run as running, and gathers all that a worker needs for it. */
export async function beginRun(edit: Edit, request: NewRun, ahead?: ReadAhead): Promise<{ run: RunRow; job: Job }> {
  const { sql, round, account, log } = edit;
  const { fewestMovesFrom: from = null, moveUp = false, basedOn, compare = true } = request;
  const last = await selectRuns(sql, round.id).limit(1).executeTakeFirst();
  if (last?.status === "running") throw new RoundConflict(roundIssue("draft-still-running", { draft: last.number }));
  const everybody = ahead?.state === (await stateOf(sql, round.id)) ? ahead.people : await peopleOf(sql, round.id);
  const people = everybody.filter(({ withdrawn }) => !withdrawn);
  const trial = checkedTrial(round, everybody, request);
  for (const earlier of [from, basedOn]) if (typeof earlier === "number") await findFinishedRun(sql, round.id, earlier);

  const { pins, ...tried } = trial;
  const choices: StoredChoices = { ...tried, moveUp, basedOn, secondRound: round.plan.secondRound?.number };
  const run: RunRow = {
    round_id: round.id,
    number: (last?.number ?? 0) + 1,
    status: "running",
    rule: trial.rule ?? round.settings.rule,
    fewest_moves_from: from,
    choices: JSON.stringify(choices),
    started_at: now(),
    started_by: account.name,
    heartbeat_at: now(),
    progress: JSON.stringify({ stage: "Starting", spent: 0 }),
    fingerprint: await fingerprintOf(sql, round),
    summary: null,
    redacted: 0,
    issues: null,
    remarks: null,
  };
  await sql.insertInto("runs").values(run).execute();
  const keyOf = new Map(everybody.map(({ id, key }) => [id, key]));
  await saveTrialPins(
    sql,
    run,
    pins.map(({ person, item }) => ({ key: keyOf.get(person) as string, item })),
  );
  log({
    kind: "run",
    ...roundLog("draft-started", { draft: run.number, rule: run.rule, from, moveUp, pins: pins.length }),
  });

  const previous = from === null ? undefined : await seatsOf(sql, round.id, from);
  const published = await publishedRows(edit);
  return {
    run,
    job: { snapshot: snapshotOf(round, people), choices: { trial, previous, moveUp }, compare, published },
  };
}
