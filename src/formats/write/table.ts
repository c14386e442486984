import { InputError } from "../../base/errors.ts";
import { writingIssue } from "../../messages/issues/writing.ts";
import { guardFormula } from "../tables/formulae.ts";
import { FILE_LIMITS } from "../tables/limits.ts";

export type Cell = string | number | null | undefined;
export type Rows = readonly (readonly Cell[])[];

export interface OutputSheet {
  name: string;
  /** The first is the header. */
  rows: Rows;
}

const COLUMN_WIDTH = { least: 10, most: 80 };
/** What Excel opens. */
const SHEET = { rows: 2 ** 20, columns: 2 ** 14, nameLength: 31 };

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = guardFormula(cell);
  // Any of these signs might be the delimiter where the file is opened.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Text that looks like a formula is guarded. A byte-order mark, where one is needed, tells Excel that it is UTF-8. */
export function writeCsv(rows: Rows, delimiter: "," | "\t" = ","): string {
  const text = rows.map((row) => `${row.map(csvCell).join(delimiter)}\n`).join("");
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

function widthsOf(rows: Rows): { width: number }[] {
  const sample = rows.slice(0, 200);
  return (rows[0] ?? []).map((_, index) => {
    const longest = Math.max(...sample.map((row) => String(row[index] ?? "").length));
    return { width: Math.min(COLUMN_WIDTH.most, Math.max(COLUMN_WIDTH.least, longest + 2)) };
  });
}

/** The format's own escape, for what XML cannot hold and for text that looks like that escape. */
function escapeForWorkbook(text: string): string {
  const escaped = (sign: string) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  // The writer keeps its strings as an object's keys, and would spoil the file on "__proto__" or "constructor".
  if (text in Object.prototype) return escaped(text[0]) + text.slice(1);
  return text.replace(/_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufffd-\uffff]/gu, escaped);
}

function cutTo(length: number, text: string): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** Names that a spreadsheet takes: short, without some signs, and unlike each other whatever their case. */
function sheetNames(sheets: readonly OutputSheet[]): string[] {
  const taken = new Set(["history"]);
  return sheets.map(({ name }) => {
    const plain = name.replace(/[[\]:*?/\\\p{C}]|_(?=x[\da-f]{4})/giu, " ").replace(/^['\s]+|['\s]+$/g, "") || "sheet";
    let fitted = cutTo(SHEET.nameLength, plain);
    for (let copy = 2; taken.has(fitted.toLowerCase()); copy++) {
      fitted = `${cutTo(SHEET.nameLength - 6, plain)} (${copy})`;
    }
    taken.add(fitted.toLowerCase());
    return fitted;
  });
}

/** Text is stored as text, so that no spreadsheet runs it or takes 007 for 7. */
export async function writeWorkbook(sheets: readonly OutputSheet[]): Promise<Uint8Array> {
  for (const { name: sheet, rows } of sheets) {
    const size = { rows: rows.length, columns: rows[0]?.length ?? 0 };
    if (size.rows > SHEET.rows || size.columns > SHEET.columns) {
      throw new InputError([writingIssue("sheet-too-large", { sheet, ...size })]);
    }
  }
  const names = sheetNames(sheets);
  const { default: writeExcelFile } = await import("write-excel-file/universal");
  const cellOf = (value: Cell, isHeader: boolean) => {
    if (typeof value === "number") return { value, type: Number };
    return value
      ? {
          value: escapeForWorkbook(cutTo(FILE_LIMITS.cellLength, value)),
          type: String,
          format: "@",
          fontWeight: isHeader ? ("bold" as const) : undefined,
        }
      : null;
  };
  const workbook = writeExcelFile(
    sheets.map(({ rows }, at) => ({
      sheet: names[at],
      data: rows.map((row, index) => row.map((value) => cellOf(value, index === 0))),
      columns: widthsOf(rows),
      stickyRowsCount: 1,
    })),
  );
  return new Uint8Array(await (await workbook.toBlob()).arrayBuffer());
}

export const TABLE_FORMATS = ["csv", "tsv", "xlsx"] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** A text format holds the first sheet alone. */
export async function writeSheets(sheets: readonly OutputSheet[], format: TableFormat): Promise<Uint8Array> {
  return format === "xlsx" ? writeWorkbook(sheets) : writeText(writeCsv(sheets[0].rows, format === "tsv" ? "\t" : ","));
}

export function writeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function writeJson(value: unknown): Uint8Array {
  return writeText(`${JSON.stringify(value, null, 2)}\n`);
}

/** Rows from a column's title and how to get its cell. Columns past the first `kept` are left out if they are empty. */
export function tableOf<Entry>(
  entries: readonly Entry[],
  columns: Record<string, (entry: Entry) => Cell>,
  kept: number,
): Rows {
  const used = Object.entries(columns).filter(
    ([, cellOf], index) => index < kept || entries.some((entry) => (cellOf(entry) ?? "") !== ""),
  );
  return [used.map(([title]) => title), ...entries.map((entry) => used.map(([, cellOf]) => cellOf(entry)))];
}
