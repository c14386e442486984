import { allDistinct, countWhere, mostly } from "../../../base/collections.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { isCodeForNone, looksLikeScaleWord, meansNoAnswer } from "../../words/cells.ts";
import { placesBySigns } from "../../words/counting-signs.ts";
import { directionIn } from "../../words/direction.ts";
import { ROMAN } from "../../words/lists.ts";
import { areRanks, choicePhrase, mentionsChoice, numbersIn } from "../../words/ordinals.ts";
import { isQuestion, sharedWords, splitBrackets, splitWording, type Wording } from "../../words/wording.ts";
import { type Field, type Form, fieldsAbout } from "./form.ts";
import { avoidsRepeats, holdsLists, listsIn, sampleRows } from "./stock.ts";

interface Columns {
  fields: Field[];
  /** Whether it shows itself to be a ranking, and so outweighs a form's other questions. */
  isSure: boolean;
}

/** A column a choice, best first, with items in the cells. */
export interface Choices extends Columns {
  shape: "choices";
  /** Equal for columns that ask for the same choice. */
  ranks: number[];
  /** Whether the headers say what they are. If not, that is an assumption. */
  isHeaded: boolean;
}

/** One column with a whole list in each cell. */
export interface List extends Columns {
  shape: "list";
  separator: string;
}

/** A column an item, with a rank, a rating or a word in the cells. */
export interface Grid extends Columns, Wording {
  shape: "grid";
  /** For Moodle: the columns beside the items', with each number in words and with its own allocation. */
  companions?: Field[];
  /** Set when an item has a column for each possible answer, as SurveyMonkey can write it. */
  isSpread?: boolean;
}

/** A row for each person and item, as a database keeps preferences. Without values, the rows are in order. */
export interface Pairs extends Columns {
  shape: "pairs";
  item: Field;
  value?: Field;
}

/** The columns that hold the preferences, and how. */
export type Block = Choices | List | Grid | Pairs;

const MOST_SCALE_WORDS = 11;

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

export function gridOf(fields: Field[], form: Form): Grid {
  const wording = wordingOf(fields, form);
  const isSure =
    fields.length > 1 &&
    (mostly(fields, ({ kind }) => kind === "ordinal") ||
      (directionIn(wording.question) === "ranks" && fields.some(({ kind }) => kind === "number")) ||
      mostly(sampleRows(form.table, fields), (row) => row.length > 1 && areRanks(row.map(Number))));
  const spread = spreadItems(fields, wording.parts);
  return { shape: "grid", fields, isSure, ...wording, ...(spread && { parts: spread, isSpread: true }) };
}

export function choicesOf(fields: readonly Field[], ranks: readonly number[], isHeaded: boolean): Choices {
  const order = fields.map((_, place) => place).sort((a, b) => ranks[a] - ranks[b]);
  return {
    shape: "choices",
    fields: order.map((place) => fields[place]),
    ranks: order.map((place) => ranks[place]),
    isHeaded,
    isSure: isHeaded,
  };
}

/** As a layout and the user count them, from 1, though the columns or their headers may count from 0. */
export function ranksFromOne({ ranks }: Choices): number[] {
  return ranks.map((rank) => rank + Math.max(0, 1 - ranks[0]));
}

export function choicesInOrder(fields: readonly Field[]): Choices {
  return choicesOf(fields, [...fields.keys()], false);
}

/** By the letters or Roman numerals in their headers, and else as they stand. */
export function choicesUnnumbered(fields: readonly Field[]): Choices {
  return choicesOf(fields, placesBySigns(fields.map(({ title }) => title)) ?? [...fields.keys()], false);
}

