import { quote } from "../../messages/words.ts";
import { looseKey } from "../names.ts";
import type { ReadIssue, ReadOptions, TableOptions } from "../options.ts";
import { giveUp, type ReadingLog, someOf, someRows } from "../reading-log.ts";
import { columnIndex, columnLetters } from "./column-letters.ts";
import type { Sheet } from "./csv.ts";
import { findHeader, type Line } from "./header.ts";
import { FILE_LIMITS, refuseLargeTable, refuseOver } from "./limits.ts";
import { anyOf, headerKey } from "./vocabulary.ts";

export interface Column {
  index: number;
  /** May be empty. */
  title: string;
  code?: string;
}

/** A sheet with its header found. Every line has a trimmed cell for every column. */
export interface Table {
  file: string;
  columns: Column[];
  header?: Line;
  lines: Line[];
  delimiter?: string;
  /** For a text file, the cells of its header as saved, empty ones included. */
  headerWidth?: number;
  decimal?: TableOptions["decimal"];
}

const TOTALS = anyOf("(?:grand)?totals? sum summe gesamt(?:ergebnis)? average mean mittelwert moyenne");
const FOOTNOTE =
  /^(?:(?:exported|generated|printed|downloaded|last updated)(?::| (?:on|at|by|from) | \d)|(?:notes?|source): )/i;

function clean(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell.trim();
  return cell
    .normalize("NFC")
    .replace(/[\0\u00ad\u200b\u2060\ufeff]/g, "")
    .replace(/[\u00a0\u202f]/g, " ")
    .trim();
}

function filledLines({ rows, isPlain }: Sheet, file: string): Line[] {
  const lines: Line[] = [];
  let width = 0;
  rows.forEach((saved, index) => {
    for (const { length } of saved) {
      if (length > FILE_LIMITS.cellLength)
        refuseOver(FILE_LIMITS.cellLength, length, "characters in a cell", file, index + 1);
    }
    const cells = saved.map(isPlain ? (cell) => cell.trim() : clean);
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) lines.push({ row: index + 1, cells });
    width = Math.max(width, cells.length);
  });
  refuseLargeTable(lines.length, width, file);
  for (const { cells } of lines) while (cells.length < width) cells.push("");
  return lines;
}

export function toTable(sheet: Sheet, file: string, { decimal }: TableOptions, log: ReadingLog): Table {
  const all = filledLines(sheet, file);
  if (all.length === 0) giveUp({ file, message: "The file is empty." });
  const { skipped, height, titles, codes } = findHeader(all);
  const header = all[skipped];
  const lines = all.slice(skipped + height);
  // Qualtrics can write this for a question that was seen and not answered.
  if (codes) for (const line of lines) line.cells = line.cells.map((cell) => (cell === "-99" ? "" : cell));
  const columns = titles
    .map((title, index) => ({ index, title: title.replace(/\s+/g, " "), code: codes?.[index] }))
    .filter(({ index, title }) => title !== "" || lines.some(({ cells }) => cells[index] !== ""));
  if (skipped > 0) log.note(`In ${file}, the header is row ${header.row}. What stands above it was skipped.`);
  const { delimiter, rows } = sheet;
  const widths = all.slice(skipped, skipped + height).map(({ row }) => rows[row - 1].length);
  return { file, columns, header, lines, delimiter, headerWidth: delimiter ? Math.max(...widths) : undefined, decimal };
}

function isFooter({ cells }: Line): boolean {
  const [first, second] = cells.filter(Boolean);
  return TOTALS.test(headerKey(first)) || (cells.length > 1 && second === undefined && FOOTNOTE.test(first));
}

/** The table without the totals and footnotes that end it. */
export function withoutFooter(table: Table, log: ReadingLog): Table {
  const { file, lines } = table;
  let end = lines.length;
  while (end > 2 && isFooter(lines[end - 1])) end--;
  if (end === lines.length) return table;
  const rows = lines.slice(end).map(({ row }) => row);
  log.note(`In ${file}, totals and footnotes were skipped: ${someRows(rows)}.`);
  return { ...table, lines: lines.slice(0, end) };
}

/** The same table, where what was taken for its header turns out to be data. */
export function withoutHeader(table: Table): Table {
  return {
    ...table,
    header: undefined,
    columns: table.columns.map(({ index }) => ({ index, title: "" })),
    lines: table.header ? [table.header, ...table.lines] : table.lines,
  };
}

export function columnName({ index, title }: Column): string {
  return title || columnLetters(index);
}

export function someColumns(columns: readonly Column[]): string {
  return `${columns.length === 1 ? "column" : "columns"} ${someOf(columns.map(columnName))}`;
}

export function placeOf({ file }: Table, { row }: Line, column: Column): Omit<ReadIssue, "message"> {
  return { file, row, column: column.title ? quote(column.title) : columnLetters(column.index) };
}

/** The first filled cells of a column. */
export function sampleOf({ lines }: Table, { index }: Column, most = 40): string[] {
  const cells: string[] = [];
  for (let line = 0; line < lines.length && cells.length < most; line++) {
    if (lines[line].cells[index] !== "") cells.push(lines[line].cells[index]);
  }
  return cells;
}

/** The column that a user means by a header, a letter or a number from 1. */
export function findColumn({ columns }: Table, name: string): Column | undefined {
  const key = looseKey(name);
  const index = /^[A-Z]{1,3}$/.test(name) ? columnIndex(name) : Number(name) - 1;
  return (
    columns.find(({ title }) => title === name) ??
    columns.find(({ title, code = title }) => looseKey(title) === key || looseKey(code) === key) ??
    columns.find((column) => column.index === index)
  );
}

export function refuseColumn(table: Table, name: string, option: keyof ReadOptions, flag: string): never {
  const choices = table.columns.map(columnName);
  const message = `There is no column ${quote(name)} for ${flag}. The file has ${someOf(choices, 12)}.`;
  return giveUp({ file: table.file, row: table.header?.row, message, option, choices });
}
