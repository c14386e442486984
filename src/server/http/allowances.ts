import { getConnInfo } from "@hono/node-server/conninfo";
import type { Context, MiddlewareHandler } from "hono";
import type { Issue } from "../../base/errors.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import type { Database } from "../db/database.ts";
import { fromNow, now } from "../db/schema.ts";
import { Recent } from "../recent.ts";
import { hashOf } from "../secrets.ts";
import type { Services } from "../services.ts";
import { Refusal } from "./refusal.ts";
import { bearerToken } from "./request.ts";

const WINDOW = 15 * 60 * 1000;
export const MOST_SAVES_A_MINUTE = 300;

/** So many attempts in a quarter of an hour, on all servers together. Only the key's hash is stored. */
export interface Allowance {
  key: readonly (string | undefined)[];
  most: number;
}

export function clientOf(c: Context, { trustProxy }: Services): string | undefined {
  const forwarded = trustProxy ? c.req.header("x-forwarded-for")?.split(",").at(-1)?.trim() : undefined;
  return forwarded ?? getConnInfo(c).remote.address;
}

function tooMany(c: Context, until: number, reason: (seconds: number) => Issue): Refusal {
  const seconds = Math.ceil((until - Date.now()) / 1000);
  c.header("Retry-After", String(seconds));
  return new Refusal("too-many-attempts", reason(seconds));
}

/** Counts the attempt before it is judged, so that many sent at once cannot slip through. */
export function spend(
  c: Context,
  database: Database,
  allowances: readonly Allowance[],
  reason: (seconds: number) => Issue,
): Promise<void> {
  return database.exclusive("attempts", async (sql) => {
    await sql.deleteFrom("attempts").where("expires_at", "<=", now()).execute();
    for (const { key: parts, most } of allowances) {
      const key = hashOf(parts.join("\n"));
      const spent = await sql.selectFrom("attempts").selectAll().where("key", "=", key).executeTakeFirst();
      if (spent && spent.count >= most) throw tooMany(c, Date.parse(spent.expires_at), reason);
      await sql
        .insertInto("attempts")
        .values({ key, count: 1, expires_at: fromNow(WINDOW) })
        .onConflict((conflict) => conflict.column("key").doUpdateSet({ count: (spent?.count ?? 0) + 1 }))
        .execute();
    }
  });
}

export async function refund(database: Database, allowances: readonly Allowance[]): Promise<void> {
  const keys = allowances.map(({ key }) => hashOf(key.join("\n")));
  await database.exclusive("attempts", (sql) =>
    sql
      .updateTable("attempts")
      .set((row) => ({ count: row("count", "-", 1) }))
      .where("key", "in", keys)
      .execute(),
  );
}

/** For the writes of a link's holder. Each server counts for itself, so that counting costs no write. */
export function limitSaves(): MiddlewareHandler {
  const minutes = new Recent<{ saves: number; until: number }>(50_000);
  return (c, next) => {
    const token = c.req.method === "GET" ? "" : bearerToken(c);
    if (!token) return next();
    const known = minutes.get(token);
    const minute =
      known && known.until > Date.now() ? known : minutes.set(token, { saves: 0, until: Date.now() + 60_000 });
    if (++minute.saves <= MOST_SAVES_A_MINUTE) return next();
    throw tooMany(c, minute.until, (seconds) => mailIssue("too-many-requests", { seconds }));
  };
}
