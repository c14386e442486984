import { groupBy, without } from "../../../base/collections.ts";
import { looseKey } from "../../names.ts";
import { splitLabelled } from "../../words/cells.ts";
import { rankIn } from "../../words/ordinals.ts";
import type { Grid } from "./block.ts";
import type { Field } from "./form.ts";

/** Moodle writes "X", "X - Text" and "X - Allocation", in the user's language. */
export function moodleGrid(fields: readonly Field[]): Grid | undefined {
  const companions = groupBy(fields, ({ title }) => {
    const cut = title.lastIndexOf(" - ");
    return cut > 0 ? looseKey(title.slice(0, cut)) : undefined;
  });
  const beside = ({ title }: Field) => companions.get(looseKey(title)) ?? [];
  const items = fields.filter(
    (field) =>
      (field.kind === "number" || field.kind === "empty") &&
      (beside(field).some(({ title }) => / - text$/i.test(title)) ||
        (beside(field).length === 2 && beside(field).some(({ kind }) => kind === "text"))),
  );
  const all = without(items.flatMap(beside), items);
  if (items.length === 0 || 2 * (items.length + all.length) <= fields.length) return undefined;
  const parts = items.map(({ title }) => title);
  return { shape: "grid", fields: items, isSure: true, question: "", parts, companions: all };
}

/** Every strategy of Moodle's counts upwards. Where the words beside are "1. Choice" …, the numbers are only an order. */
export function moodleValues(companions: readonly Field[]): "reversed" | "ratings" {
  const isRank = (cell: string) => rankIn(cell) !== undefined || (/^\d+\. /.test(cell) && splitLabelled(cell));
  return companions.some(({ sample }) => sample.some(isRank)) ? "reversed" : "ratings";
}
