import { Hono } from "hono";
import type { Opening, RoundChange } from "../../api/rounds.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { closeRound, openRound } from "../../round/phases.ts";
import { settlePlan } from "../../round/plan.ts";
import { DEFAULT_SETTINGS, settingsUpdate, withInput } from "../../round/settings.ts";
import { EMPTY_PLAN } from "../../round/state.ts";
import { RULE_CHOICES } from "../../rules/table.ts";
import { now } from "../db/schema.ts";
import { download } from "../http/download.ts";
import { Refusal, requireConfirmation } from "../http/refusal.ts";
import { BODY_LIMITS, idParameter, readBody } from "../http/request.ts";
import { countPeople, peopleOf } from "../people/store.ts";
import { takeSnapshot } from "../runs/snapshot.ts";
import type { Services, SignedIn } from "../services.ts";
import { applyUpdate, type Edit, editRound, type InRound, savePlan } from "./edit.ts";
import { newRound, opening, roundChange } from "./input.ts";
import { readLog } from "./log.ts";
import { join, removeMember } from "./members.ts";
import { presentRound, summaryOf } from "./present.ts";
import { findRound, insertRound } from "./store.ts";

async function change(edit: Edit, body: RoundChange): Promise<void> {
  const { sql, round } = edit;
  const { revision, confirm, items, groups, pins, bans, ...settings } = body;
  if (revision !== undefined && revision !== round.revision) {
    throw new Refusal("stale", roundIssue("round-changed-elsewhere", {}));
  }
  await applyUpdate(edit, settingsUpdate(round, settings, now()));
  const lists = Object.entries({ items, groups, pins, bans }).filter(([, list]) => list);
  if (lists.length === 0) return;
  const people = await peopleOf(sql, round.id);
  const { plan, consequences } = settlePlan(round.plan, { ...round.plan, ...Object.fromEntries(lists) }, people);
  requireConfirmation(consequences, confirm);
  await savePlan(edit, plan, people);
}

async function open(edit: Edit, body: Opening): Promise<void> {
  const { people } = await countPeople(edit.sql, edit.round.id);
  await applyUpdate(edit, openRound(edit.round, people, body, now()));
}

async function remove({ sql, round }: Edit): Promise<void> {
  if (!round.isOwner) throw new RoundConflict(roundIssue("only-owner-deletes", {}));
  await sql.deleteFrom("rounds").where("id", "=", round.id).execute();
}

export function roundListRoutes(services: Services) {
  const { database } = services;
  return new Hono<SignedIn>()
    .get("/rules", (c) => c.json(RULE_CHOICES))
    .get("/rounds", async (c) => {
      const summaries = await database.snapshot(async (sql) => {
        const rounds = await sql
          .selectFrom("members")
          .innerJoin("rounds", "rounds.id", "members.round_id")
          .select("id")
          .where("account_id", "=", c.var.account.id)
          .orderBy("created_at", "desc")
          .execute();
        const all = [];
        for (const { id } of rounds) all.push(await summaryOf(sql, await findRound(sql, id)));
        return all;
      });
      return c.json(summaries);
    })
    .post("/rounds", async (c) => {
      const settings = withInput(DEFAULT_SETTINGS, await readBody(c, newRound), now());
      const id = await database.shared("new rounds", async (sql) => {
        const round = await insertRound(sql, settings, EMPTY_PLAN);
        await join(sql, round, c.var.account);
        return round;
      });
      return c.json(await presentRound(services, id), 201);
    });
}

export function roundRoutes(services: Services) {
  const { database, workers } = services;
  return new Hono<InRound>()
    .get("/", async (c) => c.json(await presentRound(services, c.var.round.id)))
    .patch("/", async (c) => {
      const body = await readBody(c, roundChange, BODY_LIMITS.round);
      await editRound(c, services, (edit) => change(edit, body));
      return c.json(await presentRound(services, c.var.round.id));
    })
    .delete("/", async (c) => {
      await editRound(c, services, remove);
      await database.scrub();
      return c.body(null, 204);
    })
    .post("/open", async (c) => {
      const body = await readBody(c, opening);
      await editRound(c, services, (edit) => open(edit, body));
      return c.json(await presentRound(services, c.var.round.id));
    })
    .post("/close", async (c) => {
      await editRound(c, services, (edit) => applyUpdate(edit, closeRound(edit.round)));
      return c.json(await presentRound(services, c.var.round.id));
    })
    .delete("/coordinators/:account", async (c) => {
      await editRound(c, services, (edit) => removeMember(edit, idParameter(c, "account")));
      return c.body(null, 204);
    })
    .get("/log", async (c) => {
      // Any edit logs a deadline that has passed.
      if (c.var.round.closedByDeadline) await editRound(c, services, async () => {});
      return c.json(await readLog(database.sql, c.var.round.id));
    })
    .get("/demand", async (c) => c.json(await workers.run("demand", await takeSnapshot(database.sql, c.var.round))))
    .get("/problem.json", async (c) => {
      const content = await workers.run("problemFile", await takeSnapshot(database.sql, c.var.round));
      return download(c, c.var.round.settings.title, "problem.json", content);
    });
}
