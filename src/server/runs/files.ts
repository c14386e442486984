import type { RunFile } from "../../api/runs.ts";
import { roundIssue } from "../../messages/issues/round.ts";
import { RoundConflict } from "../../round/conflict.ts";
import { contactsOf } from "../../round/people/contacts.ts";
import { found } from "../http/refusal.ts";
import type { StoredRound } from "../rounds/store.ts";
import type { Services } from "../services.ts";
import { findFinishedRun, seatsOf } from "./store.ts";

export async function contentOf(
  { database: { sql }, workers }: Services,
  round: StoredRound,
  number: number,
  file: RunFile,
) {
  await findFinishedRun(sql, round.id, number);
  const { title } = round.settings;
  const { items, groups } = round.plan;
  const people = sql.selectFrom("people").select(["id", "email", "known"]).where("round_id", "=", round.id);
  const contacts = contactsOf(await people.execute());
  const seated = async () => ({ title, items, groups, contacts, seats: await seatsOf(sql, round.id, number) });
  if (file === "supervisors.html") return workers.run("supervisorFile", await seated());

  const query = sql
    .selectFrom("runs")
    .select(["document", "result", "comparison"])
    .where((runs) => runs.and({ round_id: round.id, number }));
  const { document, result, comparison } = found(await query.executeTakeFirst(), "run");
  if (document && result) return workers.run("runFile", { file, title, document, result, comparison, contacts });
  if (file !== "result.csv" && file !== "result.xlsx") throw new RoundConflict(roundIssue("draft-is-redacted", {}));
  return workers.run("seatsFile", { ...(await seated()), format: file === "result.csv" ? "csv" : "xlsx" });
}
