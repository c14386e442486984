// What must be known of a grid's cells before they can be read.
import { groupBy, mostly } from "../../../base/collections.ts";
import { cellIssue } from "../../../messages/issues/cells.ts";
import { looseKey } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp } from "../../reading-log.ts";
import { splitOption } from "../../tables/csv.ts";
import type { Line } from "../../tables/header.ts";
import { meansNoAnswer } from "../../words/cells.ts";
import { directionIn } from "../../words/direction.ts";
import { numbering, numbersIn } from "../../words/ordinals.ts";
import { countWords, namesAThing, sharedWords } from "../../words/wording.ts";
import { numbersOf } from "../checks/numbers.ts";
import { shareWhole } from "../checks/ranks.ts";
import type { Block, Grid } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";
import { itemOfColumn } from "../preferences/item-columns.ts";
import { endsInBlanks, holdsLists, isName } from "../preferences/stock.ts";

const MOST_WORDS_OFFERED = 50;

/** A grid of words needs their order, unless there is just one, such as a tick. */
export function scaleOf(
  { fields }: Pick<Block, "fields">,
  lines: readonly Line[],
  { table, given }: Form,
  options: ReadOptions,
): string[] | undefined {
  if (options.scale !== undefined) return splitOption(options.scale);
  if (
    !mostly(
      fields.filter(({ kind }) => kind !== "empty"),
      ({ kind }) => kind === "text",
    )
  )
    return undefined;
  if (given.saved?.scale) return [...given.saved.scale];
  const refusal = looseKey(String(options.unacceptable ?? ""));
  const cells = new Set(lines.flatMap(({ cells }) => fields.map(({ index }) => cells[index])));
  const words = [...groupBy(cells, (cell) => (cell && !meansNoAnswer(cell) ? looseKey(cell) : undefined))]
    .filter(([key]) => key !== refusal)
    .map(([, [word]]) => word);
  if (words.length <= 1) return words;
  const place = { file: table.file, row: table.header?.row };
  return giveUp(
    cellIssue("unordered-words", { ...place, option: "scale", choices: words.slice(0, MOST_WORDS_OFFERED) }),
  );
}

/** Whole numbers may name items: under headers that only count, such as 1, 2, 3 or Q1_1, or that name no known item. */
function couldBeItems({ fields, parts, question }: Grid, form: Form): boolean {
  const { catalogue, table } = form;
  const names = fields.flatMap(({ sample }) => sample.filter(isName));
  const cells = names.filter((cell) => /^\d+$/.test(cell));
  // One phrase among them may mean no choice.
  if (cells.length === 0 || new Set(names).size > new Set(cells).size + 1) return false;
  // Blanks amid a row are those of a grid.
  if (!endsInBlanks(table, fields) && fields.length > 2) return false;
  const areKnown = mostly(cells, (cell) => catalogue?.find(cell));
  if (!table.header) return !catalogue || areKnown;
  const counts = numbersIn(parts)?.every((number) => number <= parts.length);
  if ((counts && /^#?\d+$/.test(parts[0])) || /^q\d+_\d+$/i.test(parts[0])) return true;
  if (catalogue) return areKnown && !fields.some(({ title }, at) => itemOfColumn(title, parts[at], catalogue));
  if (fields.length < 2 || directionIn(question) || !holdsLists(table, fields)) return false;
  const titles = fields.map(({ title }) => title);
  const isAsked = !form.isQuiz && titles.some((title) => /[\]?]$| [-–] |[?:] /.test(title));
  const common = sharedWords(titles);
  // The headers of choices differ in an ordinal alone, while "Dr Ann Lee" and "Dr Bo Chen" differ in more.
  const isOneWording = form.isQuiz || mostly(titles, (title) => countWords(title) <= common.length + 1);
  const shared = isAsked || !isOneWording ? [] : common;
  if (cells.some((cell) => Number(cell) > fields.length))
    return counts || shared.length > 0 || (!isAsked && table.lines.length > 7);
  // In words that keener does not know, "… 1" and "… 2" may be choices as well as things.
  if (counts) return !namesAThing(numbering(parts[0])?.stem ?? "");
  return table.lines.length > 4 && shared.length > 0 && (form.isQuiz || !shared.some(namesAThing));
}

export function refuseNumbersOfNoKind(grid: Grid, form: Form, { values, scale }: ReadOptions): void {
  const isGiven = values || scale !== undefined || form.given.saved?.values || grid.fields.some(({ given }) => given);
  if (isGiven || grid.companions || !couldBeItems(grid, form)) return;
  const labels = ["ranks (1 is best)", "ratings (high is best)", "items (the columns are choices, best first)"];
  const place = { file: form.table.file, row: form.table.header?.row };
  giveUp(
    cellIssue("numbers-of-no-kind", { ...place, option: "values", choices: ["ranks", "ratings", "items"], labels }),
  );
}

/** Whether the gaps in the ranks are those that a withdrawn item's column would fill. */
export function isWholeWithOthers({ fields }: Grid, form: Form): boolean {
  const others = form.fields.filter(
    (field) => field.kind === "number" && (!field.about || field.given?.role === "ignored") && !fields.includes(field),
  );
  const sets = [others, ...others.slice(0, 10).map((field) => [field])].map((some) => [...fields, ...some]);
  return (
    others.length > 0 &&
    sets.some((all) => form.table.lines.length > 2 && shareWhole(numbersOf(form.table, all), all, 1) === 1)
  );
}
