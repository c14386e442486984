import { createHmac } from "node:crypto";
import type { Context } from "hono";
import { accountIssue } from "../../messages/issues/accounts.ts";
import { DAY } from "../db/schema.ts";
import { type Allowance, clientOf, refund, spend } from "../http/allowances.ts";
import { isSameSecret, newId } from "../secrets.ts";
import type { Services } from "../services.ts";
import { readCookie, writeCookie } from "./cookies.ts";
import { isPassword } from "./passwords.ts";

const MOST_FROM_ONE_PLACE = 10;
const MOST_FROM_ALL_STRANGERS = 50;

function markFor(passwordHash: string, nonce: string): string {
  return `${nonce}.${createHmac("sha256", passwordHash).update(nonce).digest("hex")}`;
}

/** A browser that has signed in gets an allowance of its own, which no stranger can use up. */
export function rememberBrowser(c: Context, { address }: Services, passwordHash: string): void {
  writeCookie(c, address, "browser", markFor(passwordHash, newId()), 365 * DAY);
}

/** None is for an address alone, since a whole campus may stand behind one. */
function allowancesOf(c: Context, services: Services, email: string, passwordHash: string): Allowance[] {
  const mark = readCookie(c, services.address, "browser");
  if (isSameSecret(mark, markFor(passwordHash, mark.split(".")[0])))
    return [{ key: [mark], most: MOST_FROM_ONE_PLACE }];
  return [
    { key: [email, clientOf(c, services)], most: MOST_FROM_ONE_PLACE },
    { key: [email], most: MOST_FROM_ALL_STRANGERS },
  ];
}

/** Whether the password is right. Only wrong ones count against the limits. */
export async function tryPassword(
  c: Context,
  services: Services,
  { email, password, passwordHash }: { email: string; password: string; passwordHash: string },
): Promise<boolean> {
  const allowances = allowancesOf(c, services, email, passwordHash);
  await spend(c, services.database, allowances, (seconds) => accountIssue("too-many-passwords", { seconds }));
  if (!(await isPassword(password, passwordHash))) return false;
  await refund(services.database, allowances);
  return true;
}
