import { LIMITS } from "../../base/limits.ts";
import { withCommas } from "../../messages/words.ts";
import { giveUp } from "../reading-log.ts";

/** Beyond the limits on a problem: a table also holds blanks and other questions, or three columns an item. */
export const FILE_LIMITS = {
  rows: 2 ** 21,
  columns: 3 * LIMITS.items + 1000,
  cells: 3 * LIMITS.listEntries,
  /** The most that a spreadsheet holds. */
  cellLength: 32_767,
  jsonContainers: LIMITS.listEntries,
} as const;

export function refuseOver(limit: number, count: number, what: string, file: string, row?: number): void {
  if (count > limit) giveUp({ file, row, message: `It is over the limit of ${withCommas(limit)} ${what}.` });
}

export function refuseLargeTable(rows: number, columns: number, file: string): void {
  refuseOver(FILE_LIMITS.rows, rows, "rows", file);
  refuseOver(FILE_LIMITS.columns, columns, "columns", file);
  refuseOver(FILE_LIMITS.cells, rows * columns, "cells", file);
}
