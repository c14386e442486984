import { type Catalogue, messagesOf } from "../catalogue.ts";
import { type ColumnName, columnsWords, ROLE_WORDS, type Role, TABLE_WORDS, type TableKind } from "../roles.ts";
import { countOf, listOf, peopleCount, quote, someRows } from "../words.ts";

const MOST_COLUMNS_NAMED = 60;

const VALUE_WORDS: Record<string, string> = { ranks: "ranks", ratings: "ratings", reversed: "ranks (high is best)" };

interface TableRead {
  file: string;
  sheet?: string;
  table: TableKind;
  rows: number;
  values?: string;
  roles: readonly { role: Role; columns: readonly ColumnName[] }[];
}

function tableRead({ file, sheet, table, rows, values = "", roles }: TableRead): string {
  const names = (columns: readonly ColumnName[]) => {
    const words = columns.map(({ column, header }) => (header && header.length < 30 ? quote(header) : column));
    return columns.length > 5 ? `${columns.length} columns, ${words[0]} to ${words.at(-1)}` : listOf(words);
  };
  const what = (role: Role) =>
    role === "choice" ? "choices" : (role === "value" && VALUE_WORDS[values]) || ROLE_WORDS[role];
  const read = roles
    .filter(({ role }) => role !== "ignored")
    .map(({ role, columns }) => `${what(role)} in ${names(columns)}`);
  const unused = roles
    .find(({ role }) => role === "ignored")
    ?.columns.map(({ column, header }, _, { length }) =>
      header && length < 9 && header.length < 30 ? quote(header) : column,
    );
  const from = sheet === undefined || file.includes(sheet) ? file : `${file}, sheet ${quote(sheet)}`;
  return `Read ${TABLE_WORDS[table]} from ${from}, ${countOf(rows, "row")}: ${read.join("; ")}.${unused ? ` Not used: ${listOf(unused, MOST_COLUMNS_NAMED)}.` : ""}`;
}

export const LAYOUT_NOTES = {
  "table-read": tableRead,
  "problem-read": ({
    people,
    items,
    seats,
    groups,
  }: {
    people: number;
    items: number;
    seats?: number;
    groups: number;
  }) =>
    `That makes ${peopleCount(people)} and ${countOf(items, "item")}${seats === undefined ? "" : `, with ${countOf(seats, "seat")}`}${groups > 0 ? `, under ${countOf(groups, "shared limit")}` : ""}.`,
  "unused-columns": ({ file, columns }: { file: string; table: TableKind; columns: readonly ColumnName[] }) =>
    `Not used in ${file}: ${columnsWords(columns, MOST_COLUMNS_NAMED)}.`,
  "saved-layout-unfit": ({ file, table }: { file: string; table: TableKind }) =>
    `The saved layout of ${TABLE_WORDS[table]} was not used, since ${file} has other columns.`,
  "rows-above-header": ({ file, row, hasHeader }: { file: string; row: number; hasHeader: boolean }) =>
    `In ${file}, ${hasHeader ? "the header is" : "the table starts in"} row ${row}. What stands above it was skipped.`,
  "footer-skipped": ({ file, rows }: { file: string; rows: readonly number[] }) =>
    `In ${file}, totals and footnotes were skipped: ${someRows(rows)}.`,
} satisfies Catalogue;

export const layoutNote = /* @__PURE__ */ messagesOf(LAYOUT_NOTES);
