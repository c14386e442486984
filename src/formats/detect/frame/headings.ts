// A class's heading among the people is a row with one cell, as is the row of somebody who did not answer.
import { countWhere } from "../../../base/collections.ts";
import type { Line } from "../../tables/header.ts";
import { isOfSeries, likenessToPeople, shapeOf } from "../../words/shapes.ts";
import { sharedWords } from "../../words/wording.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";
import { labelOf } from "./footers.ts";

const MOST = { headings: 200, people: 200 };

/** The lines that may be headings: by their words, which are unlike the people's names, or by where they stand. */
export function headingsAmong(lines: readonly Line[], { fields }: Block, { table, isSurvey }: Form): Line[] {
  const [{ index }] = fields;
  // A heading that was merged across the table may have been saved in every cell.
  const isBare = (line: Line) => {
    if (line.cells[index] !== "" && line.cells[index] !== line.cells[0]) return false;
    const first = labelOf(line);
    return line.cells.every((cell) => cell === "" || cell === first);
  };
  const places: number[] = [];
  for (let at = 0; !isSurvey && at + 1 < lines.length && places.length < MOST.headings; at++)
    if (isBare(lines[at])) places.push(at);
  if (places.length === 0) return [];
  const names = lines
    .slice(0, MOST.people)
    .filter((line) => !isBare(line))
    .map(labelOf);
  if (names.length < 3) return [];
  const shapes = new Set(names.map(shapeOf));
  const isRare = (test: RegExp) => 10 * countWhere(names, (name) => test.test(name)) < names.length;
  const label = (at: number) => labelOf(lines[at]);
  const isUnlike = (at: number) =>
    !shapes.has(shapeOf(label(at))) &&
    [/\d/, /[:=*#[(]|--|^\P{L}/u, /(?:^| )\p{Lu}$/u].some((sign) => sign.test(label(at)) && isRare(sign));
  const isHeader = (line: Line) => table.header?.cells.every((title, at) => line.cells[at] === title);
  const isSetOff = (at: number) => at > 0 && lines[at].row > lines[at - 1].row + 1;
  const candidates = places.filter((at) => !isOfSeries(label(at), names) && likenessToPeople([label(at)]) < 2);
  // The first class needs a heading too, below the header or above it.
  const [top] = candidates[0] === 0 ? [label(0)] : (table.margins ?? []).slice(-1);
  const isOwnWord = (word: string) => names.every((name) => sharedWords([word, name]).length === 0);
  const isLikeTop = (at: number) =>
    top !== undefined &&
    (sharedWords([top, label(at)]).some(isOwnWord) ||
      (shapeOf(top) === shapeOf(label(at)) && !shapes.has(shapeOf(top))));
  const found = candidates.filter(
    (at) =>
      isUnlike(at) || isHeader(lines[at + 1]) || (at > 0 && isLikeTop(at)) || (isSetOff(at) && !isBare(lines[at + 1])),
  );
  return (found.length > 0 && candidates[0] === 0 ? [...new Set([0, ...found])] : found).map((at) => lines[at]);
}
