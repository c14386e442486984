import { Hono } from "hono";
import { z } from "zod";
import type { ImportPreview, ImportRequest, ImportUndo } from "../../api/imports.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { undone } from "../../round/imports/undo.ts";
import { now } from "../db/schema.ts";
import { described } from "../http/described.ts";
import { invalid, Refusal, requireConfirmation } from "../http/refusal.ts";
import { BODY_LIMITS } from "../http/request.ts";
import { forgetLastImport, revise, store } from "../people/revise.ts";
import { type Edit, editRound, type InRound } from "../rounds/edit.ts";
import { presentRound } from "../rounds/present.ts";
import type { Services } from "../services.ts";
import type { Prepared } from "../tasks/upload.ts";
import { loadBasis, stillHolds } from "./basis.ts";
import { importRequest } from "./input.ts";

const MOST_ATTEMPTS = 20;

const undoing: z.ZodType<ImportUndo> = z.strictObject({ at: z.string().optional(), confirm: z.boolean().optional() });

async function read({ database, workers }: Services, round: string, request: ImportRequest, isPreview: boolean) {
  const basis = await loadBasis(database.sql, round);
  const lists = { plan: basis.plan, people: basis.people };
  return { basis, ...(await workers.run("readUpload", { request, lists, isPreview })) };
}

async function save(edit: Edit, { kind, confirm }: ImportRequest, { writes, consequences, undo }: Prepared) {
  requireConfirmation(consequences, confirm);
  await store(edit, writes);
  if (undo === null) return;
  await forgetLastImport(edit);
  await edit.sql.insertInto("last_imports").values({ round_id: edit.round.id, kind, at: now(), undo }).execute();
}

async function apply(
  c: { var: InRound["Variables"] },
  services: Services,
  request: ImportRequest,
): Promise<ImportPreview> {
  const { id } = c.var.round;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const { basis, preview, prepared } = await read(services, id, request, false);
    if (!prepared) throw invalid(preview.issues);
    const isSaved = await editRound(c, services, async (edit) => {
      if (!(await stillHolds(edit.sql, id, basis, prepared.writes))) return false;
      await save(edit, request, prepared);
      return true;
    });
    if (isSaved) return preview;
  }
  throw new Refusal("stale", importIssue("import-overtaken", {}));
}

async function undo(edit: Edit, { at, confirm }: ImportUndo): Promise<void> {
  const { sql, round } = edit;
  const last = await sql.selectFrom("last_imports").selectAll().where("round_id", "=", round.id).executeTakeFirst();
  if (!last) throw new RoundConflict(importIssue("nothing-to-undo", {}));
  if (at !== undefined && at !== last.at) throw new Refusal("stale", importIssue("later-import", {}));
  const seats = await sql
    .selectFrom("seats")
    .select("person_key")
    .distinct()
    .where("round_id", "=", round.id)
    .execute();
  const drafted = new Set(seats.map(({ person_key }) => person_key));
  await revise(edit, (lists) => undone(lists, JSON.parse(last.undo), drafted), { confirm });
  await forgetLastImport(edit);
}

export function importRoutes(services: Services) {
  const upload = { body: importRequest, limit: BODY_LIMITS.upload, reply: "ImportPreview" };
  return new Hono<InRound>()
    .post("/preview", described({ summary: "See what an upload would do", ...upload }), async (c) =>
      c.json((await read(services, c.var.round.id, await c.var.body(), true)).preview),
    )
    .post("/", described({ summary: "Apply an upload", ...upload }), async (c) =>
      c.json(await apply(c, services, await c.var.body())),
    )
    .post("/undo", described({ summary: "Undo the last import", body: undoing, reply: "Round" }), async (c) => {
      const body = await c.var.body();
      await editRound(c, services, (edit) => undo(edit, body));
      return c.json(await presentRound(services, c.var.round.id));
    });
}
