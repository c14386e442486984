// The sign of a wrong id column: many rows collapse into few people.
import { bestOf } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import type { Response } from "../../extract/preferences/responses.ts";
import { columnAnswers } from "../../layout/questions.ts";
import { giveUp } from "../../reading-log.ts";
import { isPlaceholder } from "../../words/shapes.ts";
import type { Block } from "../preferences/block.ts";
import { type Form, isSettled } from "../preferences/form.ts";

/** Takes each person's rows. `isExpected` says that the user knows of repeated answers. */
export function refuseCollapse(people: readonly Response[][], block: Block, form: Form, isExpected: boolean): void {
  const { table, fields } = form;
  const repeated = people.filter(({ length }) => length > 1);
  if (repeated.length === 0 || fields.some((field) => isSettled(field) && field.given?.role === "id")) return;
  const rows = people.reduce((count, { length }) => count + length, 0);
  const most = repeated.find(([{ id }]) => isPlaceholder(id)) ?? bestOf(repeated, ({ length }) => length) ?? [];
  const [{ id, source }] = most;
  const isCollapse =
    (rows > 5 && people.length <= 0.55 * rows) ||
    (rows > 3 && people.length === 1) ||
    most.length > Math.max(4, rows / 10);
  if (!isPlaceholder(id) && (!isCollapse || isExpected)) return;
  const current = fields.filter(({ index }) => index === source);
  const others = fields.filter(
    (field) =>
      field.index !== source &&
      field.about !== "time" &&
      !block.fields.includes(field) &&
      new Set(field.sample).size > 0.8 * Math.min(40, rows),
  );
  const answers = columnAnswers("preferences", table, "id", [...others, undefined, ...current]);
  giveUp(doubt("few-people", { ...answers, rows, people: people.length, id, times: most.length }));
}
