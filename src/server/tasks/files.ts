import type { Demand } from "../../api/rounds.ts";
import type { RunFile } from "../../api/runs.ts";
import { demandAgainstSeats } from "../../explain/statistics.ts";
import type { ContactDetails } from "../../formats/options.ts";
import { writeResult } from "../../formats/write/result.ts";
import { writeCsv, writeWorkbook } from "../../formats/write/table.ts";
import { compile } from "../../problem/compile.ts";
import { htmlReport } from "../../report/html.ts";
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
  file: RunFile;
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
