import { countWhere, groupBy, mostly, without } from "../../base/collections.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { splitOption } from "../tables/csv.ts";
import { completed, headedChoices } from "./choice-columns.ts";
import type { Field, Form } from "./columns.ts";
import { numbering } from "./ordinals.ts";
import { fewEnough, listIn, type Question, questionOf } from "./question.ts";
import { isValued, valueColumns } from "./value-columns.ts";
import { asksForOrder, countWords, isAside, isDislike, isRemark, sharingAQuestion, splitBrackets } from "./wording.ts";

/** Which question a column belongs to, where the export says so. */
function familyOf({ title, code }: Field): string | undefined {
  const bracketed = splitBrackets(title);
  return bracketed ? `[${looseKey(bracketed.question)}` : code && /^(.+?)_\d+(?:_RANK)?$/.exec(code)?.[1];
}

/** Columns of words under headers that differ only in a number. */
function numberedWords(fields: readonly Field[]): Field[][] {
  const families = groupBy(fields, ({ title }) => (isRemark(title) ? undefined : numbering(title)?.stem)).values();
  return [...families].filter((family) => {
    const filled = family.filter(({ kind }) => kind !== "empty");
    return family.length > 1 && mostly(filled, ({ kind }) => kind === "text" || kind === "labelled");
  });
}

function lists(fields: readonly Field[], form: Form): Question[] {
  return fields.flatMap((field) => {
    const list = field.kind === "number" ? undefined : listIn(field, form);
    return list && (!isRemark(field.title) || (list.isSure && list.separator === ";")) ? [list] : [];
  });
}

/** Columns that draw their words from one stock, whatever their headers say. */
function sharingWords(fields: readonly Field[], form: Form, { scale = [] }: ReadOptions): Field[][] {
  const worded = fields.filter(({ kind, title }) => kind === "text" && !isRemark(title) && !isDislike(title));
  if (form.table.header === undefined) return [worded];
  const stocks = worded.map(({ sample }) => new Set(sample.map(looseKey)));
  const users = groupBy(
    stocks.flatMap((stock) => [...stock]),
    (word) => word,
  );
  const words = splitOption(scale).map(looseKey);
  const isShared = (word: string) =>
    words.includes(word) || (users.get(word)?.length ?? 0) > 1 || form.catalogue?.find(word);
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
    fewEnough(sets, form)
      .filter((set) => set.some(({ kind }) => kind !== "empty"))
      .map((set) => questionOf(set, form, options));
  const isFamily = (family: Field[], left: readonly Field[]) =>
    form.isSurvey ||
    countWords(splitBrackets(family[0].title)?.question ?? "") > 2 ||
    without(left, family).every((field) => !isValued(field) || isAside(field.title));
  const steps: ((left: readonly Field[]) => Question[])[] = [
    (left) =>
      asQuestions(
        fewEnough(
          [...groupBy(left, familyOf).values()].filter(({ length }) => length > 1),
          form,
        ).filter((family) => isFamily(family, left)),
      ),
    (left) => headedChoices(left, form, options),
    (left) => asQuestions(numberedWords(left)),
    (left) => asQuestions(valueColumns(left, form)),
    (left) => lists(left, form),
    (left) => asQuestions(sharingWords(left, form, options)),
  ];
  const found: Question[] = [];
  let left = fields;
  for (const step of steps) {
    const questions = completed(step(left), left, form);
    found.push(...questions);
    left = without(
      left,
      questions.flatMap((question) => question.fields),
    );
  }
  return found;
}
