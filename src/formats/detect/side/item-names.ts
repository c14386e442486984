// The columns that say which item a row is: its id, its codes and its title.
import { allDistinct, bestOf, mostly, narrowed } from "../../../base/collections.ts";
import { looksLikeCode } from "../../merge/traits.ts";
import { type Context, inPart } from "../../other-files.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey, ITEM_COLUMNS, kindIn, PERSON_COLUMNS } from "../../tables/vocabulary.ts";
import { saysSupervisor, saysTitle } from "../../words/side-headers.ts";
import type { Cast } from "./cast.ts";

const PLACE = /^(?:room|office)$/;
const NO_NAMES = ["capacity", "min", "mayClose", "load", "description"];

const kindOf = ({ title }: Column) => kindIn(ITEM_COLUMNS, title);
const isNameHeader = (column: Column) =>
  ["code", "label", "number"].includes(kindOf(column) ?? "") || headerKey(column.title) === "name";

const isStaff = (column: Column) => kindOf(column) === "group" || saysSupervisor(column.title);

/** The first column that can name the items. Supervisors do only where they are what people choose among. */
function firstAble(cast: Cast, able: readonly Column[]): Column | undefined {
  const isLateNumber = (column: Column) => column !== able[0] && cast.isNumeric(column) && !isNameHeader(column);
  return able.find((column) => !isStaff(column) && !isLateNumber(column)) ?? able[0];
}

/** Small numbers are codes only if they rise, since seats may happen to differ in every row. */
function holdsCodes(cast: Cast, column: Column): boolean {
  const cells = cast.cells(column);
  const isSmall = cells.every((cell) => Number(cell) < 100);
  return isSmall
    ? cells.every((cell, at) => at === 0 || Number(cell) > Number(cells[at - 1]))
    : mostly(cells, looksLikeCode);
}

/** The column by which the preferences know the items. A few seats may stand among a grid's numbers, but codes come in order. */
function namedBy(cast: Cast, keys: readonly Column[], items: Context["items"]): Column | undefined {
  const mayBeSeats = (column: Column) => {
    const numbers = cast.cells(column).map(Number);
    const isInOrder = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
    return cast.lacks("capacity") && numbers.length < 10 && !isInOrder && Math.max(...numbers) < 100;
  };
  return cast.bestAgreeing(
    keys.filter((column) => !mayBeSeats(column)),
    items,
  );
}

/** The first column is the id, unless the preferences or its own repeats speak for another. */
export function castItemId(cast: Cast, { items }: Context): void {
  cast.settle(cast.free((column) => kindOf(column) === "item")[0], "id", "header");
  const isAddress = (column: Column) =>
    column !== cast.table.columns[0] && kindIn(PERSON_COLUMNS, column.title) === "email";
  const able = cast.free((column) => !NO_NAMES.includes(kindOf(column) ?? "") && !isAddress(column));
  const first = firstAble(cast, able);
  if (!first || !cast.lacks("id")) return;
  const keys = able.filter((column) => cast.isKey(column));
  const named = able.length > 1 ? namedBy(cast, keys, items) : undefined;
  // Codes stay the ids where people choose by title.
  const isOutweighed =
    named && !isNameHeader(first) && !isNameHeader(named) && !cast.isNumeric(named) && !holdsCodes(cast, first);
  const texts = able.filter((column) => isNameHeader(column) || (cast.isText(column) && !isStaff(column)));
  const others = narrowed(
    texts.filter((column) => keys.includes(column)),
    [isNameHeader],
  );
  if (named && named !== first && (isOutweighed || !keys.includes(first))) cast.add(named, "id", "other-file");
  else if (keys.includes(first) || (isNameHeader(first) && !others.some(isNameHeader))) {
    cast.add(first, "id", isNameHeader(first) ? "header" : "position");
  } else if (others.length > 1 && !isNameHeader(others[0])) cast.askWhich("id", others);
  else cast.add(others[0] ?? bestOf(texts, (column) => cast.values(column).length) ?? first, "id", "cells");
}

function castTitleByHeader(cast: Cast): void {
  const [id] = cast.of("id");
  const labels = cast.free((column) => kindOf(column) === "label");
  // "Room" or "Topic" may name the items, but beside another name it says where they meet or what field they are in.
  const isNamed = id && (kindOf(id) === "item" || kindOf(id) === "label");
  const isDetail = (column: Column) =>
    PLACE.test(headerKey(column.title))
      ? isNamed || labels.some(({ title }) => !PLACE.test(headerKey(title)))
      : isNamed && !/label|tit[er]?l|name/i.test(column.title) && !allDistinct(cast.cells(column).slice(0, 40));
  const titles = [
    ...labels.filter((column) => !isDetail(column)),
    ...cast.free(({ title }) => headerKey(title) === "name"),
    ...cast.free((column) => !kindOf(column) && saysTitle(column.title) && cast.isText(column) && cast.isKey(column)),
  ];
  cast.settle(titles.find((column) => cast.cells(column).length > 0) ?? titles[0], "title", "header");
}

export function castOtherNames(cast: Cast): void {
  for (const kind of ["code", "number"]) {
    for (const column of cast.free((each) => kindOf(each) === kind)) cast.add(column, "code", "header");
  }
  castTitleByHeader(cast);
}

/** The preferences may know the items by a column whose header says nothing. */
export function castNamesInUse(cast: Cast, { items }: Context): void {
  const keys = cast.free((column) => cast.isKey(column) && !cast.isAddresses(column));
  if (keys.length === 0) return;
  const names = [...cast.of("id"), ...cast.of("code"), ...cast.of("title")];
  const isKnown = (test: (column: Column) => boolean) =>
    names.some((column) => test(column) && cast.agreement(column, inPart(items)) > 0);
  const named = namedBy(cast, keys, items);
  if (!named || (cast.isNumeric(named) && isKnown(() => true))) return;
  const isTitle = cast.lacks("title") && !mostly(cast.cells(named), looksLikeCode);
  if (!isTitle && isKnown((column) => !cast.isNumeric(column))) return;
  cast.add(named, isTitle ? "title" : "code", "other-file");
}
