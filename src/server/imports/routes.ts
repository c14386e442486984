import { Hono } from "hono";
import { z } from "zod";
import type { ImportPreview, ImportRequest, ImportUndo } from "../../api/imports.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { type Batch, withUnpacked } from "../db/batches.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { described } from "../http/described.ts";
import { invalid, Refusal, requireConfirmation } from "../http/refusal.ts";
import { BODY_LIMITS } from "../http/request.ts";
import { forgetLastImport, store } from "../people/revise.ts";
import { BATCH_ROWS, type Writes } from "../people/writes.ts";
import { type Edit, editRound, type InRound } from "../rounds/edit.ts";
import { presentRound } from "../rounds/present.ts";
import type { Services } from "../services.ts";
import type { Prepared } from "../tasks/upload.ts";
import { type Basis, loadBasis, stillHolds } from "./basis.ts";
import { largeImportsInTurn } from "./in-turn.ts";
import { importRequest } from "./input.ts";

const MOST_ATTEMPTS = 20;

const undoing: z.ZodType<ImportUndo> = z.strictObject({ at: z.string().optional(), confirm: z.boolean().optional() });

async function read({ database, workers }: Services, round: string, request: ImportRequest, isPreview: boolean) {
  const basis = await loadBasis(database.sql, round);
  const lists = { plan: basis.plan, people: basis.people };
  return { basis, ...(await workers.run("readUpload", { request, lists, isPreview })) };
}

async function keepUndo(edit: Edit, { kind }: ImportRequest, { undo }: Prepared): Promise<void> {
  if (undo === null) return;
  await forgetLastImport(edit);
  await edit.sql.insertInto("last_imports").values({ round_id: edit.round.id, kind, at: now(), undo }).execute();
}

interface Change extends Omit<Prepared, "undo"> {
  confirm?: boolean;
  /** Records what can be undone afterwards. */
  remember(edit: Edit): Promise<void>;
}

type Request = { var: InRound["Variables"] };

/** Stores a change if what it rests on still holds, and says whether it did. */
function storeOn(c: Request, services: Services, basis: Basis, change: Change): Promise<boolean> {
  const { writes, consequences, confirm, remember } = change;
  const transact = (ready: Writes<readonly Batch[]>) =>
    editRound(c, services, async (edit) => {
      if (!(await stillHolds(edit.sql, edit.round.id, basis, writes))) return false;
      requireConfirmation(consequences, confirm);
      await store(edit, ready);
      await remember(edit);
      return true;
    });
  const { added, details, answers, removed } = writes;
  if (Math.max(added.length, details.length, answers.length, removed.length / BATCH_ROWS) <= 1) return transact(writes);
  return services.longWrites(() =>
    withUnpacked(services.database.sql, async (unpack) =>
      transact({
        ...writes,
        added: await unpack(added),
        details: await unpack(details),
        answers: await unpack(answers),
      }),
    ),
  );
}

const overtaken = () => new Refusal("stale", importIssue("import-overtaken", {}));

async function apply(c: Request, services: Services, request: ImportRequest): Promise<ImportPreview> {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const { basis, preview, prepared } = await read(services, c.var.round.id, request, false);
    if (!prepared) throw invalid(preview.issues);
    const remember = (edit: Edit) => keepUndo(edit, request, prepared);
    if (await storeOn(c, services, basis, { ...prepared, confirm: request.confirm, remember })) return preview;
  }
  throw overtaken();
}

async function lastUndo(sql: Sql, round: string, at: string | undefined): Promise<string> {
  const last = await sql.selectFrom("last_imports").selectAll().where("round_id", "=", round).executeTakeFirst();
  if (!last) throw new RoundConflict(importIssue("nothing-to-undo", {}));
  if (at !== undefined && at !== last.at) throw new Refusal("stale", importIssue("later-import", {}));
  return last.undo;
}

async function undoLast(c: Request, services: Services, { at, confirm }: ImportUndo): Promise<void> {
  const { database, workers } = services;
  const { id } = c.var.round;
  const done = database.sql.selectFrom("runs").select("number").where("round_id", "=", id).where("status", "=", "done");
  const seated = database.sql
    .selectFrom("seats")
    .select("person_key")
    .distinct()
    .where("round_id", "=", id)
    .where("run", "in", done);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const basis = await loadBasis(database.sql, id);
    const undo = await lastUndo(database.sql, id, at);
    const drafted = (await seated.execute()).map(({ person_key }) => person_key);
    const lists = { plan: basis.plan, people: basis.people };
    const prepared = await workers.run("undoUpload", { lists, undo, drafted });
    if (await storeOn(c, services, basis, { ...prepared, confirm, remember: forgetLastImport })) return;
  }
  throw overtaken();
}

export function importRoutes(services: Services) {
  const upload = { body: importRequest, limit: BODY_LIMITS.upload, reply: "ImportPreview" };
  const inTurn = largeImportsInTurn(services.database.sql);
  return new Hono<InRound>()
    .post("/preview", described({ summary: "See what an upload would do", ...upload }), async (c) =>
      c.json((await inTurn(c, c.var.body, (request) => read(services, c.var.round.id, request, true))).preview),
    )
    .post("/", described({ summary: "Apply an upload", ...upload }), async (c) =>
      c.json(await inTurn(c, c.var.body, (request) => apply(c, services, request))),
    )
    .post("/undo", described({ summary: "Undo the last import", body: undoing, reply: "Round" }), async (c) => {
      await inTurn(c, c.var.body, (request) => undoLast(c, services, request));
      return c.json(await presentRound(services, c.var.round.id));
    });
}
