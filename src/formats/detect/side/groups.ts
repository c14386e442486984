import { narrowed } from "../../../base/collections.ts";
import type { Column } from "../../tables/table.ts";
import { ITEM_COLUMNS, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { castAmountsByCells, castAmountsByHeader } from "./amounts.ts";
import type { Cast } from "./cast.ts";
import type { Context } from "./mentions.ts";
import { castSplitName } from "./roster.ts";
import { saysSupervisor } from "./words.ts";

/** The column by which the items name the groups. With no items to go by, it is the one of names. */
function castGroupId(cast: Cast, { groups }: Context): void {
  const able = cast.free((column) => cast.cells(column).length > 0 && kindIn(ITEM_COLUMNS, column.title) !== "load");
  const isHeaded = ({ title }: Column) => kindIn(ITEM_COLUMNS, title) === "group";
  const keys = narrowed(able, [(column) => cast.isKey(column) || (isHeaded(column) && cast.values(column).length > 1)]);
  const isNumbering = (column: Column) => column === able[0] || isHeaded(column) || saysSupervisor(column.title);
  const named = cast.bestAgreeing(
    keys.filter((column) => !cast.isNumeric(column) || isNumbering(column)),
    groups,
  );
  if ((!named || cast.isNumeric(named)) && castSplitName(cast, groups)) return;
  const [first] = narrowed(keys, [
    isHeaded,
    (column) => column === able[0] || !cast.isAddresses(column),
    (column) => column !== able[0] || !cast.isCount(column) || !keys.some((other) => cast.isText(other)),
  ]);
  const isOverruled =
    named &&
    named !== first &&
    (!cast.isNumeric(named) || cast.agreement(first, groups) === 0) &&
    !(cast.isNumeric(named) && !isHeaded(named) && cast.isText(first) && cast.agreement(named, groups) < 0.6);
  if (isOverruled) cast.add(named, "id", "other-file");
  else cast.settle(first, "id", first && isHeaded(first) ? "header" : "position");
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