/** Whether the cells are a few words that people repeat, such as Yes and No, and so cannot be items. */
function holdsScale({ fields, parts }: Grid, { table }: Form): boolean {
  const rows = sampleRows(table, fields).map((row) =>
    row.filter((cell) => !meansNoAnswer(cell) && !isCodeForNone(cell)),
  );
  const words = [...new Set(rows.flat().map(looseKey))];
  if (words.length > MOST_SCALE_WORDS) return false;
  // Those who want fewer items than there are places repeat one, and an item is seldom called just "2".
  const arePlaces = parts.every((part, at) => [String(at + 1), ROMAN[at]].includes(part.replace(/^#|[.º°)]$/, "")));
  const isStep = (word: string) => looksLikeScaleWord(word) || words.some((other) => other.endsWith(` ${word}`));
  if (arePlaces && words.length > Math.min(3, fields.length) && !words.some(isStep)) return false;
  return words.length === 1 || 3 * countWhere(rows, (row) => !allDistinct(row)) > rows.length;
}

/** Whether the headers have nothing in common, as items' names, over so few words that they could be a scale. */
function couldBeItemHeaders(fields: readonly Field[]): boolean {
  const titles = fields.map(({ title }) => looseKey(title));
  const [first] = titles;
  const words = new Set(fields.flatMap(({ sample }) => sample.map(looseKey)));
  if (
    words.size > MOST_SCALE_WORDS ||
    titles.some((title) => /^\P{Lo}{0,2}$/u.test(title) || /[?？]/.test(title) || mentionsChoice(title))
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

/** Under headers that are alike, rows of different words are lists, unless those words are alike too or look like a scale's. */
function holdsNames({ fields }: Grid, { table }: Form): boolean {
  const titles = fields.map(({ title }) => title);
  const lists = listsIn(table, fields);
  const words = [...new Set(lists.flat())];
  const areOfOneQuestion = titles.some((title) => /\]$| [-–] |[?:] /.test(title)) && words.length <= fields.length + 1;
  if (lists.length < 5 || sharedWords(titles).length === 0 || areOfOneQuestion || !holdsLists(table, fields))
    return false;
  if (words.length > MOST_SCALE_WORDS) return true;
  const isRepeating = 3 * countWhere(sampleRows(table, fields), (row) => !allDistinct(row)) > lists.length;
  const areSteps =
    words.some(looksLikeScaleWord) ||
    (words.length <= fields.length &&
      sharedWords(words).length > 0 &&
      !mostly(words, (word) => /^(?:Dr|Prof)\b|(?: \S+){4}/.test(word)));
  return !areSteps && !(isRepeating && (words.length < 4 || lists.length < 8));
}

/** How to read columns that are known to belong to one question. */
export function blockOf(fields: Field[], form: Form, { values, scale, choiceColumns }: ReadOptions): Choices | Grid {
  const { catalogue, table } = form;
  const grid = gridOf(fields, form);
  const filled = fields.filter(({ kind }) => kind !== "empty");
  const cells = filled.flatMap(({ sample }) => sample.slice(0, 10));
  const phrases = ranksIn(grid.parts);
  const isHeaded = phrases.every(Boolean) && allDistinct(phrases);
  const numbers = isHeaded ? phrases : numbersIn(grid.parts);
  const choices = numbers ? choicesOf(fields, numbers, isHeaded) : choicesUnnumbered(fields);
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
    if (values) return grid;
    // LimeSurvey numbers the columns of a ranking, and gives other questions' columns codes.
    const isLimeRanking = fieldsAbout(form, "submitted").length > 0 && /\[1]$/.test(choices.fields[0].title);
    if (numbers && isLimeRanking && sampleRows(table, fields).every(allDistinct)) return { ...choices, isSure: true };
    const areNames = cellsAreItems && exceedsRanks && !grid.parts.every((part) => catalogue?.find(part));
    return numbers && areNames ? choices : grid;
  }
  if (isHeaded || cellsAreItems || avoidsRepeats(table, fields)) return { ...choices, isSure: true };
  if (!table.header && !catalogue) return choices;
  const isSubquestion = grid.parts.every((part) => /^SQ\d+$/i.test(part));
  if (!isSubquestion && holdsNames(grid, form)) return { ...choices, isSure: true };
  if (isSubquestion || holdsScale(grid, form)) return grid;
  if (numbers) return { ...choices, isSure: grid.question !== "" || !form.isSurvey };
  if (grid.question !== "" || mostly(filled, ({ kind }) => kind === "labelled")) return grid;
  return choiceColumns === undefined && couldBeItemHeaders(fields) ? grid : choices;
}
