import { Hono } from "hono";
import { z } from "zod";
import { type PasswordChange, type Session, SHORTEST_PASSWORD, type SignIn } from "../../api/accounts.ts";
import { CSRF_HEADER } from "../../api/http.ts";
import { accountIssue } from "../../messages/issues/accounts.ts";
import { described } from "../http/described.ts";
import { Refusal } from "../http/refusal.ts";
import { line } from "../http/request.ts";
import type { Services, SignedIn } from "../services.ts";
import { rememberBrowser, tryPassword } from "./attempts.ts";
import { hashPassword, unmatchableHash } from "./passwords.ts";
import {
  csrfRefusal,
  endSession,
  findSession,
  requireSession,
  sessionHash,
  setPassword,
  startSession,
} from "./sessions.ts";
import { needsSetup } from "./tickets.ts";

const anyPassword = z.string().max(1000);
export const newPassword = anyPassword.min(
  SHORTEST_PASSWORD,
  `A password needs at least ${SHORTEST_PASSWORD} characters.`,
);
export const emailAddress = line.trim().toLowerCase();

const signIn: z.ZodType<SignIn> = z.strictObject({ email: emailAddress, password: anyPassword });
const passwordChange: z.ZodType<PasswordChange> = z.strictObject({ current: anyPassword, password: newPassword });

export function sessionRoutes(services: Services) {
  const { database } = services;
  const accountOf = (email: string) => database.sql.selectFrom("accounts").selectAll().where("email", "=", email);
  return new Hono<SignedIn>()
    .get(
      "/session",
      described({ summary: "Who is signed in, if anybody", access: "anyone", reply: "Session" }),
      async (c) => {
        const session = await findSession(c, services);
        return c.json<Session>(
          session ?? {
            account: null,
            needsSetup: await needsSetup(database.sql),
            resetsByMail: services.sender.mode === "on" || undefined,
          },
        );
      },
    )
    .post(
      "/session",
      described({
        summary: "Sign in",
        access: "page",
        body: signIn,
        reply: "Session",
      }),
      async (c) => {
        if (c.req.header(CSRF_HEADER) === undefined) throw csrfRefusal();
        const { email, password } = await c.var.body();
        const account = await accountOf(email).executeTakeFirst();
        const passwordHash = account?.password_hash ?? unmatchableHash(services.passwordCost);
        if (!(await tryPassword(c, services, { email, password, passwordHash })) || !account) {
          throw new Refusal("wrong-password", accountIssue("wrong-sign-in", {}));
        }
        return c.json(await startSession(c, services, account));
      },
    )
    .delete("/session", requireSession(services), described({ summary: "Sign out" }), async (c) => {
      await endSession(c, services);
      return c.body(null, 204);
    })
    .put(
      "/account/password",
      requireSession(services),
      described({ summary: "Change the password, and end other sessions", body: passwordChange }),
      async (c) => {
        const { current, password } = await c.var.body();
        const { id, email, password_hash } = await accountOf(c.var.account.email).executeTakeFirstOrThrow();
        if (!(await tryPassword(c, services, { email, password: current, passwordHash: password_hash }))) {
          throw new Refusal("wrong-password", accountIssue("wrong-present-password", {}));
        }
        const newHash = await hashPassword(password, services.passwordCost);
        await database.exclusive("accounts", (sql) => setPassword(sql, id, newHash, sessionHash(c, services)));
        rememberBrowser(c, services, newHash);
        return c.body(null, 204);
      },
    );
}
