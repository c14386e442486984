import { InputError } from "../../base/errors.ts";
import { accountIssue } from "../../messages/issues/accounts.ts";
import type { Database, Sql } from "../db/database.ts";
import { DAY, fromNow, now, type Tables } from "../db/schema.ts";
import { Refusal } from "../http/refusal.ts";
import { ticketLink } from "../links.ts";
import { hashOf, newId, newToken } from "../secrets.ts";
import { unmatchableHash } from "./passwords.ts";
import { setPassword } from "./sessions.ts";

export type TicketRow = Tables["tickets"];

const LIFETIMES = { setup: 7 * DAY, invitation: 7 * DAY, reset: DAY };

/** Only the token's hash is stored, so the link can be shown just once. */
export async function issueTicket(
  sql: Sql,
  address: URL,
  purpose: Pick<TicketRow, "kind" | "account_id" | "round_id">,
): Promise<{ ticket: TicketRow; link: string }> {
  const token = newToken();
  const ticket = { ...purpose, id: newId(), token_hash: hashOf(token), expires_at: fromNow(LIFETIMES[purpose.kind]) };
  await sql.insertInto("tickets").values(ticket).execute();
  return { ticket, link: ticketLink(address, token) };
}

function badLink(): Refusal {
  return new Refusal("bad-link", accountIssue("bad-ticket", {}));
}

export async function findTicket(sql: Sql, token: string): Promise<TicketRow> {
  const query = sql.selectFrom("tickets").selectAll().where("token_hash", "=", hashOf(token));
  return query.where("expires_at", ">", now()).executeTakeFirstOrThrow(badLink);
}

export async function useTicket(sql: Sql, { id, kind }: TicketRow): Promise<void> {
  const { numDeletedRows } = await sql.deleteFrom("tickets").where("id", "=", id).executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) throw badLink();
  // Each start printed a set-up link of its own.
  if (kind === "setup") await sql.deleteFrom("tickets").where("kind", "=", "setup").execute();
}

export async function needsSetup(sql: Sql): Promise<boolean> {
  return !(await sql.selectFrom("accounts").select("id").limit(1).executeTakeFirst());
}

/** What a server prints as it starts: a set-up link if there is no account, else an invitation to any demo round. */
export function welcomeLink(database: Database, address: URL, demo: string | null): Promise<string | undefined> {
  return database.exclusive("accounts", async (sql) => {
    await sql.deleteFrom("tickets").where("expires_at", "<=", now()).execute();
    await sql
      .insertInto("site")
      .values({ name: "address", value: address.href })
      .onConflict((conflict) => conflict.column("name").doUpdateSet({ value: address.href }))
      .execute();
    const kind = (await needsSetup(sql)) ? "setup" : "invitation";
    if (kind === "invitation" && !demo) return undefined;
    return (await issueTicket(sql, address, { kind, account_id: null, round_id: demo })).link;
  });
}

/** Ends the account's password, sessions and unused links, and returns a link that sets a new password. */
export function resetPassword(database: Database, email: string): Promise<string> {
  return database.exclusive("accounts", async (sql) => {
    const accounts = await sql.selectFrom("accounts").select(["id", "email"]).orderBy("email").execute();
    const account = accounts.find((known) => known.email === email.trim().toLowerCase());
    if (!account) {
      throw new InputError([accountIssue("unknown-account", { email, known: accounts.map((other) => other.email) })]);
    }
    await setPassword(sql, account.id, unmatchableHash());
    await sql.deleteFrom("tickets").where("account_id", "=", account.id).execute();
    const address = await sql
      .selectFrom("site")
      .select("value")
      .where("name", "=", "address")
      .executeTakeFirstOrThrow();
    return (await issueTicket(sql, new URL(address.value), { kind: "reset", account_id: account.id, round_id: null }))
      .link;
  });
}
