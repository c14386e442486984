// Stores what a pure change made of a round's lists.

import { sql as raw } from "kysely";
import type { Lists, Revision } from "../../round/people/lists.ts";
import { type Batch, tableOf } from "../db/batches.ts";
import { inBatches, type Sql } from "../db/database.ts";
import { requireConfirmation } from "../http/refusal.ts";
import { applyUpdate, type Edit } from "../rounds/edit.ts";
import { cancelRunning, followItems, followPeople } from "./follow.ts";
import { peopleOf } from "./store.ts";
import { ANSWER, DETAILS, type Writes, writesOf } from "./writes.ts";

async function update(sql: Sql, batches: readonly Batch[], fields: readonly string[], settings?: string) {
  const set = raw.raw([...fields.map((field) => `${field} = given_${field}`), settings ?? []].flat().join(", "));
  for (const batch of batches) {
    await raw`update people set ${set} from ${tableOf(sql, batch, fields)} where key = given_key`.execute(sql);
  }
}

async function insert(sql: Sql, round: string, batches: readonly Batch[]): Promise<void> {
  if (batches.length === 0) return;
  const query = sql.selectFrom("people").select((row) => row.fn.max("position").as("last"));
  const { last } = await query.where("round_id", "=", round).executeTakeFirstOrThrow();
  const fields = ["token", ...DETAILS, ...ANSWER];
  const [names, values] = [fields, fields.map((field) => `given_${field}`)].map((list) => raw.raw(list.join(", ")));
  for (const batch of batches) {
    await raw`insert into people (key, round_id, position, saves, ${names})
      select given_key, ${round}, given_position + ${raw.lit(last ?? 0)},
        case when given_statement is null then 0 else 1 end, ${values}
      from ${tableOf(sql, batch, ["position", ...fields])}`.execute(sql);
  }
}

export async function store(edit: Edit, writes: Writes<readonly Batch[]>): Promise<void> {
  const { sql, round } = edit;
  const { removed, renamed, renamedItems } = writes;
  if (removed.length + renamed.length + renamedItems.size > 0) await cancelRunning(edit);
  for (const keys of inBatches(removed)) await sql.deleteFrom("people").where("key", "in", keys).execute();
  // Two may swap ids, which must be distinct after every row.
  await update(sql, renamed, [], "id = key");
  await update(sql, writes.details, DETAILS);
  await update(sql, writes.answers, ANSWER, "saves = saves + 1");
  await insert(sql, round.id, writes.added);
  await followPeople(edit, new Map(renamed.flatMap((batch) => JSON.parse(batch))));
  await followItems(edit, renamedItems);
  await applyUpdate(edit, writes.update);
}

export async function forgetLastImport({ sql, round }: Edit): Promise<void> {
  await sql.deleteFrom("last_imports").where("round_id", "=", round.id).execute();
}

interface Revising {
  confirm?: boolean;
  /** The only people whom the change needs to see, to spare loading the rest. */
  among?: Lists["people"];
}

/** Loads the round's lists, and stores what `change` makes of them. */
export async function revise(
  edit: Edit,
  change: (lists: Lists) => Revision | Promise<Revision>,
  { confirm, among }: Revising = {},
): Promise<void> {
  const before = { plan: edit.round.plan, people: among ?? (await peopleOf(edit.sql, edit.round.id)) };
  const revision = await change(before);
  requireConfirmation(revision.consequences, confirm);
  const writes = writesOf(before, revision);
  await store(edit, writes);
  // An undo speaks of the ids and the people of its day.
  if (writes.removed.length + writes.renamed.length + writes.renamedItems.size > 0) await forgetLastImport(edit);
}
