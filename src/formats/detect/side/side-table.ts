// From a sheet to a table with its header found, for the tables beside the preferences.
import { countWhere, mostly } from "../../../base/collections.ts";
import { sideNote } from "../../../messages/notes/side-tables.ts";
import { quote } from "../../../messages/words.ts";
import type { Hints } from "../../layout/hints.ts";
import { type Context, inPart } from "../../other-files.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import {
  type Column,
  sampleOf,
  type Table,
  toTable,
  withoutFooter,
  withoutHeader,
  withoutLast,
} from "../../tables/table.ts";
import { headerKey, isEmail, isKnownHeader } from "../../tables/vocabulary.ts";
import { OPEN_TO, PRIORITY, TAGS } from "../../words/side-headers.ts";

const hasDigit = (cell: string) => /\d/.test(cell);
const withoutDigits = (cell: string) => cell.replace(/\d+/g, "");

function isHeaderWord(title: string): boolean {
  return isKnownHeader(title) || [OPEN_TO, PRIORITY, TAGS].some((words) => words.test(headerKey(title)));
}

/** A header has a word we know, or differs from the cells below: words above numbers, addresses, codes or known names. */
function hasHeader(table: Table, { items, people, groups }: Context, isPairs: boolean): boolean {
  const { columns } = table;
  if (columns.some(({ title }) => isEmail(title))) return false;
  // "Supervisor 1" is a header only if "Supervisor 2" does not stand below it.
  const isLikeCells = (column: Column) =>
    hasDigit(column.title) &&
    mostly(sampleOf(table, column), (cell) => withoutDigits(cell) === withoutDigits(column.title));
  if (columns.some((column) => isHeaderWord(column.title) && !isLikeCells(column))) return true;
  if (columns.some(({ title }) => looksNumeric(title))) return false;
  const standsOut = (test: ((cell: string) => boolean) | undefined, least: number) => (column: Column) => {
    const sample = sampleOf(table, column);
    return test && column.title !== "" && sample.length >= least && !test(column.title) && sample.every(test);
  };
  if ([standsOut(looksNumeric, 1), standsOut(isEmail, 1)].some((test) => columns.some(test))) return true;
  const isAboveNumbers = (column: Column) => {
    const sample = sampleOf(table, column);
    return column.title !== "" && sample.length > 3 && 2 * countWhere(sample, looksNumeric) > sample.length;
  };
  if (
    !isPairs &&
    items &&
    !columns.some(({ title }) => items(title) || people?.(title)) &&
    columns.some(isAboveNumbers)
  )
    return true;
  // One name alone may be an item that nobody chose, or a person who did not answer.
  if (columns.length === 1) {
    const patterns = new Set(sampleOf(table, columns[0]).map(withoutDigits));
    return (
      patterns.size === 1 &&
      columns.some(standsOut(hasDigit, 3)) &&
      !items?.(columns[0].title) &&
      !people?.(columns[0].title)
    );
  }
  if (columns.some(standsOut(hasDigit, 3)) || columns.some(standsOut(inPart(groups), 3))) return true;
  const isKnown = ({ title }: Column) => items?.(title) || people?.(title);
  return isPairs && !columns.some(isKnown) && columns.some(standsOut(items, 1));
}

/** In a typed list, with a name a line, the comma of "Law, Society and Power" or "Okafor, Ada" parts no columns. */
function asTypedList(sheet: Sheet): Sheet {
  const rows = sheet.rows.filter((row) => row.some((cell) => cell.trim() !== ""));
  const split = rows.filter(({ length }) => length > 1);
  const isProse = ([first, ...rest]: string[]) =>
    /^\p{Lu}\D*$/u.test(first) && rest.every((cell) => /^ \p{L}/u.test(cell) && !cell.includes("@"));
  const hasColumns = rows[0]?.length > 1 && rows[0].every((cell) => isHeaderWord(cell.trim()));
  if (!/[,;]/.test(sheet.delimiter ?? "") || hasColumns || !split.every(isProse)) return sheet;
  return { ...sheet, rows: sheet.rows.map((row) => [row.join(sheet.delimiter)]) };
}

/** A last row that nobody chose, and whose number is the sum of those above it. */
function endsInTotal({ lines, columns }: Table, { items }: Context): boolean {
  const [above, last] = [lines.slice(0, -1), lines.at(-1)?.cells ?? []];
  const words = last.filter((cell) => cell !== "" && !looksNumeric(cell));
  if (!items || above.length < 4 || words.length > 1 || words.some(items)) return false;
  return columns.some(
    ({ index }) =>
      Number(last[index]) >= 10 &&
      Number(last[index]) === above.reduce((total, { cells }) => total + Number(cells[index]), 0),
  );
}

/** A ditto mark stands for the cell above it. */
function withDittos(table: Table): Table {
  const isDitto = (cell: string) => /^(?:[-–] ?(?:["„”]|\|\||,,) ?[-–]|["”〃]|同上)$/.test(cell);
  if (!table.lines.some(({ cells }) => cells.some(isDitto))) return table;
  let above: readonly string[] = [];
  const lines = table.lines.map((line) => {
    const cells = line.cells.map((cell, at) => (isDitto(cell) && above[at]) || cell);
    above = cells;
    return { ...line, cells };
  });
  return { ...table, lines };
}

export function sideTableOf(sheet: Sheet, source: string, hints: Hints, context: Context, log: ReadingLog): Table {
  const file = sheet.name === undefined ? source : `${source}, sheet ${quote(sheet.name)}`;
  const isPairs = hints.kind === "pins" || hints.kind === "bans";
  const headerRow = hints.headerRow ?? (hints.saved?.headerRows.length === 0 ? "none" : undefined);
  const orientation = hints.orientation ?? hints.saved?.orientation;
  const shown = isPairs || hints.kind === "groups" ? sheet : asTypedList(sheet);
  const table = toTable(shown, file, { ...hints, headerRow, orientation }, log);
  if (headerRow === "none") return table;
  if (headerRow !== undefined || hasHeader(table, context, isPairs)) {
    const kept = withoutFooter(table, log);
    return withDittos(withoutLast(kept, Number(hints.kind === "items" && endsInTotal(kept, context)), log));
  }
  log.note(sideNote("side-table-without-header", { file }));
  return withoutHeader(table);
}
