import { allDistinct, countWhere, groupBy, narrowed, without } from "../../base/collections.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import type { Field, Form } from "./columns.ts";
import { choicePhrase, mentionsChoice } from "./ordinals.ts";
import { choicesOf, fewEnough, listIn, type Question, questionOf } from "./question.ts";
import { isAside, isFallback, isRemark } from "./wording.ts";

/** Columns headed "1st choice", "2nd choice" …, in one set or in several. */
export function headedChoices(fields: readonly Field[], form: Form, options: ReadOptions): Question[] {
  const phrased = fields.flatMap((field) => {
    const phrase = field.kind === "ordinal" ? undefined : choicePhrase(field.title);
    return phrase ? [{ field, ...phrase }] : [];
  });
  // "Why this 1st choice?" gives way to "1st choice", but "1st choice (see notes)" has nothing to give way to.
  const headed = [...groupBy(phrased, ({ rank }) => rank).values()].flatMap((same) =>
    narrowed(same, [({ field }) => !isRemark(field.title)]),
  );
  if (headed.every(({ field }) => isRemark(field.title) && !/\(.*\)/.test(field.title))) return [];
  const sets = allDistinct(headed.map(({ rank }) => rank)) ? [headed] : groupBy(headed, ({ stem }) => stem).values();
  return fewEnough([...sets], form).flatMap((set): Question[] => {
    const members = set.map(({ field }) => field);
    const ranks = set.map(({ rank }) => rank);
    if (!members.some(({ kind }) => kind !== "empty")) return [];
    // Such a phrase is part of the question, as in "Put your 1st choice on top", and numbers no column.
    if (set.length === 1 && listIn(members[0], form)) return [];
    if (new Set(ranks).size === 1 && new Set(members.map(({ title }) => title)).size > 1) return [];
    if (members.some(({ kind }) => kind === "text" || kind === "labelled")) {
      return [{ ...choicesOf(members, ranks, true), isSure: set.length > 1 && ranks.some((rank) => rank <= 1) }];
    }
    const isStray = set.length === 1 && countWhere(fields, ({ kind }) => kind === "number") > 1;
    return allDistinct(ranks) && !isStray ? [questionOf(members, form, options)] : [];
  });
}

/** Adds the choices that bear no number: "Favourite" before "2nd choice", and "Reserve" after it. */
function withUnnumbered(question: Question, fields: readonly Field[], { catalogue }: Form): Question {
  if (question.layout !== "choices") return question;
  const stock = new Set(question.fields.flatMap(({ sample }) => sample.map(looseKey)));
  const isItem = (cell: string) => stock.has(looseKey(cell)) || catalogue?.find(cell);
  const others = without(fields, question.fields).filter(
    ({ title, sample }) => !isRemark(title) && !isAside(title) && 4 * countWhere(sample, isItem) > sample.length,
  );
  const [first, last] = [question.fields[0], question.fields[question.fields.length - 1]];
  const previous = others.findLast(({ index }) => index < first.index);
  const lacksFirst =
    question.ranks[0] === 2 ||
    isFallback(first.title) ||
    (!question.isHeaded && previous && mentionsChoice(previous.title));
  const before = previous && lacksFirst ? [previous] : [];
  const after = others.filter(({ index, title }) => index > last.index && isFallback(title));
  if (before.length + after.length === 0) return question;
  const shift = before.length > 0 ? 2 - question.ranks[0] : 0;
  const ranks = [...before.map(() => 1), ...question.ranks.map((rank) => rank + shift)];
  for (const _ of after) ranks.push(ranks[ranks.length - 1] + 1);
  return { ...choicesOf([...before, ...question.fields, ...after], ranks, false), isSure: true };
}

/** Completes each set of choices from the other fields, and drops the sets that another has taken in. */
export function completed(questions: readonly Question[], fields: readonly Field[], form: Form): Question[] {
  const taken = new Set<Field>();
  return questions.flatMap((question) => {
    if (question.fields.every((field) => taken.has(field))) return [];
    const whole = withUnnumbered(question, fields, form);
    for (const field of whole.fields) taken.add(field);
    return [whole];
  });
}
