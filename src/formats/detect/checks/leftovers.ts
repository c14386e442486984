// The signs that a column which was left out holds preferences after all.
import { mostly, without } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import { roleAnswers } from "../../layout/questions.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";
import { namesIn, shareIn, shareRepeated, stockOf } from "../preferences/stock.ts";
import { isAside, isDislike, isOutcome, isRemark } from "../words/wording.ts";

const MOST_CHECKED = 200;

/** A further choice names the same items, and never one that its row has named already. */
export function checkLeftovers({ shape, fields }: Block, form: Form): void {
  const { table, catalogue } = form;
  if (shape !== "choices" || form.fields.length > MOST_CHECKED) return;
  const stock = stockOf(table, fields);
  for (const field of without(form.fields, fields)) {
    const { about, title, sample, kind } = field;
    if (about || isDislike(title) || isOutcome(title) || isRemark(title) || isAside(title)) continue;
    const namesItems = shareIn(table, field, stock) > 0.5 || mostly(sample, (cell) => catalogue?.find(cell));
    const isTelling = namesIn(table, field).length > (kind === "number" ? 7 : 1);
    if (!namesItems || !isTelling || shareRepeated(table, field, fields) > 0.15) continue;
    form.doubts.push(doubt("like-a-choice", roleAnswers("preferences", table, field, ["choice", "ignored"])));
  }
}
