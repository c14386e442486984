// Whether a column of the items says which of them are on offer.
import { countWhere } from "../../../base/collections.ts";
import { isMarkedOff, isOnOffer } from "../../extract/side/marks.ts";
import type { Column } from "../../tables/table.ts";
import { isKnownHeader, yesOrNo } from "../../tables/vocabulary.ts";
import {
  saysActive,
  saysFeature,
  saysNot,
  saysOtherNumber,
  saysStatus,
  saysWithdrawn,
} from "../../words/side-headers.ts";
import type { Cast } from "./cast.ts";

const MOST_WORDS = 4;

const isForeign = ({ title }: Column) => /[^ -~]/.test(title);

function castByHeader(cast: Cast, column: Column): void {
  const { title } = column;
  const values = cast.values(column);
  const isYesOrNo = values.every((cell) => isOnOffer(cell) !== undefined);
  const isPlain = title.split(" ").length <= MOST_WORDS && !saysFeature(title) && !/ (?:to|for|in|on) /i.test(title);
  if (isYesOrNo && isPlain && (saysWithdrawn(title) || saysActive(title))) {
    cast.add(column, saysWithdrawn(title) === saysNot(title) ? "active" : "withdrawn", "header");
  } else if (saysStatus(title) && values.some((cell) => isOnOffer(cell) === false)) {
    if (isYesOrNo) cast.add(column, "active", "header");
    else if (values.some(isMarkedOff)) cast.add(column, "withdrawn", "header");
  }
}

export function castOnOffer(cast: Cast): void {
  const isSettled = () => !cast.lacks("active") || !cast.lacks("withdrawn");
  for (const column of cast.free((each) => cast.cells(each).length > 0)) if (!isSettled()) castByHeader(cast, column);
  if (isSettled()) return;
  const [marked] = cast.free((column) => cast.values(column).some(isMarkedOff));
  // A session may be "open" or "closed" and run all the same.
  const isPlain = (cell: string) => isOnOffer(cell) !== undefined && !/^(?:closed|hidden)$/i.test(cell);
  if (marked && cast.values(marked).every(isPlain)) cast.add(marked, "active", "cells");
  else if (marked) cast.askWhether(marked, "withdrawn");
}

/** In a table whose words are unknown, a column that says no to a few items, or marks them with one word, may take them off offer. */
export function askAboutRareNo(cast: Cast): void {
  // Many languages share a word such as "Kurs", so it counts only where no column of numbers is left unexplained.
  const isExplained = cast.free((each) => cast.isNumeric(each) && !saysOtherNumber(each.title)).length === 0;
  const telling = [...(isExplained ? cast.of("id") : []), ...cast.of("capacity")];
  const isUnderstood = telling.some(({ title }) => isKnownHeader(title));
  const saysNoToFew = (column: Column) => {
    const answers = cast.cells(column).map(yesOrNo);
    // Where a column has only ticks, a blank is a no.
    const rows =
      answers.every(Boolean) && !cast.isNumeric(column) ? Math.min(500, cast.table.lines.length) : answers.length;
    const noes = rows - countWhere(answers, Boolean);
    return !answers.includes(undefined) && noes > 0 && 5 * noes <= 2 * rows;
  };
  const isUnknown = (column: Column) =>
    saysActive(column.title) ||
    ((!isUnderstood || isForeign(column)) && !saysFeature(column.title) && !saysOtherNumber(column.title));
  const [column] = cast.free((each) => saysNoToFew(each) && isUnknown(each) && !saysFeature(each.title));
  if (!cast.lacks("active") || !cast.lacks("withdrawn")) return;
  const isLoneWord = (each: Column) =>
    cast.values(each).length === 1 &&
    /^\p{L}+$/u.test(cast.values(each)[0]) &&
    4 * cast.cells(each).length <= cast.table.lines.length;
  const [marked] = isUnderstood ? [] : cast.free((each) => isLoneWord(each) && isUnknown(each));
  if (column) cast.askWhether(column, "active");
  else if (marked) cast.askWhether(marked, "withdrawn");
}
