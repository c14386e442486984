import type { MiddlewareHandler } from "hono";
import type { Account } from "../../api/accounts.ts";
import { withArrivals } from "../../round/answers/news.ts";
import { changesOf, idOf } from "../../round/changes.ts";
import type { Happening } from "../../round/log.ts";
import { planUpdate } from "../../round/plan.ts";
import type { Plan, RoundPerson } from "../../round/state.ts";
import type { RoundUpdate } from "../../round/update.ts";
import type { Database, Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { idParameter } from "../http/request.ts";
import type { Services } from "../services.ts";
import { revokeLinks } from "../supervisors/store.ts";
import { logDeadline, writeLog } from "./log.ts";
import { refreshKeptSeats } from "./second-round.ts";
import { findRoundOf, type StoredRound, updateRound } from "./store.ts";

/** The context of a route under a round, which only that round's coordinators reach. */
export interface InRound {
  Variables: { account: Account; round: StoredRound };
}

export function requireMember({ database }: Services): MiddlewareHandler<InRound> {
  return async (c, next) => {
    c.set("round", await findRoundOf(database.sql, c.var.account, idParameter(c, "round")));
    await next();
  };
}

export interface RoundEdit<Round extends StoredRound = StoredRound> {
  sql: Sql;
  /** As it was when the edit began. */
  round: Round;
  log(happening: Happening): void;
}

export interface Edit extends RoundEdit<StoredRound & { isOwner: boolean }> {
  account: Account;
}

interface Editor<Round> {
  id: string;
  /** Their name in the log. */
  by: string;
  /** Finds the round under its lock, and refuses if they no longer have the right to it. */
  load(sql: Sql): Promise<Round>;
}

/** A change with its log entries. No answer is saved in the round while it lasts. */
export function editAs<Round extends StoredRound, Value>(
  database: Database,
  { id, by, load }: Editor<Round>,
  work: (edit: RoundEdit<Round>) => Promise<Value>,
): Promise<Value> {
  return database.exclusive(id, async (sql) => {
    const happenings: Happening[] = [];
    const round = await load(sql);
    await logDeadline(sql, round);
    const value = await work({ sql, round, log: (happening) => happenings.push(happening) });
    if (round.plan.secondRound) await refreshKeptSeats(sql, id);
    await writeLog(sql, id, by, happenings);
    return value;
  });
}

/** A coordinator's change. */
export function editRound<Value>(
  { var: { account, round } }: { var: InRound["Variables"] },
  { database }: Services,
  work: (edit: Edit) => Promise<Value>,
): Promise<Value> {
  const editor = { id: round.id, by: account.name, load: (sql: Sql) => findRoundOf(sql, account, round.id) };
  return editAs(database, editor, (edit) => work({ ...edit, account }));
}

export async function applyUpdate({ sql, round, log }: RoundEdit, { log: entries = [], ...update }: RoundUpdate) {
  const plan = update.plan && round.phase !== "preparing" ? withArrivals(round.plan, update.plan, now()) : update.plan;
  await updateRound(sql, round.id, { ...update, plan });
  // Whoever comes later under the same name is not to be seen through the old link.
  if (plan) await revokeLinks(sql, round.id, changesOf(round.plan.groups, plan.groups, idOf).removed.map(idOf));
  entries.forEach(log);
}

export function savePlan(
  edit: RoundEdit,
  plan: Plan,
  people: readonly Pick<RoundPerson, "key" | "id">[],
): Promise<void> {
  return applyUpdate(edit, planUpdate(edit.round.plan, plan, people));
}
