import { fileIssue } from "../../messages/issues/files.ts";
import { fileNote } from "../../messages/notes/files.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { columnLetters } from "./column-letters.ts";
import type { CellPlace, Oddities } from "./csv.ts";

const MOST_NAMED = 6;

const addressOf = ({ row, column }: CellPlace) => columnLetters(column) + row;

/** Says where a sheet that is read looks otherwise in a spreadsheet than it does to keener. */
export function noteOddities(oddities: Oddities | undefined, file: string, log: ReadingLog): void {
  if (!oddities) return;
  const places = [
    ["hidden-rows", oddities.hiddenRows],
    ["hidden-columns", oddities.hiddenColumns.map(columnLetters)],
    ["struck-rows", oddities.struckRows],
    ["merged-cells", oddities.merged.map(addressOf)],
    ["formulas-unread", oddities.uncomputed.map(addressOf)],
  ] as const;
  for (const [code, all] of places) {
    if (all.length > 0) log.note(fileNote(code, { file, first: all.slice(0, MOST_NAMED), count: all.length }));
  }
}

/** A formula with no stored value must not pass for a blank in the columns that are read, from the header down. */
export function refuseUncomputed(
  oddities: Oddities | undefined,
  file: string,
  headerRow: number,
  used?: readonly number[],
): void {
  const isUsed = used && new Set(used);
  const cells = oddities?.uncomputed.filter(({ row, column }) => row >= headerRow && (isUsed?.has(column) ?? true));
  if (!cells?.length) return;
  const facts = { cells: cells.slice(0, MOST_NAMED).map(addressOf), count: cells.length };
  giveUp(fileIssue("formulas-without-values", { file, row: cells[0].row, ...facts }));
}
