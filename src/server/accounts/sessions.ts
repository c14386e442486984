import type { Context, MiddlewareHandler } from "hono";
import type { Account, Session } from "../../api/accounts.ts";
import { CSRF_HEADER } from "../../api/http.ts";
import { accountIssue } from "../../messages/issues/accounts.ts";
import type { Sql } from "../db/database.ts";
import { DAY, fromNow, now, type Tables } from "../db/schema.ts";
import { Refusal } from "../http/refusal.ts";
import { hashOf, isSameSecret, newToken } from "../secrets.ts";
import type { Services, SignedIn } from "../services.ts";
import { rememberBrowser } from "./attempts.ts";
import { readCookie, writeCookie } from "./cookies.ts";

const LIFETIME = 14 * DAY;

export function sessionHash(c: Context, { address }: Services): string {
  return hashOf(readCookie(c, address, "session"));
}

export async function findSession(
  c: Context,
  services: Services,
): Promise<{ account: Account; csrf: string } | undefined> {
  const row = await services.database.sql
    .selectFrom("sessions")
    .innerJoin("accounts", "accounts.id", "sessions.account_id")
    .select(["id", "name", "email", "csrf"])
    .where("token_hash", "=", sessionHash(c, services))
    .where("expires_at", ">", now())
    .executeTakeFirst();
  return row && { account: { id: row.id, name: row.name, email: row.email }, csrf: row.csrf };
}

export async function startSession(c: Context, services: Services, account: Tables["accounts"]): Promise<Session> {
  const { id, name, email, password_hash } = account;
  const [token, csrf] = [newToken(), newToken()];
  await services.database.exclusive("accounts", async (sql) => {
    // A reset while the password was being checked must not leave a session behind.
    const current = await sql.selectFrom("accounts").select("password_hash").where("id", "=", id).executeTakeFirst();
    if (current?.password_hash !== password_hash)
      throw new Refusal("wrong-password", accountIssue("password-changed", {}));
    await sql.deleteFrom("sessions").where("expires_at", "<=", now()).execute();
    const session = { token_hash: hashOf(token), account_id: id, csrf, expires_at: fromNow(LIFETIME) };
    await sql.insertInto("sessions").values(session).execute();
  });
  writeCookie(c, services.address, "session", token, LIFETIME);
  rememberBrowser(c, services, password_hash);
  return { account: { id, name, email }, csrf };
}

export async function endSession(c: Context, services: Services): Promise<void> {
  await services.database.sql.deleteFrom("sessions").where("token_hash", "=", sessionHash(c, services)).execute();
  writeCookie(c, services.address, "session", "", 0);
}

/** Also ends the account's links to set one, and every session but the one to keep. */
export async function setPassword(sql: Sql, account: string, passwordHash: string, keptSession = ""): Promise<void> {
  await sql.updateTable("accounts").set({ password_hash: passwordHash }).where("id", "=", account).execute();
  await sql.deleteFrom("tickets").where("account_id", "=", account).where("kind", "=", "reset").execute();
  await sql.deleteFrom("sessions").where("account_id", "=", account).where("token_hash", "!=", keptSession).execute();
}

export function csrfRefusal(): Refusal {
  return new Refusal("csrf", accountIssue("request-unverified", {}));
}

export function requireSession(services: Services): MiddlewareHandler<SignedIn> {
  return async (c, next) => {
    const session = await findSession(c, services);
    if (!session) throw new Refusal("signed-out", accountIssue("not-signed-in", {}));
    const onlyReads = c.req.method === "GET" || c.req.method === "HEAD";
    if (!onlyReads && !isSameSecret(c.req.header(CSRF_HEADER) ?? "", session.csrf)) throw csrfRefusal();
    c.set("account", session.account);
    await next();
  };
}
