import { groupBy, mostly } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../messages/words.ts";
import { looseKey } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp, type ReadingLog, someOf } from "../reading-log.ts";
import { columnLetters } from "../tables/column-letters.ts";
import type { Line } from "../tables/header.ts";
import { refuseOver } from "../tables/limits.ts";
import { placeOf } from "../tables/table.ts";
import { meansNoAnswer } from "./cells.ts";
import type { Form } from "./columns.ts";
import { itemOfColumn } from "./item-names.ts";
import {
  BLANK,
  findDirection,
  type MarkReader,
  type Marks,
  markReader,
  REFUSED,
  refuseLowRanks,
  type Statements,
  statementsOf,
} from "./marks.ts";
import { moodleStatements } from "./moodle.ts";
import { type Grid, numbersIn } from "./question.ts";

/** The item of each column, or undefined after a fault. */
function itemsOf(
  { fields, parts, isSpread }: Grid,
  { table, catalogue }: Form,
  log: ReadingLog,
): (string | undefined)[] {
  refuseOver(LIMITS.items, fields.length, "items", table.file);
  const place = (at: number) => ({ file: table.file, row: table.header?.row, column: columnLetters(fields[at].index) });
  const items = parts.map((part, at) => {
    const item = catalogue && part ? itemOfColumn(fields[at].title, part, catalogue) : part;
    if (item) return item;
    const unknown = part ? catalogue?.unknown("item", part, " among the items given") : undefined;
    const message = `${unknown?.message ?? "This column has no header."} If it is no item, name the right columns with --choice-columns.`;
    log.fault({ ...place(at), ...unknown, message, option: "choiceColumns" });
    return undefined;
  });
  if (isSpread) return items;
  for (const [item, [first, ...others]] of groupBy(items.keys(), (at) => items[at])) {
    for (const at of others) {
      log.fault({
        ...place(at),
        item,
        message: `The item ${quote(item)} also heads column ${place(first).column}.`,
      });
      items[at] = undefined;
    }
  }
  return items;
}

/** A grid of words needs their order, unless there is just one, such as a tick. */
function scaleOf(
  { fields }: Grid,
  lines: readonly Line[],
  { table }: Form,
  options: ReadOptions,
): ReadOptions["scale"] {
  const filled = fields.filter(({ kind }) => kind !== "empty");
  if (options.scale !== undefined || !mostly(filled, ({ kind }) => kind === "text")) return options.scale;
  const refusal = looseKey(String(options.unacceptable ?? ""));
  const cells = new Set(lines.flatMap(({ cells }) => fields.map(({ index }) => cells[index])));
  const words = [...groupBy(cells, (cell) => (cell && !meansNoAnswer(cell) ? looseKey(cell) : undefined))]
    .filter(([key]) => key !== refusal)
    .map(([, [word]]) => word);
  if (words.length <= 1) return words;
  const message = `The cells hold words: ${someOf(words, 12)}. List them best first with --scale "A,B,C", and give one that rules an item out as --unacceptable. If they are items, give --values items.`;
  return giveUp({ file: table.file, row: table.header?.row, message, option: "scale", choices: words.slice(0, 50) });
}

function readMarks(
  grid: Grid,
  lines: readonly Line[],
  items: readonly (string | undefined)[],
  form: Form,
  reader: MarkReader,
  log: ReadingLog,
): Marks[] {
  const { fields } = grid;
  // One flag settles every cell that holds the same word.
  const asked = new Set<string>();

  return lines.map((line) => {
    const marks: Marks = { items: [], values: [], refused: [] };
    for (let at = 0; at < fields.length; at++) {
      const cell = line.cells[fields[at].index];
      const item = items[at];
      if (cell === "" || item === undefined) continue;
      const mark = reader.read(cell);
      if (typeof mark === "number") {
        marks.items.push(item);
        marks.values.push(mark);
      } else if (mark === REFUSED) marks.refused.push(item);
      else if (mark !== BLANK && !asked.has(cell)) {
        if (mark.option) asked.add(cell);
        log.fault({ ...placeOf(form.table, line, fields[at]), ...mark });
      }
    }
    return marks;
  });
}

