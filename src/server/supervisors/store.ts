import type { Plan } from "../../round/state.ts";
import type { Decline, Proposal } from "../../round/supervisors/types.ts";
import { inBatches, type Sql } from "../db/database.ts";
import { newToken } from "../secrets.ts";

type Round = { id: string; plan: Plan };

/** By group. One whose link nobody has asked for has none yet. */
export async function knownTokens(sql: Sql, round: string): Promise<Map<string, string>> {
  const rows = await sql.selectFrom("supervisors").selectAll().where("round_id", "=", round).execute();
  return new Map(rows.map(({ group_id, token }) => [group_id, token]));
}

/** Every group's, made where it is missing. The caller holds the round's lock. */
export async function supervisorTokens(sql: Sql, { id, plan }: Round): Promise<Map<string, string>> {
  const tokens = await knownTokens(sql, id);
  const missing = plan.groups.filter((group) => !tokens.has(group.id));
  const rows = missing.map((group) => ({ token: newToken(), round_id: id, group_id: group.id }));
  for (const batch of inBatches(rows)) await sql.insertInto("supervisors").values(batch).execute();
  for (const { group_id, token } of rows) tokens.set(group_id, token);
  return tokens;
}

export async function revokeLinks(sql: Sql, round: string, groups: readonly string[]): Promise<void> {
  for (const batch of inBatches(groups)) {
    await sql.deleteFrom("supervisors").where("round_id", "=", round).where("group_id", "in", batch).execute();
  }
}

export async function proposalsOf(sql: Sql, round: string): Promise<Proposal[]> {
  const query = sql.selectFrom("proposals").selectAll().where("round_id", "=", round);
  return (await query.orderBy("at").orderBy("id").execute()).map(({ id, group_id, item, wanted, at, is_rejected }) => ({
    id,
    group: group_id,
    item,
    wanted: JSON.parse(wanted),
    at,
    isRejected: is_rejected === 1,
  }));
}

export async function deleteProposals(sql: Sql, proposals: readonly Pick<Proposal, "id">[]): Promise<void> {
  for (const ids of inBatches(proposals.map(({ id }) => id))) {
    await sql.deleteFrom("proposals").where("id", "in", ids).execute();
  }
}

export function declinesOf(sql: Sql, round: string): Promise<(Decline & { id: string })[]> {
  const query = sql.selectFrom("declines").select(["id", "group_id as group", "person_key as person", "item", "at"]);
  return query.where("round_id", "=", round).orderBy("at", "desc").execute();
}
