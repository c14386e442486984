import { inBatches, type Sql } from "../db/database.ts";
import { type Flag, flag, now } from "../db/schema.ts";
import { newToken } from "../secrets.ts";
import { addressIssue } from "./address.ts";
import type { MailTables } from "./tables.ts";

export type OutboxRow = MailTables["outbox"];

type NewMessage = Pick<OutboxRow, "kind" | "address" | "is_demo"> & Partial<OutboxRow>;

const FOR_NOBODY = {
  round_id: null,
  mailing: null,
  person_key: null,
  group_id: null,
  applicant: null,
  account_id: null,
};

/** One without a usable address is refused at once, so that the coordinator sees it beside the person. */
export async function enqueue(sql: Sql, messages: readonly NewMessage[]): Promise<void> {
  const at = now();
  const rows = messages.map((message) => {
    const issue = addressIssue(message.address);
    return {
      ...FOR_NOBODY,
      id: newToken(),
      status: issue ? ("refused" as const) : ("waiting" as const),
      cause: issue ? JSON.stringify(issue) : null,
      is_bulk: flag(message.mailing !== undefined),
      attempts: 0,
      queued_at: at,
      due_at: at,
      ...message,
    };
  });
  for (const batch of inBatches(rows)) await sql.insertInto("outbox").values(batch).execute();
}

export async function nextDue(sql: Sql, is_demo: Flag): Promise<OutboxRow | undefined> {
  for (const is_bulk of [0, 1] as const) {
    const query = sql
      .selectFrom("outbox")
      .selectAll()
      .where((outbox) => outbox.and({ status: "waiting", is_demo, is_bulk }))
      .where("due_at", "<=", now());
    const row = await query.orderBy("due_at").limit(1).executeTakeFirst();
    if (row) return row;
  }
  return undefined;
}

export async function updateMessage(sql: Sql, id: string, change: Partial<OutboxRow>): Promise<void> {
  await sql.updateTable("outbox").set(change).where("id", "=", id).execute();
}
