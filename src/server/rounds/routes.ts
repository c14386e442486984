import { Hono } from "hono";
import { z } from "zod";
import type { NewRound, Opening, RoundChange, RuleChoice } from "../../api/rounds.ts";
import { EMPTY_PLAN } from "../../round/state.ts";
import { RULE_NAMES, RULES } from "../../rules/table.ts";
import { download } from "../http/download.ts";
import { Refusal, requireConfirmation } from "../http/refusal.ts";
import { BODY_LIMITS, filledLine, idParameter, readBody } from "../http/request.ts";
import { countPeople, peopleOf } from "../people/store.ts";
import { takeSnapshot } from "../runs/snapshot.ts";
import type { Services, SignedIn } from "../services.ts";
import { requireFuture } from "./deadline.ts";
import { type Edit, editRound, type InRound } from "./edit.ts";
import { readLog } from "./log.ts";
import { join, removeMember } from "./members.ts";
import { planInput, savePlan, settlePlan } from "./plan.ts";
import { presentRound, summaryOf } from "./present.ts";
import { changeSettings, DEFAULT_SETTINGS, settingsInput, withInput } from "./settings.ts";
import { findRound, insertRound, updateRound } from "./store.ts";

const newRound: z.ZodType<NewRound> = settingsInput.extend({ title: filledLine });
const opening: z.ZodType<Opening> = settingsInput.pick({ deadline: true });
const roundChange: z.ZodType<RoundChange> = settingsInput.extend({
  ...planInput.shape,
  revision: z.int().optional(),
  confirm: z.boolean().optional(),
});

const RULE_CHOICES = RULE_NAMES.map(
  (name): RuleChoice => ({
    name,
    summary: RULES[name].summary,
    takesLateChanges: RULES[name].takes.includes("previous"),
    needs: name === "utilitarian" ? "ratings" : name === "top-trading-cycles" ? "holdings" : null,
  }),
);

async function change(edit: Edit, body: RoundChange): Promise<void> {
  const { sql, round } = edit;
  const before = round.plan;
  const {
    revision,
    confirm,
    items = before.items,
    groups = before.groups,
    pins = before.pins,
    bans = before.bans,
    ...settings
  } = body;
  if (revision !== undefined && revision !== round.revision) {
    throw new Refusal("stale", "The round was changed elsewhere in the meantime. Reload it and try again.");
  }
  await changeSettings(edit, settings);
  if (!(body.items ?? body.groups ?? body.pins ?? body.bans)) return;
  const people = await peopleOf(sql, round.id);
  const { plan, consequences } = settlePlan(before, { items, groups, pins, bans }, people);
  requireConfirmation(consequences, confirm);
  await savePlan(edit, plan, people);
}

async function open(edit: Edit, body: Opening): Promise<void> {
  const { sql, round, log } = edit;
  if (round.plan.items.length === 0 || (await countPeople(sql, round.id)).people === 0) {
    throw new Refusal("conflict", "Add the items and the people before you open the round.");
  }
  requireFuture((await changeSettings(edit, body)).deadline);
  await updateRound(sql, round.id, { phase: "open" });
  if (round.phase !== "open")
    log({ kind: "round", message: round.phase === "closed" ? "Reopened the round." : "Opened the round." });
}

async function close({ sql, round, log }: Edit): Promise<void> {
  await updateRound(sql, round.id, { phase: "closed" });
  if (round.phase !== "closed") log({ kind: "round", message: "Closed the round." });
}

async function remove({ sql, round }: Edit): Promise<void> {
  if (!round.isOwner) throw new Refusal("conflict", "Only the round's owner can delete it.");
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
      const settings = withInput(DEFAULT_SETTINGS, await readBody(c, newRound));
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
      await editRound(c, services, close);
      return c.json(await presentRound(services, c.var.round.id));
    })
    .delete("/coordinators/:account", async (c) => {
      await editRound(c, services, (edit) => removeMember(edit, idParameter(c, "account")));
      return c.body(null, 204);
    })
    .get("/log", async (c) => c.json(await readLog(database.sql, c.var.round.id)))
    .get("/demand", async (c) => c.json(await workers.run("demand", await takeSnapshot(database.sql, c.var.round))))
    .get("/problem.json", async (c) => {
      const content = await workers.run("problemFile", await takeSnapshot(database.sql, c.var.round));
      return download(c, c.var.round.settings.title, "problem.json", content);
    });
}
