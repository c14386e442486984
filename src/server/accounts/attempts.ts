import { createHmac } from "node:crypto";
import { getConnInfo } from "@hono/node-server/conninfo";
import type { Context } from "hono";
import { accountIssue } from "../../messages/issues/accounts.ts";
import { DAY, fromNow, now } from "../db/schema.ts";
import { Refusal } from "../http/refusal.ts";
import { hashOf, isSameSecret, newId } from "../secrets.ts";
import type { Services } from "../services.ts";
import { readCookie, writeCookie } from "./cookies.ts";
import { isPassword } from "./passwords.ts";

const WINDOW = 15 * 60 * 1000;
const MOST_FROM_ONE_PLACE = 10;
const MOST_FROM_ALL_STRANGERS = 50;

interface Allowance {
  key: string;
  most: number;
}

function markFor(passwordHash: string, nonce: string): string {
  return `${nonce}.${createHmac("sha256", passwordHash).update(nonce).digest("hex")}`;
}

/** A browser that has signed in gets an allowance of its own, which no stranger can use up. */
export function rememberBrowser(c: Context, { address }: Services, passwordHash: string): void {
  writeCookie(c, address, "browser", markFor(passwordHash, newId()), 365 * DAY);
}

/** None is for an address alone, since a whole campus may stand behind one. */
function allowancesOf(c: Context, { address, trustProxy }: Services, email: string, passwordHash: string): Allowance[] {
  const mark = readCookie(c, address, "browser");
  if (isSameSecret(mark, markFor(passwordHash, mark.split(".")[0]))) {
    return [{ key: hashOf(mark), most: MOST_FROM_ONE_PLACE }];
  }
  const forwarded = trustProxy ? c.req.header("x-forwarded-for")?.split(",").at(-1)?.trim() : undefined;
  return [
    { key: hashOf(`${email}\n${forwarded ?? getConnInfo(c).remote.address}`), most: MOST_FROM_ONE_PLACE },
    { key: hashOf(email), most: MOST_FROM_ALL_STRANGERS },
  ];
}

/** Counts the attempt before it is judged, so that many sent at once cannot slip through. */
function spend(c: Context, { database }: Services, allowances: readonly Allowance[]): Promise<void> {
  return database.exclusive("attempts", async (sql) => {
    await sql.deleteFrom("attempts").where("expires_at", "<=", now()).execute();
    for (const { key, most } of allowances) {
      const spent = await sql.selectFrom("attempts").selectAll().where("key", "=", key).executeTakeFirst();
      if (spent && spent.count >= most) {
        const seconds = Math.ceil((Date.parse(spent.expires_at) - Date.now()) / 1000);
        c.header("Retry-After", String(seconds));
        throw new Refusal("too-many-attempts", accountIssue("too-many-passwords", { seconds }));
      }
      await sql
        .insertInto("attempts")
        .values({ key, count: 1, expires_at: fromNow(WINDOW) })
        .onConflict((conflict) => conflict.column("key").doUpdateSet({ count: (spent?.count ?? 0) + 1 }))
        .execute();
    }
  });
}

/** Whether the password is right. Only wrong ones count against the limits. */
export async function tryPassword(
  c: Context,
  services: Services,
  { email, password, passwordHash }: { email: string; password: string; passwordHash: string },
): Promise<boolean> {
  const allowances = allowancesOf(c, services, email, passwordHash);
  await spend(c, services, allowances);
  if (!(await isPassword(password, passwordHash))) return false;
  await services.database.exclusive("attempts", (sql) =>
    sql
      .updateTable("attempts")
      .set((row) => ({ count: row("count", "-", 1) }))
      .where(
        "key",
        "in",
        allowances.map(({ key }) => key),
      )
      .execute(),
  );
  return true;
}
