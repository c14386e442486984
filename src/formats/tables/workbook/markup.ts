// What learning platforms and report writers download as .xls: tables in HTML, or Excel 2003's XML.
import { Parser } from "htmlparser2";
import type { Source } from "../../options.ts";
import type { Sheet } from "../csv.ts";
import { FILE_LIMITS, refuseOver } from "../limits.ts";
import { refuseFormat } from "../text.ts";
import { SheetBuilder } from "./sheet-builder.ts";
import { dateText } from "./styles.ts";
import { type Attributes, isTrue, localName } from "./xml.ts";

const MOST_TABLES = 5000;
const MOST_OPEN_TAGS = 500;
const ROW = /^(?:tr|row)$/;
const CELL = /^(?:td|th|cell)$/;
const NOT_SHOWN = /^(?:script|style|comment|caption)$/;
const BREAK = /^(?:br|p|div|li)$/;

/** A table that is being read. One may stand in another's cell, as pages are laid out. */
interface OpenTable {
  builder: SheetBuilder;
  row: number;
  column: number;
  /** For each column, the last row that a cell from above covers. */
  coveredTo: number[];
  cell?: { text: string; columns: number; isDate?: boolean };
}

function count(text: string | undefined, otherwise: number): number {
  const number = Number.parseInt(text ?? "", 10);
  return number >= 0 ? number : otherwise;
}

function openCell(table: OpenTable, given: Attributes, file: string): void {
  const { row, coveredTo } = table;
  table.column = Math.max(table.column, count(given["ss:index"], 0) - 1);
  while (coveredTo[table.column] >= row) table.column++;
  const rows = count(given.rowspan, 1 + count(given["ss:mergedown"], 0)) || 1;
  const columns = Math.min(1000, count(given.colspan, 1 + count(given["ss:mergeacross"], 0))) || 1;
  refuseOver(FILE_LIMITS.columns, table.column + columns, "columns", file);
  if (rows > 1) for (let at = 0; at < columns; at++) coveredTo[table.column + at] = row + rows - 1;
  table.builder.merge({ row, column: table.column, rows, columns });
  table.cell = { text: "", columns };
}

function closeCell(table: OpenTable): void {
  if (!table.cell) return;
  const { text, columns, isDate } = table.cell;
  const lines = text.split("\n").map((line) => line.replace(/ +/g, " ").trim());
  const shown = isDate ? dateText(Date.parse(`${text}Z`)) : lines.filter(Boolean).join("\n");
  table.builder.set(table.row, table.column, shown);
  table.column += columns;
  table.cell = undefined;
}

/** Each table that holds anything is a sheet. */
export function parseMarkup(text: string, source: Source): Sheet[] {
  const file = source.name;
  if (/<office:document[\s>]/.test(text.slice(0, 2000))) refuseFormat("openDocument", file);
  const xmlMode = /<(?:\w+:)?Workbook[\s>]/.test(text.slice(0, 2000));
  const sheets: Sheet[] = [];
  const open: OpenTable[] = [];
  let [tables, depth, unseen] = [0, 0, 0];
  let sheetName: string | undefined;

  function onopentag(tag: string, given: Attributes): void {
    const [name, table] = [localName(tag), open.at(-1)];
    refuseOver(MOST_OPEN_TAGS, ++depth, "levels of nesting", file);
    if (name === "worksheet") sheetName = given["ss:name"];
    else if (NOT_SHOWN.test(name)) unseen++;
    else if (name === "table") {
      refuseOver(MOST_TABLES, ++tables, "tables", file);
      open.push({ builder: new SheetBuilder(source), row: 0, column: 0, coveredTo: [] });
    } else if (table && ROW.test(name)) {
      [table.row, table.column] = [Math.max(table.row + 1, count(given["ss:index"], 0)), 0];
      if (isTrue(given["ss:hidden"]) || "hidden" in given || /display: *none/.test(given.style ?? "")) {
        table.builder.oddities.hiddenRows.push(table.row);
      }
    } else if (table && CELL.test(name)) {
      table.row ||= 1;
      closeCell(table);
      openCell(table, given, file);
    } else if (table?.cell && BREAK.test(name)) table.cell.text += "\n";
    else if (table?.cell && given["ss:type"] === "DateTime") table.cell.isDate = true;
  }

  function onclosetag(tag: string): void {
    const [name, table] = [localName(tag), open.at(-1)];
    depth--;
    if (NOT_SHOWN.test(name)) unseen--;
    else if (table && CELL.test(name)) closeCell(table);
    else if (table && name === "table") {
      table.builder.finish(sheetName ?? `Table ${sheets.length + 1}`);
      sheets.push(...table.builder.sheets.filter(({ rows }) => xmlMode || rows.length > 0));
      open.pop();
    }
  }

  function ontext(run: string): void {
    const cell = open.at(-1)?.cell;
    if (cell && unseen === 0) cell.text += xmlMode ? run : run.replace(/[\t\n]/g, " ");
  }

  const options = { xmlMode, lowerCaseTags: true, lowerCaseAttributeNames: true };
  new Parser({ onopentag, onclosetag, ontext }, options).end(text);
  return sheets.length > 0 ? sheets : refuseFormat("page", file);
}
