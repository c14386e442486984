import { quote } from "../../base/words.ts";
import { allDistinct, bestOf, countWhere, groupBy, mostly } from "../collections.ts";
import { giveUp } from "../findings.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { columnLetters } from "../tables/column-letters.ts";
import { splitOption } from "../tables/csv.ts";
import { looksNumeric } from "../tables/numbers.ts";
import { columnName } from "../tables/table.ts";
import { splitList } from "./cells.ts";
import type { Field, Form } from "./columns.ts";
import { itemOfColumn } from "./item-names.ts";
import { namedFields } from "./named-fields.ts";
import { choicePhrase, numbering } from "./ordinals.ts";
import { choicesInOrder, choicesOf, type Grid, listOf, type Question, questionOf } from "./question.ts";
import {
  asksForOrder,
  countWords,
  isAside,
  isRemark,
  sharingAQuestion,
  splitBrackets,
  splitWording,
} from "./wording.ts";

/** Moodle writes "X", "X - Text" and "X - Allocation", in the user's language. */
function moodleGrid(fields: readonly Field[]): Grid | undefined {
  const companions = groupBy(fields, ({ title }) => {
    const cut = title.lastIndexOf(" - ");
    return cut > 0 ? looseKey(title.slice(0, cut)) : undefined;
  });
  const beside = ({ title }: Field) => companions.get(looseKey(title)) ?? [];
  const items = fields.filter(
    (field) =>
      (field.kind === "number" || field.kind === "empty") &&
      (beside(field).some(({ title }) => / - text$/i.test(title)) ||
        (beside(field).length === 2 && beside(field).some(({ kind }) => kind === "text"))),
  );
  const all = items.flatMap(beside).filter((field) => !items.includes(field));
  if (items.length === 0 || 2 * (items.length + all.length) <= fields.length) return undefined;
  const parts = items.map(({ title }) => title);
  return { layout: "grid", fields: items, isSure: true, question: "", parts, companions: all };
}

/** Which question a column belongs to, where the export says so. */
function familyOf({ title, code }: Field): string | undefined {
  const bracketed = splitBrackets(title);
  return bracketed ? `[${looseKey(bracketed.question)}` : code && /^(.+?)_\d+(?:_RANK)?$/.exec(code)?.[1];
}

/** Columns headed "1st choice", "2nd choice" …, in one set or in several. */
function headedChoices(fields: readonly Field[], form: Form, options: ReadOptions): Question[] {
  const headed = fields.flatMap((field) => {
    const phrase = field.kind === "ordinal" || isRemark(field.title) ? undefined : choicePhrase(field.title);
    return phrase ? [{ field, ...phrase }] : [];
  });
  const sets = allDistinct(headed.map(({ rank }) => rank)) ? [headed] : groupBy(headed, ({ stem }) => stem).values();
  return [...sets].flatMap((set): Question[] => {
    const members = set.map(({ field }) => field);
    const ranks = set.map(({ rank }) => rank);
    if (!members.some(({ kind }) => kind !== "empty")) return [];
    if (members.some(({ kind }) => kind === "text" || kind === "labelled")) {
      return [{ ...choicesOf(members, ranks, true), isSure: set.length > 1 || headed.length === 1 }];
    }
    const isStray = set.length === 1 && countWhere(fields, ({ kind }) => kind === "number") > 1;
    return allDistinct(ranks) && !isStray ? [questionOf(members, form, options)] : [];
  });
}

/** Columns of words under headers that differ only in a number. */
function numberedWords(fields: readonly Field[]): Field[][] {
  const families = groupBy(fields, ({ title }) => (isRemark(title) ? undefined : numbering(title)?.stem)).values();
  return [...families].filter((family) => {
    const filled = family.filter(({ kind }) => kind !== "empty");
    return family.length > 1 && mostly(filled, ({ kind }) => kind === "text" || kind === "labelled");
  });
}

function isValued({ kind }: Field): boolean {
  return kind === "number" || kind === "ordinal" || kind === "labelled";
}

