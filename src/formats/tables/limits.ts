import { LIMITS } from "../../base/limits.ts";
import { fileIssue } from "../../messages/issues/files.ts";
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

/** The limits that a caller with less memory to spare may lower. */
export interface SourceLimits {
  fileBytes: number;
  unpackedBytes: number;
  /** A table's cells, or the values in JSON. */
  cells: number;
  people: number;
  listEntries: number;
}

export function limitsOf({ limits = {} }: { limits?: Partial<SourceLimits> }): SourceLimits {
  const lower = (name: keyof SourceLimits, most: number) => Math.min(most, limits[name] ?? most);
  return {
    fileBytes: lower("fileBytes", LIMITS.fileBytes),
    unpackedBytes: lower("unpackedBytes", LIMITS.unpackedWorkbookBytes),
    cells: lower("cells", FILE_LIMITS.cells),
    people: lower("people", LIMITS.people),
    listEntries: lower("listEntries", LIMITS.listEntries),
  };
}

export function refuseOver(limit: number, count: number, unit: string, file: string, row?: number): void {
  if (count > limit) giveUp(fileIssue("file-over-limit", { file, row, limit, unit }));
}

export function refuseLargeTable(rows: number, columns: number, file: string, cells: number = FILE_LIMITS.cells): void {
  refuseOver(FILE_LIMITS.rows, rows, "rows", file);
  refuseOver(FILE_LIMITS.columns, columns, "columns", file);
  refuseOver(cells, rows * columns, "cells", file);
}
