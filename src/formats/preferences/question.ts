import { allDistinct, countWhere, mostly } from "../../base/collections.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp } from "../reading-log.ts";
import { listSeparator, splitList } from "./cells.ts";
import { type Field, type Form, fieldsWith } from "./columns.ts";
import { choicePhrase, mentionsChoice, numbering } from "./ordinals.ts";
import { asksForOrder, directionIn, isQuestion, splitBrackets, splitWording, type Wording } from "./wording.ts";

interface Columns {
  fields: Field[];
  /** Whether it shows itself to be a ranking, and so outweighs a form's other questions. */
  isSure: boolean;
}

/** A column a choice, best first, with items in the cells. */
export interface Choices extends Columns {
  layout: "choices";
  /** Equal for columns that ask for the same choice. */
  ranks: number[];
  /** Whether the headers say what they are. If not, that is an assumption. */
  isHeaded: boolean;
}

/** One column with a whole list in each cell. */
export interface List extends Columns {
  layout: "list";
  separator: string;
}

/** A column an item, with a rank, a rating or a word in the cells. */
export interface Grid extends Columns, Wording {
  layout: "grid";
  /** For Moodle: the columns beside the items', with each number in words and with its own allocation. */
  companions?: Field[];
  /** Set when an item has a column for each possible answer, as SurveyMonkey can write it. */
  isSpread?: boolean;
}

/** The columns that hold the preferences, and how. */
export type Question = Choices | List | Grid;

const SAMPLE_LINES = 200;
const MOST_SCALE_WORDS = 11;
const MOST_QUESTIONS = 200;

/** Each question is weighed against all the columns, so only so many are searched. */
export function fewEnough<Entry>(questions: Entry[], { table }: Form): Entry[] {
  if (questions.length <= MOST_QUESTIONS) return questions;
  const message = `It has over ${MOST_QUESTIONS} questions that could hold the preferences. Name the columns with --choice-columns.`;
  return giveUp({ file: table.file, row: table.header?.row, message, option: "choiceColumns" });
}

/** Each of the first people's filled cells. */
export function sampleRows({ table }: Form, fields: readonly Field[]): string[][] {
  const lines = table.lines.slice(0, Math.min(SAMPLE_LINES, Math.ceil(20_000 / fields.length)));
  return lines
    .map(({ cells }) => fields.map(({ index }) => cells[index]).filter(Boolean))
    .filter((row) => row.length > 0);
}

/** Whether numbers are 1, 2, 3 … once each. */
export function areRanks(values: readonly number[]): boolean {
  const seen = new Uint8Array(values.length + 1);
  return values.every((value) => value >= 1 && seen[value]++ === 0);
}

/** The headers of a question without what they share. */
function wordingOf(fields: readonly Field[], { isSurvey, catalogue }: Form): Wording {
  const titles = fields.map(({ title }) => title);
  const split = titles.map(splitBrackets);
  const parts = split.map((each) => each?.part ?? "");
  const questions = new Set(split.map((each) => looseKey(each?.question ?? "")));
  // A form may spread its items over several grids.
  if (parts.every(Boolean) && (questions.size === 1 || (isSurvey && allDistinct(parts)))) {
    return { question: split[0]?.question ?? "", parts };
  }
  const wording = splitWording(titles);
  const namesItems = mostly(wording.parts, (part) => !/^\d+$/.test(part) && catalogue?.find(part));
  return namesItems || isQuestion(wording.question, isSurvey) ? wording : { question: "", parts: titles };
}

/** The items of parts such as "Art - 1", "Art - 2" … where each column holds only its own answer. */
function spreadItems(fields: readonly Field[], parts: readonly string[]): string[] | undefined {
  const items = parts.map((part) => part.slice(0, Math.max(0, part.lastIndexOf(" - "))));
  const holdsOwn = ({ sample }: Field, at: number) => sample.every((cell) => parts[at] === `${items[at]} - ${cell}`);
  return items.every(Boolean) && !allDistinct(items) && fields.every(holdsOwn) ? items : undefined;
}

function gridOf(fields: Field[], form: Form): Grid {
  const wording = wordingOf(fields, form);
  const rows = sampleRows(form, fields);
  const isSure =
    fields.length > 1 &&
    (mostly(fields, ({ kind }) => kind === "ordinal") ||
      (directionIn(wording.question) === "ranks" && fields.some(({ kind }) => kind === "number")) ||
      mostly(rows, (row) => row.length > 1 && areRanks(row.map(Number))));
  const spread = spreadItems(fields, wording.parts);
  return { layout: "grid", fields, isSure, ...wording, ...(spread && { parts: spread, isSpread: true }) };
}

export function choicesOf(fields: readonly Field[], ranks: readonly number[], isHeaded: boolean): Choices {
  const order = fields.map((_, place) => place).sort((a, b) => ranks[a] - ranks[b]);
  return {
    layout: "choices",
    fields: order.map((place) => fields[place]),
    ranks: order.map((place) => ranks[place]),
    isHeaded,
    isSure: isHeaded,
  };
}

export function choicesInOrder(fields: readonly Field[]): Choices {
  return choicesOf(fields, [...fields.keys()], false);
}

/** The numbers in headers such as "SEM[1]" and "SEM[2]" that differ in nothing else. */
export function numbersIn(titles: readonly string[]): number[] | undefined {
  const numbers = titles.map(numbering);
  const ranks = numbers.map((each) => each?.rank ?? 0);
  return numbers.every((each) => each && each.stem === numbers[0]?.stem) && allDistinct(ranks) ? ranks : undefined;
}