/** In a survey: the numbers that are about known items, or under one wording, or not questions of their own. */
function surveyScales(fields: readonly Field[], { catalogue }: Form): Field[][] {
  const valued = fields.filter(isValued);
  const asked = sharingAQuestion(
    fields.filter((field) => isValued(field) || field.kind === "empty"),
    true,
  );
  if (asked.length > 0) {
    const rest = without(valued, asked);
    const others = sharingAQuestion(rest, true);
    const titled = rest.filter(({ title }) => !title.includes("?"));
    return [asked, others.length > 0 ? others : titled].filter((set) => set.length > 1);
  }
  const known = fields.filter(
    ({ title, kind }) => catalogue && kind !== "text" && itemOfColumn(title, title, catalogue),
  );
  if (known.length === catalogue?.ids.size) return [known];
  const tests = [({ kind }: Field) => kind === "ordinal", ({ title }: Field) => !title.includes("?")];
  return [tests.reduce((kept, test) => (mostly(kept, test) ? kept.filter(test) : kept), valued)];
}

/** Columns of numbers, a column an item, without the columns about something else. */
function valueColumns(fields: readonly Field[], form: Form): Field[][] {
  const isItem = ({ title }: Field) => form.catalogue?.find(title);
  const likely = fields.filter(
    (field) => isItem(field) || !(isAside(field.title) || (field.kind !== "number" && isRemark(field.title))),
  );
  const valued = likely.filter(isValued);
  if (valued.length === 0) return [];
  if (form.isSurvey) return surveyScales(likely, form);
  const asked = sharingAQuestion(
    likely.filter((field) => isValued(field) || field.kind === "empty"),
    false,
  );
  if (2 * asked.length > valued.length && countWords(splitWording(asked.map(({ title }) => title)).question) > 2)
    return [asked];
  // A spoilt column must be reported, not passed over.
  const isSpoilt = ({ index, sample }: Field) =>
    sample.some(looksNumeric) ||
    (index > valued[0].index && index < valued[valued.length - 1].index && sample.length < 4);
  return [
    likely.filter(
      (field) =>
        isItem(field) || isValued(field) || (field.title !== "" && (field.kind === "empty" || isSpoilt(field))),
    ),
  ];
}

/** Columns that draw their words from one stock, whatever their headers say. */
function sharingWords(fields: readonly Field[], form: Form): Field[][] {
  const worded = fields.filter(({ kind, title }) => kind === "text" && !isRemark(title));
  if (form.table.header === undefined) return [worded];
  const stocks = worded.map(({ sample }) => new Set(sample.map(looseKey)));
  const users = groupBy(
    stocks.flatMap((stock) => [...stock]),
    (word) => word,
  );
  const isShared = (word: string) => (users.get(word)?.length ?? 0) > 1 || form.catalogue?.find(word);
  const sharing = worded.filter((_, at) => 3 * countWhere(stocks[at], isShared) >= stocks[at].size);
  const untitled = worded.filter(({ title }) => title === "");
  if (untitled.length > 0 && !form.isSurvey) {
    return [
      worded.filter((field, at) => field.title === "" || worded[at + 1] === untitled[0] || sharing.includes(field)),
    ];
  }
  const asked = sharingAQuestion(sharing, form.isSurvey);
  if (asked.length > 0) return [asked];
  if (sharing.length > 1 || (sharing.length === 1 && form.catalogue)) return [sharing];
  const alone = worded.filter(({ title }) => asksForOrder(title) || /^(?:choice|item)$/i.test(title));
  return alone.length === 1 ? [alone] : [];
}

function without(fields: readonly Field[], taken: readonly Field[]): Field[] {
  const gone = new Set(taken);
  return fields.filter((field) => !gone.has(field));
}

