// Choices of items that go by numbers look like a grid. They differ in how their cells behave.
import { allDistinct, bestOf, countWhere, groupBy, mostly, narrowed } from "../../../base/collections.ts";
import type { ReadOptions } from "../../options.ts";
import { directionIn } from "../../words/direction.ts";
import { numbering, numbersIn } from "../../words/ordinals.ts";
import { sharedWords } from "../../words/wording.ts";
import { type Choices, choicesOf, choicesUnnumbered } from "./block.ts";
import type { Field, Form } from "./form.ts";
import { itemOfColumn } from "./item-columns.ts";
import { avoidsRepeats, holdsLists, isName, listsIn, shareIn, shareRepeated, stockOf } from "./stock.ts";

const MOST_COLUMNS = 60;

/** Whether whole numbers can only be names: a few large ones recur, or a row never holds one twice. */
function holdsCodes(fields: readonly Field[], run: readonly Field[], { table }: Form): boolean {
  const rows = listsIn(table, fields);
  const stock = [...new Set(rows.flat())].map(Number);
  const holdRanks = (some: readonly Field[]) =>
    mostly(listsIn(table, some), (row) => row.includes("1") && (row.length < 2 || row.includes("2")));
  // A few columns of a ranking never repeat a number either.
  if (holdRanks(fields) || holdRanks(run)) return false;
  const areLarge = stock.every((number) => number > 10) && !stock.every((number) => number % 5 === 0);
  const recur = 2 * stock.length <= rows.flat().length && rows.every(allDistinct);
  return (areLarge && recur) || (stock.length > fields.length + 1 && avoidsRepeats(table, fields));
}

/** A run of columns without those at its ends that hold other numbers, or repeat one of the row's. */
function trimmed(run: readonly Field[], form: Form): readonly Field[] {
  const isOther = (field: Field) => {
    const others = run.filter((other) => other !== field);
    const isKnown = (each: Field) => !mostly(listsIn(form.table, [each]), ([cell]) => !form.catalogue?.find(cell));
    const isShared = form.catalogue ? isKnown(field) : shareIn(form.table, field, stockOf(form.table, others)) > 0.25;
    return !isShared || (field === run.at(-1) && shareRepeated(form.table, field, run) === 1);
  };
  if (run.length > 2 && isOther(run[0])) return trimmed(run.slice(1), form);
  return run.length > 2 && isOther(run[run.length - 1]) ? trimmed(run.slice(0, -1), form) : run;
}

/** The columns of a run whose headers are alike, if there are such. */
function familyIn(run: readonly Field[]): Field[] | undefined {
  const words = ({ title }: Field) => title.toLowerCase().split(" ");
  const keys = [
    ({ title }: Field) => numbering(title)?.stem,
    (field: Field) => (words(field).length > 1 ? words(field).at(-1) : undefined),
    (field: Field) => (words(field).length > 1 ? words(field)[0] : undefined),
  ];
  const families = keys.flatMap((key) => [...groupBy(run, key).values()]).filter(({ length }) => length > 1);
  return bestOf(families, ({ length }) => length);
}

export function numberedItems(open: readonly Field[], form: Form, { values }: ReadOptions): Choices[] {
  const { table, catalogue } = form;
  if (values === "ranks" || values === "ratings" || open.length > 5 * MOST_COLUMNS) return [];
  const isWhole = ({ sample }: Field) => {
    const names = narrowed(sample, [isName]);
    return 5 * countWhere(names, (cell) => /^\d+$/.test(cell)) > names.length;
  };
  let run = 0;
  const runs = groupBy(open, (field) => {
    if (!isWhole(field)) run++;
    return isWhole(field) ? run : undefined;
  });
  return [...runs.values()].flatMap((columns) => {
    if (columns.length < 2 || columns.length > MOST_COLUMNS) return [];
    const fields = familyIn(columns) ?? trimmed(columns, form);
    const titles = fields.map(({ title }) => title);
    const numbers = numbersIn(titles);
    const areAlike = numbers ? numbers.includes(1) : sharedWords(titles).length > 0;
    if (directionIn(titles[0]) === "ratings" || listsIn(table, fields).length < 4 || !holdsLists(table, fields))
      return [];
    const areKnown = mostly(listsIn(table, fields).flat(), (cell) => catalogue?.find(cell));
    const areFewer =
      fields.length < (catalogue?.ids.size ?? 0) &&
      listsIn(table, fields)
        .flat()
        .some((cell) => Number(cell) > fields.length);
    const couldHead = table.header
      ? !(areFewer && numbers?.includes(1)) &&
        mostly(titles, (title) => catalogue && itemOfColumn(title, title.replace(/^.*(?: - |\[)|\]$/g, ""), catalogue))
      : !areFewer;
    const isSure = catalogue
      ? areKnown && !couldHead
      : (areAlike || !table.header) && holdsCodes(fields, columns, form);
    if (!isSure && !values) return [];
    return [{ ...(numbers ? choicesOf(fields, numbers, false) : choicesUnnumbered(fields)), isSure: true }];
  });
}
