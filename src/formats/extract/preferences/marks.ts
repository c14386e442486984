// Preferences whose cells are ranks, ratings or the words of a scale.
import { bestOf } from "../../../base/collections.ts";
import { remembered } from "../../../base/memo.ts";
import { toRanking } from "../../../intensity/ties.ts";
import type { Ranking, Statement } from "../../../intensity/types.ts";
import { cellIssue } from "../../../messages/issues/cells.ts";
import type { TableLayout } from "../../layout/types.ts";
import { looseKey } from "../../names.ts";
import type { ReadIssue } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { refuseOver } from "../../tables/limits.ts";
import { looksNumeric, numberReader } from "../../tables/numbers.ts";
import { placeOf, type Table } from "../../tables/table.ts";
import { meansNoAnswer, splitLabelled } from "../../words/cells.ts";
import { areRanks, rankIn } from "../../words/ordinals.ts";
import { columnsCast } from "./columns.ts";

/** The numbers that one person put against items. */
export interface Marks {
  items: string[];
  values: number[];
  /** Ruled out in so many words, unlike items left blank. */
  refused: string[];
}

/** The forms that the cells took. */
export interface Seen {
  ranksInWords: boolean;
  labelled: Map<string, number>;
  blanks: Set<string>;
}

const BLANK = Symbol("blank");
const REFUSED = Symbol("refused");

type Mark = number | typeof BLANK | typeof REFUSED | ReadIssue;

/** Reads a cell as a number, a rank in words, or a word of the scale. */
function markReader(
  table: Table,
  { scale = [], unacceptable, meanings = [] }: TableLayout,
  seen: Seen,
): (cell: string) => Mark {
  const readNumber = numberReader(table);
  const words = scale.map(looseKey);
  const refusal = unacceptable === undefined ? undefined : looseKey(String(unacceptable));
  const refusedNumber = refusal && looksNumeric(refusal) ? readNumber(refusal) : undefined;
  const blanks = new Set(["", ...meanings.flatMap(({ cell, item }) => (item === null ? cell : []))]);

  function readWords(cell: string): Mark {
    const key = looseKey(cell);
    if (key === refusal) return REFUSED;
    if (words.includes(key)) return words.indexOf(key) + 1;
    if (meansNoAnswer(cell)) {
      seen.blanks.add(cell);
      return BLANK;
    }
    if (words.length > 0) return cellIssue("not-in-scale", { cell, option: "scale", choices: [...scale, cell] });
    const rank = rankIn(cell);
    const labelled = splitLabelled(cell);
    if (rank !== undefined) seen.ranksInWords = true;
    else if (labelled) seen.labelled.set(labelled.label.replace(/\)$/, ""), labelled.number);
    const number = rank ?? labelled?.number;
    if (number !== undefined) return number === refusedNumber ? REFUSED : number;
    if (/\d|^(?:nan|#|.?inf)/i.test(cell))
      return cellIssue("unreadable-mark", { cell, option: "means", choices: [`${cell}=nothing`] });
    return refusal === undefined
      ? cellIssue("word-among-marks", { cell, option: "unacceptable", choices: [cell] })
      : cellIssue("unreadable-mark", { cell, option: "means", choices: [`${cell}=nothing`] });
  }

  return remembered((cell: string) => {
    if (blanks.has(cell)) return BLANK;
    if (words.length > 0 || !looksNumeric(cell)) return readWords(cell);
    const number = readNumber(cell);
    return number === refusedNumber ? REFUSED : number;
  });
}

/** Takes each person's lines. In a table of pairs, `itemOn` gives a line's item. */
export function extractMarks(
  table: Table,
  layout: TableLayout,
  people: readonly Line[][],
  mostEntries: number,
  log: ReadingLog,
  itemOn?: (line: Line) => string | undefined,
): { all: Marks[]; seen: Seen } {
  const seen: Seen = { ranksInWords: (layout.scale ?? []).length > 0, labelled: new Map(), blanks: new Set() };
  const read = markReader(table, layout, seen);
  const columns = columnsCast(table, layout, "value").filter(({ item }) => itemOn || item !== undefined);
  const mayRepeat = new Set(columns.map(({ item }) => item)).size < columns.length;
  if (table.lines.length * columns.length > mostEntries) {
    let entries = 0;
    for (const { row, cells } of people.flat()) {
      for (const { index } of columns) if (cells[index] !== "" && typeof read(cells[index]) === "number") entries++;
      refuseOver(mostEntries, entries, "listed items", table.file, row);
    }
  }
  // One answer settles every cell that holds the same word.
  const asked = new Set<string>();
  const all = people.map((lines) => {
    const marks: Marks = { items: [], values: [], refused: [] };
    for (const line of lines) {
      const own = itemOn?.(line);
      for (const column of columns) {
        const cell = line.cells[column.index];
        const item = own ?? column.item;
        if (cell === "" || item === undefined) continue;
        const mark = read(cell);
        if (typeof mark === "number") {
          if (mayRepeat && marks.values[marks.items.indexOf(item)] === mark) continue;
          marks.items.push(item);
          marks.values.push(mark);
        } else if (mark === REFUSED) marks.refused.push(item);
        else if (mark !== BLANK && !asked.has(cell)) {
          if (mark.option && mark.option !== "means") asked.add(cell);
          log.fault({ ...placeOf(table, line, column), ...mark });
        }
      }
    }
    return marks;
  });
  return { all, seen };
}

/** Low values first, and equal ones tied. */
function rankingByValue(items: readonly string[], values: readonly number[]): Ranking {
  if (areRanks(values)) {
    const ranking = items.slice();
    values.forEach((rank, at) => {
      ranking[rank - 1] = items[at];
    });
    return ranking;
  }
  const levels: string[][] = [];
  let previous: number | undefined;
  for (const at of [...items.keys()].sort((a, b) => values[a] - values[b])) {
    if (values[at] === previous) levels[levels.length - 1].push(items[at]);
    else levels.push([items[at]]);
    previous = values[at];
  }
  return toRanking(levels);
}

/** Most rate the same items. Filling a copy of one record is quicker than growing each, and they then share a shape. */
function ratingsMaker(usual: readonly string[]): (marks: Marks) => Record<string, number> {
  const blankOf = (items: readonly string[]) => Object.fromEntries(items.map((item) => [item, Number.NaN]));
  const blank = blankOf(usual);
  return ({ items, values }) => {
    const isUsual = items.length === usual.length && items.every((item, at) => item === usual[at]);
    // Assigning to __proto__ would not make an entry.
    const ratings = isUsual ? { ...blank } : items.includes("__proto__") ? blankOf(items) : {};
    for (let at = 0; at < items.length; at++) ratings[items[at]] = values[at];
    return ratings;
  };
}

/** With "reversed", high is best but the numbers are only an order. */
export function statementsOf(all: readonly Marks[], { values: meaning }: TableLayout): Statement[] {
  const ratingsOf = ratingsMaker(bestOf(all, ({ items }) => items.length)?.items ?? []);
  return all.map((marks) => {
    const { items, values } = marks;
    if (meaning === "ratings" && items.length > 0) return { ratings: ratingsOf(marks) };
    return { ranking: rankingByValue(items, meaning === "reversed" ? values.map((value) => -value) : values) };
  });
}
