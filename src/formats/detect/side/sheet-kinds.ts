// How likely a sheet is to be one of the tables beside the preferences, by how it agrees with the others.
import { countWhere } from "../../../base/collections.ts";
import type { SideKind } from "../../layout/types.ts";
import { type Context, headcountOf, inPart, mentionsAmong, mentionsIn } from "../../other-files.ts";
import { ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey } from "../../tables/vocabulary.ts";
import { SHEET_NAMES } from "../../words/side-headers.ts";
import { totalOf } from "./amounts.ts";
import type { Cast } from "./cast.ts";
import { castOf } from "./layout.ts";
import { sideTableOf } from "./side-table.ts";

const TRIED_ROWS = 2000;
/** A sheet with more columns of numbers is a grid of preferences, and no list. */
const MOST_NUMBERS = 4;

export const soundsLike = (kind: SideKind, { name = "" }: Sheet) =>
  kind !== "first" && SHEET_NAMES[kind].test(headerKey(name));

/** How a sheet would be read as this kind of table, with nothing said to the user. */
export function trial(kind: SideKind, sheet: Sheet, context: Context): Cast | undefined {
  const [hints, log] = [{ kind, roles: [] }, new ReadingLog()];
  const start = { ...sheet, rows: sheet.rows.slice(0, TRIED_ROWS) };
  if (countWhere(start.rows, (row) => row.length > 0) < 2) return undefined;
  return castOf(sideTableOf(start, "", hints, context, log), hints, context, log);
}

/** The columns that tell the rows apart, by names that another table holds. */
function agreeingNames(cast: Cast | undefined, isMentioned: Context["items"]): Column[] {
  const names = (["id", "code", "title", "name", "email"] as const).flatMap((role) => cast?.of(role) ?? []);
  return names.filter((column) => cast?.isKey(column) && cast.agreement(column, isMentioned) > 0);
}

export const namesAgree = (...given: Parameters<typeof agreeingNames>) => agreeingNames(...given).length > 0;

/** The names that a sheet uses as preferences use items: in its header, or again and again in its cells. */
function namesChosenIn({ rows }: Sheet): string[] {
  const seen = new Set<string>();
  return rows.slice(0, TRIED_ROWS).flatMap((row, at) => {
    const isTop = at < 5 && countWhere(row, Boolean) > 2;
    const isRepeat = (cell: string) => seen.size === seen.add(cell).size;
    // Where people have a column each, the items head rows of numbers.
    const label = countWhere(row, (cell) => /^\d+$/.test(cell)) > MOST_NUMBERS ? row.findIndex(Boolean) : -1;
    return row.filter(
      (cell, column) => (isTop && column > 0) || column === label || /[;,>|/\n]|^1[.)] /.test(cell) || isRepeat(cell),
    );
  });
}

const chosenIn = (sheets: readonly Sheet[]) => mentionsAmong(() => sheets.flatMap(namesChosenIn));

export type Likelihood = "sure" | "unsure" | undefined;

const hasRole = (cast: Cast, ...roles: Parameters<Cast["of"]>[0][]) => roles.some((role) => cast.of(role).length > 0);

/** A list of the items that another sheet chooses among, with something to say about them. */
export function asItems(sheet: Sheet, others: readonly Sheet[]): Likelihood {
  const items = chosenIn(others);
  const headcount = Math.max(...others.map(headcountOf));
  const cast = trial("items", sheet, { items, headcount });
  if (!cast || !namesAgree(cast, items)) return undefined;
  const [seats] = cast.of("capacity");
  const isHeaded = seats && cast.castings.get(seats.index)?.evidence === "header";
  // Small numbers and the ids 1, 2, 3 … agree with any grid.
  if (!isHeaded && !soundsLike("items", sheet) && agreeingNames(cast, items).every((each) => cast.isNumeric(each)))
    return undefined;
  const isGrid = countWhere(cast.table.columns, (column) => cast.isNumeric(column)) > MOST_NUMBERS;
  if (isGrid && !isHeaded && !soundsLike("items", sheet)) return undefined;
  if (isHeaded || hasRole(cast, "group", "openTo", "active", "withdrawn")) return "sure";
  if (!seats) return cast.questions.length > 0 && !isGrid ? "unsure" : undefined;
  // A tally of the choices has such numbers too, and they add up to so many a person.
  const total = totalOf(cast, seats);
  // People have a column each where a sheet has no more rows than there are items.
  const widths = others.flatMap(({ rows }) =>
    rows.length <= sheet.rows.length + 3 ? (rows.at(-1)?.length ?? 1) - 1 : [],
  );
  const seatsAll = [headcount, ...widths.filter((width) => width > sheet.rows.length + 3)].some(
    (people) => total > people && total < 2 * people,
  );
  return soundsLike("items", sheet) || seatsAll ? "sure" : "unsure";
}

/** Limits for names that the items give beside their own. */
export function asGroups(sheet: Sheet, items: Sheet, others: readonly Sheet[]): Likelihood {
  const groups = mentionsIn([items]);
  const cast = trial("groups", sheet, { groups });
  const limited = mentionsIn([sheet]);
  const ofItems = trial("items", items, { groups: limited, items: chosenIn(others) });
  const isGroup = ({ index }: Column) => {
    const { role, runnersUp = [] } = ofItems?.castings.get(index) ?? {};
    return role === "group" || runnersUp.includes("group");
  };
  const isNamed = ofItems?.table.columns.some(
    (column) => isGroup(column) && ofItems.agreement(column, inPart(limited)) > 0,
  );
  const agrees = cast && (namesAgree(cast, groups) || hasRole(cast, "lastName"));
  return isNamed && agrees && (hasRole(cast, "capacity") || cast.questions.length > 0) ? "sure" : undefined;
}

/** A list of people matters only if it gives them tags or priority. */
export function asRoster(sheet: Sheet, others: readonly Sheet[]): Likelihood {
  const people = mentionsIn(others);
  const cast = others.length > 0 && soundsLike("roster", sheet) ? trial("roster", sheet, { people }) : undefined;
  return cast && hasRole(cast, "tags", "priority") && namesAgree(cast, people) ? "sure" : undefined;
}
