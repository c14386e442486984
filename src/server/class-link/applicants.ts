import { sql as raw } from "kysely";
import type { LinkRequest } from "../../api/mail.ts";
import { mailLog } from "../../messages/log/mail.ts";
import type { Database, Sql } from "../db/database.ts";
import { DAY, type Flag, fromNow, now } from "../db/schema.ts";
import { domainOf } from "../mail/address.ts";
import { enqueue } from "../mail/outbox.ts";
import { newPerson } from "../people/store.ts";
import { writeLog } from "../rounds/log.ts";
import { updateRound } from "../rounds/store.ts";
import { newToken } from "../secrets.ts";
import { findClassLink } from "./store.ts";

const LIFETIME = 14 * DAY;

/** ada+2@ reaches the mailbox of ada@, and must not make her a second person. */
export function mailboxOf(email: string): string {
  return email.toLowerCase().replace(/(?<=.)\+[^@]*@/, "@");
}

function peopleAt(sql: Sql, round: string, email: string) {
  const spellings = [email, email.toLowerCase(), mailboxOf(email)];
  return sql
    .selectFrom("people")
    .select(["key", "email", "withdrawn"])
    .where("round_id", "=", round)
    .where((people) => people.or([people(raw`lower(email)`, "in", spellings), people(raw`lower(id)`, "in", spellings)]))
    .execute();
}

async function applicantFor(sql: Sql, round_id: string, email: string): Promise<string> {
  await sql.deleteFrom("applicants").where("round_id", "=", round_id).where("expires_at", "<=", now()).execute();
  const expiry = { expires_at: fromNow(LIFETIME) };
  const { token } = await sql
    .insertInto("applicants")
    .values({ token: newToken(), round_id, email, ...expiry })
    .onConflict((conflict) => conflict.columns(["round_id", "email"]).doUpdateSet(expiry))
    .returning("token")
    .executeTakeFirstOrThrow();
  return token;
}

/** Queues the personal link of whoever has this address, if they may have one. The caller holds the round's lock. */
export async function requestLink(
  sql: Sql,
  code: string,
  { email, language }: LinkRequest,
  is_demo: Flag,
): Promise<void> {
  const { round, domains } = await findClassLink(sql, code);
  const message = {
    kind: "link",
    round_id: round,
    is_demo,
    request: JSON.stringify({ kind: "link", language }),
  } as const;
  const known = await peopleAt(sql, round, email);
  if (known.length > 0) {
    const taking = known.filter(({ withdrawn }) => !withdrawn);
    return enqueue(
      sql,
      taking.map(({ key, email: address }) => ({ ...message, person_key: key, address })),
    );
  }
  const address = mailboxOf(email);
  if (!domains.includes(domainOf(address))) return;
  await enqueue(sql, [{ ...message, applicant: await applicantFor(sql, round, address), address }]);
}

function selectApplicant(sql: Sql, token: string) {
  return sql.selectFrom("applicants").selectAll().where("token", "=", token).where("expires_at", ">", now());
}

async function admit(sql: Sql, token: string): Promise<void> {
  const applicant = await selectApplicant(sql, token).executeTakeFirst();
  if (!applicant) return;
  const { round_id, email } = applicant;
  // Somebody who was put on the roster meanwhile has another link, which the class link now sends them.
  if ((await peopleAt(sql, round_id, email)).length === 0) {
    const last = sql.selectFrom("people").select((people) => people.fn.max("position").as("position"));
    const { position } = await last.where("round_id", "=", round_id).executeTakeFirstOrThrow();
    const person = { ...newPerson(round_id, (position ?? 0) + 1, { id: email, email }), token };
    await sql.insertInto("people").values(person).execute();
    await sql
      .updateTable("outbox")
      .set({ person_key: person.key, applicant: null })
      .where("applicant", "=", token)
      .execute();
    await updateRound(sql, round_id, { outdates: true });
    await writeLog(sql, round_id, "keener", [
      { kind: "person", person: person.key, ...mailLog("joined-by-class-link", {}) },
    ]);
  }
  await sql.deleteFrom("applicants").where("token", "=", token).execute();
}

/** A stranger joins by opening their link, so an address that is mistyped or made up never reaches the roster. */
export async function admitApplicant(database: Database, token: string): Promise<void> {
  const applicant = await selectApplicant(database.sql, token).executeTakeFirst();
  if (applicant) await database.exclusive(applicant.round_id, (sql) => admit(sql, token));
}

/** For erasing somebody who asked for a link before they were on the roster. */
export async function forgetApplicant(sql: Sql, round: string, email: string): Promise<void> {
  await sql.deleteFrom("applicants").where("round_id", "=", round).where("email", "=", mailboxOf(email)).execute();
}
