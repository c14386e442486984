// Rows that are nobody's answer: seats, totals, footnotes, repeated headers, previews.
import { mostly } from "../../../base/collections.ts";
import { sum } from "../../../base/integers.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { layoutNote } from "../../../messages/notes/layout.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { anyOf, headerKey, isEmail } from "../../tables/vocabulary.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";
import { areRanks } from "../preferences/stock.ts";
import { isSentence, isShapedLike, likenessToPeople } from "../words/shapes.ts";

const SEATS = anyOf(
  "(?:max(?:imum)?|numberof|available)?(?:capacity|capacities|seats|places|spaces|slots)(?:available)? kapazitat platze capacite plazas",
);
const MOST_FOOTERS = 4;
const SAMPLE_LINES = 200;

const labelOf = ({ cells }: Line) => cells.find(Boolean) ?? "";
const numberIn = (cell: string) => Number(cell.replace(",", "."));

/** Whether its first cell is unlike those of the people. */
function standsOut(line: Line, people: readonly Line[]): boolean {
  const [label, labels] = [labelOf(line), people.slice(0, SAMPLE_LINES).map(labelOf)];
  if (people.length < 3 || isShapedLike(label, labels) || likenessToPeople([label]) > 1) return false;
  const lacks = (test: (text: string) => boolean) => !test(label) && labels.every(test);
  return (
    lacks(isEmail) ||
    lacks((text) => /\d/.test(text)) ||
    lacks((text) => text.includes(" ")) ||
    /^\S+ .*[\d:]|[:(]/.test(label) ||
    isSentence(label) ||
    lacks((text) => text === text.toLowerCase())
  );
}

/** Whether it holds the sum, the mean or the count of each column. */
function isTotal(line: Line, people: readonly Line[], { fields }: Block): boolean {
  const measures = [sum, (numbers: number[]) => sum(numbers) / numbers.length, (numbers: number[]) => numbers.length];
  return measures.some((measure) =>
    fields.every(({ index }) => {
      const cell = line.cells[index];
      const numbers = people.flatMap(({ cells }) => (cells[index] ? numberIn(cells[index]) : []));
      return numbers.length === 0 || (cell !== "" && Math.abs(measure(numbers) - numberIn(cell)) <= 0.051);
    }),
  );
}

/** Whether its cells are unlike everybody's answers. Ratings are so like seats that they cannot tell. */
function isUnlikeAnswers(line: Line, people: readonly Line[], { fields, shape }: Block): boolean {
  const cellsOf = ({ cells }: Line) => fields.map(({ index }) => cells[index]).filter(Boolean);
  const [own, others] = [cellsOf(line), people.slice(0, SAMPLE_LINES).map(cellsOf)];
  if (own.length < 2) return false;
  if (shape === "grid") return !areRanks(own.map(Number)) || !mostly(others, (row) => areRanks(row.map(Number)));
  const stock = new Set(others.flat().map(looseKey));
  return shape === "choices" && 2 * stock.size < others.flat().length && !own.some((cell) => stock.has(looseKey(cell)));
}

function footersOf(lines: readonly Line[], block: Block): Line[] {
  const people = lines.slice(0, Math.max(3, lines.length - MOST_FOOTERS));
  const start = lines.findIndex((line, at) => {
    if (at < people.length || !standsOut(line, people)) return false;
    const isNote =
      line.cells.filter(Boolean).length === 1 &&
      (line.row > lines[at - 1].row + 1 || /[:\d]/.test(labelOf(line)) || isSentence(labelOf(line)));
    const isFooter = isNote || (block.shape === "grid" && isTotal(line, lines.slice(0, at), block));
    return isFooter && lines.slice(at + 1).every((later) => standsOut(later, people));
  });
  return start < 0 ? [] : lines.slice(start);
}

/** The rows to leave out: those that the user names, and those that show themselves. It asks about one in doubt. */
export function rowsToSkip(form: Form, block: Block, { skipRows }: ReadOptions, log: ReadingLog): number[] {
  const { table, catalogue, isSurvey } = form;
  const { file } = table;
  const said = [skipRows ?? []].flat().flatMap((rows) => String(rows).split(","));
  const named = said.map(Number).filter(Number.isInteger);
  const lines = named.length > 0 ? table.lines.filter(({ row }) => !named.includes(row)) : table.lines;
  if (said.includes("none") || lines.length === 0) return named;
  const ends = [lines[0], lines[lines.length - 1]];
  const seats = isSurvey ? undefined : ends.find((line) => SEATS.test(headerKey(labelOf(line))));
  // It may go unread only if the items are listed.
  if (seats && catalogue) log.note(preferenceNote("seats-row-skipped", { row: seats.row }));
  else if (seats) log.fault(preferenceIssue("seats-row", { file, row: seats.row, option: "items" }));
  const others = seats ? lines.filter((line) => line !== seats) : lines;
  const footers = footersOf(others, block).map(({ row }) => row);
  if (footers.length > 0) log.note(layoutNote("footer-skipped", { file, rows: footers }));
  const people = others.slice(0, others.length - footers.length);
  const middle = people.slice(1, -1);
  for (const line of block.shape === "pairs" || middle.length < 3 ? [] : [people[0], people[people.length - 1]]) {
    if (!standsOut(line, middle) || !isUnlikeAnswers(line, middle, block)) continue;
    const answers = { choices: [String(line.row), "none"], labels: ["nobody's answer", "a person"] };
    const cells = line.cells.filter(Boolean).slice(0, 4);
    form.doubts.push(doubt("row-or-person", { file, row: line.row, cells, option: "skipRows", ...answers }));
  }
  return [...named, ...(seats ? [seats.row] : []), ...footers];
}
