// Whether a table of people has a header at all. A person taken for one would be lost without a trace.

import { allDistinct, countWhere, mostly, narrowed, without } from "../../../base/collections.ts";
import { splitTitle } from "../../merge/traits.ts";
import { looseKey, type NameIndex } from "../../names.ts";
import { findHeader, type Header, type Line } from "../../tables/header.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import { isTimestamp } from "../../tables/times.ts";
import { isEmail, isKnownHeader, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { isCodeForNone, looksLikeFiller, meansNoChoice } from "../../words/cells.ts";
import { choicePhrase, numbersIn } from "../../words/ordinals.ts";
import { isOfSeries, isShapedLike, likenessToPeople, shapeOf } from "../../words/shapes.ts";
import { sharedWords } from "../../words/wording.ts";

const SAMPLE = { lines: 200, columns: 60 };

type Verdict = "header" | "person" | "unsure";

/** The filled cells of each column. */
function columnsOf(lines: readonly Line[], width: number): string[][] {
  return Array.from({ length: Math.min(width, SAMPLE.columns) }, (_, index) =>
    lines.map(({ cells }) => cells[index]).filter(Boolean),
  );
}

const wordsOf = (cell: string): string[] => looseKey(cell.slice(0, 300)).match(/[\p{L}\d]+/gu) ?? [];

/** Whether a cell names what cells below it name, alone or in a list. A tick box repeats its own header, and no other. */
function answerTest(columns: readonly string[][], catalogue?: NameIndex): (cell: string, index: number) => boolean {
  const stocks = columns.map(
    (cells) => new Set(cells.flatMap((cell) => [cell, splitTitle(cell)?.code ?? cell].map(looseKey))),
  );
  return (cell, index) => {
    const key = looseKey(cell);
    const own = columns[index];
    if (stocks.some((stock, at) => stock.has(key) && (at !== index || stock.size > 1))) return true;
    if (isOfSeries(cell, own) || (catalogue?.find(cell) && mostly(own, (each) => catalogue.find(each)))) return true;
    const words = wordsOf(cell);
    const known = new Set(words.length > 1 ? own.slice(0, 50).flatMap(wordsOf) : []);
    return mostly(words, (word) => known.has(word)) && own.slice(0, 5).some((each) => /[,;>|/\d\n]/.test(each));
  };
}

/** For a line of a name and numbers, over others like it. */
function judgeNumbers(
  numbers: readonly string[],
  fit: Verdict,
  below: readonly string[],
  catalogue?: NameIndex,
): Verdict {
  const values = numbers.map(Number);
  if (!allDistinct(values) || values.some((value, at) => value < values[at - 1] && value < 20)) return "person";
  if (fit !== "unsure") return fit;
  if (!mostly(numbers, (number) => below.includes(number))) return "header";
  if (catalogue?.ids.size === numbers.length && !catalogue.find(numbers[0])) return "person";
  return values.every((value, at) => value === at + 1) || values.length < 2 ? "unsure" : "person";
}

function judge({ cells }: Line, below: readonly Line[], catalogue?: NameIndex): Verdict {
  const columns = columnsOf(below, cells.length);
  const first = columns.findIndex((column, index) => column.length > 0 || cells[index]);
  const [corner, ids] = [cells[first], columns[first]];
  if (!corner || kindIn(PERSON_COLUMNS, corner)) return "header";
  if (below.length === 0) return cells.some(isEmail) || cells.some(isTimestamp) ? "person" : "header";
  const isOfAKind = (test: (cell: string) => boolean) =>
    columns.some((own, at) => test(cells[at]) && mostly(own, test));
  if (isOfAKind(isEmail) || isOfAKind(isTimestamp)) return "person";
  const rest = [...columns.keys()].filter((index) => index > first && cells[index] && !meansNoChoice(cells[index]));
  const isNumeric = (index: number) => mostly(narrowed(columns[index], [(cell) => !isCodeForNone(cell)]), looksNumeric);
  const words = rest.filter((index) => !looksNumeric(cells[index]));
  const isAnswer = answerTest(columns, catalogue);
  const answers = words.filter((index) => isAnswer(cells[index], index));
  if (
    words.some(
      (index) =>
        isNumeric(index) &&
        !columns[index].includes(cells[index]) &&
        !looksLikeFiller(cells[index]) &&
        !isOfSeries(cells[index], columns[index]),
    )
  ) {
    return "header";
  }
  const isOverWords = (index: number) => looksNumeric(cells[index]) && !columns[index].some(looksNumeric);
  if (
    countWhere(rest, (index) => isOverWords(index) && columns[index].length > 0 && !looksLikeFiller(cells[index])) > 1
  )
    return "header";
  const isNamed = isOfSeries(corner, ids) || (likenessToPeople([corner]) > 1 && isShapedLike(corner, ids));
  const fit = isNamed ? "person" : isShapedLike(corner, ids) && !isKnownHeader(corner) ? "unsure" : "header";
  const isMeasure = (index: number) => /^\d+[.,]\d+$/.test(cells[index]) && isNumeric(index);
  if (fit !== "header" && words.length > 0 && rest.some(isMeasure)) return "person";
  const titles = rest.map((index) => cells[index]);
  const counts = titles.length > 1 && numbersIn(titles)?.every((number, at) => number === at + 1);
  if (2 * answers.length > words.length) return counts && fit === "header" ? "unsure" : "person";
  if (without(words, answers).some((index) => isKnownHeader(cells[index]) || choicePhrase(cells[index])))
    return "header";
  if (answers.length > 0) return fit === "header" ? "unsure" : "person";
  if (rest.length > 0 && words.length === 0) {
    if (!rest.some(isNumeric)) return counts ? "header" : fit;
    const hasGap = columns.some((own, index) => index > first && !cells[index] && own.length > 0 && isNumeric(index));
    if (hasGap && fit === "unsure") return "person";
    return judgeNumbers(titles, fit, columns.slice(first + 1).flat(), catalogue);
  }
  if (isNamed || fit === "header" || counts) return isNamed ? "person" : "header";
  if (rest.some((index) => looksNumeric(cells[index]) && columns[index].includes(cells[index]))) return "unsure";
  // Where most names occur once, a first person's may well be among them.
  const names = columns.slice(first + 1).flat();
  const isSparse = 3 * new Set(names).size > names.length && names.length > 5;
  const looksAlike = rest.every((index) => isShapedLike(cells[index], names));
  const sharesWord = titles.length > 1 && without(sharedWords(titles), names.flatMap(wordsOf)).length > 0;
  const shapes = new Set(names.map(shapeOf));
  if (titles.every((title) => shapes.has(shapeOf(title))) && /\d|^\p{Lu}\S+ \p{Lu}\S+$/u.test(corner) && isSparse)
    return "unsure";
  return (isSparse || titles.length < 2) && looksAlike && !sharesWord && below.length > 2 ? "unsure" : "header";
}

/** The header, of no height, under which the people start at a line or at those just above it. Titles stay skipped. */
export function noHeader(lines: readonly Line[], from: number, catalogue?: NameIndex): Header {
  const below = lines.slice(from, from + SAMPLE.lines);
  const first = lines[from].cells.findIndex(Boolean);
  const ids = below.map(({ cells }) => cells[first]);
  const isPerson = (line: Line, next: Line) =>
    countWhere(line.cells, Boolean) > 1
      ? judge(line, below, catalogue) !== "header"
      : line.row + 1 === next.row &&
        (isOfSeries(line.cells[first], ids) ||
          (isShapedLike(line.cells[first], ids) && likenessToPeople([line.cells[first]]) > 1));
  let skipped = from;
  while (skipped > 0 && isPerson(lines[skipped - 1], lines[skipped])) skipped--;
  return { skipped, height: 0, titles: lines[0].cells.map(() => "") };
}

/** The header of a table of people, if it has one. */
export function findPeopleHeader(lines: readonly Line[], catalogue?: NameIndex): Header & { isUnsure?: boolean } {
  const header = findHeader(lines);
  const { skipped, height } = header;
  const below = lines.slice(skipped + 1, skipped + 1 + SAMPLE.lines);
  // Two people's rows may pass for a header of two, unless the second has no first cell.
  const isTall = height > 1 && (header.codes || !below[0].cells[lines[skipped].cells.findIndex(Boolean)]);
  // Lists that were pasted together each bring their header, whose words would pass for answers.
  const isOther = ({ cells }: Line) => cells.some((cell, index) => cell !== lines[skipped].cells[index]);
  const verdict = isTall ? "header" : judge(lines[skipped], below.slice(height - 1).filter(isOther), catalogue);
  return verdict === "person" ? noHeader(lines, skipped, catalogue) : { ...header, isUnsure: verdict === "unsure" };
}
