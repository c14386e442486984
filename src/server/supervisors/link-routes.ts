// What a supervisor does with their link.
import { type Context, Hono } from "hono";
import { z } from "zod";
import type { DeclineInput, ProposalInput, SupervisorView } from "../../api/supervisors.ts";
import { LIMITS } from "../../base/limits.ts";
import { currentId } from "../../formats/merge/former-ids.ts";
import { answerIssue } from "../../messages/issues/answers.ts";
import { supervisorIssue } from "../../messages/issues/supervisors.ts";
import { asSupervisor, supervisorLog } from "../../messages/log/supervisors.ts";
import { withDecline } from "../../round/supervisors/declines.ts";
import { titleOf, wishFor } from "../../round/supervisors/proposals.ts";
import { supervisorView } from "../../round/supervisors/view.ts";
import type { Sql } from "../db/database.ts";
import { now } from "../db/schema.ts";
import { described } from "../http/described.ts";
import { found, Refusal } from "../http/refusal.ts";
import { bearerToken, filledLine, idParameter } from "../http/request.ts";
import { peopleOf } from "../people/store.ts";
import { editAs, type RoundEdit, savePlan } from "../rounds/edit.ts";
import { findRound, type StoredRound } from "../rounds/store.ts";
import { seatsOf } from "../runs/store.ts";
import { newId } from "../secrets.ts";
import type { Services } from "../services.ts";
import { declinesOf, deleteProposals, proposalsOf } from "./store.ts";

const proposalInput: z.ZodType<ProposalInput> = z.strictObject({
  item: z.string().optional(),
  replaces: z.string().optional(),
  label: filledLine,
  description: z.string().trim().max(10_000, "The description must be at most 10,000 characters long."),
  capacity: z.int("The number of places must be a whole number from 0 up.").min(0).max(LIMITS.people),
  openTo: z.array(filledLine).max(100),
});

const declineInput: z.ZodType<DeclineInput> = z.strictObject({
  person: z.string(),
  item: z.string(),
  declined: z.boolean(),
});

type Holder = StoredRound & { group: string };

async function holderOf(c: Context, sql: Sql): Promise<Holder> {
  const row = await sql.selectFrom("supervisors").selectAll().where("token", "=", bearerToken(c)).executeTakeFirst();
  if (!row) throw new Refusal("bad-link", answerIssue("personal-link-unknown", {}));
  return { ...(await findRound(sql, row.round_id)), group: row.group_id };
}

async function loadView(sql: Sql, round: Holder): Promise<SupervisorView> {
  const { id, group, publication } = round;
  return supervisorView(round, group, {
    people: (await peopleOf(sql, id)).filter(({ withdrawn }) => !withdrawn),
    proposals: await proposalsOf(sql, id),
    declines: await declinesOf(sql, id),
    published: publication ? await seatsOf(sql, id, publication.run) : [],
  });
}

/** A change may reach only what is in the supervisor's own view. */
type Change = (edit: RoundEdit<Holder>, view: SupervisorView) => Promise<void>;

function ownProposals({ proposing }: SupervisorView) {
  if (!proposing) throw new Refusal("closed", supervisorIssue("proposals-are-shut", {}));
  return proposing.proposals;
}

function propose({ item, replaces, ...project }: ProposalInput): Change {
  return async ({ sql, round, log }, view) => {
    const own = ownProposals(view);
    if (replaces !== undefined && !own.some(({ id }) => id === replaces)) {
      throw new Refusal("stale", supervisorIssue("proposal-is-gone", {}));
    }
    const itemId = item === undefined ? undefined : currentId(round.plan.items)(item);
    const present =
      itemId === undefined
        ? undefined
        : found(
            view.items.find(({ id }) => id === itemId),
            "project",
          );
    const others = own.filter((proposal) => proposal.id !== replaces && proposal.item !== itemId);
    const titles = [...view.items.filter((each) => each !== present).map(({ label }) => label), ...others.map(titleOf)];
    const wanted = JSON.stringify(wishFor(project, present, titles, others.length));
    await deleteProposals(
      sql,
      own.filter((proposal) => !others.includes(proposal)),
    );
    await sql
      .insertInto("proposals")
      .values({
        id: newId(),
        round_id: round.id,
        group_id: round.group,
        item: itemId ?? null,
        wanted,
        at: now(),
        is_rejected: 0,
      })
      .execute();
    log({ kind: "round", ...supervisorLog("proposal-made", { label: project.label }) });
  };
}

function withdraw(id: string): Change {
  return async ({ sql, log }, view) => {
    const proposal = found(
      ownProposals(view).find((each) => each.id === id),
      "proposal",
    );
    await deleteProposals(sql, [proposal]);
    log({ kind: "round", ...supervisorLog("proposal-withdrawn", { label: titleOf(proposal) }) });
  };
}

function decline({ person, item: named, declined }: DeclineInput): Change {
  return async (edit, { applicants }) => {
    const { sql, round } = edit;
    if (!applicants) throw new Refusal("closed", supervisorIssue("declines-are-shut", {}));
    const idNow = currentId(round.plan.items);
    const item = idNow(named);
    const listers = applicants.find((each) => each.item === item)?.people;
    const applicant = found(
      listers?.find(({ key }) => key === person),
      "person on that project's list",
    );
    const plan = withDecline(round.plan, applicant, item, declined);
    if (plan === round.plan) return;
    await savePlan(edit, plan, [applicant]);
    const earlier = (await declinesOf(sql, round.id)).filter(
      (each) => each.person === person && idNow(each.item) === item,
    );
    for (const { id } of earlier) await sql.deleteFrom("declines").where("id", "=", id).execute();
    const record = { id: newId(), round_id: round.id, group_id: round.group, person_key: person, item, at: now() };
    if (declined) await sql.insertInto("declines").values(record).execute();
  };
}

export function supervisorLinkRoutes({ database }: Services) {
  const show = async (c: Context) => c.json(await loadView(database.sql, await holderOf(c, database.sql)));

  /** The link is checked before the body is read, and again under the lock. */
  async function apply(c: Context, read: () => Promise<Change>) {
    const { id, group } = await holderOf(c, database.sql);
    const change = await read();
    const editor = { id, by: asSupervisor(group), load: (sql: Sql) => holderOf(c, sql) };
    await editAs(database, editor, async (edit) => change(edit, await loadView(edit.sql, edit.round)));
    return show(c);
  }

  const link = { access: "link", reply: "SupervisorView" } as const;
  return new Hono()
    .get("/", described({ summary: "What a supervisor's link shows", ...link }), show)
    .post(
      "/proposals",
      described({ summary: "Propose an item, or a change to one", body: proposalInput, ...link }),
      (c) => apply(c, async () => propose(await c.var.body())),
    )
    .delete("/proposals/:proposal", described({ summary: "Withdraw a proposal", ...link }), (c) =>
      apply(c, async () => withdraw(idParameter(c, "proposal"))),
    )
    .put("/decline", described({ summary: "Decline somebody, or take that back", body: declineInput, ...link }), (c) =>
      apply(c, async () => decline(await c.var.body())),
    );
}
