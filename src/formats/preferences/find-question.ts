import { bestOf, countWhere, mostly, narrowed } from "../../base/collections.ts";
import { quote } from "../../messages/words.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp } from "../reading-log.ts";
import { columnLetters } from "../tables/column-letters.ts";
import { splitOption } from "../tables/csv.ts";
import type { Line } from "../tables/header.ts";
import { columnName } from "../tables/table.ts";
import { yesOrNo } from "../tables/vocabulary.ts";
import { candidates } from "./candidates.ts";
import { splitList } from "./cells.ts";
import type { Form } from "./columns.ts";
import { itemOfColumn } from "./item-names.ts";
import { moodleGrid } from "./moodle.ts";
import { namedFields } from "./named-fields.ts";
import { choicesInOrder, choicesOf, listIn, type Question, questionOf } from "./question.ts";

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

/** Such as "Have you met the supervisor of your 1st choice?", asked after each choice. */
function isYesOrNo({ layout, fields }: Question): boolean {
  const cells = fields.flatMap(({ sample }) => sample);
  return layout === "choices" && cells.every((cell) => cell.length > 1 && yesOrNo(cell) !== undefined);
}

function spanOf({ fields }: Question): string {
  const indices = fields.map(({ index }) => index);
  const isRun = indices.length > 1 && indices.every((index, at) => index === indices[0] + at);
  return isRun
    ? `${columnLetters(indices[0])}:${columnLetters(indices[0] + indices.length - 1)}`
    : indices.map(columnLetters).join();
}

/** A form may send each programme to its own section. Questions of which nobody answered two are then one. */
function joinedBranches(questions: readonly Question[], form: Form, options: ReadOptions): readonly Question[] {
  const answered = ({ cells }: Line) => countWhere(questions, ({ fields }) => fields.some(({ index }) => cells[index]));
  if (questions.length < 2 || form.table.lines.some((line) => answered(line) > 1)) return questions;
  const fields = questions.flatMap((question) => question.fields);
  if (questions.every(({ layout }) => layout === "grid")) return [questionOf(fields, form, options)];
  const ranks = questions.flatMap((question) => (question.layout === "choices" ? question.ranks : []));
  return ranks.length === fields.length ? [choicesOf(fields, ranks, false)] : questions;
}

function choose(questions: Question[], form: Form, options: ReadOptions): Question {
  const { values, scale } = options;
  const isNumeric = (question: Question) =>
    question.layout === "grid" && question.fields.some(({ kind }) => kind !== "text");
  const preferences: ((question: Question) => boolean)[] = [
    (question) => namesKnownItems(question, form),
    (question) =>
      question.fields.length > 1 || question.layout === "list" || (question.layout === "choices" && question.isHeaded),
    (question) => scale !== undefined && question.layout === "grid" && !isNumeric(question),
    (question) => values === "ratings" && isNumeric(question),
    // That some numbers are surely ranks is no reason to take them for the ratings.
    (question) => question.isSure && !(values === "ratings" && isNumeric(question)),
    (question) => !isYesOrNo(question),
    (question) => (values === "ranks" || values === "ratings" || !form.isSurvey) && isNumeric(question),
  ];
  const left = joinedBranches(narrowed(questions, preferences), form, options);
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
    const list = fields.length === 1 ? listIn(fields[0], form) : undefined;
    const found = moodleGrid(fields) ?? list ?? questionOf(fields, form, options);
    const isListed = splitOption(options.choiceColumns).length === fields.length;
    if (found.layout !== "choices") return { ...found, isSure: true };
    return { ...(isListed ? choicesInOrder(fields) : found), isHeaded: true };
  }
  const open = form.fields.filter(({ role }) => !role);
  return moodleGrid(open) ?? choose(candidates(open, form, options), form, options);
}
