// Columns of choices draw on one stock of names, and a row seldom holds one twice. That shows in any language.

import { allDistinct, countWhere, groupBy, mostly } from "../../../base/collections.ts";
import { sum } from "../../../base/integers.ts";
import { rememberedWeakly } from "../../../base/memo.ts";
import { splitTitle } from "../../merge/traits.ts";
import { looseKey } from "../../names.ts";
import type { Line } from "../../tables/header.ts";
import type { Column, Table } from "../../tables/table.ts";
import { isCodeForNone, meansNoChoice } from "../../words/cells.ts";

const SAMPLE = { lines: 200, cells: 20_000 };

export const isName = (cell: string) => !meansNoChoice(cell) && !isCodeForNone(cell);

/** The lines by which some columns are judged. */
export function sampleLines({ lines }: Table, width = 1): Line[] {
  return lines.slice(0, Math.max(5, Math.min(SAMPLE.lines, Math.ceil(SAMPLE.cells / width))));
}

/** Each of the first people's filled cells. */
export function sampleRows(table: Table, columns: readonly Column[]): string[][] {
  return sampleLines(table, columns.length)
    .map(({ cells }) => columns.map(({ index }) => cells[index]).filter(Boolean))
    .filter((row) => row.length > 0);
}

const namesByColumn = rememberedWeakly((_: Table) => new Map<number, string[]>());

/** A column's first cells, in a form to compare: "P1 - Kites" by its code, and empty where they name nothing. */
export function keysIn(table: Table, { index }: Column): string[] {
  const known = namesByColumn(table);
  const keys =
    known.get(index) ??
    sampleLines(table, table.columns.length).map(({ cells }) =>
      isName(cells[index]) ? looseKey(splitTitle(cells[index])?.code ?? cells[index]) : "",
    );
  known.set(index, keys);
  return keys;
}

export function namesIn(table: Table, column: Column): string[] {
  return keysIn(table, column).filter(Boolean);
}

export function stockOf(table: Table, columns: readonly Column[]): Set<string> {
  return new Set(columns.flatMap((column) => namesIn(table, column)));
}

/** The share of a column's cells that are in a stock. */
export function shareIn(table: Table, column: Column, stock: ReadonlySet<string>): number {
  const names = namesIn(table, column);
  return countWhere(names, (name) => stock.has(name)) / Math.max(1, names.length);
}

/** The share of a column's cells that the same row holds in another of the columns. */
export function shareRepeated(table: Table, column: Column, columns: readonly Column[]): number {
  const others = columns.filter((other) => other !== column).map((other) => keysIn(table, other));
  const repeats = keysIn(table, column).filter((key, row) => key && others.some((keys) => keys[row] === key));
  return repeats.length / Math.max(1, namesIn(table, column).length);
}

/** The share of the columns' cells whose names stand in more than one of them. */
export function cohesionOf(table: Table, columns: readonly Column[]): number {
  const users = groupBy(
    columns.flatMap((column) => [...stockOf(table, [column])]),
    (name) => name,
  );
  const names = columns.flatMap((column) => namesIn(table, column));
  return countWhere(names, (name) => users.get(name)?.[1]) / Math.max(1, names.length);
}

/** The columns in groups that share no stock with each other, the largest first. */
export function byStock<Each extends Column>(table: Table, columns: readonly Each[]): Each[][] {
  let groups: { members: Each[]; stock: Set<string> }[] = [];
  for (const column of columns) {
    const own = stockOf(table, [column]);
    const linked = groups.filter(({ stock }) => [...own].some((name) => stock.has(name)));
    const members = [...linked.flatMap((group) => group.members), column].sort((a, b) => a.index - b.index);
    const stock = new Set([...own, ...linked.flatMap((group) => [...group.stock])]);
    if (own.size > 0) groups = [...groups.filter((group) => !linked.includes(group)), { members, stock }];
  }
  return groups.map(({ members }) => members).sort((a, b) => b.length - a.length);
}

/** Whether rows repeat a cell far less than words or numbers of a scale would, with more of them than columns. */
export function avoidsRepeats(table: Table, columns: readonly Column[]): boolean {
  const rows = sampleRows(table, columns).map((row) => row.filter(isName));
  const { size } = new Set(rows.flat());
  const chanceOfRepeat = (row: string[]) => 1 - row.reduce((chance, _, at) => chance * (1 - at / size), 1);
  const expected = sum(rows.map(chanceOfRepeat));
  return size > columns.length && expected >= 3.5 && 5 * countWhere(rows, (row) => !allDistinct(row)) <= expected;
}

/** A list that ends in a run of one name, with that name once. */
export function withoutEndRun(list: readonly string[]): string[] {
  return list.slice(0, list.findLastIndex((name) => name !== list.at(-1)) + 2);
}

/** Each of the first people's names, without the fillers and the repeats with which a short list is made up. */
export function listsIn(table: Table, columns: readonly Column[]): string[][] {
  const rows = sampleRows(table, columns).map((row) => row.filter(isName));
  return rows.map(withoutEndRun).filter(({ length }) => length > 0);
}

/** Whether blanks only ever end a row, as they do in a list and not in a grid. */
export function endsInBlanks(table: Table, columns: readonly Column[]): boolean {
  const lines = sampleLines(table, columns.length);
  const hasHole = ({ cells }: Line) =>
    columns.some(({ index }, at) => at > 0 && cells[index] && !cells[columns[at - 1].index]);
  return 10 * countWhere(lines, hasHole) <= lines.length;
}

/** Whether nearly every row could be a list of different names. */
export function holdsLists(table: Table, columns: readonly Column[]): boolean {
  const lists = listsIn(table, columns);
  const isLong = mostly(lists, ({ length }) => length > 1);
  return isLong && 10 * countWhere(lists, (list) => !allDistinct(list)) <= lists.length && endsInBlanks(table, columns);
}
