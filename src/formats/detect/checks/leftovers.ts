// The signs that a column which was left out holds preferences after all.
import { countWhere, mostly, without } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { askRole, roleAnswers } from "../../layout/questions.ts";
import { numbersIn } from "../../words/ordinals.ts";
import { isShapedLike } from "../../words/shapes.ts";
import { countWords, isAside, isDislike, isOutcome, isRemark, sharedWords } from "../../words/wording.ts";
import type { Block, Grid } from "../preferences/block.ts";
import { askWhichColumns } from "../preferences/find-block.ts";
import type { Field, Form } from "../preferences/form.ts";
import { cohesionOf, namesIn, sampleLines, shareIn, shareRepeated, stockOf } from "../preferences/stock.ts";

const MOST_CHECKED = 200;

/** One column of items, under no header that asks for a choice, may be what people were given. */
function checkLoneChoice([lone]: readonly Field[], open: readonly Field[], form: Form): void {
  const numbers = open.filter(({ kind }) => kind === "number");
  const lists = open.filter(({ index }) =>
    mostly(sampleLines(form.table), ({ cells }) => cells[lone.index] && cells[index].includes(cells[lone.index])),
  );
  const sets = [...lists.map((field) => [field]), ...(numbers.length > 2 ? [numbers] : [])];
  if (sets.length > 0) form.doubts.push(askWhichColumns(form, [...sets, [lone]]));
}

/** Whether its header is worded like those of the choices or, where there are none, it stands among them. */
function isHeadedAlike({ title, index, kind }: Field, fields: readonly Field[]): boolean {
  const titles = fields.map((field) => field.title);
  const shared = sharedWords(titles);
  if (kind !== fields[0].kind || fields.length < 2) return false;
  if (title === "") return index > fields[0].index && index < fields[fields.length - 1].index;
  const isAsLong = titles.some((other) => countWords(other) === countWords(title));
  return shared.length > 0 && isAsLong && sharedWords([...titles, title]).length === shared.length;
}

/** Among columns under items' bare names, one that was left out for its wording, and has numbers like theirs. */
function checkAmongItems({ fields, question }: Grid, open: readonly Field[], { table, catalogue, doubts }: Form): void {
  const within = open.filter(
    ({ index, kind, title }) =>
      index > fields[0].index &&
      index < fields[fields.length - 1].index &&
      kind === fields[0].kind &&
      kind !== "text" &&
      title.endsWith("?"),
  );
  if (catalogue || question !== "" || 2 * within.length > fields.length - 2) return;
  const stock = within.length > 0 ? new Set(fields.flatMap(({ sample }) => sample)) : undefined;
  for (const field of within.filter(
    ({ sample, title }) => !isAside(title) && mostly(sample, (cell) => stock?.has(cell)),
  ))
    doubts.push(askRole("preferences", table, field, ["value", "ignored"]));
}

/** A further choice names the same items, and never one that its row has named already. */
export function checkLeftovers(block: Block, form: Form): void {
  const { fields } = block;
  const { table, catalogue } = form;
  if (form.fields.length > MOST_CHECKED) return;
  const open = without(form.fields, fields).filter(({ about }) => !about);
  if (block.shape === "grid") checkAmongItems(block, open, form);
  if (block.shape !== "choices") return;
  if (fields.length === 1 && !block.isHeaded) checkLoneChoice(fields, open, form);
  const stock = stockOf(table, fields);
  // Where few names recur, a further choice may share none, and only unnumbered headers could hide it.
  const isSparse =
    !catalogue && !block.isHeaded && !numbersIn(fields.map(({ title }) => title)) && cohesionOf(table, fields) < 0.7;
  const numbers = [...stock].map(Number).filter(Number.isFinite);
  const isAmongNumbers = (cell: string) =>
    numbers.some((low) => low - 2 <= Number(cell)) && numbers.some((high) => Number(cell) <= high + 2);
  for (const field of open) {
    const { title, sample, kind } = field;
    if (isDislike(title) || isOutcome(title) || isRemark(title) || isAside(title)) continue;
    // No choice comes before the first.
    if (block.isHeaded && block.ranks[0] === 1 && fields.every(({ index }) => index > field.index)) continue;
    const namesItems = shareIn(table, field, stock) > 0.5 || mostly(sample, (cell) => catalogue?.find(cell));
    const isBeside = fields.some(({ index }) => Math.abs(index - field.index) === 1);
    const isAlike =
      isSparse &&
      isBeside &&
      kind === fields[0].kind &&
      mostly(sample, (cell) => isShapedLike(cell, fields[0].sample)) &&
      2 * new Set(sample).size > sample.length;
    const isKin = !block.isHeaded && new Set(sample).size > 2 && isHeadedAlike(field, fields);
    const isInRange = title === "" && isBeside && kind === "number" && sample.every(isAmongNumbers);
    const isTelling = isInRange || namesIn(table, field).length > (kind === "number" ? 7 : 1);
    // A last choice may be mostly one phrase for none, which then repeats within rows.
    const kinds = [...new Set(sample)];
    const isPadded =
      isBeside &&
      kinds.length > 1 &&
      countWhere(kinds, (cell) => !catalogue?.find(cell)) === 1 &&
      field.index > fields[0].index &&
      !block.isHeaded;
    const isFurther =
      (namesItems || isAlike || isInRange || isKin) && isTelling && shareRepeated(table, field, fields) <= 0.15;
    if (!isFurther && !isPadded) continue;
    form.doubts.push(doubt("like-a-choice", roleAnswers("preferences", table, field, ["choice", "ignored"])));
  }
}
