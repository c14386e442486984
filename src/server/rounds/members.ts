import type { Account } from "../../api/accounts.ts";
import type { Round } from "../../api/rounds.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { roundLog } from "../../messages/log/round.ts";
import { RoundConflict } from "../../round/conflict.ts";
import type { Sql } from "../db/database.ts";
import { flag } from "../db/schema.ts";
import { found } from "../http/refusal.ts";
import type { Edit } from "./edit.ts";
import { writeLog } from "./log.ts";

export async function membersOf(sql: Sql, round: string): Promise<Round["coordinators"]> {
  const rows = await sql
    .selectFrom("members")
    .innerJoin("accounts", "accounts.id", "members.account_id")
    .select(["id", "name", "email", "is_owner"])
    .where("round_id", "=", round)
    .orderBy("is_owner", "desc")
    .orderBy("created_at")
    .execute();
  return rows.map(({ is_owner, ...account }) => ({ ...account, isOwner: is_owner === 1 }));
}

/** The first to join a round owns it. */
export async function join(sql: Sql, round: string, { id, name }: Account): Promise<void> {
  const members = await membersOf(sql, round);
  if (members.some((member) => member.id === id)) return;
  const isOwner = members.length === 0;
  await sql
    .insertInto("members")
    .values({ round_id: round, account_id: id, is_owner: flag(isOwner) })
    .execute();
  await writeLog(sql, round, name, [
    { kind: "round", ...roundLog(isOwner ? "round-created" : "coordinator-joined", {}) },
  ]);
}

export async function removeMember({ sql, round, account, log }: Edit, id: string): Promise<void> {
  const member = found(
    (await membersOf(sql, round.id)).find((known) => known.id === id),
    "coordinator",
  );
  if (member.isOwner) throw new RoundConflict(roundIssue("owner-stays", {}));
  if (!round.isOwner && id !== account.id) throw new RoundConflict(roundIssue("only-owner-removes", {}));
  // An invitation that they had kept would let them back in.
  for (const table of ["members", "tickets"] as const) {
    await sql.deleteFrom(table).where("round_id", "=", round.id).where("account_id", "=", id).execute();
  }
  log({
    kind: "round",
    ...(id === account.id ? roundLog("coordinator-left", {}) : roundLog("coordinator-removed", { name: member.name })),
  });
}
