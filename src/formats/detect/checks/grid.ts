// The signs that a grid holds a column that is no item, lacks one that is, or joins two questions.

import { allDistinct, bestOf, groupBy, mostly, without } from "../../../base/collections.ts";
import { doubt, type GridSign } from "../../../messages/issues/doubts.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { roleChoice, spanOf } from "../../layout/questions.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { nameOfColumn } from "../../tables/table.ts";
import { countWords, isQuestion } from "../../words/wording.ts";
import { type Grid, gridOf } from "../preferences/block.ts";
import { areBranches, askWhichColumns } from "../preferences/find-block.ts";
import { type Field, type Form, isSettled, isUnfamiliar, setAside } from "../preferences/form.ts";
import { itemOfColumn } from "../preferences/item-columns.ts";
import { namesIn, sampleLines } from "../preferences/stock.ts";
import { numbersOf, type Stray, strayByRange } from "./numbers.ts";
import { rankedRuns, shareWhole, wholeWithout } from "./ranks.ts";

/** Headers such as "Rate for Monday - Art" and "Rate for Friday - Art", by their questions. */
function byQuestion(fields: readonly Field[], { isSurvey }: Form): Field[][] {
  const split = (title: string) => /^(.+?)(?: [-–] |[?:] | \[)(.+)$/.exec(title) ?? [];
  const sets = groupBy(fields, ({ title }) => split(title)[1] ?? "");
  const sameItems = !allDistinct(fields.map(({ title }) => split(title)[2]));
  const isAsked = (start: string) => isQuestion(start, false) || (isSurvey && (sameItems || countWords(start) > 2));
  return [...sets].every(([start, set]) => start && set.length > 1 && isAsked(start)) ? [...sets.values()] : [];
}

/** Columns that another kind of column parts from the rest. */
function strayByPlace({ fields }: Grid, form: Form): Stray | undefined {
  const inGrid = new Set(fields);
  let run = 0;
  const runs = groupBy(form.fields, (field) => {
    if (!inGrid.has(field) && field.kind !== "empty" && field.given?.role !== "ignored") run++;
    return inGrid.has(field) ? run : undefined;
  });
  const main = bestOf(runs.values(), ({ length }) => length) ?? [];
  const apart = without(fields, main).filter(({ kind }) => kind !== "empty");
  const isAlone = apart.length < runs.size && 2 * apart.length < main.length;
  return apart.length > 0 && isAlone ? { fields: apart, sign: "apart", isSure: false } : undefined;
}

/** A column at either end whose header breaks the pattern of most: how they start or, in unfamiliar words, their length. */
function strayByHeader(fields: readonly Field[], form: Form): Stray | undefined {
  const startOf = ({ title }: Field) => title.split(" ")[0].replace(/\d+/g, "#");
  const lengthOf = ({ title }: Field) => Math.min(3, title.split(" ").length);
  const isFew = ({ sample }: Field) => sample.length > 4 && new Set(sample).size < 7;
  const isUnread = isUnfamiliar(form);
  for (const patternOf of isUnread ? [startOf, lengthOf] : [startOf]) {
    const core = bestOf(groupBy<Field, unknown>(fields, patternOf).values(), ({ length }) => length) ?? [];
    const odd = without(fields, core);
    const isAtEnd = ({ index }: Field) => index < core[0].index || index > core[core.length - 1].index;
    if (core.length < 3 || odd.length > Math.min(3, core.length - 1) || !odd.every(isAtEnd)) continue;
    // "Room 1" may well stand beside "Library", but a number or a part of a question hardly beside a word.
    const isStrict = patternOf === startOf && (isUnread || core.every(({ title }) => /^\d+$|[?:] |\]$/.test(title)));
    const stray = odd.find(
      (field) => !isSettled(field) && (isStrict || (isFew(field) && (isUnread || odd.length === 1))),
    );
    if (stray) return { fields: [stray], sign: "other-header", isSure: false };
  }
  return undefined;
}

/** In unfamiliar words, only a header of a kind with the others tells an item's low ratings from a year of study or an age. */
function strayByDoubt(fields: readonly Field[], form: Form): Stray | undefined {
  const { table } = form;
  if (table.isTurned || fields.length < 3 || !isUnfamiliar(form)) return undefined;
  const rows = sampleLines(table, fields.length).length;
  const year = [fields[0], fields[fields.length - 1]].find(
    (field) =>
      !isSettled(field) &&
      /^\D+$/.test(field.title) &&
      countWords(field.title) < 3 &&
      namesIn(table, field).length === rows &&
      [/^[1-4]$/, /^(?:1[1-9]|2\d)$/].some((range) => field.sample.every((cell) => range.test(cell))),
  );
  return year && { fields: [year], sign: "like-a-year", isSure: false };
}

