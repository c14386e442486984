import type { Demand, Plan } from "../../api/rounds.ts";
import type { RunFile, Seat } from "../../api/runs.ts";
import { groupLoadsOf } from "../../explain/loads.ts";
import { demandAgainstSeats } from "../../explain/statistics.ts";
import type { ContactDetails } from "../../formats/options.ts";
import { writeResult } from "../../formats/write/result.ts";
import { writeCsv, writeWorkbook } from "../../formats/write/table.ts";
import { compile } from "../../problem/compile.ts";
import { htmlReport } from "../../report/html.ts";
import { supervisorPage } from "../../report/supervisors.ts";
import { type Snapshot, toDocument } from "../../round/draft/snapshot.ts";

type Content = string | Uint8Array;

export function demand(snapshot: Snapshot): Demand[] {
  const problem = compile(toDocument(snapshot));
  return demandAgainstSeats(problem).map(({ item, label, seats, firstChoices, listed }) => ({
    item,
    label,
    seats,
    first: firstChoices,
    listed,
  }));
}

export function problemFile(snapshot: Snapshot): string {
  return `${JSON.stringify(toDocument(snapshot))}\n`;
}

export function table(sheet: {
  format: "csv" | "xlsx";
  name: string;
  rows: (string | number | null)[][];
}): Content | Promise<Content> {
  return sheet.format === "csv" ? writeCsv(sheet.rows) : writeWorkbook([sheet]);
}

interface StoredRun {
  file: Exclude<RunFile, "supervisors.html">;
  title: string;
  document: string;
  result: string;
  comparison: string | null;
  contacts: ContactDetails[];
}

export function runFile({
  file,
  title,
  document,
  result,
  comparison,
  contacts,
}: StoredRun): Content | Promise<Content> {
  if (file === "problem.json") return `${document}\n`;
  if (file === "report.html") {
    return htmlReport(JSON.parse(document), JSON.parse(result), {
      title,
      comparison: comparison ? JSON.parse(comparison) : false,
    });
  }
  const formats = { "result.csv": "csv", "result.xlsx": "xlsx", "result.json": "json" } as const;
  return writeResult(JSON.parse(document), JSON.parse(result), formats[file], { contacts });
}

/** A draft's seats under today's ids, which is all that is left of one that somebody was erased from. */
interface Seated extends Pick<Plan, "items" | "groups"> {
  title: string;
  seats: Seat[];
  contacts: ContactDetails[];
}

export function supervisorFile({ title, items, groups, seats, contacts }: Seated): string {
  const emails = new Map(contacts.map(({ id, email }) => [id, email]));
  const roster = seats.map(({ person, name }) => ({ id: person, name }));
  return supervisorPage(
    groupLoadsOf({ items, groups, roster }, seats, (id) => emails.get(id)),
    title,
  );
}

export function seatsFile({
  format,
  items,
  seats,
  contacts,
}: Seated & { format: "csv" | "xlsx" }): Content | Promise<Content> {
  const emails = new Map(contacts.map(({ id, email }) => [id, email]));
  const groupsOf = new Map<string | null, string>(
    items.map(({ id, groups = {} }) => [id, Object.keys(groups).join("; ")]),
  );
  const rows = seats.map(({ person, name, item, label, choice }) => [
    person,
    name,
    item,
    label,
    choice,
    emails.get(person) ?? null,
    groupsOf.get(item) ?? null,
  ]);
  return table({
    format,
    name: "Allocation",
    rows: [["person", "name", "item", "label", "choice", "email", "supervisor"], ...rows],
  });
}
