// The seats and minimum of an item, or the limit and minimum of a group.
import { countWhere, narrowed } from "../../../base/collections.ts";
import { wordedAmount } from "../../extract/side/marks.ts";
import type { Context } from "../../other-files.ts";
import type { Column } from "../../tables/table.ts";
import { headerKey, ITEM_COLUMNS, kindIn } from "../../tables/vocabulary.ts";
import { looksForeign, numberIn } from "../../words/shapes.ts";
import {
  saysCount,
  saysLeast,
  saysMost,
  saysOtherNumber,
  saysPeople,
  saysSeats,
  saysSupervisor,
} from "../../words/side-headers.ts";
import type { Cast } from "./cast.ts";

const ENGLISH = /^(?:item|project|course|topic|title|activity|club|workshop)\b/i;
const MOST_SEATS = 1000;
/** Seats beyond both this and the number of people are more likely rooms. */
const MODEST = 60;

export function totalOf(cast: Cast, { index }: Column): number {
  return cast.table.lines.reduce((sum, { cells }) => sum + (numberIn(cells[index]) || 0), 0);
}

/** Whether a column's cells could be seats: small numbers in most rows, and whole but for a group's. */
function holdsAmounts(cast: Cast, column: Column): boolean {
  const numbers = cast.cells(column).map(numberIn);
  const isAmount = (number: number) =>
    number >= 0 && number < MOST_SEATS && (cast.kind === "groups" || Number.isInteger(number));
  return 2 * numbers.length > Math.min(500, cast.table.lines.length) && numbers.every(isAmount);
}

/** The whole header, as a user is told to write it. Of several, the one with the role's own name counts. */
function castKnown(cast: Cast, role: "capacity" | "min"): void {
  const rivals = cast.free(({ title }) => kindIn(ITEM_COLUMNS, title) === role);
  const best = narrowed(rivals, [({ title }) => headerKey(title) === role]);
  if (!cast.lacks(role) || best.length === 0) return;
  if (best.length === 1) cast.add(best[0], role, "header");
  else cast.askWhich(role, best);
}

/** A longer header that speaks of seats, or of the most or the fewest people. */
function castHinted(cast: Cast, role: "capacity" | "min", saysSo: (header: string) => boolean): void {
  const isOwn = (title: string) => cast.kind === "groups" || !saysSupervisor(title) || title.split(" ").length > 6;
  const hinted = cast.free((column) => saysSo(column.title) && isOwn(column.title) && cast.isNumeric(column));
  const best = narrowed(hinted, [
    ({ title }) => !saysOtherNumber(title),
    ({ title }) => saysMost(title),
    ({ title }) => saysSeats(title) || saysPeople(title),
  ]);
  if (!cast.lacks(role) || best.length === 0) return;
  const { title } = best[0];
  // "Max score" is something else, but "Places left" and "Max students per year" may be meant.
  if (saysOtherNumber(title) && !saysSeats(title) && !saysPeople(title)) return;
  // "Break min" may be minutes, unless "Break max" stands beside it.
  const hasTwin = cast.table.columns.some((other) => saysMost(other.title));
  const isVague = role === "min" && /\bmin\W*$/i.test(title) && !saysSeats(title) && !saysPeople(title) && !hasTwin;
  if (best.length > 1 || saysOtherNumber(title) || isVague) cast.askWhich(role, [...best, undefined]);
  else cast.add(best[0], role, "header");
}

/** "Term 1", "Term 2" … hold the seats of each, where "Term" alone would say when an item runs. */
function isOfSeries({ table }: Cast, { title }: Column): boolean {
  const stemOf = (header: string) => header.replace(/\d+$/, "");
  return (
    /\D\d+$/.test(title) &&
    table.columns.some((other) => other.title !== title && stemOf(other.title) === stemOf(title))
  );
}

/** The signs that a column of small numbers says what year, level or term an item is for. */
function mayBeYears(cast: Cast, column: Column, { headcount, people, tags }: Context): boolean {
  const numbers = cast.cells(column).map(numberIn);
  const kinds = [...new Set(numbers)];
  const [least, most] = [Math.min(...kinds), Math.max(...kinds)];
  if (least > 1900 && most < 2100) return true;
  if (!column.title) return false;
  // People have a year too, but no seats.
  if (people?.(column.title) || tags?.(column.title)) return true;
  const isRun = kinds.length > 1 && least > 0 && most - least === kinds.length - 1;
  const isSorted = numbers.every((number, at) => at === 0 || number >= numbers[at - 1]);
  const isInCode = (other: Column) =>
    cast.table.lines.every(({ cells }) => /\d/.exec(cells[other.index])?.[0] === cells[column.index]);
  // Where people have a column each, the headcount is that of the items.
  const surplus =
    headcount && (headcount < numbers.length || headcount > numbers.length + 2) ? totalOf(cast, column) / headcount : 0;
  return (
    (isRun && least > 4 && most < 14 && surplus > (kinds.length > 2 ? 2 : 5)) ||
    (isRun && isSorted && numbers.length > (kinds.length > 2 ? 5 : 8)) ||
    (kinds.length > 1 && numbers.length > 3 && cast.table.columns.some((other) => other !== column && isInCode(other)))
  );
}

