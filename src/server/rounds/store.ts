import { randomBytes } from "node:crypto";
import type { Account } from "../../api/accounts.ts";
import { hasPassed } from "../../round/deadline.ts";
import { DEFAULT_SETTINGS } from "../../round/settings.ts";
import type { Plan, RoundSettings, RoundState } from "../../round/state.ts";
import type { RoundUpdate } from "../../round/update.ts";
import type { Sql } from "../db/database.ts";
import { now, type Tables } from "../db/schema.ts";
import { found } from "../http/refusal.ts";
import { Recent } from "../recent.ts";
import { newId } from "../secrets.ts";

export interface StoredRound extends RoundState {
  readonly id: string;
  readonly revision: number;
  readonly changes: number;
  readonly createdAt: string;
}

/** Every participant's request needs the plan, which may describe hundreds of items. */
const parsedPlans = new Recent<Plan>(50);

async function planOf(sql: Sql, id: string, stamp: string): Promise<Plan> {
  const parsed = parsedPlans.get(stamp);
  if (parsed) return parsed;
  const query = sql.selectFrom("rounds").select(["plan", "plan_stamp"]).where("id", "=", id);
  const { plan, plan_stamp } = found(await query.executeTakeFirst(), "round");
  return parsedPlans.get(plan_stamp) ?? parsedPlans.set(plan_stamp, JSON.parse(plan));
}

export const ROUND_COLUMNS = [
  "seed",
  "phase",
  "settings",
  "plan_stamp",
  "revision",
  "changes",
  "published_run",
  "published_at",
  "created_at",
] as const;

export type RoundRow = Pick<Tables["rounds"], (typeof ROUND_COLUMNS)[number]>;

export async function toRound(sql: Sql, id: string, row: RoundRow): Promise<StoredRound> {
  const settings: RoundSettings = { ...DEFAULT_SETTINGS, ...JSON.parse(row.settings) };
  const closedByDeadline = row.phase === "open" && hasPassed(settings.deadline, now());
  return {
    id,
    seed: row.seed,
    phase: closedByDeadline ? "closed" : row.phase,
    closedByDeadline,
    settings,
    plan: await planOf(sql, id, row.plan_stamp),
    revision: row.revision,
    changes: row.changes,
    publication: row.published_run && row.published_at ? { run: row.published_run, at: row.published_at } : null,
    createdAt: row.created_at,
  };
}

export async function findRound(sql: Sql, id: string): Promise<StoredRound> {
  const row = await sql.selectFrom("rounds").select(ROUND_COLUMNS).where("id", "=", id).executeTakeFirst();
  return toRound(sql, id, found(row, "round"));
}

/** The one check that keeps a coordinator to their own rounds. */
export async function findRoundOf(sql: Sql, account: Account, id: string): Promise<StoredRound & { isOwner: boolean }> {
  const query = sql
    .selectFrom("members")
    .select("is_owner")
    .where("round_id", "=", id)
    .where("account_id", "=", account.id);
  const { is_owner } = found(await query.executeTakeFirst(), "round");
  return { ...(await findRound(sql, id)), isOwner: is_owner === 1 };
}

export async function insertRound(sql: Sql, settings: RoundSettings, plan: Plan): Promise<string> {
  const id = newId();
  await sql
    .insertInto("rounds")
    .values({
      id,
      seed: randomBytes(8).toString("hex"),
      phase: "preparing",
      settings: JSON.stringify(settings),
      plan: JSON.stringify(plan),
      plan_stamp: newId(),
      revision: 1,
      changes: 0,
      created_at: now(),
    })
    .execute();
  return id;
}

export async function updateRound(sql: Sql, id: string, update: Omit<RoundUpdate, "log">): Promise<void> {
  const { phase, settings, plan, publication, outdates = plan !== undefined } = update;
  await sql
    .updateTable("rounds")
    .set((row) => ({
      phase,
      settings: settings && JSON.stringify(settings),
      ...(plan && { plan: JSON.stringify(plan), plan_stamp: newId() }),
      published_run: publication?.run,
      previous_run:
        publication &&
        row
          .case()
          .when("published_run", "=", publication.run)
          .then(row.ref("previous_run"))
          .else(row.ref("published_run"))
          .end(),
      published_at: publication?.at,
      revision: row("revision", "+", settings || plan ? 1 : 0),
      changes: row("changes", "+", outdates ? 1 : 0),
    }))
    .where("id", "=", id)
    .execute();
}
