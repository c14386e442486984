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
  const query = sql
    .selectFrom("runs")
    .select(["document", "result", "comparison"])
    .where((runs) => runs.and({ round_id: round.id, number }));
  const { document, result, comparison } = found(await query.executeTakeFirst(), "run");
  if (document && result) {
    const people = sql.selectFrom("people").select(["id", "email", "known"]).where("round_id", "=", round.id);
    const contacts = file === "result.csv" || file === "result.xlsx" ? contactsOf(await people.execute()) : [];
    return workers.run("runFile", { file, title: round.settings.title, document, result, comparison, contacts });
  }
  if (file !== "result.csv" && file !== "result.xlsx") {
    throw new RoundConflict(roundIssue("draft-is-redacted", {}));
  }
  const seats = (await seatsOf(sql, round.id, number)).map((seat) => [
    seat.person,
    seat.name,
    seat.item,
    seat.label,
    seat.choice,
  ]);
  const rows = [["person", "name", "item", "label", "choice"], ...seats];
  return workers.run("table", { format: file === "result.csv" ? "csv" : "xlsx", name: "Allocation", rows });
}
