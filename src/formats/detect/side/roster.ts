import { allDistinct, mostly } from "../../../base/collections.ts";
import { agreement, type Context, inPart, type Mentions } from "../../other-files.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey, kindIn, PERSON_COLUMNS, type PersonColumn } from "../../tables/vocabulary.ts";
import { PRIORITY, saysProgramme, saysSupervisor, TAGS } from "../../words/side-headers.ts";
import type { Cast } from "./cast.ts";

const IDS: readonly PersonColumn[] = ["person", "username", "token", "number", "id"];
const FULL_NAME = /^\p{Lu}[\p{L}\p{M}.'’-]*,?(?: [\p{L}\p{M}.'’-]+){1,4}$/u;
const STUDENT_NUMBER = /^\p{L}{0,3}\d{5,}\p{L}?$/u;
const SAMPLE = 500;

function headed(cast: Cast, ...kinds: readonly PersonColumn[]): Column[] {
  return kinds.flatMap((kind) => cast.free(({ title }) => kindIn(PERSON_COLUMNS, title) === kind));
}

/** Two columns of a first and a last name: by their headers, or since another file has them joined. */
export function castSplitName(cast: Cast, isMentioned: Mentions | undefined): boolean {
  const [[first], [last]] = [headed(cast, "firstName"), headed(cast, "lastName")];
  const texts = cast.free((column) => cast.isText(column)).slice(0, 8);
  const neighbours = texts.slice(1).flatMap((column, at) => [
    [texts[at], column],
    [column, texts[at]],
  ]);
  const joined = (pair: Column[]) =>
    cast.table.lines.slice(0, SAMPLE).map(({ cells }) => pair.map(({ index }) => cells[index]).join(" "));
  const isWhole = (pair: Column[]) =>
    pair.every((column) => cast.cells(column).length >= Math.min(SAMPLE, cast.table.lines.length) / 2);
  const pair =
    first && last
      ? [first, last]
      : neighbours.find((each) => isWhole(each) && agreement(joined(each), isMentioned) > 0);
  if (!pair) return false;
  const evidence = first && last ? "header" : "other-file";
  cast.settle(pair[0], "firstName", evidence);
  cast.settle(pair[1], "lastName", evidence);
  return true;
}

function castNamesByHeader(cast: Cast): void {
  const [[whole], [first], [last]] = [headed(cast, "name"), headed(cast, "firstName"), headed(cast, "lastName")];
  // Beside "First name", "Name" is the last name.
  if (!first && !last) cast.settle(whole, "name", "header");
  else {
    cast.settle(first ?? whole, "firstName", "header");
    cast.settle(last ?? whole, "lastName", "header");
  }
}

const hasName = (cast: Cast) => (["name", "firstName", "lastName"] as const).some((role) => cast.of(role).length > 0);

/** Without a header that says so, the first column is the id, unless it is a class, or the name beside an address. */
function castFirstAsId(cast: Cast): void {
  const [first] = cast.table.columns;
  if (cast.castings.has(first.index) || kindIn(PERSON_COLUMNS, first.title)) return;
  const cells = cast.cells(first).slice(0, 40);
  const isClass = 2 * new Set(cells).size <= cells.length + 1 && !allDistinct(cells);
  const hasAddress = cast.of("email").length > 0;
  if (hasAddress && !isClass && mostly(cells, (cell) => cell.includes(" "))) {
    if (!hasName(cast)) cast.add(first, "name", "cells");
  } else if (!isClass) cast.add(first, "id", "position");
  else if (!hasAddress && !hasName(cast))
    cast.add(cast.free((column) => cast.isKey(column))[0] ?? first, "id", "cells");
}

/** Who each row is. Without a column for the id, the address serves, and then the name. */
export function castIdentity(cast: Cast, { people }: Context): void {
  cast.settle(headed(cast, "email")[0], "email", "header");
  cast.settle(
    cast.free(
      (column) => cast.isAddresses(column) && !saysSupervisor(column.title) && !kindIn(PERSON_COLUMNS, column.title),
    )[0],
    "email",
    "cells",
  );
  castNamesByHeader(cast);
  const ids = headed(cast, ...IDS).filter((column) => cast.cells(column).length > 0);
  cast.settle(ids[0], "id", "header");
  for (const column of cast.free((each) => ids.includes(each))) cast.add(column, "code", "header");
  if (!hasName(cast)) castSplitName(cast, people);
  if (cast.lacks("id")) castFirstAsId(cast);
  const keys = cast.free((column) => cast.isKey(column) && !saysSupervisor(column.title));
  const isNames = (column: Column) => mostly(cast.cells(column), (cell) => FULL_NAME.test(cell));
  const names = keys.filter((column) => (cast.table.header ? isNames(column) : cast.isText(column)));
  const isNamed = () => hasName(cast) || cast.of("id").some(isNames);
  // Beside headers that are known, an unknown one is more likely a parent's or a tutor's.
  const isForeign = !cast.table.columns.some(({ title }) => kindIn(PERSON_COLUMNS, title));
  if (!isNamed() && isForeign && (names.length === 1 || !cast.table.header)) cast.settle(names[0], "name", "cells");
  const named = cast.bestAgreeing(
    cast.free((column) => keys.includes(column) && !mostly(cast.cells(column), (cell) => /^\d{1,3}$/.test(cell))),
    people,
  );
  if (named) cast.add(named, isNames(named) && !hasName(cast) ? "name" : "code", "other-file");
  if (cast.castings.size === 0) cast.settle(cast.table.columns[0], "id", "position");
}

/** A programme or a year counts only where some item is open to it, so that other rosters keep their meaning. */
function castTags(cast: Cast, { tags }: Context): void {
  if (!cast.lacks("tags")) return;
  const able = cast.free((column) => cast.cells(column).length > 0);
  const isTag = inPart(tags);
  const agreeing = isTag ? able.filter((column) => cast.values(column).some(isTag)) : [];
  const sure = agreeing.filter((column) => cast.isText(column) || saysProgramme(column.title));
  const programmes = able.filter(({ title }) => saysProgramme(title));
  if (sure.length > 0) for (const column of sure) cast.add(column, "tags", "other-file");
  else if (agreeing.length === 1) cast.add(agreeing[0], "tags", "other-file");
  else if (tags && able.length > 0)
    cast.askWhich("tags", [...new Set([...agreeing, ...programmes, ...able]), undefined]);
  else for (const column of programmes) cast.doubt(column, "tags");
}

export function castRoster(cast: Cast, context: Context): void {
  for (const column of cast.free(({ title }) => TAGS.test(headerKey(title)))) cast.add(column, "tags", "header");
  cast.settle(cast.free(({ title }) => PRIORITY.test(headerKey(title)))[0], "priority", "header");
  castIdentity(cast, context);
  castTags(cast, context);
  if (hasName(cast) || cast.of("email").length > 0) return;
  const numbers = cast.besideCounter((column) => mostly(cast.cells(column), (cell) => STUDENT_NUMBER.test(cell)));
  if (numbers) cast.add(numbers, "code", "cells");
  else cast.settle(cast.besideCounter(), "name", "cells");
}
