import { peopleLog } from "../../messages/log/people.ts";
import type { PersonAndItem } from "../../problem/document.ts";
import { forgetApplicant } from "../class-link/applicants.ts";
import type { Edit } from "../rounds/edit.ts";
import { updateRound } from "../rounds/store.ts";
import { cancelRunning } from "./follow.ts";
import { forgetLastImport } from "./revise.ts";
import type { PersonRow } from "./store.ts";

/** Leaves nothing of a person. Everybody else keeps their seat and their reasons, which name nobody. */
export async function erasePerson(edit: Edit, { key, id, email }: PersonRow): Promise<void> {
  const { sql, round, log } = edit;
  const runs = sql.updateTable("runs").where("round_id", "=", round.id);
  const theirRuns = sql.selectFrom("seats").select("run").where("person_key", "=", key);
  await runs
    .set({ redacted: 1, remarks: null, document: null, result: null, comparison: null })
    .where("number", "in", theirRuns)
    .execute();
  await runs.set({ redacted: 1, issues: null }).where("status", "=", "failed").execute();
  await cancelRunning(edit);
  await forgetLastImport(edit);
  await forgetApplicant(sql, round.id, email);
  await sql.deleteFrom("people").where("key", "=", key).execute();

  const others = (pairs: PersonAndItem[]) => pairs.filter(({ person }) => person !== id);
  await updateRound(sql, round.id, {
    plan: { ...round.plan, pins: others(round.plan.pins), bans: others(round.plan.bans) },
  });
  log({ kind: "person", ...peopleLog("person-erased", {}) });
}
