import { allDistinct, countWhere, groupBy, mostly, narrowed, without } from "../collections.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import type { Field, Form } from "./columns.ts";
import { choicePhrase, numbering } from "./ordinals.ts";
import { choicesOf, listOf, type Question, questionOf } from "./question.ts";
import { isValued, valueColumns } from "./value-columns.ts";
import { asksForOrder, countWords, isAside, isRemark, sharingAQuestion, splitBrackets } from "./wording.ts";

/** Which question a column belongs to, where the export says so. */
function familyOf({ title, code }: Field): string | undefined {
  const bracketed = splitBrackets(title);
  return bracketed ? `[${looseKey(bracketed.question)}` : code && /^(.+?)_\d+(?:_RANK)?$/.exec(code)?.[1];
}

/** Columns headed "1st choice", "2nd choice" …, in one set or in several. */
function headedChoices(fields: readonly Field[], form: Form, options: ReadOptions): Question[] {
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
  return [...sets].flatMap((set): Question[] => {
    const members = set.map(({ field }) => field);
    const ranks = set.map(({ rank }) => rank);
    if (!members.some(({ kind }) => kind !== "empty")) return [];
    if (members.some(({ kind }) => kind === "text" || kind === "labelled")) {
      return [{ ...choicesOf(members, ranks, true), isSure: set.length > 1 && ranks.some((rank) => rank <= 1) }];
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
  const alone = worded.filter(({ title }) => asksForOrder(title, false) || /^(?:choice|item)$/i.test(title));
  return alone.length === 1 ? [alone] : [];
}

/** Every question that could hold the preferences. Each step sees only the columns that earlier ones left. */
export function candidates(fields: readonly Field[], form: Form, options: ReadOptions): Question[] {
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
