import { countWhere, groupBy, mostly, without } from "../../../base/collections.ts";
import { preferenceIssue } from "../../../messages/issues/preferences.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp } from "../../reading-log.ts";
import { splitOption } from "../../tables/csv.ts";
import { looksLikeScaleWord } from "../../words/cells.ts";
import { areRanks, choicePhrase, numbering } from "../../words/ordinals.ts";
import {
  asksForOrder,
  countWords,
  isAside,
  isDislike,
  isOutcome,
  isQuestion,
  isRemark,
  sharedWords,
  sharingAQuestion,
  splitBrackets,
} from "../../words/wording.ts";
import { type Block, blockOf } from "./block.ts";
import { completed, headedChoices, MOST_QUESTIONS } from "./choice-columns.ts";
import type { Field, Form } from "./form.ts";
import { listIn } from "./lists.ts";
import { numberedItems } from "./numbered-items.ts";
import { holdsLists, isName, sampleRows, shareRepeated, stockOf } from "./stock.ts";
import { isValued, valueColumns } from "./value-columns.ts";

function fewEnough<Entry>(questions: Entry[], { table }: Form): Entry[] {
  if (questions.length <= MOST_QUESTIONS) return questions;
  const place = { file: table.file, row: table.header?.row };
  return giveUp(preferenceIssue("too-many-questions", { ...place, most: MOST_QUESTIONS, option: "choiceColumns" }));
}

/** The question before "[Art]" or " - Art". Without brackets it must read as one, since names hold dashes too. */
function questionIn(title: string): string | undefined {
  const [, start] = /^(.+?(?:[?:]| [-–])) /.exec(title) ?? [];
  return (
    splitBrackets(title)?.question ?? (start && (countWords(start) > 2 || /\?|: [-–]/.test(title)) ? start : undefined)
  );
}

/** Which question a column belongs to, where the export says so. */
function familyOf({ title, code }: Pick<Field, "title" | "code">): string | undefined {
  const coded = code && /^(.+?)_\d+(?:_RANK)?$/.exec(code)?.[1];
  const question = splitBrackets(title)?.question ?? (coded || choicePhrase(title) ? undefined : questionIn(title));
  return question === undefined ? coded : `[${looseKey(question)}`;
}

/** Columns of words under headers that differ only in a number. */
function numberedWords(fields: readonly Field[]): Field[][] {
  const families = groupBy(fields, ({ title }) => (isRemark(title) ? undefined : numbering(title)?.stem)).values();
  return [...families].filter((family) => {
    const filled = family.filter(({ kind }) => kind !== "empty");
    return family.length > 1 && mostly(filled, ({ kind }) => kind === "text" || kind === "labelled");
  });
}

/** Names hold spaces too, and then other columns hold the same words in cells that are as long. */
function hasSpacedNames(field: Field, fields: readonly Field[]): boolean {
  const words = new Set(field.sample.flatMap((cell) => cell.split(" ")).filter((word) => !/\d/.test(word)));
  const isKin = (cell: string) => cell.includes(" ") && cell.split(" ").some((word) => words.has(word));
  return fields.some((other) => other !== field && mostly(other.sample.filter(isName), isKin));
}

function lists(fields: readonly Field[], form: Form): Block[] {
  return fields.flatMap((field) => {
    const list = field.kind === "number" ? undefined : listIn(field, form);
    if (list?.separator === " " && hasSpacedNames(field, fields)) return [];
    return list && (!isRemark(field.title) || (list.isSure && list.separator === ";")) ? [list] : [];
  });
}

