import type { MiddlewareHandler } from "hono";
import type { Account } from "../../api/accounts.ts";
import { withArrivals } from "../../round/answers/news.ts";
import type { Happening } from "../../round/log.ts";
import { planUpdate } from "../../round/plan.ts";
import type { Plan, RoundPerson } from "../../round/state.ts";
import type { RoundUpdate } from "../../round/update.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { idParameter } from "../http/request.ts";
import type { Services } from "../services.ts";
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

export interface Edit {
  sql: Sql;
  /** As it was when the edit began. */
  round: StoredRound & { isOwner: boolean };
  account: Account;
  log(happening: Happening): void;
}

/** A coordinator's change, with its log entries. No answer is saved in the round while it lasts. */
export function editRound<Value>(
  c: { var: InRound["Variables"] },
  { database }: Services,
  work: (edit: Edit) => Promise<Value>,
): Promise<Value> {
  const {
    account,
    round: { id },
  } = c.var;
  return database.exclusive(id, async (sql) => {
    const happenings: Happening[] = [];
    const round = await findRoundOf(sql, account, id);
    await logDeadline(sql, round);
    const value = await work({ sql, round, account, log: (happening) => happenings.push(happening) });
    if (round.plan.secondRound) await refreshKeptSeats(sql, id);
    await writeLog(sql, id, account.name, happenings);
    return value;
  });
}

export async function applyUpdate({ sql, round, log }: Edit, { log: entries = [], ...update }: RoundUpdate) {
  const plan = update.plan && round.phase !== "preparing" ? withArrivals(round.plan, update.plan, now()) : update.plan;
  await updateRound(sql, round.id, { ...update, plan });
  entries.forEach(log);
}

export function savePlan(edit: Edit, plan: Plan, people: readonly RoundPerson[]): Promise<void> {
  return applyUpdate(edit, planUpdate(edit.round.plan, plan, people));
}
