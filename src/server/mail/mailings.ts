import type { MailingInput, NewMailing } from "../../api/mail.ts";
import type { Issue } from "../../base/errors.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { mailLog } from "../../messages/log/mail.ts";
import type { Happening } from "../../round/log.ts";
import type { Database, Sql } from "../db/database.ts";
import { type Flag, now } from "../db/schema.ts";
import { found, invalid, Refusal, requireConfirmation } from "../http/refusal.ts";
import type { Edit } from "../rounds/edit.ts";
import { writeLog } from "../rounds/log.ts";
import { findRound, type StoredRound } from "../rounds/store.ts";
import { supervisorTokens } from "../supervisors/store.ts";
import type { Recipient, Scope } from "./audience.ts";
import { enqueue } from "./outbox.ts";
import { reachable, recipientsOf, warningsOf } from "./preview.ts";
import type { MailTables } from "./tables.ts";

type MailingRow = MailTables["mailings"];

const HOUR = 60 * 60_000;

export function heldUntil({ settings: { deadline } }: StoredRound, hours: number): string | null {
  return deadline && new Date(Date.parse(deadline.at) - hours * HOUR).toISOString();
}

export function columnsFor(kind: MailingInput["kind"], { key }: Recipient) {
  return kind === "supervisors" ? { group_id: key } : { person_key: key };
}

async function queue(sql: Sql, mailing: MailingRow, recipients: readonly Recipient[]): Promise<Happening> {
  const { round_id, number, kind, is_demo } = mailing;
  await enqueue(
    sql,
    recipients.map((to) => ({
      kind,
      round_id,
      mailing: number,
      is_demo,
      address: to.address,
      ...columnsFor(kind, to),
    })),
  );
  return { kind: "round", ...mailLog("mail-queued", { mailing: kind, count: reachable(recipients).length }) };
}

function obstacleTo(round: StoredRound, { kind, hoursBefore: hours }: NewMailing): Issue | false {
  if (kind === "result" || kind === "change") return !round.publication && mailIssue("mail-before-publication", {});
  if (hours === undefined)
    return kind === "reminder" && round.phase !== "open" && mailIssue("reminder-while-not-open", {});
  const until = heldUntil(round, hours);
  if (until === null) return mailIssue("reminder-without-deadline", {});
  return until <= now() && mailIssue("reminder-time-passed", { hours });
}

/** Returns its number. */
export async function createMailing(edit: Edit, address: URL, is_demo: Flag, body: NewMailing): Promise<number> {
  const { sql, round, account, log } = edit;
  const { kind, subject, text, hoursBefore: hours } = body;
  if (hours !== undefined && (kind !== "reminder" || body.only || body.onlyNew)) {
    throw invalid([mailIssue("only-reminders-held", { path: "hoursBefore" })]);
  }
  const obstacle = obstacleTo(round, body);
  if (obstacle) throw new Refusal("conflict", obstacle);

  if (kind === "supervisors") await supervisorTokens(sql, round);
  const scope: Scope = { sql, address, round };
  const { recipients } = await recipientsOf(scope, body);
  const count = reachable(recipients).length;
  const extent = hours === undefined ? mailIssue("mail-count", { count }) : mailIssue("mail-held", { hours, count });
  requireConfirmation(
    [extent, ...warningsOf(scope, body, recipients)],
    body.confirm && (body.count ?? count) === count,
  );

  const last = sql.selectFrom("mailings").select("number").where("round_id", "=", round.id).orderBy("number", "desc");
  const mailing: MailingRow = {
    round_id: round.id,
    number: ((await last.limit(1).executeTakeFirst())?.number ?? 0) + 1,
    kind,
    wording: JSON.stringify({ subject, text }),
    account_id: account.id,
    status: hours === undefined ? "queued" : "held",
    hours_before: hours === undefined ? null : String(hours),
    is_demo,
    at: now(),
  };
  await sql.insertInto("mailings").values(mailing).execute();
  log(
    hours === undefined
      ? await queue(sql, mailing, recipients)
      : { kind: "round", ...mailLog("reminder-held", { hours }) },
  );
  return mailing.number;
}

export async function cancelMailing({ sql, round, log }: Edit, number: number): Promise<void> {
  const which = { round_id: round.id, number };
  const query = sql
    .selectFrom("mailings")
    .selectAll()
    .where((mailings) => mailings.and(which));
  const { kind, status } = found(await query.executeTakeFirst(), "mailing");
  const { numUpdatedRows } = await sql
    .updateTable("outbox")
    .set({ status: "dropped", cause: null, due_at: now() })
    .where((outbox) => outbox.and({ round_id: round.id, mailing: number, status: "waiting" }))
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n && status !== "held") return;
  await sql
    .updateTable("mailings")
    .set({ status: "cancelled", at: now() })
    .where((mailings) => mailings.and(which))
    .execute();
  log({ kind: "round", ...mailLog("mail-cancelled", { mailing: kind }) });
}

/** Queues the reminders whose time has come. In a round that is not open they go on waiting. */
export async function releaseReminders(database: Database, address: URL, is_demo: Flag): Promise<void> {
  const held = database.sql
    .selectFrom("mailings")
    .innerJoin("rounds", "rounds.id", "mailings.round_id")
    .innerJoin("accounts", "accounts.id", "mailings.account_id")
    .selectAll("mailings")
    .select("accounts.name as by")
    .where((mailings) => mailings.and({ status: "held", is_demo, phase: "open" }));
  for (const { by, ...mailing } of await held.execute()) {
    const { round_id, number, hours_before } = mailing;
    const dueRound = async (sql: Sql) => {
      const round = await findRound(sql, round_id);
      const until = heldUntil(round, Number(hours_before));
      return round.phase === "open" && until !== null && until <= now() && round;
    };
    if (!(await dueRound(database.sql))) continue;
    await database.exclusive(round_id, async (sql) => {
      const round = await dueRound(sql);
      const claim = sql
        .updateTable("mailings")
        .set({ status: "queued", at: now() })
        .where((mailings) => mailings.and({ round_id, number, status: "held" }));
      if (!round || (await claim.executeTakeFirstOrThrow()).numUpdatedRows === 0n) return;
      const { recipients } = await recipientsOf({ sql, address, round }, mailing);
      await writeLog(sql, round_id, by, [await queue(sql, mailing, recipients)]);
    });
  }
}
