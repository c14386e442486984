import type { Account } from "../../api/accounts.ts";
import type { Round, RoundSummary } from "../../api/rounds.ts";
import { mayConflict, planWarnings } from "../../round/warnings.ts";
import type { Sql } from "../db/database.ts";
import { isLocal } from "../links.ts";
import { countPeople } from "../people/store.ts";
import type { Services } from "../services.ts";
import { membersOf } from "./members.ts";
import { findRound, type StoredRound } from "./store.ts";

async function summaryOf(sql: Sql, round: StoredRound): Promise<RoundSummary> {
  const { id, settings, phase, createdAt, publication, plan } = round;
  const counts = { items: plan.items.length, ...(await countPeople(sql, id)) };
  return { id, title: settings.title, phase, deadline: settings.deadline, createdAt, publication, counts };
}

export async function summariesFor(sql: Sql, account: Account): Promise<RoundSummary[]> {
  const rounds = await sql
    .selectFrom("members")
    .innerJoin("rounds", "rounds.id", "members.round_id")
    .select("id")
    .where("account_id", "=", account.id)
    .orderBy("created_at", "desc")
    .execute();
  const all = [];
  for (const { id } of rounds) all.push(await summaryOf(sql, await findRound(sql, id)));
  return all;
}

async function warningsOn(sql: Sql, { id, plan }: StoredRound): Promise<Round["warnings"]> {
  if (!mayConflict(plan)) return [];
  const people = sql.selectFrom("people").select(["id", "name"]).where("round_id", "=", id).where("withdrawn", "=", 0);
  return planWarnings(plan, await people.execute());
}

export async function presentRound({ database: { sql }, address }: Services, id: string): Promise<Round> {
  const round = await findRound(sql, id);
  const lastImport = sql.selectFrom("last_imports").select(["kind", "at"]).where("round_id", "=", id);
  return {
    ...(await summaryOf(sql, round)),
    ...round.settings,
    ...round.plan,
    seed: round.seed,
    revision: round.revision,
    coordinators: await membersOf(sql, id),
    linksAreLocal: isLocal(address),
    warnings: await warningsOn(sql, round),
    lastImport: (await lastImport.executeTakeFirst()) ?? null,
  };
}
