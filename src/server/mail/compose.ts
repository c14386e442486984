import type { Letter, MailingKind } from "../../api/mail.ts";
import type { Language } from "../../messages/languages.ts";
import { asTest, passwordResetLetter } from "../../messages/mail/accounts.ts";
import { defaultTemplate, type LetterKind, letterWriter } from "../../round/mail/templates.ts";
import { issueTicket } from "../accounts/tickets.ts";
import type { Sql } from "../db/database.ts";
import { personalLink } from "../links.ts";
import { membersOf } from "../rounds/members.ts";
import { findRound, type StoredRound } from "../rounds/store.ts";
import { audienceOf, type Recipient, type Scope } from "./audience.ts";
import type { OutgoingMessage } from "./delivery.ts";
import type { OutboxRow } from "./outbox.ts";

/** What is to be written, beside whom to. */
export interface Order extends Partial<Letter> {
  kind: LetterKind;
  language?: Language;
}

interface Composed {
  message: OutgoingMessage;
  isWanted: boolean;
  told_run: number | null;
}

export function writerFor(round: StoredRound, order: Order, coordinator: string) {
  const language = round.settings.language ?? order.language ?? "en";
  const standard = defaultTemplate(order.kind, round, language);
  const template = { subject: order.subject ?? standard.subject, text: order.text ?? standard.text };
  return { template, write: letterWriter(template, round, coordinator, language) };
}

function findAccount(sql: Sql, id: string | null) {
  return sql
    .selectFrom("accounts")
    .select(["id", "name", "email as address"])
    .where("id", "=", id)
    .executeTakeFirstOrThrow();
}

async function passwordReset(sql: Sql, address: URL, { id, account_id }: OutboxRow): Promise<Composed> {
  const to = await findAccount(sql, account_id);
  // Made only now, since the database holds no usable link to an account.
  const { link } = await issueTicket(sql, address, { kind: "reset", account_id, round_id: null });
  return { message: { id, to, ...passwordResetLetter(to.name, link) }, isWanted: true, told_run: null };
}

/** The order, and the coordinator who gets the replies. */
async function originOf(sql: Sql, round: string, { kind, mailing, request, account_id }: OutboxRow) {
  if (kind === "test") return { order: JSON.parse(request ?? "") as Order, sender: await findAccount(sql, account_id) };
  if (mailing === null) {
    const [owner] = await membersOf(sql, round);
    return { order: JSON.parse(request ?? "") as Order, sender: owner && { name: owner.name, address: owner.email } };
  }
  const { wording, name, email } = await sql
    .selectFrom("mailings")
    .innerJoin("accounts", "accounts.id", "mailings.account_id")
    .select(["wording", "name", "email"])
    .where((mailings) => mailings.and({ round_id: round, number: mailing }))
    .executeTakeFirstOrThrow();
  return { order: { ...JSON.parse(wording), kind: kind as MailingKind } as Order, sender: { name, address: email } };
}

async function recipientOf(scope: Scope, row: OutboxRow, kind: LetterKind): Promise<Recipient | undefined> {
  const { applicant, address } = row;
  if (applicant === null)
    return (await audienceOf({ ...scope, only: [row.person_key ?? row.group_id ?? ""] }, kind))[0];
  return {
    key: "",
    id: address,
    name: "",
    address,
    link: personalLink(scope.address, applicant),
    isWanted: true,
    since: "",
  };
}

/** Writes a message from the round as it stands now. Nothing, if its recipient is gone. */
export async function composeMessage(sql: Sql, address: URL, row: OutboxRow): Promise<Composed | undefined> {
  if (row.round_id === null) return passwordReset(sql, address, row);
  const round = await findRound(sql, row.round_id);
  const { order, sender } = await originOf(sql, round.id, row);
  const recipient = await recipientOf({ sql, address, round }, row, order.kind);
  if (!recipient) return undefined;
  const { write } = writerFor(round, order, sender?.name ?? "");
  if (row.kind === "test") {
    // A test may be forwarded for a second opinion, so it holds nobody's link.
    const letter = asTest(write({ ...recipient, link: recipient.link.replace(/#.*/, "#example") }));
    return { message: { id: row.id, to: sender, ...letter }, isWanted: true, told_run: null };
  }
  const { subject, text } = write(recipient);
  const to = { name: recipient.name, address: recipient.address };
  return {
    message: { id: row.id, to, replyTo: sender, subject, text },
    isWanted: recipient.isWanted,
    told_run: (recipient.result && round.publication?.run) ?? null,
  };
}