/** With no word to go by, a lone column of small numbers is the seats if they would seat about everybody. */
function castUnnamed(cast: Cast, context: Context): void {
  const { headcount = Infinity, capacity } = context;
  const isGroups = cast.kind === "groups";
  const isDoubtful = (column: Column) => !isGroups && mayBeYears(cast, column, context);
  const { columns, header } = cast.table;
  const numeric = cast.free(
    (column) => cast.isNumeric(column) && (!saysOtherNumber(column.title) || isOfSeries(cast, column)),
  );
  if (numeric.length === 1 && (columns.length === 2 || !header)) {
    if (isDoubtful(numeric[0])) cast.askWhich("capacity", [numeric[0], undefined]);
    else cast.add(numeric[0], "capacity", "cells");
    return;
  }
  const isModest = (column: Column) =>
    cast.cells(column).every((cell) => numberIn(cell) <= Math.max(MODEST, headcount));
  const amounts = numeric.filter((column) => holdsAmounts(cast, column) && !cast.isCount(column));
  const likely = narrowed(amounts, [isModest]).toSorted((a, b) => totalOf(cast, b) - totalOf(cast, a));
  if (likely.length === 0 || (capacity !== undefined && !isGroups)) return;
  const seatsAll = totalOf(cast, likely[0]) >= 0.8 * headcount && isModest(likely[0]);
  // English words for seats are known, so in an English table another word is more likely something else.
  const isUnlikely =
    cast.of("id").some(({ title }) => ENGLISH.test(title)) &&
    !saysCount(likely[0].title) &&
    !saysPeople(likely[0].title);
  if (likely.length === 1 && (isGroups || (seatsAll && !isUnlikely && !isDoubtful(likely[0]))))
    cast.add(likely[0], "capacity", "cells");
  else cast.askWhich("capacity", isGroups ? likely : [...likely, undefined]);
}

/** Where the seats had no known header either, numbers that never exceed them may be the minimum. */
function askAboutMinimum(cast: Cast): void {
  const [seats] = cast.of("capacity");
  if (!seats || !cast.lacks("min") || cast.castings.get(seats.index)?.evidence === "header") return;
  const staysBelow = ({ index }: Column) =>
    cast.table.lines.every(({ cells }) => numberIn(cells[index]) <= numberIn(cells[seats.index]));
  const [column] = cast.free((each) => holdsAmounts(cast, each) && !saysOtherNumber(each.title) && staysBelow(each));
  if (column) cast.askWhether(column, "min");
}

/** Seats may be written as "4 pupils" or "2-4", but so may much else. */
function askAboutWorded(cast: Cast): void {
  const isWorded = (column: Column) => 2 * countWhere(cast.cells(column), wordedAmount) > cast.table.lines.length;
  const isEnglish = cast.of("id").some(({ title }) => ENGLISH.test(title));
  const mayBeSeats = ({ title }: Column) =>
    !saysOtherNumber(title) && (!isEnglish || saysSeats(title) || saysPeople(title) || saysMost(title));
  const worded = cast.free((column) => !cast.isNumeric(column) && isWorded(column) && mayBeSeats(column));
  if (cast.lacks("capacity") && cast.questions.length === 0 && worded.length > 0)
    cast.askWhich("capacity", [...worded, undefined]);
}

/** Numbers that would seat everybody, but went for codes or, by one word among unknown ones, for something else. */
function askAboutPassedOver(cast: Cast, { headcount = Infinity }: Context): void {
  if (!cast.lacks("capacity") || cast.questions.length > 0) return;
  const titles = cast.table.columns.map(({ title }) => title);
  const isUnread =
    [...titles, ...cast.of("id").flatMap((id) => cast.cells(id).slice(0, 5))].some((text) => looksForeign([text])) &&
    !cast.of("id").some(({ title }) => kindIn(ITEM_COLUMNS, title));
  const codes = cast.of("code").filter((column) => {
    const evidence = cast.castings.get(column.index)?.evidence;
    return evidence === "other-file" || (evidence === "header" && (isUnread || !cast.isKey(column)));
  });
  const passed = [...codes, ...cast.free(() => isUnread)].filter(
    (column) =>
      holdsAmounts(cast, column) &&
      !(cast.isCount(column) && cast.table.lines.length > 4) &&
      totalOf(cast, column) >= headcount &&
      cast.cells(column).every((cell) => numberIn(cell) <= headcount),
  );
  if (passed.length > 0) cast.askWhich("capacity", [...passed, undefined]);
}

export function castAmountsByHeader(cast: Cast): void {
  const asked = cast.questions.length;
  castKnown(cast, "capacity");
  castKnown(cast, "min");
  if (cast.questions.length > asked) return;
  castHinted(cast, "min", (title) => saysLeast(title) && !saysMost(title));
  castHinted(cast, "capacity", (title) => (saysMost(title) || saysSeats(title)) && !saysLeast(title));
}

export function castAmountsByCells(cast: Cast, context: Context): void {
  if (cast.lacks("capacity") && cast.questions.length === 0) castUnnamed(cast, context);
  if (cast.kind === "items" && context.capacity === undefined) askAboutWorded(cast);
  if (cast.kind === "items" && context.capacity === undefined) askAboutPassedOver(cast, context);
  if (cast.kind === "items") askAboutMinimum(cast);
}
