import { Hono } from "hono";
import { z } from "zod";
import type {
  Acceptance,
  Invitation,
  IssuedInvitation,
  NewInvitation,
  Redemption,
  Ticket,
} from "../../api/accounts.ts";
import { accountIssue } from "../../messages/issues/accounts.ts";
import type { Sql } from "../db/database.ts";
import { now, type Tables } from "../db/schema.ts";
import { described } from "../http/described.ts";
import { found, Refusal } from "../http/refusal.ts";
import { bearerToken, checked, filledLine, idParameter, line } from "../http/request.ts";
import { isLocal } from "../links.ts";
import { join } from "../rounds/members.ts";
import { findRound, findRoundOf } from "../rounds/store.ts";
import { newId } from "../secrets.ts";
import type { Services, SignedIn } from "../services.ts";
import { hashPassword } from "./passwords.ts";
import { emailAddress, newPassword } from "./session-routes.ts";
import { requireSession, setPassword, startSession } from "./sessions.ts";
import { findTicket, issueTicket, type TicketRow, useTicket } from "./tickets.ts";

type AccountRow = Tables["accounts"];

const newAccount = z.object({
  name: filledLine,
  email: emailAddress.regex(/^[^\s@]+@[^\s@]+$/, "It must be an e-mail address."),
  password: newPassword,
}) satisfies z.ZodType<Redemption>;
const reset = z.object({ password: newPassword }) satisfies z.ZodType<Redemption>;
/** Which of the two it must be depends on the link. */
const redemption = z
  .object({ name: z.string(), email: z.string(), password: z.string() })
  .partial({ name: true, email: true });
const newInvitation: z.ZodType<NewInvitation> = z.strictObject({ round: line.optional() });

function accountOf(sql: Sql, { account_id }: TicketRow) {
  return sql.selectFrom("accounts").selectAll().where("id", "=", account_id);
}

async function describeTicket(sql: Sql, ticket: TicketRow): Promise<Ticket> {
  if (ticket.kind === "setup") return { kind: "setup" };
  const account = await accountOf(sql, ticket).executeTakeFirst();
  if (ticket.kind === "reset") return { kind: "reset", email: found(account, "account").email };
  const roundTitle = ticket.round_id && (await findRound(sql, ticket.round_id)).settings.title;
  return { kind: "invitation", invitedBy: account?.name ?? "keener", roundTitle };
}

function toInvitation({ id, round_id, expires_at }: TicketRow): Invitation {
  return { id, round: round_id, expiresAt: expires_at };
}

/** A ticket that shares a round is used under that round's lock, so that it cannot outlive the round or its inviter's place. */
function lockFor(ticket: TicketRow): string {
  return ticket.kind === "invitation" && ticket.round_id ? ticket.round_id : "accounts";
}

async function createAccount(
  { database, passwordCost }: Services,
  ticket: TicketRow,
  given: z.infer<typeof newAccount>,
) {
  const { name, email, password } = given;
  const account: AccountRow = {
    id: newId(),
    name,
    email,
    password_hash: await hashPassword(password, passwordCost),
    created_at: now(),
  };
  await database.exclusive(lockFor(ticket), async (sql) => {
    await useTicket(sql, ticket);
    const insertion = sql
      .insertInto("accounts")
      .values(account)
      .onConflict((conflict) => conflict.doNothing());
    if (!(await insertion.executeTakeFirst()).numInsertedOrUpdatedRows) {
      throw new Refusal("conflict", accountIssue("account-exists", {}));
    }
    if (ticket.round_id) await join(sql, ticket.round_id, account);
  });
  return account;
}

async function choosePassword(
  { database, passwordCost }: Services,
  ticket: TicketRow,
  { password }: z.infer<typeof reset>,
) {
  const passwordHash = await hashPassword(password, passwordCost);
  return database.exclusive(lockFor(ticket), async (sql) => {
    await useTicket(sql, ticket);
    const account = await accountOf(sql, ticket).executeTakeFirstOrThrow();
    await setPassword(sql, account.id, passwordHash);
    return { ...account, password_hash: passwordHash };
  });
}

export function ticketRoutes(services: Services) {
  const { database } = services;
  const signedIn = requireSession(services);
  return new Hono<SignedIn>()
    .get("/ticket", described({ summary: "What a one-time link is for", access: "link", reply: "Ticket" }), async (c) =>
      c.json(await describeTicket(database.sql, await findTicket(database.sql, bearerToken(c)))),
    )
    .post(
      "/ticket/redeem",
      described({
        summary: "Make an account or set its password, and sign in",
        access: "link",
        body: redemption,
        reply: "Session",
      }),
      async (c) => {
        const ticket = await findTicket(database.sql, bearerToken(c));
        const account =
          ticket.kind === "reset"
            ? await choosePassword(services, ticket, checked(reset, await c.var.body()))
            : await createAccount(services, ticket, checked(newAccount, await c.var.body()));
        return c.json(await startSession(c, services, account));
      },
    )
    .post(
      "/ticket/accept",
      signedIn,
      described({
        summary: "Take an invitation with an existing account",
        access: "session and link",
        reply: "Acceptance",
      }),
      async (c) => {
        const ticket = await findTicket(database.sql, bearerToken(c));
        if (ticket.kind !== "invitation") throw new Refusal("conflict", accountIssue("not-an-invitation", {}));
        // Somebody who tries the link before sending it must not use it up.
        if (ticket.account_id === c.var.account.id) throw new Refusal("conflict", accountIssue("own-invitation", {}));
        await database.exclusive(lockFor(ticket), async (sql) => {
          await useTicket(sql, ticket);
          if (ticket.round_id) await join(sql, ticket.round_id, c.var.account);
        });
        return c.json<Acceptance>({ round: ticket.round_id });
      },
    )
    .get(
      "/invitations",
      signedIn,
      described({ summary: "One's own unused invitations", reply: "Invitation[]" }),
      async (c) => {
        const tickets = await database.sql
          .selectFrom("tickets")
          .selectAll()
          .where((row) => row.and({ kind: "invitation", account_id: c.var.account.id }))
          .where("expires_at", ">", now())
          .orderBy("expires_at")
          .execute();
        return c.json(tickets.map(toInvitation));
      },
    )
    .post(
      "/invitations",
      signedIn,
      described({ summary: "Invite a colleague", body: newInvitation, reply: "IssuedInvitation", status: 201 }),
      async (c) => {
        const { round = null } = await c.var.body();
        const { account } = c.var;
        const { ticket, link } = await database.exclusive(round ?? "accounts", async (sql) => {
          if (round !== null) await findRoundOf(sql, account, round);
          return issueTicket(sql, services.address, { kind: "invitation", account_id: account.id, round_id: round });
        });
        return c.json<IssuedInvitation>({ ...toInvitation(ticket), link, linkIsLocal: isLocal(services.address) }, 201);
      },
    )
    .delete("/invitations/:invitation", signedIn, described({ summary: "Withdraw an invitation" }), async (c) => {
      const { numDeletedRows } = await database.sql
        .deleteFrom("tickets")
        .where((row) => row.and({ id: idParameter(c, "invitation"), account_id: c.var.account.id }))
        .executeTakeFirstOrThrow();
      found(numDeletedRows || undefined, "invitation");
      return c.body(null, 204);
    });
}
