// What a coordinator does about supervisors.
import { Hono } from "hono";
import { z } from "zod";
import type { LinkReplacement, ProposalDecisions, Supervision } from "../../api/supervisors.ts";
import { writeCsv } from "../../formats/write/table.ts";
import { supervisorIssue } from "../../messages/issues/supervisors.ts";
import { supervisorLog } from "../../messages/log/supervisors.ts";
import { equalShare } from "../../problem/items.ts";
import { settlePlan } from "../../round/plan.ts";
import { standingDeclines } from "../../round/supervisors/declines.ts";
import { standingProposals, titleOf, withAccepted } from "../../round/supervisors/proposals.ts";
import { described } from "../http/described.ts";
import { download } from "../http/download.ts";
import { found, Refusal, requireConfirmation } from "../http/refusal.ts";
import { supervisorLink } from "../links.ts";
import { peopleOf } from "../people/store.ts";
import { type Edit, editRound, type InRound, savePlan } from "../rounds/edit.ts";
import { findRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import { declinesOf, deleteProposals, knownTokens, proposalsOf, revokeLinks, supervisorTokens } from "./store.ts";

const ids = z.array(z.string()).optional();
const decisions: z.ZodType<ProposalDecisions> = z.strictObject({
  accept: ids,
  reject: ids,
  confirm: z.boolean().optional(),
});
const replacement: z.ZodType<LinkReplacement> = z.strictObject({ group: z.string() });

async function decide(edit: Edit, { accept = [], reject = [], confirm }: ProposalDecisions): Promise<void> {
  const { sql, round, log } = edit;
  const open = new Map(standingProposals(round.plan, await proposalsOf(sql, round.id)).map((each) => [each.id, each]));
  const take = (id: string) => {
    const proposal = open.get(id);
    if (!proposal) throw new Refusal("stale", supervisorIssue("proposal-is-gone", {}));
    open.delete(id);
    return proposal;
  };
  const decided = { accepted: accept.map(take), rejected: reject.map(take) };

  const people = await peopleOf(sql, round.id);
  const { plan, consequences } = withAccepted(round.plan, decided.accepted);
  requireConfirmation(consequences, confirm);
  await savePlan(edit, settlePlan(round.plan, plan, people).plan, people);
  await deleteProposals(sql, decided.accepted);
  for (const id of reject) await sql.updateTable("proposals").set({ is_rejected: 1 }).where("id", "=", id).execute();
  for (const how of ["accepted", "rejected"] as const) {
    for (const proposal of decided[how]) {
      log({
        kind: "round",
        ...supervisorLog("proposal-decided", { how, group: proposal.group, label: titleOf(proposal) }),
      });
    }
  }
}

export function supervisorRoutes(services: Services) {
  const { database, address } = services;

  async function supervisionOf(id: string): Promise<Supervision> {
    const { sql } = database;
    const { plan } = await findRound(sql, id);
    let tokens = await knownTokens(sql, id);
    if (plan.groups.some((group) => !tokens.has(group.id))) {
      tokens = await database.exclusive(id, async (locked) => supervisorTokens(locked, await findRound(locked, id)));
    }
    const people = await sql
      .selectFrom("people")
      .select(["key", "id", "withdrawn"])
      .where("round_id", "=", id)
      .execute();
    const seats = equalShare(plan.items, people.filter(({ withdrawn }) => !withdrawn).length);
    return {
      links: plan.groups.flatMap(({ id: group, email = "" }) => {
        const token = tokens.get(group);
        return token ? [{ group, email, link: supervisorLink(address, token) }] : [];
      }),
      proposals: standingProposals(plan, await proposalsOf(sql, id), seats),
      declines: standingDeclines(plan, await declinesOf(sql, id), people),
    };
  }

  const reply = "Supervision";
  return new Hono<InRound>()
    .get("/", described({ summary: "Supervisors' links, proposals and declines", reply }), async (c) =>
      c.json(await supervisionOf(c.var.round.id)),
    )
    .get("/links.csv", described({ summary: "Download the supervisors' links", reply: "file" }), async (c) => {
      const rows = (await supervisionOf(c.var.round.id)).links.map(({ group, email, link }) => [group, email, link]);
      const content = writeCsv([["name", "email", "link"], ...rows]);
      return download(c, c.var.round.settings.title, "supervisor-links.csv", content);
    })
    .post("/link", described({ summary: "Replace a supervisor's link", body: replacement, reply }), async (c) => {
      const { group } = await c.var.body();
      await editRound(c, services, async ({ sql, round, log }) => {
        found(
          round.plan.groups.find(({ id }) => id === group),
          "supervisor",
        );
        await revokeLinks(sql, round.id, [group]);
        log({ kind: "round", ...supervisorLog("supervisor-link-replaced", { group }) });
      });
      return c.json(await supervisionOf(c.var.round.id));
    })
    .post("/decisions", described({ summary: "Accept or turn down proposals", body: decisions, reply }), async (c) => {
      const body = await c.var.body();
      await editRound(c, services, (edit) => decide(edit, body));
      return c.json(await supervisionOf(c.var.round.id));
    });
}
