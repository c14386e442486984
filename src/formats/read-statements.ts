// From a layout of columns to what each person said. Extraction gives the cells as they are written, detection
// completes the layout with what they mean, and extraction then applies that.
import { LIMITS } from "../base/limits.ts";
import type { Statement } from "../intensity/types.ts";
import { cellIssue } from "../messages/issues/cells.ts";
import { cellNote } from "../messages/notes/cells.ts";
import { checkMarks } from "./detect/checks/marks.ts";
import { findDirection } from "./detect/meaning/direction.ts";
import { isWholeWithOthers, scaleOf } from "./detect/meaning/grid.ts";
import { nameItems } from "./detect/meaning/names.ts";
import { findOrder } from "./detect/meaning/order.ts";
import { checkTies } from "./detect/meaning/ties.ts";
import type { Block, Choices, Grid, List, Pairs } from "./detect/preferences/block.ts";
import type { Field, Form } from "./detect/preferences/form.ts";
import { namesWithSeparator } from "./detect/preferences/lists.ts";
import { moodleValues } from "./detect/preferences/moodle.ts";
import { extractMarks, type Marks, statementsOf } from "./extract/preferences/marks.ts";
import { extractMentions, rankingsOf } from "./extract/preferences/mentions.ts";
import type { TableLayout } from "./layout/types.ts";
import { NameIndex } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import type { ReadingLog } from "./reading-log.ts";
import type { Line } from "./tables/header.ts";
import { refuseOver } from "./tables/limits.ts";
import { placeOf } from "./tables/table.ts";

export interface Reading {
  form: Form;
  /** It is completed as the reading goes on. */
  layout: TableLayout;
  /** Each person's lines. */
  people: Line[][];
  options: ReadOptions;
  mostEntries: number;
  log: ReadingLog;
}

/** What each person said, and the items that there are. */
export interface Statements {
  items: string[];
  statements: Statement[];
  refused?: string[][];
}

function readNames(
  block: Choices | List | Pairs,
  { form, layout, people, options, mostEntries, log }: Reading,
): Statements {
  const { table, catalogue } = form;
  layout.values = findOrder(block, form, options, log);
  const cells = block.shape === "list" && !catalogue ? people.map(([line]) => line.cells[block.fields[0].index]) : [];
  const whole = block.shape === "list" ? namesWithSeparator(cells, block.separator) : [];
  if (whole.length > 0) log.note(cellNote("separator-in-names", { separator: layout.separator ?? "", names: whole }));
  const known = whole.length > 0 ? new NameIndex(whole) : catalogue;
  const mentions = extractMentions(table, layout, people, known, mostEntries, log);
  if (block.shape === "choices") checkTies(mentions, layout, form);
  const { items, named, meanings } = nameItems(
    mentions,
    layout.values === "items",
    layout.meanings ?? [],
    form,
    options,
    log,
  );
  if (meanings.length > 0) layout.meanings = meanings;
  const { statements, repeating } = rankingsOf(mentions, named, layout);
  if (repeating.length > 0)
    log.note(cellNote("repeated-choices", { rows: repeating.map((person) => people[person][0].row) }));
  return { items: [...items.ids], statements };
}

function stated(all: readonly Marks[], items: string[], { layout }: Reading): Statements {
  return {
    items,
    statements: statementsOf(all, layout),
    refused: all.map(({ refused }) => refused),
  };
}

function readGrid(grid: Grid, reading: Reading): Statements {
  const { form, layout, people, options, mostEntries, log } = reading;
  const { table, catalogue, fields } = form;
  refuseOver(LIMITS.items, grid.fields.length, "items", table.file);
  if (grid.companions) layout.unacceptable ??= 0;
  const scale = scaleOf(grid, people.flat(), form, options);
  if (scale) layout.scale = scale;
  const itemAt = new Map(fields.map((field, at) => [field, layout.columns[at].item]));
  const items = [...(catalogue?.ids ?? new Set(grid.fields.flatMap((field) => itemAt.get(field) ?? [])))];
  const { all, seen } = extractMarks(table, layout, people, mostEntries, log);
  if (grid.companions) {
    layout.values = moodleValues(grid.companions);
    log.note(cellNote("moodle-export", {}));
    return stated(all, items, reading);
  }
  if (!catalogue && (grid.question !== "" || form.isSurvey) && !grid.fields[0].title.endsWith("]")) {
    log.note(cellNote("items-from-headers", { items }));
  }
  const question = grid.question || (fields[0].about ? (/\(.*\)/.exec(fields[0].title)?.[0] ?? "") : "");
  // A spoilt cell or column leaves holes in the ranks, which is no reason to ask about the rest.
  const isSpoilt = log.issues.some(({ file }) => file === table.file) && grid.isSure;
  const isWhole = !options.values && isWholeWithOthers(grid, form);
  const clues = { question, seen, itemCount: isWhole ? Infinity : items.length, isWholeWithOthers: isWhole };
  layout.values = findDirection(isSpoilt ? [] : all, clues, form, options, log);
  checkMarks(all, people, layout, log);
  return stated(all, items, reading);
}

function readPairs(column: Field, value: Field, reading: Reading): Statements {
  const { form, layout, people, options, mostEntries, log } = reading;
  const { table } = form;
  const scale = scaleOf({ fields: [value] }, people.flat(), form, options);
  if (scale) layout.scale = scale;
  const mentions = extractMentions(table, layout, people, form.catalogue, mostEntries, log);
  const { items, named, meanings } = nameItems(mentions, false, layout.meanings ?? [], form, options, log);
  if (meanings.length > 0) layout.meanings = meanings;
  const itemOf = new Map(mentions.names.map(({ text }, at) => [text, named[at]]));
  const itemOn = ({ cells }: Line) => itemOf.get(cells[column.index]);
  for (const lines of people) {
    const rowOf = new Map<string, number>();
    for (const line of lines) {
      const item = itemOn(line);
      const other = item === undefined ? undefined : rowOf.get(item);
      const isUnnamed = !itemOf.has(line.cells[column.index]) && line.cells[value.index] !== "";
      const skipping = () => ({
        ...placeOf(table, line, column),
        option: "skipRows" as const,
        choices: [String(line.row)],
        labels: ["leaving this row out"],
      });
      if (isUnnamed) log.fault(cellIssue("pair-without-item", skipping()));
      else if (item !== undefined && other !== undefined)
        log.fault(cellIssue("pair-repeated", { ...skipping(), item, other }));
      if (item !== undefined) rowOf.set(item, line.row);
    }
  }
  const { all, seen } = extractMarks(table, layout, people, mostEntries, log, itemOn);
  const numbers = people
    .filter(({ length }) => length > 1)
    .map((lines) => lines.map(({ cells }) => Number(cells[value.index])));
  const countsDown =
    numbers.length > 2 && numbers.every((own) => own.every((number, at) => at === 0 || number < own[at - 1]));
  layout.values = findDirection(
    all,
    { question: value.title, seen, itemCount: Infinity, countsDown },
    form,
    options,
    log,
  );
  checkMarks(all, people, layout, log);
  return stated(all, [...items.ids], reading);
}

export function readStatements(block: Block, reading: Reading): Statements {
  if (block.shape === "grid") return readGrid(block, reading);
  return block.shape === "pairs" && block.value
    ? readPairs(block.item, block.value, reading)
    : readNames(block, reading);
}
