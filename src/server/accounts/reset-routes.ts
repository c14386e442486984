import { Hono } from "hono";
import { z } from "zod";
import type { PasswordResetRequest } from "../../api/accounts.ts";
import { CSRF_HEADER } from "../../api/http.ts";
import type { Accepted } from "../../api/mail.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { clientOf, spend } from "../http/allowances.ts";
import { described } from "../http/described.ts";
import { Refusal } from "../http/refusal.ts";
import { enqueue } from "../mail/outbox.ts";
import type { Services } from "../services.ts";
import { emailAddress } from "./session-routes.ts";
import { csrfRefusal } from "./sessions.ts";

const MOST_FOR_AN_ADDRESS = 3;
const MOST_FROM_A_CLIENT = 30;

const resetRequest: z.ZodType<PasswordResetRequest> = z.strictObject({ email: emailAddress });

/** Asking changes nothing, so a stranger cannot lock anybody out. The old password works until the link is used. */
export function resetRoutes(services: Services) {
  const { database, sender } = services;
  const summary = "Have a link sent that sets a new password";
  return new Hono().post(
    "/password-reset",
    described({ summary, access: "page", body: resetRequest, reply: "Accepted", status: 202 }),
    async (c) => {
      if (c.req.header(CSRF_HEADER) === undefined) throw csrfRefusal();
      if (sender.mode !== "on") throw new Refusal("conflict", mailIssue("mail-off", {}));
      const { email } = await c.var.body();
      const allowances = [
        { key: ["reset", "for", email], most: MOST_FOR_AN_ADDRESS },
        { key: ["reset", "from", clientOf(c, services)], most: MOST_FROM_A_CLIENT },
      ];
      await spend(c, database, allowances, (seconds) => mailIssue("too-many-requests", { seconds }));
      await database.exclusive("accounts", async (sql) => {
        const account = await sql.selectFrom("accounts").select("id").where("email", "=", email).executeTakeFirst();
        if (account)
          await enqueue(sql, [{ kind: "password-reset", account_id: account.id, address: email, is_demo: 0 }]);
      });
      sender.wake();
      return c.json<Accepted>({ accepted: true }, 202);
    },
  );
}