/** Whole numbers may name items: under headers that only count, such as 1, 2, 3 or Q1_1, or that name no known item. */
function couldBeItems({ fields, parts }: Grid, { catalogue, table }: Form): boolean {
  const cells = fields.flatMap(({ sample }) => sample);
  if (!cells.every((cell) => /^\d+$/.test(cell))) return false;
  const areCounters = numbersIn(parts)?.every((number) => number <= parts.length) && /^#?\d+$/.test(parts[0]);
  if (!table.header || areCounters || /^q\d+_\d+$/i.test(parts[0])) return true;
  if (!catalogue || fields.some(({ title }, at) => itemOfColumn(title, parts[at], catalogue))) return false;
  return mostly(cells, (cell) => catalogue.find(cell));
}

/** A column of marks or ages beside the ranks would become an item that everybody puts last. */
function refuseStrayNumbers({ fields }: Grid, { table }: Form, log: ReadingLog): void {
  const isRank = (cell: string) => Number(cell) <= fields.length;
  const strays = fields.filter(({ sample }) => !sample.every(isRank));
  if (2 * strays.length >= fields.length) return;
  for (const field of strays) {
    if (new Set(field.sample).size < 2 || !field.sample.every((cell) => Number(cell) > fields.length)) continue;
    const message = `The numbers under ${quote(field.title)} are too high for ranks. Name the items' columns with --choice-columns.`;
    const column = columnLetters(field.index);
    log.fault({ file: table.file, row: table.header?.row, column, message, option: "choiceColumns" });
  }
}

export function readGrid(
  grid: Grid,
  lines: readonly Line[],
  form: Form,
  options: ReadOptions,
  log: ReadingLog,
): Statements {
  const { table, catalogue } = form;
  if (!options.values && options.scale === undefined && !grid.companions && couldBeItems(grid, form)) {
    const message =
      "The numbers may be ranks, ratings or the names of items. Give --values ranks (1 is best), --values ratings (high is best) or --values items (the columns are choices, best first).";
    giveUp({
      file: table.file,
      row: table.header?.row,
      message,
      option: "values",
      choices: ["ranks", "ratings", "items"],
    });
  }
  const unacceptable = options.unacceptable ?? (grid.companions ? 0 : undefined);
  const reader = markReader(table, { unacceptable, scale: scaleOf(grid, lines, form, options) });
  const columnItems = itemsOf(grid, form, log);
  const items = [...(catalogue?.ids ?? new Set(columnItems.filter((item) => item !== undefined)))];
  const all = readMarks(grid, lines, columnItems, form, reader, log);
  if (grid.companions) return moodleStatements(all, grid, items, log);

  if (!catalogue && (grid.question !== "" || form.isSurvey) && !grid.fields[0].title.endsWith("]")) {
    log.note(`The items were taken from the headers: ${someOf(items, 20)}.`);
  }
  const question = grid.question || (form.fields[0].role ? (/\(.*\)/.exec(form.fields[0].title)?.[0] ?? "") : "");

  // A spoilt cell or column leaves holes in the ranks, which is no reason to ask about the rest.
  const isSpoilt = log.issues.some(({ file }) => file === table.file) && grid.isSure;
  const direction = findDirection(
    isSpoilt ? [] : all,
    { table, question, reader, itemCount: items.length },
    options,
    log,
  );
  if (direction === "ranks") {
    if (!catalogue && options.choiceColumns === undefined) refuseStrayNumbers(grid, form, log);
    refuseLowRanks(
      all,
      lines.map(({ row }) => row),
      table.file,
      log,
    );
  } else if (unacceptable === undefined && all.every(({ values }) => values.every((value) => value >= 0))) {
    if (all.some(({ values }) => values.includes(0))) {
      log.note("A rating of 0 was read as low but acceptable. If it rules the item out, give --unacceptable 0.");
    }
  }
  return statementsOf(all, direction, items);
}
