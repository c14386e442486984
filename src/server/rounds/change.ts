import type { RoundChange } from "../../api/rounds.ts";
import type { Issue } from "../../base/errors.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { settlePlan, wantedPlan } from "../../round/plan.ts";
import { settingsUpdate, settingsWarnings } from "../../round/settings.ts";
import { now } from "../db/schema.ts";
import { Refusal, requireConfirmation } from "../http/refusal.ts";
import { peopleOf } from "../people/store.ts";
import { applyUpdate, type Edit, savePlan } from "./edit.ts";

/** It gives the warnings that only this change calls for. */
export async function changeRound(edit: Edit, body: RoundChange): Promise<Issue[]> {
  const { sql, round } = edit;
  const { revision, confirm, items, groups, pins, bans, ...settings } = body;
  if (revision !== undefined && revision !== round.revision) {
    throw new Refusal("stale", roundIssue("round-changed-elsewhere", {}));
  }
  await applyUpdate(edit, settingsUpdate(round, settings, now()));
  const changesPlan = items ?? groups ?? pins ?? bans;
  const people = changesPlan || settings.listLength ? await peopleOf(sql, round.id) : [];
  if (changesPlan) {
    const { plan, consequences } = settlePlan(round.plan, wantedPlan(round.plan, body, people), people);
    requireConfirmation(consequences, confirm);
    await savePlan(edit, plan, people);
  }
  const answerers = people.map((person) => ({ ...person, answeredBy: person.answered_by }));
  return settingsWarnings(round.settings, settings, answerers, (items ?? round.plan.items).length);
}
