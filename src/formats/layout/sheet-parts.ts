// The option `sheet` may name part of a sheet, as "F:H", "20:30" or "Form!F:H", and several to be read as one, as
// "7a/7b". No sheet's own name can hold a colon or a slash.

import { layoutIssue } from "../../messages/issues/layout.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp } from "../reading-log.ts";
import { columnIndex, columnLetters } from "../tables/column-letters.ts";
import type { Sheet } from "../tables/csv.ts";
import { sheetNamed } from "../tables/sheets.ts";
import type { Table } from "../tables/table.ts";
import { aim, aimedAt, hintsFor } from "./hints.ts";
import { SIDE_KINDS, TABLE_KINDS, type TableKind } from "./types.ts";

/** Its rows are those of all its parts, one after another. */
export interface JoinedSheet extends Sheet {
  /** Each with the name of the sheet that it is from, and with its cells where they stood. */
  parts?: (Sheet & { said: string })[];
}

const RANGE = /^(?:(.+)!)?(?:([A-Z]{1,3}):([A-Z]{1,3})|(\d+):(\d+))$/s;

type Covers = (row: number, column: number) => boolean;

function partNamed(
  said: string,
  sheets: readonly Sheet[],
  file: string,
  kind: TableKind | "ignored",
): { from: Sheet; covers: Covers } {
  const [isRange, name, left, right, top, bottom] = RANGE.exec(said) ?? [];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (isRange ? !name && filled.length > 1 : sheets[0].name === undefined)
    giveUp(layoutIssue("unknown-part", { file, said }));
  const from = isRange && !name ? filled[0] : sheetNamed(name ?? said, sheets, file, kind);
  if (!isRange) return { from, covers: () => true };
  if (!left) return { from, covers: (row) => row >= Number(top) && row <= Number(bottom) };
  const [first, last] = [left, right].map(columnIndex);
  return { from, covers: (_, column) => column >= first && column <= last };
}

function only({ rows, oddities, name, isPlain }: Sheet, covers: Covers): Sheet {
  const uncomputed = oddities?.uncomputed.filter(({ row, column }) => covers(row, column)) ?? [];
  const kept = rows.map((cells, at) => cells.map((cell, column) => (covers(at + 1, column) ? cell : "")));
  const height = kept.findLastIndex((cells) => cells.some((cell) => cell.trim())) + 1;
  return { name, isPlain, rows: kept.slice(0, height), oddities: oddities && { ...oddities, uncomputed } };
}

/** The sheets, and after them one for each table that the options put together from parts. Those parts are cut out. */
export function withParts(sheets: Sheet[], file: string, options: ReadOptions): JoinedSheet[] {
  const left = [...sheets];
  const made: JoinedSheet[] = [];
  const wanted = [...SIDE_KINDS.filter((each) => !options[each]), "ignored" as const, "preferences" as const].flatMap(
    (kind) =>
      aimedAt(kind, options.sheet)
        .slice(kind === "ignored" ? 0 : -1)
        .map((name) => ({ kind, name })),
  );
  for (const { kind, name } of wanted) {
    if (!/[:/]/.test(name) || sheets.some((sheet) => sheet.name === name)) continue;
    const names = kind === "preferences" ? name.split("/") : [name];
    const parts = names.map((said) => {
      const { from, covers } = partNamed(said, sheets, file, kind);
      const at = sheets.indexOf(from);
      const part = only(left[at], covers);
      if (part.rows.length === 0) giveUp(layoutIssue("unknown-part", { file, said }));
      left[at] = only(left[at], (row, column) => !covers(row, column));
      return { ...part, said };
    });
    made.push(
      kind === "preferences" ? { name, rows: parts.flatMap(({ rows }) => rows), parts } : { ...parts[0], name },
    );
  }
  return made.length > 0 ? [...left, ...made] : sheets;
}

/** The joined sheets and the ranges that a saved layout was read from, as the option names them. */
export function savedParts(options: ReadOptions): string[] {
  return (options.layout ? TABLE_KINDS : []).flatMap((kind) => {
    const { saved, sheet } = hintsFor(kind, options);
    return sheet === undefined && saved?.sheet && /[:/]/.test(saved.sheet) ? aim(kind, saved.sheet) : [];
  });
}

const within = ({ sheet }: Table, range: string) => (sheet === undefined ? range : `${sheet}!${range}`);

/** How the option names these columns of a table's sheet, counted from 0. */
export function columnsPart(table: Table, first: number, last: number): string {
  return within(table, `${columnLetters(first)}:${columnLetters(last)}`);
}

export function rowsPart(table: Table, first: number, last: number): string {
  return within(table, `${first}:${last}`);
}
