import { sql as raw } from "kysely";
import type { Mailing, MailMessage } from "../../api/mail.ts";
import type { Sql } from "../db/database.ts";
import type { StoredRound } from "../rounds/store.ts";
import { heldUntil } from "./mailings.ts";

export async function mailingsOf(sql: Sql, round: StoredRound): Promise<Mailing[]> {
  const rows = await sql
    .selectFrom("mailings")
    .innerJoin("accounts", "accounts.id", "mailings.account_id")
    .select(["number", "kind", "name as by", "at", "status", "hours_before"])
    .where("round_id", "=", round.id)
    .orderBy("number", "desc")
    .execute();
  const tallies = await sql
    .selectFrom("outbox")
    .select(["mailing", "status", raw<number>`cast(count(*) as integer)`.as("count")])
    .where("round_id", "=", round.id)
    .groupBy(["mailing", "status"])
    .execute();
  return rows.map(({ hours_before, ...mailing }) => {
    const counts = { waiting: 0, sent: 0, refused: 0, dropped: 0 };
    for (const { mailing: number, status, count } of tallies) if (number === mailing.number) counts[status] = count;
    const hoursBefore = hours_before === null ? null : Number(hours_before);
    const at = mailing.status === "held" ? heldUntil(round, hoursBefore ?? 0) : mailing.at;
    return { ...mailing, at, hoursBefore, counts };
  });
}

function selectMessages(sql: Sql, round: string) {
  return sql
    .selectFrom("outbox")
    .leftJoin("people", "people.key", "outbox.person_key")
    .select(["outbox.id", "kind", "person_key", "group_id", "people.name", "people.id as known", "address"])
    .select(["status", "due_at", "cause"])
    .where("outbox.round_id", "=", round);
}

async function presented(query: ReturnType<typeof selectMessages>): Promise<MailMessage[]> {
  return (await query.execute()).map(
    ({ id, kind, person_key, group_id, name, known, address, status, due_at, cause }) => ({
      id,
      kind: kind as MailMessage["kind"],
      person: kind === "test" ? null : person_key,
      name: kind === "test" ? "" : name || known || group_id || "",
      address,
      status,
      at: due_at,
      cause: cause ? JSON.parse(cause) : null,
    }),
  );
}

/** Those of one mailing, or else the tests and the links that were asked for. */
export function messagesOf(sql: Sql, round: string, mailing?: number): Promise<MailMessage[]> {
  const query = selectMessages(sql, round).where("mailing", mailing === undefined ? "is" : "=", mailing ?? null);
  return presented(query.orderBy("queued_at", "desc").orderBy("position").orderBy("group_id"));
}

/** A trouble ends when a later message to the same recipient is queued. */
export function troublesOf(sql: Sql, round: string): Promise<MailMessage[]> {
  const isFollowed = (column: string) => raw<boolean>`exists (
    select 1 from outbox as later where later.${raw.ref(column)} = outbox.${raw.ref(column)}
    and later.round_id = outbox.round_id and later.queued_at > outbox.queued_at and later.kind <> 'test'
    and later.status <> 'dropped')`;
  return presented(
    selectMessages(sql, round)
      .where("cause", "is not", null)
      .where("kind", "!=", "test")
      .where((row) => row.not(row.or(["person_key", "group_id", "applicant"].map(isFollowed))))
      .orderBy("position"),
  );
}
