import type { Place } from "../../messages/catalogue.ts";
import { layoutIssue } from "../../messages/issues/layout.ts";
import { layoutNote } from "../../messages/notes/layout.ts";
import type { ColumnName } from "../../messages/roles.ts";
import { quote } from "../../messages/words.ts";
import type { Hints } from "../layout/hints.ts";
import { looseKey } from "../names.ts";
import type { TableOptions } from "../options.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { columnIndex, columnLetters } from "./column-letters.ts";
import type { Oddities, Sheet } from "./csv.ts";
import { findHeader, type Header, headerAt, type Line } from "./header.ts";
import { FILE_LIMITS, refuseLargeTable, refuseOver } from "./limits.ts";
import { noteOddities, refuseUncomputed } from "./oddities.ts";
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
  sheet?: string;
  /** The names of all its workbook's sheets. */
  sheets?: string[];
  /** Set when the sheet's columns have become its lines. */
  isTurned?: boolean;
  /** Set when it was made from a sign-up sheet. */
  signUps?: "names-below" | "names-beside";
  /** Where a line stood, if it was joined from several tables. */
  origin?: (row: number) => Place;
  columns: Column[];
  header?: Line;
  /** Empty where there is no header. */
  headerRows: number[];
  lines: Line[];
  /** The text above the header and in the footnotes. */
  margins?: string[];
  delimiter?: string;
  /** For a text file, the cells of its header as saved, empty ones included. */
  headerWidth?: number;
  decimal?: TableOptions["decimal"];
  oddities?: Oddities;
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

function filledLines({ rows, isPlain, isTidy }: Sheet, file: string): Line[] {
  const lines: Line[] = [];
  let width = 0;
  rows.forEach((saved, index) => {
    for (const { length } of isTidy ? [] : saved) {
      if (length > FILE_LIMITS.cellLength)
        refuseOver(FILE_LIMITS.cellLength, length, "characters in a cell", file, index + 1);
    }
    const tidied = isPlain ? (cell: string) => cell.trim() : clean;
    // A row that needs no change is shared, which halves the memory that a large table takes.
    const isClean = (isTidy && isPlain) || saved.every((cell) => tidied(cell) === cell);
    const cells = !isClean ? saved.map(tidied) : saved.length >= width && saved.at(-1) !== "" ? saved : saved.slice();
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) lines.push({ row: index + 1, cells });
    width = Math.max(width, cells.length);
  });
  refuseLargeTable(lines.length, width, file);
  for (const line of lines) {
    if (line.cells.length < width) line.cells = line.cells.concat(new Array(width - line.cells.length).fill(""));
  }
  return lines;
}

/** The lines from the first full one on, with each column as a line. */
function turned(all: readonly Line[], file: string): Line[] {
  const lines = all.slice(findHeader(all).skipped);
  const height = lines[lines.length - 1].row;
  refuseLargeTable(lines[0].cells.length, height, file);
  return lines[0].cells
    .map((_, index) => {
      const cells: string[] = new Array(height).fill("");
      for (const line of lines) cells[line.row - 1] = line.cells[index];
      return { row: index + 1, cells };
    })
    .filter(({ cells }) => cells.some(Boolean));
}

function givenHeader(all: readonly Line[], given: string, file: string): Header {
  if (given === "none") return { skipped: 0, height: 0, titles: all[0].cells.map(() => "") };
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(given) ?? [];
  const [first, last] = [from, to].map((wanted) => all.findIndex(({ row }) => row === Number(wanted)));
  if (first < 0 || last < first || last > first + 2) giveUp(layoutIssue("unknown-header-row", { file, given }));
  return headerAt(all, first, last - first + 1);
}

const textOf = ({ cells }: Line) => cells.filter(Boolean).join(" ");

export type TableHints = Pick<Hints, "decimal" | "headerRow" | "orientation">;

