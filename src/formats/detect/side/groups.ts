import { narrowed } from "../../../base/collections.ts";
import type { Context } from "../../other-files.ts";
import type { Column } from "../../tables/table.ts";
import { ITEM_COLUMNS, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { saysSupervisor } from "../../words/side-headers.ts";
import { castAmountsByCells, castAmountsByHeader } from "./amounts.ts";
import type { Cast } from "./cast.ts";
import { castSplitName } from "./roster.ts";

const isHeaded = ({ title }: Column) => kindIn(ITEM_COLUMNS, title) === "group";

/** The column by which the items name the groups. With no items to go by, it is the one of names. */
function castGroupId(cast: Cast, { groups }: Context): void {
  const able = cast.free((column) => cast.cells(column).length > 0 && kindIn(ITEM_COLUMNS, column.title) !== "load");
  const keys = narrowed(able, [(column) => cast.isKey(column) || (isHeaded(column) && cast.values(column).length > 1)]);
  // A column of small numbers agrees with the items' seats by chance, unless it could be the groups' own numbers.
  const mayName = (column: Column) =>
    !cast.isNumeric(column) ||
    ((column === able[0] || isHeaded(column) || saysSupervisor(column.title)) && cast.agreement(column, groups) >= 0.6);
  const named = cast.bestAgreeing(keys.filter(mayName), groups);
  if ((!named || cast.isNumeric(named)) && castSplitName(cast, groups)) return;
  const [first] = narrowed(keys, [
    isHeaded,
    (column) => saysSupervisor(column.title) && cast.isText(column),
    ({ title }) => !/[ _]id$/i.test(title),
    (column) => column === able[0] || !cast.isAddresses(column),
    (column) => !cast.isCount(column) || !keys.some((other) => cast.isText(other)),
  ]);
  if (
    named &&
    cast.agreement(named, groups) >
      cast.agreement(first, groups) - Number(cast.isNumeric(first) && !cast.isNumeric(named))
  ) {
    cast.add(named, "id", "other-file");
  } else cast.settle(first, "id", first && isHeaded(first) ? "header" : "position");
}

export function castGroups(cast: Cast, context: Context): void {
  castAmountsByHeader(cast);
  cast.settle(cast.free(({ title }) => kindIn(ITEM_COLUMNS, title) === "load")[0], "capacity", "header");
  if (cast.lacks("id") && cast.lacks("lastName")) castGroupId(cast, context);
  cast.settle(cast.free(({ title }) => kindIn(PERSON_COLUMNS, title) === "email")[0], "email", "header");
  cast.settle(cast.free((column) => cast.isAddresses(column) && cast.isKey(column))[0], "email", "cells");
  castAmountsByCells(cast, context);
  const numeric = cast.free((column) => cast.isNumeric(column));
  if (cast.lacks("capacity") && cast.questions.length === 0 && numeric.length > 0) cast.askWhich("capacity", numeric);
}
