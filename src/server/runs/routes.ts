import { type Context, Hono } from "hono";
import { z } from "zod";
import { type Confirmation, type NewRun, RUN_FILES, type RunFile } from "../../api/runs.ts";
import { listOf } from "../../messages/words.ts";
import { equalShare, withSeats } from "../../problem/items.ts";
import { RULE_NAMES, RULES } from "../../rules/table.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { download } from "../http/download.ts";
import { found, invalid, Refusal, requireConfirmation } from "../http/refusal.ts";
import { idParameter, readBody, runNumber } from "../http/request.ts";
import { countPeople } from "../people/store.ts";
import { type Edit, editRound, type InRound } from "../rounds/edit.ts";
import { presentRound } from "../rounds/present.ts";
import { type StoredRound, updateRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import type { Job } from "../tasks/solve.ts";
import { detailOf } from "./detail.ts";
import { takeSnapshot } from "./snapshot.ts";
import {
  failAbandonedRuns,
  findFinishedRun,
  findRun,
  findSeat,
  fingerprintOf,
  presentRun,
  type RunRow,
  seatsOf,
  selectRuns,
} from "./store.ts";

const newRun: z.ZodType<NewRun> = z
  .strictObject({ rule: z.enum(RULE_NAMES), fewestMovesFrom: z.int32(), compare: z.boolean() })
  .partial();
const confirmation: z.ZodType<Confirmation> = z.strictObject({ confirm: z.boolean().optional() });

async function jobFor(
  sql: Sql,
  round: StoredRound,
  { rule, fewest_moves_from }: RunRow,
  compare: boolean,
): Promise<Job> {
  const snapshot = await takeSnapshot(sql, round);
  if (snapshot.people.every(({ statement }) => statement === null)) {
    throw new Refusal("conflict", "Nobody has answered yet, so there is nothing to allocate.");
  }
  snapshot.settings.rule = rule;
  if (fewest_moves_from !== null) {
    const able = RULE_NAMES.filter((name) => RULES[name].takes.includes("previous"));
    if (!able.includes(rule)) {
      throw invalid([{ path: "rule", message: `${rule} cannot keep people in place. Only ${listOf(able)} can.` }]);
    }
    const { number } = await findFinishedRun(sql, round.id, fewest_moves_from);
    snapshot.settings.previous = (await seatsOf(sql, round.id, number)).map(({ person, item }) => ({ person, item }));
  }
  return { snapshot, compare };
}

async function begin({ sql, round, account, log }: Edit, body: NewRun): Promise<{ run: RunRow; job: Job }> {
  const { rule = round.settings.rule, fewestMovesFrom = null, compare = true } = body;
  const last = await selectRuns(sql, round.id).limit(1).executeTakeFirst();
  if (last?.status === "running")
    throw new Refusal("conflict", `Draft ${last.number} has not finished. Wait for it, or cancel it.`);
  const run: RunRow = {
    round_id: round.id,
    number: (last?.number ?? 0) + 1,
    status: "running",
    rule,
    fewest_moves_from: fewestMovesFrom,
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
  const job = await jobFor(sql, round, run, compare);
  await sql.insertInto("runs").values(run).execute();
  const manner = fewestMovesFrom === null ? "" : `, with the fewest moves from draft ${fewestMovesFrom}`;
  log({ kind: "run", message: `Started draft ${run.number} by the rule ${rule}${manner}.` });
  return { run, job };
}

async function cancel({ sql, round, log }: Edit, number: number): Promise<RunRow> {
  const run = await findRun(sql, round.id, number);
  if (run.status !== "running") return run;
  await sql
    .updateTable("runs")
    .set({ status: "cancelled" })
    .where((runs) => runs.and({ round_id: round.id, number }))
    .execute();
  log({ kind: "run", message: `Cancelled draft ${number}.` });
  return { ...run, status: "cancelled" };
}

/** An equal share would change with a late arrival or withdrawal, and could take away places that were announced. */
async function fixSeats({ sql, round: { id, plan }, log }: Edit): Promise<void> {
  const share = equalShare(plan.items, (await countPeople(sql, id)).people);
  if (share === undefined) return;
  await updateRound(sql, id, { plan: { ...plan, items: withSeats(plan.items, share) }, outdates: false });
  log({ kind: "round", message: `Fixed the seats of each item at ${share}, its equal share of the people.` });
}

async function publish(edit: Edit, number: number, { confirm }: Confirmation): Promise<void> {
  const { sql, round, log } = edit;
  const run = await findFinishedRun(sql, round.id, number);
  if (round.phase === "open") throw new Refusal("conflict", "Close the round before you publish a result.");
  const isOutdated = run.fingerprint !== (await fingerprintOf(sql, round));
  requireConfirmation(
    isOutdated ? [`The round has changed since draft ${number}, which does not reflect that.`] : [],
    confirm,
  );
  await fixSeats(edit);
  await updateRound(sql, round.id, { phase: "closed", publication: { run: number, at: now() } });
  log({
    kind: "publication",
    message: `Published draft ${number}${isOutdated ? ", although the round had changed since" : ""}.`,
  });
}

async function contentOf({ database: { sql }, workers }: Services, round: StoredRound, number: number, file: RunFile) {
  await findFinishedRun(sql, round.id, number);
  const query = sql
    .selectFrom("runs")
    .select(["document", "result", "comparison"])
    .where((runs) => runs.and({ round_id: round.id, number }));
  const { document, result, comparison } = found(await query.executeTakeFirst(), "run");
  if (document && result)
    return workers.run("runFile", { file, title: round.settings.title, document, result, comparison });
  if (file !== "result.csv" && file !== "result.xlsx") {
    throw new Refusal(
      "conflict",
      "Somebody in this draft was deleted, so it cannot be reproduced. Make another with the fewest moves.",
    );
  }
  const seats = (await seatsOf(sql, round.id, number)).map((seat) => [
    seat.person,
    seat.name,
    seat.item,
    seat.label,
    seat.choice,
  ]);
  const rows = [["person", "name", "item", "label", "choice"], ...seats];
  return workers.run("table", { format: file === "result.csv" ? "csv" : "xlsx", name: "Allocation", rows });
}

export function runRoutes(services: Services) {
  const { sql } = services.database;
  const numberIn = (c: Context) => runNumber(c.req.param("run"));
  return new Hono<InRound>()
    .use(async (c, next) => {
      await failAbandonedRuns(sql, c.var.round.id);
      await next();
    })
    .get("/", async (c) => {
      const { round } = c.var;
      const fingerprint = await fingerprintOf(sql, round);
      return c.json((await selectRuns(sql, round.id).execute()).map((run) => presentRun(run, round, fingerprint)));
    })
    .post("/", async (c) => {
      const body = await readBody(c, newRun);
      const { run, job } = await editRound(c, services, (edit) => begin(edit, body));
      services.runner.start(run, job);
      return c.json(presentRun(run, c.var.round, run.fingerprint), 202);
    })
    .get("/:run", async (c) => {
      const against = c.req.query("against");
      const run = await findRun(sql, c.var.round.id, numberIn(c));
      return c.json(await detailOf(sql, c.var.round, run, against === undefined ? undefined : runNumber(against)));
    })
    .post("/:run/cancel", async (c) => {
      const run = await editRound(c, services, (edit) => cancel(edit, numberIn(c)));
      return c.json(presentRun(run, c.var.round, await fingerprintOf(sql, c.var.round)));
    })
    .post("/:run/publish", async (c) => {
      const body = await readBody(c, confirmation);
      await editRound(c, services, (edit) => publish(edit, numberIn(c), body));
      return c.json(await presentRound(services, c.var.round.id));
    })
    .get("/:run/outcomes/:person", async (c) => {
      const record = await findSeat(sql, c.var.round.id, numberIn(c), idParameter(c, "person"));
      return c.json(found(record, "person in this run").outcome);
    })
    .get("/:run/files/:file", async (c) => {
      const file = found(
        RUN_FILES.find((name) => name === c.req.param("file")),
        "file",
      );
      const content = await contentOf(services, c.var.round, numberIn(c), file);
      return download(c, `${c.var.round.settings.title} draft ${numberIn(c)}`, file, content);
    });
}
