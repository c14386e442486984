import { layoutIssue } from "../../messages/issues/layout.ts";
import { looseKey } from "../names.ts";
import { giveUp } from "../reading-log.ts";
import { columnIndex } from "../tables/column-letters.ts";
import { splitOption } from "../tables/csv.ts";
import { type Column, columnName, findColumn, type Table } from "../tables/table.ts";
import { aim } from "./hints.ts";
import type { TableKind } from "./types.ts";

/** The first and last index of "H:M", "8-13" or "Art:Law". Capitals are letters, unless both are headers. */
function rangeIn(name: string, table: Table): (number | undefined)[] {
  const ends = name.split(/:|\.\.|(?<=^[A-Z]{1,3}|^\d{1,5})-/).map((end) => end.trim());
  if (ends.length !== 2) return [];
  const areHeaders = ends.every((end) => table.columns.some(({ title }) => title === end));
  const areLetters = !areHeaders && ends.every((end) => /^[A-Z]{1,3}$/.test(end));
  return ends.map((end) => (areLetters ? columnIndex(end) : findColumn(table, end)?.index));
}

function lookUp(name: string, table: Table): Column[] {
  const single = findColumn(table, name)?.index;
  const [from, to] = single === undefined ? rangeIn(name, table) : [single, single];
  if (from !== undefined && to !== undefined) return table.columns.filter(({ index }) => index >= from && index <= to);
  const start = looseKey(name);
  const matches = ({ title, code = "" }: Column) =>
    looseKey(title).startsWith(start) || looseKey(code).startsWith(`${start}_`);
  return start === "" ? [] : table.columns.filter(matches);
}

function refuse(table: Table, name: string, option: "idColumn" | "choiceColumns" | "role", kind?: TableKind): never {
  const headers = table.columns.map(columnName);
  const answers = option !== "role" && { option, choices: headers.map((header) => aim(kind ?? "preferences", header)) };
  const place = { file: table.file, row: table.header?.row };
  return giveUp(layoutIssue("unknown-column", { ...place, name, givenAs: option, headers, ...answers }));
}

/** The column that the option `idColumn` names. */
export function namedColumn(table: Table, name: string, kind: TableKind): Column {
  return findColumn(table, name) ?? refuse(table, name, "idColumn", kind);
}

/** The columns that the user named: headers, letters, ranges, or the words with which a question starts. */
export function namedColumns(
  table: Table,
  wanted: string | readonly string[],
  option: "choiceColumns" | "role",
): Column[] {
  const isOneName = typeof wanted === "string" && lookUp(wanted, table).length > 0;
  const names = isOneName ? [wanted] : splitOption(wanted);
  const named = (names.length > 0 ? names : [""]).flatMap((name) => {
    const found = lookUp(name, table);
    return found.length > 0 ? found : refuse(table, name, option);
  });
  return [...new Set(named)];
}
