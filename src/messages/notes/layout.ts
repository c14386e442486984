import { type Catalogue, messagesOf } from "../catalogue.ts";
import { type ColumnName, columnsWords, TABLE_WORDS, type TableKind } from "../roles.ts";
import { someRows } from "../words.ts";

const MOST_COLUMNS_NAMED = 60;

export const LAYOUT_NOTES = {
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
