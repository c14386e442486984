import { Hono } from "hono";
import { z } from "zod";
import { IMPORT_KINDS, type ImportPreview, type ImportRequest } from "../../api/imports.ts";
import { KeenerError } from "../../base/errors.ts";
import { OPTION_WORDS } from "../../formats/options.ts";
import { requireConfirmation } from "../http/refusal.ts";
import { BODY_LIMITS, line, readBody } from "../http/request.ts";
import { type PersonRow, peopleOf, writePeople } from "../people/store.ts";
import { type Edit, editRound, type InRound, savePlan } from "../rounds/edit.ts";
import { type StoredRound, updateRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import type { Reading } from "../tasks/upload.ts";
import { type Merged, merge } from "./merge.ts";

const words = z.union([z.string(), z.array(z.string())]);
const readerOptions = z.strictObject({
  sheet: z.string(),
  encoding: z.string(),
  decimal: z.enum(OPTION_WORDS.decimal),
  idColumn: z.string(),
  capacity: z.number(),
  min: z.number(),
  mayClose: z.boolean(),
  values: z.enum(OPTION_WORDS.values),
  scale: words,
  unacceptable: z.union([z.number(), z.string()]),
  unlisted: z.enum(OPTION_WORDS.unlisted),
  choiceColumns: words,
  dateOrder: z.enum(OPTION_WORDS.dateOrder),
  repeats: z.enum(OPTION_WORDS.repeats),
});
const importRequest: z.ZodType<ImportRequest> = z.strictObject({
  kind: z.enum(IMPORT_KINDS),
  source: z.union([z.strictObject({ text: z.string() }), z.strictObject({ name: line, base64: z.string() })]),
  options: readerOptions.partial().optional(),
  replace: z.boolean().optional(),
  confirm: z.boolean().optional(),
});

const NOTHING: ImportPreview = {
  issues: [],
  notes: [],
  consequences: [],
  table: { columns: [], rows: [], total: 0 },
  counts: { added: 0, changed: 0, removed: 0 },
};

function read(
  { workers }: Services,
  round: StoredRound,
  people: readonly PersonRow[],
  request: ImportRequest,
): Promise<Reading> {
  const roster = people.map(({ id, name, email }) => ({ id, name: name || undefined, email: email || undefined }));
  return workers.run("readUpload", { ...request, items: round.plan.items, groups: round.plan.groups, roster });
}

function previewOf({ table }: Reading, { notes, consequences, counts }: Merged): ImportPreview {
  return { issues: [], notes, consequences, table, counts };
}

async function apply(edit: Edit, reading: Reading, request: ImportRequest): Promise<ImportPreview> {
  const { sql, round, log } = edit;
  const merged = merge(round, await peopleOf(sql, round.id), reading, request);
  requireConfirmation(merged.consequences, request.confirm);
  if (merged.touched.length > 0) {
    await writePeople(sql, merged.touched);
    await updateRound(sql, round.id, { outdates: true });
    const { added, changed, removed } = merged.counts;
    const counts = `${added} added, ${changed} changed and ${removed} withdrawn`;
    log(
      request.kind === "roster"
        ? { kind: "person", message: `Uploaded a roster: ${counts}.` }
        : { kind: "answer", message: `Uploaded preferences: ${counts}.` },
    );
  }
  await savePlan(edit, merged.plan, merged.people);
  return previewOf(reading, merged);
}

export function importRoutes(services: Services) {
  const { sql } = services.database;
  return new Hono<InRound>()
    .post("/preview", async (c) => {
      const request = await readBody(c, importRequest, BODY_LIMITS.upload);
      const people = await peopleOf(sql, c.var.round.id);
      let reading: Reading | undefined;
      try {
        reading = await read(services, c.var.round, people, request);
        return c.json(previewOf(reading, merge(c.var.round, people, reading, request)));
      } catch (error) {
        if (!(error instanceof KeenerError)) throw error;
        return c.json<ImportPreview>({ ...NOTHING, table: reading?.table ?? NOTHING.table, issues: error.issues });
      }
    })
    .post("/", async (c) => {
      const request = await readBody(c, importRequest, BODY_LIMITS.upload);
      const reading = await read(services, c.var.round, await peopleOf(sql, c.var.round.id), request);
      return c.json(await editRound(c, services, (edit) => apply(edit, reading, request)));
    });
}
