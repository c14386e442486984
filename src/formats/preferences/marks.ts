import { allDistinct, mostly } from "../../base/collections.ts";
import { remembered } from "../../base/memo.ts";
import { toRanking } from "../../intensity/ties.ts";
import type { Ranking, Statement } from "../../intensity/types.ts";
import { quote } from "../../messages/words.ts";
import { looseKey } from "../names.ts";
import type { ReadIssue, ReadOptions } from "../options.ts";
import { giveUp, type ReadingLog, someOf } from "../reading-log.ts";
import { splitOption } from "../tables/csv.ts";
import { looksNumeric, numberReader } from "../tables/numbers.ts";
import type { Table } from "../tables/table.ts";
import { meansNoAnswer, splitLabelled } from "./cells.ts";
import { rankIn } from "./ordinals.ts";
import { areRanks } from "./question.ts";
import { asksForEach, asksForOrder, type Direction, directionIn, directionKeyed, hasDoubtfulKey } from "./wording.ts";

/** The numbers that one person put against items. */
export interface Marks {
  items: string[];
  values: number[];
  /** Ruled out in so many words, unlike items left blank. */
  refused: string[];
}

/** What each person said, in the order asked for, and the items that there are. */
export interface Statements {
  items: string[];
  statements: Statement[];
  refused?: string[][];
}

export const BLANK = Symbol("blank");
export const REFUSED = Symbol("refused");

export interface MarkReader {
  read(cell: string): number | typeof BLANK | typeof REFUSED | ReadIssue;
  /** The forms that the cells read so far have taken. */
  seen: { ranksInWords: boolean; labelled: Map<string, number>; blanks: Set<string> };
}

/** Reads a cell as a number, a rank in words, or a word of the user's scale. */
export function markReader(table: Table, { scale = [], unacceptable }: ReadOptions): MarkReader {
  const readNumber = numberReader(table);
  const words = splitOption(scale).map(looseKey);
  const refusal = unacceptable === undefined ? undefined : looseKey(String(unacceptable));
  const refusedNumber = refusal && looksNumeric(refusal) ? readNumber(refusal) : undefined;
  const seen = { ranksInWords: words.length > 0, labelled: new Map<string, number>(), blanks: new Set<string>() };

  function readWords(cell: string): ReturnType<MarkReader["read"]> {
    const key = looseKey(cell);
    if (key === refusal) return REFUSED;
    if (words.includes(key)) return words.indexOf(key) + 1;
    if (meansNoAnswer(cell)) {
      seen.blanks.add(cell);
      return BLANK;
    }
    if (words.length > 0) return { message: `${quote(cell)} is not among the words of --scale.`, option: "scale" };
    const rank = rankIn(cell);
    const labelled = splitLabelled(cell);
    if (rank !== undefined) seen.ranksInWords = true;
    else if (labelled) seen.labelled.set(labelled.label.replace(/\)$/, ""), labelled.number);
    const number = rank ?? labelled?.number;
    if (number !== undefined) return number === refusedNumber ? REFUSED : number;
    const message = `${quote(cell)} is not a number or a rank. If it rules the item out, give it as --unacceptable.`;
    return /\d|^(?:nan|#|.?inf)/i.test(cell)
      ? { message: `${quote(cell)} is not a number.` }
      : { message, option: "unacceptable" };
  }

  const read = remembered((cell: string) => {
    if (cell === "") return BLANK;
    if (words.length > 0 || !looksNumeric(cell)) return readWords(cell);
    const number = readNumber(cell);
    return number === refusedNumber ? REFUSED : number;
  });
  return { read, seen };
}

export interface DirectionClues {
  table: Table;
  question: string;
  itemCount: number;
  reader: MarkReader;
}

/** Whether low or high is best: as the cells, the user or the header says, or else by asking. */
export function findDirection(
  all: readonly Marks[],
  clues: DirectionClues,
  options: ReadOptions,
  log: ReadingLog,
): Direction {
  const { table, itemCount, reader } = clues;
  const labelled = Array.from(reader.seen.labelled, ([label, number]) => `${number} = ${label}`).join(", ");
  const question = directionKeyed(labelled) ? labelled : clues.question;
  const { values } = options;
  if (reader.seen.blanks.size > 0) log.note(`${someOf(reader.seen.blanks)} in a cell was read as no answer.`);
  if (reader.seen.ranksInWords) {
    if (values === "ratings") log.note("--values ratings was not used, since the cells are ranks in words.");
    return "ranks";
  }
  if (values === "ranks" || values === "ratings") return values;
  // People also say "rank" of a scale from 1 to 10, but a true rank is at most the number of items.
  const canBeRanks =
    all.every(({ values }) => values.every((value) => value <= itemCount)) &&
    !(asksForEach(question) && mostly(all, ({ values }) => !allDistinct(values)));
  const areAllRanks = () => reader.seen.labelled.size <= 1 && all.every((marks) => areRanks(marks.values));
  const named = directionIn(question);
  const isDoubtful =
    hasDoubtfulKey(question) ||
    (named === "ranks" ? !canBeRanks : named && asksForOrder(question, true) && areAllRanks());
  const shown = directionKeyed(question) ?? (isDoubtful ? undefined : named);
  if (shown) {
    const meaning = shown === "ranks" ? "ranks (1 is best)" : "ratings (high is best)";
    log.note(`The numbers were read as ${meaning}, as ${quote(question)} shows. --values overrules it.`);
    return shown;
  }
  if (!isDoubtful && areAllRanks()) {
    log.note(
      "Every row holds 1, 2, 3 … once each, so they were read as ranks, with 1 the best. If high is best, give --values ratings.",
    );
    return "ranks";
  }
  const message =
    "Nothing shows whether low or high numbers are best. Give --values ranks (1 is best) or --values ratings (high is best).";
  return giveUp({ file: table.file, row: table.header?.row, message, option: "values", choices: ["ranks", "ratings"] });
}

/** Low values first, and equal ones tied. */
function rankingByValue({ items, values }: Omit<Marks, "refused">): Ranking {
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

function ratingsOf({ items, values }: Marks): Record<string, number> {
  // Assigning is several times quicker, but to __proto__ it would not make an entry.
  if (items.includes("__proto__")) return Object.fromEntries(items.map((item, at) => [item, values[at]]));
  const ratings: Record<string, number> = {};
  for (let at = 0; at < items.length; at++) ratings[items[at]] = values[at];
  return ratings;
}

export function statementsOf(all: readonly Marks[], direction: Direction, items: string[]): Statements {
  const statements = all.map((marks) =>
    direction === "ranks" || marks.items.length === 0
      ? { ranking: rankingByValue(marks) }
      : { ratings: ratingsOf(marks) },
  );
  return { items, statements, refused: all.map(({ refused }) => refused) };
}

/** A 0 among ranks would come first, though it nearly always means "not ranked". */
export function refuseLowRanks(all: readonly Marks[], rows: readonly number[], file: string, log: ReadingLog): void {
  if (all.every(({ values }) => values.every((value) => value >= 1))) return;
  if (all.every(({ values }) => areRanks(values.map((value) => value + 1)))) {
    log.note(
      "Every row counts from 0, so 0 was read as the best rank. If it rules an item out, give --unacceptable 0.",
    );
    return;
  }
  all.forEach(({ items, values }, person) => {
    const at = values.findIndex((value) => value < 1);
    if (at < 0) return;
    const message = `The rank of ${quote(items[at])} is ${values[at]}, but ranks start at 1. If it rules the item out, give --unacceptable ${values[at]}.`;
    log.fault({ file, row: rows[person], message, option: "unacceptable", choices: [String(values[at])] });
  });
}