/** Every question that could hold the preferences. Each step sees only the columns that earlier ones left. */
function candidates(fields: readonly Field[], form: Form, options: ReadOptions): Question[] {
  const asQuestions = (sets: Field[][]) =>
    sets.filter((set) => set.some(({ kind }) => kind !== "empty")).map((set) => questionOf(set, form, options));
  const isFamily = (family: Field[], left: readonly Field[]) =>
    family.length > 1 &&
    (form.isSurvey ||
      countWords(splitBrackets(family[0].title)?.question ?? "") > 2 ||
      without(left, family).every((field) => !isValued(field) || isAside(field.title)));
  const steps: ((left: readonly Field[]) => Question[])[] = [
    (left) => asQuestions([...groupBy(left, familyOf).values()].filter((family) => isFamily(family, left))),
    (left) => headedChoices(left, form, options),
    (left) => asQuestions(numberedWords(left)),
    (left) => asQuestions(valueColumns(left, form)),
    (left) => left.flatMap((field) => (field.kind !== "number" && !isRemark(field.title) && listOf(field, form)) || []),
    (left) => asQuestions(sharingWords(left, form)),
  ];
  const found: Question[] = [];
  let left = fields;
  for (const step of steps) {
    const questions = step(left);
    found.push(...questions);
    left = without(
      left,
      questions.flatMap((question) => question.fields),
    );
  }
  return found;
}

function namesKnownItems(question: Question, { catalogue }: Form): boolean {
  if (!catalogue) return false;
  if (question.layout === "grid") {
    return mostly([...question.fields.keys()], (at) =>
      itemOfColumn(question.fields[at].title, question.parts[at], catalogue),
    );
  }
  const cells = question.fields.flatMap(({ sample }) => sample);
  const names = question.layout === "list" ? cells.flatMap((cell) => splitList(cell, question.separator)) : cells;
  return mostly(names, (name) => catalogue.find(name));
}

function spanOf({ fields }: Question): string {
  const indices = fields.map(({ index }) => index);
  const isRun = indices.length > 1 && indices.every((index, at) => index === indices[0] + at);
  return isRun
    ? `${columnLetters(indices[0])}:${columnLetters(indices[0] + indices.length - 1)}`
    : indices.map(columnLetters).join();
}

function choose(questions: Question[], form: Form, { values, scale }: ReadOptions): Question {
  const isNumeric = (question: Question) =>
    question.layout === "grid" && question.fields.some(({ kind }) => kind !== "text");
  const preferences: ((question: Question) => boolean)[] = [
    (question) => namesKnownItems(question, form),
    (question) => question.fields.length > 1 || question.layout === "list" || question.isSure,
    (question) => scale !== undefined && question.layout === "grid" && !isNumeric(question),
    (question) => values === "ratings" && isNumeric(question),
    (question) => question.isSure,
    (question) => (values === "ranks" || values === "ratings" || !form.isSurvey) && isNumeric(question),
  ];
  const left = preferences.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), questions);
  const { file, header, columns } = form.table;
  const ask = (message: string, choices: string[]) =>
    giveUp({ file, row: header?.row, message, option: "choiceColumns", choices });
  if (left.length > 1) {
    const named = left.slice(0, 6).map((each) => `${spanOf(each)} (${quote(columnName(each.fields[0]))})`);
    const example = spanOf(bestOf(left, ({ fields }) => fields.length) ?? left[0]);
    const message = `The preferences could be in columns ${named.join(" or ")}. Say which, as in --choice-columns ${example}.`;
    ask(message, left.map(spanOf));
  }
  if (left.length === 1 && !(form.isSurvey && left[0].layout === "grid" && left[0].fields.length === 1)) return left[0];
  return ask(
    'No columns of preferences were found. Head them "1st choice", "2nd choice" …, or with the names of the items, or name them with --choice-columns.',
    columns.map(columnName),
  );
}

/** Finds the preferences among a form's columns, or asks which they are. */
export function findQuestion(form: Form, options: ReadOptions): Question {
  if (options.choiceColumns !== undefined) {
    const fields = namedFields(form, options.choiceColumns);
    const list = fields.length === 1 ? listOf(fields[0], form) : undefined;
    const found = moodleGrid(fields) ?? list ?? questionOf(fields, form, options);
    const isListed = splitOption(options.choiceColumns).length === fields.length;
    if (found.layout !== "choices") return { ...found, isSure: true };
    return { ...(isListed ? choicesInOrder(fields) : found), isHeaded: true };
  }
  const open = form.fields.filter(({ role }) => !role);
  return moodleGrid(open) ?? choose(candidates(open, form, options), form, options);
}
