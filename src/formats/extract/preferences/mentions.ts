// Preferences whose cells name items: first the names as they are written, and then the rankings that they make.
import { LIMITS } from "../../../base/limits.ts";
import { remembered } from "../../../base/memo.ts";
import type { Statement } from "../../../intensity/types.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import type { TableLayout } from "../../layout/types.ts";
import type { NameIndex } from "../../names.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { refuseOver } from "../../tables/limits.ts";
import type { Column, Table } from "../../tables/table.ts";
import { meansNoChoice } from "../../words/cells.ts";
import { levelsIn, splitNames, splitTied } from "../../words/lists.ts";
import { type CastColumn, columnsCast } from "./columns.ts";

/** Every naming of an item, person after person and best first. */
export interface Mentions {
  /** Each name as written, once, with the cell in which it first stands. */
  names: { text: string; line: Line; column: Column }[];
  /** For each mention, the index of its name, and its rank. Equal ranks are tied. */
  named: number[];
  ranks: number[];
  /** Where each person's mentions start, and where the last one's end. */
  starts: number[];
}

const MOST_SPELLINGS = 5 * LIMITS.items;

/** A grid of tick boxes can put several items in one cell. They are tied, if each is an item elsewhere. */
function cellSplitter(
  columns: readonly Column[],
  people: readonly Line[][],
  known: NameIndex | undefined,
  { tiedBy = [], meanings = [] }: TableLayout,
  log: ReadingLog,
) {
  let whole: Set<string> | undefined;
  const isItem = (name: string) => {
    if (known) return known.find(name) !== undefined;
    whole ??= new Set(people.flat().flatMap(({ cells }) => columns.map(({ index }) => cells[index])));
    return whole.has(name);
  };
  // Many names hold a comma, so it takes a list of items or a form's grid to split at one.
  const separators = known || columns[0].title.endsWith("]") ? [";", ","] : [";"];
  return remembered((cell: string) => {
    const isWhole = tiedBy.length === 0 || known?.find(cell) || meanings.some((meaning) => meaning.cell === cell);
    const tied = isWhole
      ? []
      : tiedBy.reduce((names, sign) => names.flatMap((name) => splitTied(name, sign, known)), [cell]);
    if (tied.length > 1 && !meansNoChoice(cell)) return [tied];
    const separator = separators.find((sign) => cell.includes(sign));
    const parts = separator && !known?.find(cell) ? splitNames(cell, separator, known) : [];
    if (parts.length < 2 || !parts.every(isItem)) return [[cell]];
    log.note(preferenceNote("tied-in-a-cell", {}));
    return [parts];
  });
}

/** Counts the names in lists without making them, so that too many are refused soon. Quoted ones are counted later. */
function refuseLongLists(cells: readonly string[], separator: string, most: number, file: string): void {
  if (cells.reduce((sum, { length }) => sum + length, 0) <= most) return;
  const sign = `\\u{${separator.charCodeAt(0).toString(16)}}`;
  const name = new RegExp(`[^\\s${sign}][^${sign}]*`, "gu");
  let count = 0;
  for (const cell of cells.filter((each) => !/["']/.test(each))) {
    while (name.test(cell)) count++;
    refuseOver(most, count, "listed items", file);
  }
}

/** Takes each person's lines. `known` are the names that stay whole though they hold a separator. */
export function extractMentions(
  table: Table,
  layout: TableLayout,
  people: readonly Line[][],
  known: NameIndex | undefined,
  mostEntries: number,
  log: ReadingLog,
): Mentions {
  const { separator } = layout;
  const columns = columnsCast(table, layout, "choice", "list", "item").sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  const holdsSeparator = separator !== undefined && [...(known?.ids ?? [])].some((id) => id.includes(separator));
  const levelsOf =
    separator === undefined
      ? cellSplitter(columns, people, known, layout, log)
      : (cell: string) => levelsIn(cell, separator, holdsSeparator ? known : undefined);
  if (separator?.length === 1 && !holdsSeparator) {
    const cells = people.flat().flatMap((line) => columns.map(({ index }) => line.cells[index]));
    refuseLongLists(cells, separator, mostEntries, table.file);
  }
  const mentions: Mentions = { names: [], named: [], ranks: [], starts: [0] };
  const { names, named, ranks } = mentions;
  const indices = new Map<string, number>();
  // Most cells hold one name, and have been met before.
  const loneName = new Map<string, number>();
  let place = 0;

  function split(cell: string, line: Line, column: CastColumn): void {
    const before = named.length;
    for (const level of levelsOf(cell)) {
      const rank = column.rank ?? ++place;
      for (const text of level) {
        if (!indices.has(text)) indices.set(text, names.push({ text, line, column }) - 1);
        named.push(indices.get(text) as number);
        ranks.push(rank);
      }
    }
    if (named.length === before + 1 && names[named[before]].text === cell) loneName.set(cell, named[before]);
  }

  function readLine(line: Line): void {
    for (let at = 0; at < columns.length; at++) {
      const cell = line.cells[columns[at].index];
      const name = loneName.get(cell);
      if (name !== undefined) {
        named.push(name);
        ranks.push(columns[at].rank ?? ++place);
      } else if (cell !== "") split(cell, line, columns[at]);
    }
  }

  for (const lines of people) {
    place = 0;
    lines.forEach(readLine);
    mentions.starts.push(named.length);
    refuseOver(mostEntries, named.length, "listed items", table.file, lines[0].row);
    refuseOver(MOST_SPELLINGS, names.length, "different names of items", table.file);
  }
  return mentions;
}

/** `items` has the item of each name, or undefined where it stands for none. It also gives the people who repeat an item. */
export function rankingsOf(
  { named, ranks, starts }: Mentions,
  items: readonly (string | undefined)[],
  { values }: TableLayout,
): { statements: Statement[]; repeating: number[] } {
  // Several names may stand for one item.
  const aNameOf = new Map(items.map((item, name) => [item, name]));
  const keyOf = Int32Array.from(items, (item) => aNameOf.get(item) as number);
  const lastListedBy = new Int32Array(items.length).fill(-1);
  const repeating = new Set<number>();
  const statements = starts.slice(1).map((end, person) => {
    const ranking: (string | string[])[] = [];
    let previous: number | undefined;
    for (let at = starts[person]; at < end; at++) {
      const item = items[named[at]];
      if (item === undefined) continue;
      if (lastListedBy[keyOf[named[at]]] === person) {
        repeating.add(person);
        continue;
      }
      lastListedBy[keyOf[named[at]]] = person;
      const rank = values === "ticks" ? 0 : ranks[at];
      if (rank !== previous) ranking.push(item);
      else {
        const last = ranking[ranking.length - 1];
        if (Array.isArray(last)) last.push(item);
        else ranking[ranking.length - 1] = [last, item];
      }
      previous = rank;
    }
    return { ranking: values === "reversed" ? ranking.reverse() : ranking };
  });
  return { statements, repeating: [...repeating] };
}
