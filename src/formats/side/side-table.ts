import { quote } from "../../messages/words.ts";
import type { Source, TableOptions } from "../options.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import type { Sheet } from "../tables/csv.ts";
import type { Line } from "../tables/header.ts";
import { looksNumeric, numberReader } from "../tables/numbers.ts";
import { readSheets } from "../tables/sheets.ts";
import { type Column, placeOf, sampleOf, type Table, toTable, withoutFooter, withoutHeader } from "../tables/table.ts";
import { headerKey, isEmail, isKnownHeader } from "../tables/vocabulary.ts";

export const SIDE_KINDS = ["items", "groups", "pins", "bans", "roster"] as const;
export type SideKind = (typeof SIDE_KINDS)[number];

export function isSheetOf(kind: string, { name = "" }: Sheet): boolean {
  return headerKey(name) === kind;
}

/** A header has a word we know, or words above numbers. A pasted list has neither. */
function hasHeader(table: Table): boolean {
  const { columns } = table;
  if (columns.some(({ title }) => isEmail(title))) return false;
  if (columns.some(({ title }) => isKnownHeader(title))) return true;
  if (columns.some(({ title }) => looksNumeric(title))) return false;
  return columns.some((column) => {
    const sample = sampleOf(table, column);
    return column.title !== "" && sample.length > 0 && (sample.every(looksNumeric) || sample.every(isEmail));
  });
}

/** In a typed list, with a name a line, the comma of "Law, Society and Power" or "Okafor, Ada" parts no columns. */
function asTypedList(sheet: Sheet): Sheet {
  const rows = sheet.rows.filter((row) => row.some((cell) => cell.trim() !== ""));
  const split = rows.filter(({ length }) => length > 1);
  const isProse = ([first, ...rest]: string[]) =>
    /^\p{Lu}\D*$/u.test(first) && rest.every((cell) => /^ \p{L}/u.test(cell) && !cell.includes("@"));
  const hasColumns = rows[0]?.length > 1 && rows[0].every((cell) => isKnownHeader(cell.trim()));
  if (!/[,;]/.test(sheet.delimiter ?? "") || hasColumns || !split.every(isProse)) return sheet;
  return { ...sheet, rows: sheet.rows.map((row) => [row.join(sheet.delimiter)]) };
}

export function sideTableOf(sheet: Sheet, source: string, options: TableOptions, log: ReadingLog): Table {
  const file = sheet.name === undefined ? source : `${source}, sheet ${quote(sheet.name)}`;
  const table = toTable(sheet, file, { decimal: options.decimal }, log);
  if (hasHeader(table)) return withoutFooter(table, log);
  log.note(`${file} has no header, so its first row was read as data.`);
  return withoutHeader(table);
}

/** A file's only table, or a workbook's sheet of this kind: the one so named, or the only one with a known header. */
export async function openSideTable(
  kind: SideKind,
  source: Source,
  options: TableOptions,
  log: ReadingLog,
): Promise<Table> {
  const sheets = await readSheets(source, options, log);
  const named = sheets.filter((sheet) => sheets.length === 1 || isSheetOf(kind, sheet));
  const likely = named.length > 0 ? named : sheets.filter(({ rows }) => rows.slice(0, 10).flat().some(isKnownHeader));
  if (likely.length !== 1) {
    giveUp({
      file: source.name,
      message: `It has several sheets. Name the right one ${quote(kind)}, or save it alone.`,
    });
  }
  const sheet = kind === "items" || kind === "roster" ? asTypedList(likely[0]) : likely[0];
  return sideTableOf(sheet, source.name, options, log);
}

export interface Amount {
  /** Such as `The capacity of "a"`. */
  subject: string;
  isWhole?: boolean;
}

/** Reads numbers from 0 up, and reports any other cell. */
export function amountReader(table: Table, log: ReadingLog) {
  const readNumber = numberReader(table);
  return (cell: string, line: Line, column: Column, { subject, isWhole }: Amount): number | undefined => {
    const [, above, below] = (!isWhole && /^(\d{1,6}) ?\/ ?([1-9]\d{0,5})$/.exec(cell)) || [];
    const number = above ? Number(above) / Number(below) : readNumber(cell);
    if (typeof number === "number" && number >= 0 && (!isWhole || Number.isSafeInteger(number))) return number;
    const given = cell === "" ? "it is blank" : `it is ${quote(cell)}`;
    const message = `${subject} must be a ${isWhole ? "whole " : ""}number from 0 up, but ${given}.`;
    log.fault({
      ...placeOf(table, line, column),
      ...(typeof number === "object" && number.option ? number : { message }),
    });
    return undefined;
  };
}

/** The lines with an id that no earlier line has. The others are reported. */
export function linesById(
  table: Table,
  column: Column,
  kind: "item" | "group" | "person",
  log: ReadingLog,
): Map<string, Line> {
  const lines = new Map<string, Line>();
  for (const line of table.lines) {
    const id = line.cells[column.index];
    const earlier = lines.get(id);
    const place = placeOf(table, line, column);
    if (id === "") log.fault({ ...place, message: `The ${kind}'s id is missing.` });
    else if (earlier) log.fault({ ...place, [kind]: id, message: `${quote(id)} is also in row ${earlier.row}.` });
    else lines.set(id, line);
  }
  return lines;
}
