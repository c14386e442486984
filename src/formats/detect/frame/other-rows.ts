// Rows that are nobody's answer: those that the user names, a row of seats, headings, and an odd row at either end.
import { mostly, without } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { asPeople, namedRows } from "../../layout/named-rows.ts";
import type { TableLayout } from "../../layout/types.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Line } from "../../tables/header.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import { areRanks } from "../../words/ordinals.ts";
import { isSentence, isShapedLike, likenessToPeople } from "../../words/shapes.ts";
import { checkTableBelow } from "../checks/second-table.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";
import { labelOf } from "./footers.ts";
import { headingsAmong } from "./headings.ts";
import { couldBeSeats, isHeadedSeats, maximumAmong, seemsSeats } from "./seats-row.ts";

const SAMPLE_LINES = 200;

/** A template's first row shows how to fill it in. */
const isExample = (line: Line) =>
  /^\W*(?:example|sample|e\.g\.|beispiel|z\. ?b\.|exemple|ejemplo|esempio|exemplo|voorbeeld|exempel|пример|記入例|例)(?![\p{L}\d@._-])/iu.test(
    labelOf(line),
  );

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

/** Whether its cells are unlike everybody's answers. Ratings are so like seats that they cannot tell. */
function isUnlikeAnswers(line: Line, people: readonly Line[], { fields, shape }: Block): boolean {
  const cellsOf = ({ cells }: Line) => fields.map(({ index }) => cells[index]).filter(Boolean);
  const [own, others] = [cellsOf(line), people.slice(0, SAMPLE_LINES).map(cellsOf)];
  if (own.length < 2) return false;
  if (shape === "grid") return !areRanks(own.map(Number)) || !mostly(others, (row) => areRanks(row.map(Number)));
  const stock = new Set(others.flat().map(looseKey));
  return shape === "choices" && 2 * stock.size < others.flat().length && !own.some((cell) => stock.has(looseKey(cell)));
}

/** Where the cells tell by themselves, it is enough that the first is of another shape than the people's. */
function isStranger(line: Line, people: readonly Line[], { fields, shape }: Block): boolean {
  const some = people.slice(0, SAMPLE_LINES);
  const hasFirst = ({ cells }: Line) => fields.some(({ index }) => cells[index] === "1");
  const labels = some.map(labelOf);
  if (!isShapedLike(labels[0], labels) || isShapedLike(labelOf(line), labels)) return false;
  return some.length > 5 && (shape !== "grid" || (!hasFirst(line) && some.every(hasFirst)));
}

/** A row of minimums may stand between the seats and the table's edge. */
function askAboutEnds(
  people: readonly Line[],
  kept: ReadonlySet<number>,
  block: Block,
  { table, doubts, catalogue }: Form,
  seats?: Line,
): void {
  const middle = people.slice(1, -1);
  if (block.shape === "pairs" || middle.length < 3) return;
  const [first, last] = [people[0], people[people.length - 1]];
  const isBeyondSeats = (line: Line) =>
    seats !== undefined && seats.row === line.row + (line === first ? 1 : -1) && couldBeSeats(line, block);
  const isOdd = (line: Line) =>
    isBeyondSeats(line) ||
    (line === first && isExample(line)) ||
    ((standsOut(line, middle) || isStranger(line, middle, block)) && isUnlikeAnswers(line, middle, block));
  const some = people.slice(0, SAMPLE_LINES);
  const edges = [first, middle[0], middle[middle.length - 1], last];
  const maximum = seats ? undefined : maximumAmong(edges, block);
  for (const line of new Set([maximum ?? first, ...edges])) {
    const isEnd = line === first || line === last;
    const isSeats = () => line === maximum || (!seats && seemsSeats(line, without(some, [line]), block, isEnd));
    if (kept.has(line.row) || !((isEnd && isOdd(line)) || isSeats())) continue;
    const answers = { choices: [String(line.row), asPeople([line])], labels: ["nobody's answer", "a person"] };
    if (!catalogue && !seats && couldBeSeats(line, block)) {
      answers.choices.unshift(`${line.row}=seats`);
      answers.labels.unshift("the items' seats");
    }
    const cells = line.cells.filter(Boolean).slice(0, 4);
    doubts.push(doubt("row-or-person", { file: table.file, row: line.row, cells, option: "skipRows", ...answers }));
  }
}

function askAboutHeadings(people: readonly Line[], kept: ReadonlySet<number>, block: Block, form: Form): void {
  const headings = headingsAmong(people, block, form).filter(({ row }) => !kept.has(row));
  if (headings.length === 0) return;
  const answers = {
    choices: [headings.map(({ row }) => row).join(), asPeople(headings)],
    labels: ["headings", "people"],
  };
  const place = { file: form.table.file, row: headings[0].row };
  form.doubts.push(
    doubt("heading-or-person", { ...place, cells: headings.map(labelOf), option: "skipRows", ...answers }),
  );
}

/** The rows to leave out: those that the user names, and those that show themselves. It asks about one in doubt. */
export function rowsToSkip(
  form: Form,
  block: Block,
  options: ReadOptions,
  log: ReadingLog,
): Pick<TableLayout, "skippedRows" | "seatsRow"> {
  const { table, catalogue, isSurvey } = form;
  const { file } = table;
  const { skipped, kept, seats: given, keepsRest } = namedRows(options, table.lines, file);
  const lines = skipped.size > 0 ? table.lines.filter(({ row }) => !skipped.has(row)) : table.lines;
  const isOpen = !keepsRest && lines.length > 0;
  const ends = isOpen && !isSurvey ? [lines[0], lines[lines.length - 1]] : [];
  const seats = given
    ? table.lines.find(({ row }) => row === given)
    : ends.find((line) => !kept.has(line.row) && isHeadedSeats(line));
  const isRead = seats && !catalogue && couldBeSeats(seats, block);
  if (isRead) log.note(preferenceNote("seats-row-read", { row: seats.row }));
  // It may go unread only if the items are listed.
  else if (seats && catalogue) log.note(preferenceNote("seats-row-skipped", { row: seats.row }));
  else if (seats || given) log.fault(preferenceIssue("seats-row", { file, row: seats?.row ?? given, option: "items" }));
  if (isOpen) {
    const people = seats ? lines.filter((line) => line !== seats) : lines;
    checkTableBelow(block, people, kept, form);
    askAboutHeadings(people, kept, block, form);
    askAboutEnds(people, kept, block, form, seats);
  }
  if (seats) skipped.add(seats.row);
  return { ...(skipped.size > 0 && { skippedRows: [...skipped] }), ...(isRead && { seatsRow: seats.row }) };
}
