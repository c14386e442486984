import type { Confirmation } from "../../api/runs.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { publishDraft, requireClosed } from "../../round/draft/publish.ts";
import { now } from "../db/schema.ts";
import { requireConfirmation } from "../http/refusal.ts";
import { applyUpdate, type Edit } from "../rounds/edit.ts";
import { findRound } from "../rounds/store.ts";
import { findFinishedRun, fingerprintOf, isOutdated, seatsOf, selectRuns } from "./store.ts";
import { choicesOf, trialsOf } from "./trials.ts";

export async function publishRun(edit: Edit, number: number, { confirm }: Confirmation): Promise<void> {
  const { sql, round } = edit;
  const run = await findFinishedRun(sql, round.id, number);
  requireClosed(round);
  const outdated = isOutdated(run, round, await fingerprintOf(sql, round));
  requireConfirmation(outdated ? [roundIssue("draft-is-outdated", { draft: number })] : [], confirm);

  const trialOf = await trialsOf(sql, round);
  const once = (await selectRuns(sql, round.id).execute()).filter((each) => choicesOf(each).replaced !== undefined);
  const people = sql
    .selectFrom("people")
    .select(["key", "id"])
    .where("round_id", "=", round.id)
    .where("withdrawn", "=", 0);
  const draft = {
    number,
    rule: run.rule,
    trial: trialOf(run),
    seats: await seatsOf(sql, round.id, number),
    isOutdated: outdated,
    adopted: once.flatMap((each) => trialOf(each).pins),
  };
  await applyUpdate(edit, publishDraft(round, await people.execute(), draft, now()));

  const choices = choicesOf(run);
  const replaced = (round.publication?.run === number ? choices.replaced : round.publication?.run) ?? null;
  // Taking over its own choices outdates every other draft, but not this one.
  const fingerprint = outdated ? "outdated" : await fingerprintOf(sql, await findRound(sql, round.id));
  await sql
    .updateTable("runs")
    .set({ fingerprint, choices: JSON.stringify({ ...choices, replaced }) })
    .where((runs) => runs.and({ round_id: round.id, number }))
    .execute();
}
