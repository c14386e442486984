// Totals and footnotes, known by their cells where their words are not.
import { mostly } from "../../../base/collections.ts";
import { sum } from "../../../base/integers.ts";
import type { Line } from "../../tables/header.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import { isSentence, isShapedLike, likenessToPeople, numberIn } from "../../words/shapes.ts";

const MOST_FOOTERS = 4;
const SAMPLE_LINES = 50;

export const labelOf = ({ cells }: Line) => cells.find(Boolean) ?? "";

/** Whether it holds the sum or the mean of each column in which it has a number. */
function isTotal({ cells }: Line, above: readonly Line[]): boolean {
  const columns = [...cells.keys()].filter((index) => looksNumeric(cells[index]));
  const numbersAt = (index: number) =>
    above
      .map((line) => line.cells[index])
      .filter(Boolean)
      .map(numberIn);
  const matches = (measure: (numbers: number[]) => number) =>
    columns.every((index) => Math.abs(measure(numbersAt(index)) - numberIn(cells[index])) <= 0.051);
  const hasFractions = columns.some((index) => !Number.isInteger(numberIn(cells[index])));
  if (columns.length < 2) return false;
  if (hasFractions && matches((numbers) => sum(numbers) / numbers.length)) return true;
  // A few small numbers may add up by chance, as the ranks 1 and 2 do to 3.
  if (columns.every((index) => cells[index] === "3")) return false;
  const isAbove = (index: number) => above.every((line) => !(numberIn(line.cells[index]) >= numberIn(cells[index])));
  const numeric = [...cells.keys()].filter((index) =>
    above.slice(0, SAMPLE_LINES).some((line) => looksNumeric(line.cells[index])),
  );
  return (
    2 * columns.length >= numeric.length &&
    mostly(columns, isAbove) &&
    matches(sum) &&
    sum(columns.map((index) => numbersAt(index).length)) > above.length
  );
}

/** One cell of prose, below rows of several. */
function isFootnote(line: Line, above: readonly Line[]): boolean {
  const label = labelOf(line);
  const labels = above.slice(-SAMPLE_LINES).map(labelOf);
  const isWide = ({ cells }: Line) => cells.filter(Boolean).length > 1;
  if (isWide(line) || !above.slice(0, SAMPLE_LINES).some(isWide)) return false;
  const isSetOff = line.row > above[above.length - 1].row + 1;
  if (isShapedLike(label, labels) && !(isSetOff && label.split(" ").length > 2)) return false;
  return (
    isSentence(label) ||
    /: /.test(label) ||
    (isSetOff && (label.split(" ").length > 2 || likenessToPeople([label]) === 0))
  );
}

/** How many of the last lines are no part of the table. */
export function countFooters(lines: readonly Line[]): number {
  let end = lines.length;
  while (end > 2 && lines.length - end < MOST_FOOTERS) {
    const from = [1, 2, 3].find((back) => {
      const [line, above] = [lines[end - back], lines.slice(0, end - back)];
      const areAlike = lines
        .slice(end - back + 1, end)
        .every((later) => !isShapedLike(labelOf(later), above.slice(-SAMPLE_LINES).map(labelOf)));
      return above.length > 1 && areAlike && (isFootnote(line, above) || (above.length > 2 && isTotal(line, above)));
    });
    if (!from) break;
    end -= from;
  }
  return lines.length - end;
}
