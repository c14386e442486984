import { setTimeout as sleep } from "node:timers/promises";
import { sql as raw } from "kysely";
import type { Progress } from "../../base/control.ts";
import { KeenerError } from "../../base/errors.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { roundLog } from "../../messages/log/round.ts";
import { tableOf } from "../db/batches.ts";
import type { Sql, Work } from "../db/database.ts";
import { Outage } from "../db/outage.ts";
import { now, type Tables } from "../db/schema.ts";
import { writeLog } from "../rounds/log.ts";
import type { Services } from "../services.ts";
import type { Job, Solution } from "../tasks/solve.ts";
import { AT_ONCE } from "../turns.ts";
import { dropSeatsIfUnfinished, type RunRow, SERVER_STOPPED } from "./store.ts";

const HEARTBEAT = 500;
const LONGEST_STORING = 5 * 60_000;
const WAITING = "Waiting for other rounds’ drafts to finish";

export interface Runner {
  /** Solves a run that is recorded as running, and records how it ends. */
  start(run: RunRow, job: Job): void;
  /** Whether this server has a run of the round in hand, however long an outage has silenced it. */
  isBusyWith(round: string): boolean;
  /** Ends this server's runs as failed. */
  close(): Promise<void>;
}

type Needs = Pick<Services, "database" | "workers" | "longWrites" | "reportFault">;

type Ending = Partial<Tables["runs"]> & Partial<Pick<Solution, "seats">>;

const NOT_STORED: Ending = { status: "failed", issues: JSON.stringify([roundIssue("draft-not-stored", {})]) };

/** Whether the run was still running. Any server can cancel or delete it, and this is how its own finds out. */
async function updateIfRunning(
  sql: Sql,
  { round_id, number }: RunRow,
  change: Partial<Tables["runs"]>,
): Promise<boolean> {
  const update = sql
    .updateTable("runs")
    .set(change)
    .where((runs) => runs.and({ round_id, number, status: "running" }));
  return (await update.executeTakeFirstOrThrow()).numUpdatedRows > 0n;
}

/** After an outage some are there already. SQLite cannot parse the conflict clause without a `where`. */
async function insertSeats(sql: Sql, { round_id, number }: RunRow, batch: string): Promise<void> {
  await raw`insert into seats (round_id, run, person_key, seat, outcome)
    select ${round_id}, ${raw.lit(number)}, given_key, given_seat, given_outcome
    from ${tableOf(sql, batch, ["seat", "outcome"])}
    where true on conflict do nothing`.execute(sql);
}

/** A large draft's seats are stored a batch at a time, and are nobody's until its last transaction says it is done. */
async function record({ database, longWrites }: Needs, run: RunRow, { seats = [], ...ending }: Ending): Promise<void> {
  const { round_id, number } = run;
  const whileRunning = (change: Partial<Tables["runs"]>, work: Work<void>) =>
    database.exclusive(round_id, async (sql) => {
      const isRunning = await updateIfRunning(sql, run, change);
      await (isRunning ? work(sql) : dropSeatsIfUnfinished(sql, run));
      return isRunning;
    });
  const [last, ...early] = seats;
  for (const batch of early) {
    if (!(await whileRunning({ heartbeat_at: now() }, (sql) => insertSeats(sql, run, batch)))) return;
  }
  const finish = async (sql: Sql) => {
    await (last ? insertSeats(sql, run, last) : dropSeatsIfUnfinished(sql, run));
    const entry = roundLog(ending.status === "done" ? "draft-finished" : "draft-failed", { draft: number });
    await writeLog(sql, round_id, run.started_by, [{ kind: "run", ...entry }]);
  };
  await (early.length > 0 ? longWrites : AT_ONCE)(() => whileRunning(ending, finish));
}

export function createRunner(needs: Needs): Runner {
  const { database, workers, reportFault } = needs;
  const active = new Map<AbortController, { round: string; ended: Promise<unknown> }>();

  function failure(error: unknown, { aborted }: AbortSignal): Ending {
    const isExpected = error instanceof KeenerError;
    if (!isExpected && !aborted) reportFault(error);
    const fault = [roundIssue("draft-met-fault", {})];
    return { status: "failed", issues: JSON.stringify(isExpected ? error.issues : aborted ? SERVER_STOPPED : fault) };
  }

  /** A result waits out a short outage. After that, or on a full disk, the run says that it could not be stored. */
  async function store(run: RunRow, ending: Ending, signal: AbortSignal): Promise<void> {
    const givesUpAt = Date.now() + LONGEST_STORING;
    for (let kept = ending; ; await sleep(HEARTBEAT)) {
      try {
        return await record(needs, run, kept);
      } catch (error) {
        const isOutage = error instanceof Outage;
        if (signal.aborted || (!isOutage && kept === NOT_STORED)) throw error;
        reportFault(error);
        if (!isOutage || error.kind === "full" || Date.now() > givesUpAt) kept = NOT_STORED;
      }
    }
  }

  async function follow(run: RunRow, job: Job, stop: AbortController): Promise<void> {
    let progress: Progress | undefined;
    const beat = async () => {
      const sign = { heartbeat_at: now(), progress: progress && JSON.stringify(progress) };
      if (!(await updateIfRunning(database.sql, run, sign))) stop.abort();
    };
    let isBeating = false;
    const timer = setInterval(async () => {
      // One at a time, or they would pile up behind a lock.
      if (isBeating) return;
      isBeating = true;
      await beat().catch(reportFault);
      isBeating = false;
    }, HEARTBEAT);
    const onProgress = (step: Progress) => {
      progress = step;
    };
    const onWaiting = (isWaiting: boolean) => onProgress({ stage: isWaiting ? WAITING : "Starting", spent: 0 });
    const ending = await workers.run("solve", job, { signal: stop.signal, onProgress, onWaiting }).then(
      (solution): Ending => ({ ...solution, status: "done" }),
      (error) => failure(error, stop.signal),
    );
    await store(run, ending, stop.signal).finally(() => clearInterval(timer));
  }

  return {
    start(run, job) {
      const stop = new AbortController();
      const ended = follow(run, job, stop)
        .catch(reportFault)
        .finally(() => active.delete(stop));
      active.set(stop, { round: run.round_id, ended });
    },
    isBusyWith: (round) => [...active.values()].some((run) => run.round === round),
    async close() {
      for (const stop of active.keys()) stop.abort();
      await Promise.all(Array.from(active.values(), ({ ended }) => ended));
    },
  };
}