/** A sheet as a table, under the header that the hints name, or else the one that it seems to have. */
export function toTable(sheet: Sheet, file: string, hints: TableHints, log: ReadingLog, find = findHeader): Table {
  const { decimal, headerRow } = hints;
  const filled = filledLines(sheet, file);
  if (filled.length < 2) refuseUncomputed(sheet.oddities, file, 1);
  noteOddities(sheet.oddities, file, log);
  if (filled.length === 0) giveUp(layoutIssue("empty-table", { file }));
  const isTurned = hints.orientation === "columns";
  const all = isTurned ? turned(filled, file) : filled;
  const { skipped, height, titles, codes } = headerRow === undefined ? find(all) : givenHeader(all, headerRow, file);
  const header = height > 0 ? all[skipped] : undefined;
  const headerRows = all.slice(skipped, skipped + height).map(({ row }) => row);
  const lines = all.slice(skipped + height);
  // Qualtrics can write this for a question that was seen and not answered.
  if (codes) for (const line of lines) line.cells = line.cells.map((cell) => (cell === "-99" ? "" : cell));
  const columns = titles
    .map((title, index) => ({ index, title: title.replace(/\s+/g, " "), code: codes?.[index] }))
    .filter(({ index, title }) => title !== "" || lines.some(({ cells }) => cells[index] !== ""));
  if (skipped > 0) log.note(layoutNote("rows-above-header", { file, row: all[skipped].row, hasHeader: height > 0 }));
  const { delimiter, rows, oddities } = sheet;
  const headerWidth =
    delimiter && header && !isTurned ? Math.max(...headerRows.map((row) => rows[row - 1].length)) : undefined;
  return {
    file,
    sheet: sheet.name,
    isTurned,
    columns,
    header,
    headerRows,
    lines,
    margins: all.slice(0, skipped).map(textOf),
    delimiter,
    headerWidth,
    decimal,
    oddities,
  };
}

function isFooter({ cells }: Line): boolean {
  const [first, second] = cells.filter(Boolean);
  return TOTALS.test(headerKey(first)) || (cells.length > 1 && second === undefined && FOOTNOTE.test(first));
}

/** The table without the totals and footnotes that end it. */
export function withoutFooter(table: Table, log: ReadingLog): Table {
  const { lines } = table;
  let end = lines.length;
  while (end > 2 && isFooter(lines[end - 1])) end--;
  return withoutLast(table, lines.length - end, log);
}

/** The table without so many lines at its end, which a note names. */
export function withoutLast(table: Table, count: number, log: ReadingLog): Table {
  if (count === 0) return table;
  const { file, lines, margins = [] } = table;
  const footer = lines.slice(-count);
  log.note(layoutNote("footer-skipped", { file, rows: footer.map(({ row }) => row) }));
  return { ...table, lines: lines.slice(0, -count), margins: [...margins, ...footer.map(textOf)] };
}

/** The same table, where what was taken for its header turns out to be data. */
export function withoutHeader(table: Table): Table {
  return {
    ...table,
    header: undefined,
    headerRows: [],
    columns: table.columns.map(({ index }) => ({ index, title: "" })),
    lines: table.header ? [table.header, ...table.lines] : table.lines,
  };
}

export function columnName({ index, title }: Column): string {
  return title || columnLetters(index);
}

export function nameOfColumn({ index, title }: Column): ColumnName {
  return { column: columnLetters(index), header: title };
}

export function placeOf({ file, isTurned }: Table, { row }: Line, column: Column): Place {
  if (isTurned) return { file, row: column.index + 1, column: columnLetters(row - 1) };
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

/** The column that a user means by a header, a letter or a number from 1. "#3" is the third, whatever the headers. */
export function findColumn({ columns }: Table, name: string): Column | undefined {
  const key = looseKey(name);
  const index = /^[A-Z]{1,3}$/.test(name) ? columnIndex(name) : Number(name.replace(/^#/, "")) - 1;
  return (
    columns.find(({ title }) => title === name) ??
    columns.find(({ title, code = title }) => looseKey(title) === key || looseKey(code) === key) ??
    columns.find((column) => column.index === index)
  );
}