/** An empty last column is an item that nobody chose, or one for remarks that nobody made. */
function isEmptyAtEnd({ fields, question }: Grid, form: Form): boolean {
  const [before, last] = fields.slice(-2);
  if (last?.kind !== "empty" || isSettled(last) || question || form.catalogue || form.table.isTurned) return false;
  const isPlain = ({ title }: Field) => /^\D+$/.test(title) && countWords(title) < 3;
  return (last.title.endsWith("?") && !before.title.endsWith("?")) || (isPlain(last) && isUnfamiliar(form));
}

/** Adds the columns that were passed over for their headers, though each row's ranks need them. */
function completed(grid: Grid, form: Form, log: ReadingLog): Grid {
  const spare = without(form.fields, grid.fields).filter(({ about, kind }) => !about && kind === "number");
  if (spare.length === 0 || spare.length > 10) return grid;
  const all = [...grid.fields, ...spare].sort((a, b) => a.index - b.index);
  const numbers = numbersOf(form.table, all);
  const whole = shareWhole(numbers, all) === 1 ? all : without(all, wholeWithout(numbers, all, spare) ?? all);
  const added = without(whole, grid.fields);
  if (added.length === 0 || numbers.rows < 3) return grid;
  if (!form.catalogue) return gridOf(whole, form);
  log.note(preferenceNote("withdrawn-items", { columns: added.map(nameOfColumn) }));
  return grid;
}

function askAbout(strays: Field[], sign: GridSign, fields: Field[], { table, doubts }: Form): void {
  // After a role is given, the other columns are checked again.
  const answers =
    strays.length === 1
      ? {
          option: "role" as const,
          choices: (["ignored", "value"] as const).map((role) => roleChoice("preferences", table, strays[0], role)),
        }
      : {
          option: "choiceColumns" as const,
          choices: [without(fields, strays), fields].map((set) => spanOf(table, set)),
        };
  const facts = { file: table.file, row: table.header?.row, columns: strays.map(nameOfColumn), sign };
  doubts.push(doubt("unlike-an-item", { ...facts, ...answers, labels: ["no item", "an item"] }));
}

export function checkedGrid(grid: Grid, form: Form, { values }: ReadOptions, log: ReadingLog): Grid {
  const { table, catalogue } = form;
  const { fields, parts } = grid;
  if (grid.companions || grid.isSpread || !mostly(fields, ({ kind }) => kind !== "text")) return grid;
  const numbers = numbersOf(table, fields);
  const share = shareWhole(numbers, fields);
  if (isEmptyAtEnd(grid, form)) askAbout(fields.slice(-1), "empty", fields, form);
  if (share > 0.5) return grid;
  const sets = [rankedRuns(numbers, fields), byQuestion(fields, form)].find(({ length }) => length > 1);
  if (sets && !areBranches(sets, form) && !fields.every(isSettled)) {
    form.doubts.push(askWhichColumns(form, [...sets, fields]));
    return grid;
  }
  const isVouched = (field: Field, at: number) =>
    isSettled(field) ||
    field.kind === "empty" ||
    (catalogue && field.title && itemOfColumn(field.title, parts[at], catalogue));
  const suspects = grid.question ? [] : fields.filter((field, at) => !isVouched(field, at));
  // Some columns of a few people's ratings are whole ranks by chance.
  const extra = values === "ratings" && numbers.rows < 5 ? undefined : wholeWithout(numbers, fields, suspects);
  const isClear = values !== "ratings" && share < 0.35 && numbers.rows >= (fields.length > 4 ? 4 : 6);
  const varies = ({ sample }: Field) => new Set(sample).size > 1;
  const isOnlyWay = extra && wholeWithout(numbers, fields, without(suspects, extra))?.length !== extra.length;
  const stray: Stray | undefined = extra
    ? { fields: extra, sign: "whole-without", isSure: isClear && extra.every(varies) && isOnlyWay === true }
    : (strayByRange(numbers, fields, suspects, values) ??
      strayByPlace(grid, form) ??
      strayByHeader(fields, form) ??
      strayByDoubt(fields, form));
  const strays = stray?.fields.filter((field) => suspects.includes(field)) ?? [];
  if (!stray || strays.length === 0) return completed(grid, form, log);
  const kept = without(fields, strays);
  // Without a header, the count of the items says that a column is too many, but not which.
  const isCounted = catalogue?.ids.size === kept.length && (table.header || isOnlyWay);
  if (stray.isSure || isCounted) {
    for (const field of strays) setAside(field);
    return checkedGrid(gridOf(kept, form), form, { values }, log);
  }
  // With a list of items, a column that is not on it is asked about by name.
  if (catalogue && table.header) return grid;
  askAbout(strays, stray.sign, fields, form);
  return grid;
}
