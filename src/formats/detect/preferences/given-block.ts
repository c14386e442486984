// The block that the user's own words make, with what detection adds to it.
import { without } from "../../../base/collections.ts";
import { namedColumns } from "../../layout/named-columns.ts";
import type { ReadOptions } from "../../options.ts";
import { splitOption } from "../../tables/csv.ts";
import { type Block, blockOf, choicesInOrder, choicesOf, gridOf, ranksFromOne } from "./block.ts";
import { likeliestBlocks } from "./find-block.ts";
import type { Field, Form } from "./form.ts";
import { listIn, separatorOf } from "./lists.ts";
import { moodleGrid } from "./moodle.ts";

/** The columns that the option `choiceColumns` names, less those that were since given another role. */
export function chosenFields({ table, fields }: Form, { choiceColumns }: ReadOptions): Field[] {
  if (choiceColumns === undefined) return [];
  const byIndex = new Map(fields.map((field) => [field.index, field]));
  return namedColumns(table, choiceColumns, "choiceColumns")
    .flatMap(({ index }) => byIndex.get(index) ?? [])
    .filter(({ given, about }) => given?.evidence !== "given" || !about);
}

function blockIn(fields: Field[], form: Form, options: ReadOptions): Block {
  const list = fields.length === 1 ? listIn(fields[0], form) : undefined;
  const found = moodleGrid(fields) ?? list ?? blockOf(fields, form, options);
  if (found.shape !== "choices") return { ...found, isSure: true };
  const isListed = splitOption(options.choiceColumns ?? []).length === fields.length;
  return { ...(isListed ? choicesInOrder(fields) : found), isHeaded: true };
}

/** A choice without a rank comes just after the nearest one to its left. */
function withRanks(fields: readonly Field[], detected?: Block): Block {
  const found = detected?.shape === "choices" ? ranksFromOne(detected) : [];
  const rankOf = (field: Field) => field.given?.rank ?? found[detected?.fields.indexOf(field) ?? -1];
  let last = 0;
  const places = fields.map((field) => {
    last = rankOf(field) ?? last + 1 / (fields.length + 1);
    return last;
  });
  const order = [...new Set(places)].sort((a, b) => a - b);
  const ranks = places.every(Number.isInteger) ? places : places.map((place) => order.indexOf(place) + 1);
  return choicesOf(fields, ranks, true);
}

/**
 * Undefined where the user named no column of preferences. Roles that were given to single columns correct the block
 * that is detected, and a role that was given to several at once replaces it.
 */
export function givenBlock(form: Form, chosen: Field[], options: ReadOptions): Block | undefined {
  const byIndex = new Map(form.fields.map((field) => [field.index, field]));
  const cast = [...form.given.columns.keys()]
    .flatMap((index) => byIndex.get(index) ?? [])
    .filter(({ about }) => !about);
  const said = chosen.length > 0 ? cast.filter(({ given }) => given?.evidence === "given") : cast;
  const role = said.at(-1)?.given?.role;
  const named = chosen.length > 0 ? blockIn(chosen, form, options) : undefined;
  if (!role) return named;
  const own = said.filter(({ given }) => given?.role === role);
  if (role === "list") {
    const [field] = own.slice(-1);
    return { shape: "list", fields: [field], separator: separatorOf(field.sample, true) ?? ",", isSure: true };
  }
  const [found] = form.given.whole.has(role) ? [] : named ? [named] : likeliestBlocks(form, options);
  const fits =
    found?.shape === (role === "choice" ? "choices" : "grid") &&
    (own.length === 1 || own.some((field) => found.fields.includes(field)));
  const detected = fits ? found : undefined;
  const added = without(detected?.fields ?? [], cast);
  const fields = detected ? [...own, ...added].sort((a, b) => a.index - b.index) : own;
  if (role === "choice") return withRanks(fields, detected);
  const companions = detected?.shape === "grid" ? detected.companions : undefined;
  return { ...gridOf(fields, form), isSure: true, companions };
}
