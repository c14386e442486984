import { Hono } from "hono";
import type { Account } from "../../api/accounts.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { roundLog } from "../../messages/log/round.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { copyOf } from "../../round/copy.ts";
import type { Happening } from "../../round/log.ts";
import { closeRound, openRound } from "../../round/phases.ts";
import { callOffSecondRound } from "../../round/second-round.ts";
import { DEFAULT_SETTINGS, withInput } from "../../round/settings.ts";
import { EMPTY_PLAN, type RoundState } from "../../round/state.ts";
import type { RoundUpdate } from "../../round/update.ts";
import { RULE_CHOICES } from "../../rules/table.ts";
import { admitsStrangers } from "../class-link/store.ts";
import { now } from "../db/schema.ts";
import { described } from "../http/described.ts";
import { BODY_LIMITS, idParameter } from "../http/request.ts";
import { countPeople } from "../people/store.ts";
import type { Services, SignedIn } from "../services.ts";
import { changeRound } from "./change.ts";
import { applyUpdate, type Edit, editRound, type InRound } from "./edit.ts";
import { newRound, opening, roundChange, roundCopy } from "./input.ts";
import { readLog, writeLog } from "./log.ts";
import { join, removeMember } from "./members.ts";
import { outlookRoutes } from "./outlook.ts";
import { presentRound, summariesFor } from "./present.ts";
import { secondRoundUpdate } from "./second-round.ts";
import { insertRound } from "./store.ts";

async function remove({ sql, round }: Edit): Promise<void> {
  if (!round.isOwner) throw new RoundConflict(roundIssue("only-owner-deletes", {}));
  await sql.deleteFrom("rounds").where("id", "=", round.id).execute();
}

async function create(
  { database }: Services,
  account: Account,
  start: Pick<RoundState, "settings" | "plan">,
  origin?: Happening,
) {
  return database.shared("new rounds", async (sql) => {
    const id = await insertRound(sql, start.settings, start.plan);
    await join(sql, id, account);
    if (origin) await writeLog(sql, id, account.name, [origin]);
    return id;
  });
}

export function roundListRoutes(services: Services) {
  return new Hono<SignedIn>()
    .get("/rules", described({ summary: "List the rules", reply: "RuleChoice[]" }), (c) => c.json(RULE_CHOICES))
    .get("/rounds", described({ summary: "List your rounds, newest first", reply: "RoundSummary[]" }), async (c) =>
      c.json(await services.database.snapshot((sql) => summariesFor(sql, c.var.account))),
    )
    .post("/rounds", described({ summary: "Make a round", body: newRound, reply: "Round", status: 201 }), async (c) => {
      const settings = withInput(DEFAULT_SETTINGS, await c.var.body(), now());
      const id = await create(services, c.var.account, { settings, plan: EMPTY_PLAN });
      return c.json(await presentRound(services, id), 201);
    });
}

export function roundRoutes(services: Services) {
  const { database } = services;
  async function update(c: { var: InRound["Variables"] }, decide: (edit: Edit) => RoundUpdate | Promise<RoundUpdate>) {
    await editRound(c, services, async (edit) => applyUpdate(edit, await decide(edit)));
    return presentRound(services, c.var.round.id);
  }
  return new Hono<InRound>()
    .get("/", described({ summary: "Get a round", reply: "Round" }), async (c) =>
      c.json(await presentRound(services, c.var.round.id)),
    )
    .patch(
      "/",
      described({
        summary: "Change a round's settings or plan",
        body: roundChange,
        limit: BODY_LIMITS.round,
        reply: "Round",
      }),
      async (c) => {
        const body = await c.var.body();
        const warnings = await editRound(c, services, (edit) => changeRound(edit, body));
        const round = await presentRound(services, c.var.round.id);
        return c.json({ ...round, warnings: [...warnings, ...round.warnings] });
      },
    )
    .delete("/", described({ summary: "Delete a round for good" }), async (c) => {
      await editRound(c, services, remove);
      await database.scrub();
      return c.body(null, 204);
    })
    .post(
      "/copy",
      described({ summary: "Copy a round without its people", body: roundCopy, reply: "Round", status: 201 }),
      async (c) => {
        const { round, account } = c.var;
        const { title = round.settings.title } = await c.var.body();
        const origin: Happening = { kind: "round", ...roundLog("round-copied", { title: round.settings.title }) };
        return c.json(await presentRound(services, await create(services, account, copyOf(round, title), origin)), 201);
      },
    )
    .post("/open", described({ summary: "Open a round for answers", body: opening, reply: "Round" }), async (c) => {
      const body = await c.var.body();
      return c.json(
        await update(c, async ({ sql, round }) =>
          openRound(
            round,
            (await countPeople(sql, round.id)).people > 0 || (await admitsStrangers(sql, round.id)),
            body,
            now(),
          ),
        ),
      );
    })
    .post("/close", described({ summary: "Close a round", reply: "Round" }), async (c) =>
      c.json(await update(c, ({ round }) => closeRound(round))),
    )
    .post("/second-round", described({ summary: "Open a second round", body: opening, reply: "Round" }), async (c) => {
      const body = await c.var.body();
      return c.json(await update(c, ({ sql, round }) => secondRoundUpdate(sql, round, body)));
    })
    .delete("/second-round", described({ summary: "Call off a second round", reply: "Round" }), async (c) =>
      c.json(await update(c, ({ round }) => callOffSecondRound(round))),
    )
    .delete("/coordinators/:account", described({ summary: "Remove a coordinator from a round" }), async (c) => {
      await editRound(c, services, (edit) => removeMember(edit, idParameter(c, "account")));
      return c.body(null, 204);
    })
    .get("/log", described({ summary: "Get a round's log, newest first", reply: "LogEntry[]" }), async (c) => {
      // Any edit logs a deadline that has passed.
      if (c.var.round.closedByDeadline) await editRound(c, services, async () => {});
      return c.json(await readLog(database.sql, c.var.round.id));
    })
    .route("/", outlookRoutes(services));
}