/** Whether the cells are a few words that people repeat, such as Yes and No, and so cannot be items. */
function holdsScale(fields: readonly Field[], form: Form): boolean {
  const rows = sampleRows(form, fields);
  const words = new Set(rows.flat().map(looseKey));
  if (words.size > MOST_SCALE_WORDS) return false;
  return words.size === 1 || 3 * countWhere(rows, (row) => !allDistinct(row)) > rows.length;
}

/** Whether the headers have nothing in common, as items' names, over so few words that they could be a scale. */
function couldBeItemHeaders(fields: readonly Field[]): boolean {
  const titles = fields.map(({ title }) => looseKey(title));
  const [first] = titles;
  const words = new Set(fields.flatMap(({ sample }) => sample.map(looseKey)));
  if (
    words.size > MOST_SCALE_WORDS ||
    titles.some((title) => title.length < 3 || /[?？]/.test(title) || mentionsChoice(title))
  )
    return false;
  const length = Math.min(4, Math.ceil(first.length / 2));
  const pieces = Array.from({ length: Math.min(first.length - length + 1, 200) }, (_, at) =>
    first.slice(at, at + length),
  );
  return !pieces.some((piece) => titles.every((title) => title.includes(piece)));
}

/** The rank that each header names, or 0. The ends of "Best, 2nd, 3rd, Worst" take theirs from their places. */
function ranksIn(parts: readonly string[]): number[] {
  const ranks = parts.map((part) => choicePhrase(part)?.rank ?? 0);
  const isInPlace = (rank: number, at: number) =>
    rank === at + 1 || (rank === 0 && (at === 0 || at === ranks.length - 1));
  return ranks.length > 2 && ranks.every(isInPlace) ? ranks.map((_, at) => at + 1) : ranks;
}

export function listIn(field: Field, form: Form): List | undefined {
  const separator = listSeparator(field.sample);
  if (!separator || mostly(field.sample, (cell) => form.catalogue?.find(cell))) return undefined;
  const lists = field.sample.map((cell) => splitList(cell, separator));
  const parts = lists.flat();
  const isOrder = asksForOrder(field.title, form.isSurvey);
  // Sentences hold commas too, but their pieces do not recur.
  if (!isOrder && lists.length > 1 && 4 * new Set(parts).size > 3 * parts.length) return undefined;
  // A name may hold a comma, but then its pieces never part.
  const kinds = [...new Set(field.sample)].map((cell) => splitList(cell, separator));
  if (!isOrder && separator === "," && kinds.length > 1 && allDistinct(kinds.flat())) return undefined;
  const isSameSet = new Set(lists.map((list) => list.toSorted().join("\n"))).size === 1;
  const isReordered = isSameSet && new Set(field.sample).size > 1;
  return {
    layout: "list",
    fields: [field],
    separator,
    isSure: isReordered || separator === ">" || (isOrder && separator !== ","),
  };
}

/** How to read columns that are known to belong to one question. */
export function questionOf(fields: Field[], form: Form, { values, scale, choiceColumns }: ReadOptions): Question {
  const { catalogue } = form;
  const grid = gridOf(fields, form);
  const filled = fields.filter(({ kind }) => kind !== "empty");
  const cells = filled.flatMap(({ sample }) => sample.slice(0, 10));
  const phrases = ranksIn(grid.parts);
  const isHeaded = phrases.every(Boolean) && allDistinct(phrases);
  const numbers = isHeaded ? phrases : numbersIn(grid.parts);
  const choices = numbers ? choicesOf(fields, numbers, isHeaded) : choicesInOrder(fields);
  const headersAreItems = mostly(grid.parts, (part) => catalogue?.find(part) && !/^\d+$/.test(part));
  const cellsAreItems = mostly(cells, (cell) => catalogue?.find(cell));

  if (values === "items" || values === "reversed") return choices;
  const areTicks = !grid.isSpread && fields.every(({ sample }, at) => sample.every((cell) => cell === grid.parts[at]));
  if (areTicks && mostly(filled, ({ kind }) => kind !== "number"))
    return { ...choices, ranks: fields.map(() => 1), isHeaded: true, isSure: false };
  if (scale !== undefined || headersAreItems) return grid;
  if (!cellsAreItems && mostly(filled, ({ kind }) => kind === "ordinal")) return grid;
  if (mostly(filled, ({ kind }) => kind === "number")) {
    const exceedsRanks = cells.some((cell) => Number(cell) > fields.length);
    if (isHeaded) return values === "ratings" || (values === "ranks" && !exceedsRanks) ? grid : choices;
    // LimeSurvey numbers the columns of a ranking, and gives other questions' columns codes.
    const isLimeRanking = fieldsWith(form, "submitted").length > 0 && /\[1]$/.test(choices.fields[0].title);
    if (numbers && !values && isLimeRanking && sampleRows(form, fields).every(allDistinct))
      return { ...choices, isSure: true };
    const areNames = cellsAreItems && exceedsRanks && !grid.parts.every((part) => catalogue?.find(part));
    return numbers && !values && areNames ? choices : grid;
  }
  if (isHeaded || cellsAreItems) return { ...choices, isSure: true };
  const isSubquestion = grid.parts.every((part) => /^SQ\d+$/i.test(part));
  if (isSubquestion || holdsScale(fields, form)) return grid;
  if (numbers) return { ...choices, isSure: grid.question !== "" || !form.isSurvey };
  if (grid.question !== "" || mostly(filled, ({ kind }) => kind === "labelled")) return grid;
  return choiceColumns === undefined && couldBeItemHeaders(fields) ? grid : choices;
}
