import { type Context, Hono } from "hono";
import { z } from "zod";
import { type Confirmation, type NewRun, RUN_FILES } from "../../api/runs.ts";
import { roundLog } from "../../messages/log/round.ts";
import { RULE_NAMES } from "../../rules/table.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { found } from "../http/refusal.ts";
import { BODY_LIMITS, idParameter, runNumber } from "../http/request.ts";
import { type Edit, editRound, type InRound } from "../rounds/edit.ts";
import { effort } from "../rounds/input.ts";
import { presentRound } from "../rounds/present.ts";
import type { Services } from "../services.ts";
import { beginRun, readAhead } from "./begin.ts";
import { detailOf, runPresenter } from "./detail.ts";
import { contentOf } from "./files.ts";
import { publishRun } from "./publish.ts";
import { failAbandonedRuns, findRun, findSeat, type RunRow, selectRuns } from "./store.ts";

const newRun: z.ZodType<NewRun> = z
  .strictObject({
    rule: z.enum(RULE_NAMES),
    effort,
    pins: z.array(z.strictObject({ person: z.string(), item: z.string().nullable() })),
    fewestMovesFrom: z.int32(),
    moveUp: z.boolean(),
    basedOn: z.int32(),
    compare: z.boolean(),
  })
  .partial();
const confirmation: z.ZodType<Confirmation> = z.strictObject({ confirm: z.boolean().optional() });
const base = z.object({ against: z.string().optional() });

async function cancel({ sql, round, log }: Edit, number: number): Promise<RunRow> {
  const run = await findRun(sql, round.id, number);
  if (run.status !== "running") return run;
  await sql
    .updateTable("runs")
    .set({ status: "cancelled" })
    .where((runs) => runs.and({ round_id: round.id, number }))
    .execute();
  log({ kind: "run", ...roundLog("draft-cancelled", { draft: number }) });
  return { ...run, status: "cancelled" };
}

export function runRoutes(services: Services) {
  const { sql } = services.database;
  const numberIn = (c: Context) => runNumber(c.req.param("run"));
  return new Hono<InRound>()
    .use(async (c, next) => {
      if (!services.runner.isBusyWith(c.var.round.id)) await failAbandonedRuns(sql, c.var.round.id);
      await next();
    })
    .get("/", described({ summary: "List the drafts, newest first", reply: "Run[]" }), async (c) => {
      const runs = await selectRuns(sql, c.var.round.id).execute();
      return c.json(runs.map(await runPresenter(sql, c.var.round)));
    })
    .post(
      "/",
      described({ summary: "Start a draft", body: newRun, limit: BODY_LIMITS.round, reply: "Run", status: 202 }),
      async (c) => {
        const body = await c.var.body();
        const ahead = await readAhead(sql, c.var.round.id);
        const { run, job, shown } = await editRound(c, services, async (edit) => {
          const begun = await beginRun(edit, body, ahead);
          return { ...begun, shown: (await runPresenter(edit.sql, edit.round))(begun.run) };
        });
        services.runner.start(run, job);
        return c.json(shown, 202);
      },
    )
    .get(
      "/:run",
      described({ summary: "Get a draft, and what it changes", query: base, reply: "RunDetail" }),
      async (c) => {
        const { against } = c.var.query();
        const run = await findRun(sql, c.var.round.id, numberIn(c));
        return c.json(await detailOf(sql, c.var.round, run, against === undefined ? undefined : runNumber(against)));
      },
    )
    .post("/:run/cancel", described({ summary: "Cancel a draft that is running", reply: "Run" }), async (c) => {
      const run = await editRound(c, services, (edit) => cancel(edit, numberIn(c)));
      return c.json((await runPresenter(sql, c.var.round))(run));
    })
    .post("/:run/publish", described({ summary: "Publish a draft", body: confirmation, reply: "Round" }), async (c) => {
      const body = await c.var.body();
      await editRound(c, services, (edit) => publishRun(edit, numberIn(c), body));
      return c.json(await presentRound(services, c.var.round.id));
    })
    .get(
      "/:run/outcomes/:person",
      described({ summary: "Get what a draft tells one person", reply: "Outcome" }),
      async (c) => {
        const { status } = await findRun(sql, c.var.round.id, numberIn(c));
        const record = await findSeat(sql, c.var.round.id, numberIn(c), idParameter(c, "person"));
        return c.json(found(status === "done" ? record : undefined, "person in this run").outcome);
      },
    )
    .get("/:run/files/:file", described({ summary: "Download one of a draft's files", reply: "file" }), async (c) => {
      const file = found(
        RUN_FILES.find((name) => name === c.req.param("file")),
        "file",
      );
      const content = await contentOf(services, c.var.round, numberIn(c), file);
      return download(c, `${c.var.round.settings.title} draft ${numberIn(c)}`, file, content);
    });
}
