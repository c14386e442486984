import { countWhere, mostly, without } from "../../../base/collections.ts";
import { looksNumeric } from "../../tables/numbers.ts";
import { areRanks, rankIn } from "../../words/ordinals.ts";
import { countWords, isAside, isRemark, sharingAQuestion, splitWording } from "../../words/wording.ts";
import type { Field, Form } from "./form.ts";
import { itemOfColumn } from "./item-columns.ts";
import { sampleRows } from "./stock.ts";

export function isValued({ kind }: Field): boolean {
  return kind === "number" || kind === "ordinal" || kind === "labelled";
}

/** In a survey: the numbers that are about known items, or under one wording, or not questions of their own. */
function surveyScales(fields: readonly Field[], { catalogue }: Form): Field[][] {
  const valued = fields.filter(isValued);
  const known = fields.filter(
    ({ title, kind }) => catalogue && kind !== "text" && itemOfColumn(title, title, catalogue),
  );
  const asked = sharingAQuestion(
    fields.filter((field) => isValued(field) || field.kind === "empty"),
    true,
  );
  if (known.length === catalogue?.ids.size && without(known, asked).length > 0) return [known];
  if (asked.length > 0) {
    const rest = without(valued, asked);
    const others = sharingAQuestion(rest, true);
    const titled = rest.filter(({ title }) => !title.includes("?"));
    return [asked, others.length > 0 ? others : titled].filter((set) => set.length > 1);
  }
  const tests = [({ kind }: Field) => kind === "ordinal", ({ title }: Field) => !title.includes("?")];
  return [tests.reduce((kept, test) => (mostly(kept, test) ? kept.filter(test) : kept), valued)];
}

function likelySets(fields: readonly Field[], form: Form): Field[][] {
  const isItem = ({ title }: Field) => form.catalogue?.find(title);
  // A column called "Index" or "Class" that completes everybody's ranks is an item.
  const numbers = fields.filter(({ kind }) => kind === "number");
  const rows = sampleRows(form.table, numbers);
  const areAllRanks = rows.length > 1 && rows.every((row) => areRanks(row.map(Number)));
  // So is one that stands among the items, where no list of them says otherwise.
  const plain = form.catalogue ? [] : numbers.filter(({ title }) => !isAside(title));
  const isAmongItems = ({ index, kind }: Field) =>
    kind === "number" && !form.isSurvey && index > plain[0]?.index && index < plain[plain.length - 1]?.index;
  const likely = fields.filter(
    (field) =>
      isItem(field) ||
      isAmongItems(field) ||
      (areAllRanks && field.kind === "number") ||
      !(isAside(field.title) || (field.kind !== "number" && isRemark(field.title))),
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

/** An item's title may read as a question, as "Why do bees dance?" does. Its column then fills the holes in the ranks. */
function withHolesFilled(set: Field[], fields: readonly Field[], { table }: Form): Field[] {
  const others = without(fields, set).filter((field) => isValued(field) && !isAside(field.title));
  if (others.length === 0 || others.length > set.length) return set;
  const wholeRows = (columns: Field[]) =>
    countWhere(sampleRows(table, columns), (row) => areRanks(row.map((cell) => rankIn(cell) ?? Number(cell))));
  const within = others.filter(({ index }) => index > set[0].index && index < set[set.length - 1].index);
  const wider = [others, within, ...others.slice(0, 20).map((field) => [field])]
    .map((added) => [...set, ...added].sort((a, b) => a.index - b.index))
    .find((all) => 10 * wholeRows(all) >= 9 * sampleRows(table, all).length);
  return wider && wholeRows(wider) > wholeRows(set) ? wider : set;
}

/** Columns of numbers, a column an item, without the columns about something else. */
export function valueColumns(fields: readonly Field[], form: Form): Field[][] {
  const sets = likelySets(fields, form);
  return sets.length === 1 && !form.catalogue ? [withHolesFilled(sets[0], fields, form)] : sets;
}