/** Columns that draw their words from one stock, whatever their headers say. */
function sharingWords(fields: readonly Field[], form: Form, { scale = [] }: ReadOptions): Field[][] {
  const worded = fields.filter(
    ({ kind, title }) =>
      (kind === "text" || kind === "labelled") && !isRemark(title) && !isDislike(title) && !isOutcome(title),
  );
  if (form.table.header === undefined) return [worded];
  const stocks = worded.map(({ sample }) => new Set(sample.map(looseKey)));
  const users = groupBy(
    stocks.flatMap((stock) => [...stock]),
    (word) => word,
  );
  const words = splitOption(scale).map(looseKey);
  const isShared = (word: string) =>
    words.includes(word) || (users.get(word)?.length ?? 0) > 1 || form.catalogue?.find(word);
  const core = worded.filter((_, at) => 3 * countWhere(stocks[at], isShared) >= stocks[at].size);
  // Among many items, a column may share few with the others, and still the word in their headers.
  const isKin = ({ title }: Field) =>
    core.length > 1 && sharedWords([title, ...core.map((each) => each.title)]).some(({ length }) => length > 3);
  // Everybody may have given one item a word of the scale that no other got.
  const isStep = ({ sample }: Field) =>
    words.length === 0 &&
    new Set(sample).size === 1 &&
    looksLikeScaleWord(sample[0]) &&
    core.some((each) => each.sample.some(looksLikeScaleWord));
  const sharing = worded.filter(
    (field) => core.includes(field) || ((isKin(field) || isStep(field)) && !field.title.includes("?")),
  );
  const untitled = worded.filter(({ title }) => title === "");
  if (untitled.length > 0 && !form.isSurvey) {
    return [
      worded.filter((field, at) => field.title === "" || worded[at + 1] === untitled[0] || sharing.includes(field)),
    ];
  }
  const last = sharing[sharing.length - 1];
  // What somebody was given is one of their choices.
  const isOutcomeColumn =
    sharing.length > 2 &&
    last.sample.length > 4 &&
    shareRepeated(form.table, last, sharing) === 1 &&
    holdsLists(form.table, sharing.slice(0, -1)) &&
    sharedWords(sharing.map(({ title }) => title)).length === 0;
  if (isOutcomeColumn && stockOf(form.table, sharing).size > 2) sharing.pop();
  const asked = sharingAQuestion(sharing, form.isSurvey);
  if (asked.length > 0) return [asked];
  if (sharing.length > 1 || (sharing.length === 1 && form.catalogue)) return [sharing];
  if (form.isQuiz) return [worded];
  const alone = worded.filter(({ title }) => asksForOrder(title, false) || /^(?:choice|item)$/i.test(title));
  return alone.length === 1 ? [alone] : [];
}

/** Grids whose rows are whole ranks only when put together are one, whatever their headers. */
function joinedByRanks(blocks: Block[], form: Form, options: ReadOptions): Block[] {
  const grids = blocks.filter(({ shape, fields }) => shape === "grid" && fields.every(({ kind }) => kind !== "text"));
  if (grids.length < 2) return blocks;
  const fields = grids.flatMap((grid) => grid.fields).sort((a, b) => a.index - b.index);
  const isWhole = sampleRows(form.table, fields).every((row) => areRanks(row.map(Number)));
  return isWhole ? [blockOf(fields, form, options), ...without(blocks, grids)] : blocks;
}

/** Every question that could hold the preferences. Each step sees only the columns that earlier ones left. */
export function candidates(fields: readonly Field[], form: Form, options: ReadOptions): Block[] {
  const asBlocks = (sets: Field[][]) =>
    fewEnough(sets, form)
      .filter((set) => set.some(({ kind }) => kind !== "empty"))
      .map((set) => blockOf(set, form, options));
  const isFamily = (family: Field[], left: readonly Field[]) => {
    const question = questionIn(family[0].title);
    if (!options.values && numberedItems(family, form, options).length > 0) return false;
    const plain = without(left, family).filter((field) => isValued(field) && !isAside(field.title));
    if (question === undefined ? form.isSurvey : countWords(question) > 2 || form.table.headerRows.length > 1)
      return true;
    // "Lab [Mon]" and "Lab [Tue]" are names, if they stand among other names.
    const names = plain.filter(({ title }) => !familyOf({ title }) && countWords(title) < 5 && !title.includes("?"));
    const isAsked = isQuestion(question ?? "", false) || !family.every(isValued);
    return plain.length === 0 || (form.isSurvey && (isAsked || names.length < 2));
  };
  const steps: ((left: readonly Field[]) => Block[])[] = [
    (left) =>
      asBlocks(
        fewEnough(
          [...groupBy(left, familyOf).values()].filter(({ length }) => length > 1),
          form,
        ).filter((family) => isFamily(family, left)),
      ),
    (left) => headedChoices(left, form, options),
    (left) => numberedItems(left, form, options),
    (left) => asBlocks(numberedWords(left)),
    (left) => lists(left, form),
    (left) => asBlocks(valueColumns(left, form)),
    (left) => asBlocks(sharingWords(left, form, options)),
  ];
  const found: Block[] = [];
  let left = fields;
  for (const step of steps) {
    const blocks = completed(fewEnough(step(left), form), left, form);
    found.push(...blocks);
    left = without(
      left,
      blocks.flatMap((question) => question.fields),
    );
  }
  return joinedByRanks(found, form, options);
}
