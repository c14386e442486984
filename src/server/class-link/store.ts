import type { ClassLink } from "../../api/mail.ts";
import { mailIssue } from "../../messages/issues/mail.ts";
import { mailLog } from "../../messages/log/mail.ts";
import type { Sql } from "../db/database.ts";
import { invalid, Refusal } from "../http/refusal.ts";
import { classLink } from "../links.ts";
import { isOneAddress } from "../mail/address.ts";
import type { Edit } from "../rounds/edit.ts";
import { newId } from "../secrets.ts";

export async function classLinkOf(sql: Sql, address: URL, round: string): Promise<ClassLink | null> {
  const row = await sql.selectFrom("class_links").selectAll().where("round_id", "=", round).executeTakeFirst();
  return row ? { link: classLink(address, row.code), domains: JSON.parse(row.domains) } : null;
}

export async function findClassLink(sql: Sql, code: string): Promise<{ round: string; domains: string[] }> {
  const query = sql
    .selectFrom("class_links")
    .selectAll()
    .where("code", "=", /^[0-9a-f]+$/.test(code) ? code : "");
  const row = await query.executeTakeFirstOrThrow(() => new Refusal("bad-link", mailIssue("bad-class-link", {})));
  return { round: row.round_id, domains: JSON.parse(row.domains) };
}

/** Whether people can join by themselves, so that the round needs no roster. */
export async function admitsStrangers(sql: Sql, round: string): Promise<boolean> {
  const row = await sql.selectFrom("class_links").select("domains").where("round_id", "=", round).executeTakeFirst();
  return row !== undefined && JSON.parse(row.domains).length > 0;
}

function readDomain(given: string, index: number): string {
  const domain = given.trim().toLowerCase().replace(/^@/, "");
  if (domain.includes(".") && isOneAddress(`a@${domain}`)) return domain;
  throw invalid([mailIssue("bad-domain", { path: `domains[${index}]`, found: given })]);
}

/** Links that were sent to strangers and never opened work only while their domain is allowed. */
function forgetApplicants(sql: Sql, round: string, but: readonly string[]) {
  const all = sql.deleteFrom("applicants").where("round_id", "=", round);
  return but.reduce((query, domain) => query.where("email", "not like", `%@${domain}`), all).execute();
}

/** The link stays the same when its domains change, since it may be on a slide already. */
export async function setClassLink({ sql, round, log }: Edit, given: readonly string[]): Promise<void> {
  const domains = [...new Set(given.map(readDomain))];
  const stored = { domains: JSON.stringify(domains) };
  await sql
    .insertInto("class_links")
    .values({ round_id: round.id, code: newId(), ...stored })
    .onConflict((conflict) => conflict.column("round_id").doUpdateSet(stored))
    .execute();
  await forgetApplicants(sql, round.id, domains);
  log({ kind: "round", ...mailLog("class-link-set", { domains }) });
}

export async function endClassLink({ sql, round, log }: Edit): Promise<void> {
  const { numDeletedRows } = await sql
    .deleteFrom("class_links")
    .where("round_id", "=", round.id)
    .executeTakeFirstOrThrow();
  await forgetApplicants(sql, round.id, []);
  if (numDeletedRows > 0n) log({ kind: "round", ...mailLog("class-link-ended", {}) });
}
