import { allDistinct, countWhere, mostly } from "../../../base/collections.ts";
import {
  enclosedIn,
  levelsIn,
  MIXED,
  NUMBERED,
  namesJoinedIn,
  numberedNames,
  PLACED,
  placedNames,
  splitList,
} from "../../words/lists.ts";
import { isSentence, shapeOf } from "../../words/shapes.ts";
import { asksForOrder } from "../../words/wording.ts";
import type { List } from "./block.ts";
import type { Field, Form } from "./form.ts";
import { withoutEndRun } from "./stock.ts";

const ORDER_SIGNS = ["->", "=>", "→", "≻", ">"];
const SEPARATORS = [";#", ";", ...ORDER_SIGNS, "|", "\n", ",", "、", "，", "；"];
/** These stand within names as often as between them. */
const WEAK_SEPARATORS = ["/", " - ", " – ", "+", "&", "-", ":", " "];

/** Spaces part only codes of one kind, "P4 P12 P7", since names hold spaces too. */
const SPACED_CODES = /^([A-Za-z]{0,3})\d+(?: +\1\d+)*$/;

/** Whether two names stand in one order in some list, and in the other in another. Tick boxes never do. */
function isReordered(lists: readonly string[][]): boolean {
  const pairs = lists.flatMap((list) =>
    list.slice(0, 12).flatMap((name, at) => list.slice(at + 1, 12).map((later) => [name, later])),
  );
  const seen = new Set(pairs.map((pair) => pair.join("\n")));
  return pairs.some(([name, later]) => name !== later && seen.has(`${later}\n${name}`));
}

/** The pieces of a name keep their places, while those of a list turn up first in one cell and later in another. */
function partsMove(lists: readonly string[][], sign: string): boolean {
  if (sign === "/" && lists.length > 3 && isReordered(lists)) return true;
  const later = new Set(lists.flatMap((list) => list.slice(1)));
  const firsts = [...new Set(lists.map(([first]) => first))];
  return lists.length > 3 && firsts.length > 2 && mostly(firsts, (first) => later.has(first));
}

/** A number beside a name is its place if it changes from person to person, and else its code. */
function arePlaced(cells: readonly string[]): boolean {
  const lists = cells.map(placedNames).filter((list) => list !== undefined);
  const isNumbered = cells.every(
    (cell) => !placedNames(cell) || numberedNames(cell)?.length === placedNames(cell)?.length,
  );
  return !isNumbered && 10 * lists.length > 7 * cells.length && isReordered(lists);
}

/** Whether some people parted the same names with another sign. */
function isMixed(cells: readonly string[], sign: string): boolean {
  const parts = new Set(cells.flatMap((cell) => splitList(cell, sign)));
  return (
    !ORDER_SIGNS.includes(sign) &&
    cells.some((cell) => !cell.includes(sign) && namesJoinedIn(cell, (part) => parts.has(part)))
  );
}

export function separatorOf(sample: readonly string[], isList = false): string | undefined {
  const cells = sample.map((cell) => enclosedIn(cell) ?? cell);
  const enough = (sign: string) => 3 * countWhere(cells, (cell) => cell.includes(sign)) >= cells.length;
  if (arePlaced(cells)) return PLACED;
  const numbered = cells.flatMap((cell) => numberedNames(cell)?.length ?? []);
  if (10 * numbered.length > 7 * cells.length && numbered.some((length) => length > 1)) return NUMBERED;
  if (cells.every((cell) => SPACED_CODES.test(cell))) return [" "].find(enough);
  const isPrinted = mostly(sample, (cell) => enclosedIn(cell) !== undefined);
  if (isPrinted && mostly(cells, (cell) => /^u?["']/.test(cell))) return ",";
  const moves = (sign: string) =>
    enough(sign) &&
    !mostly(cells, (cell) => sign === " " && /^Aa( a)+\W?$/.test(shapeOf(cell))) &&
    partsMove(
      cells.map((cell) => splitList(cell, sign)),
      sign,
    );
  const usual = SEPARATORS.find(enough);
  if (usual) return isMixed(cells, usual) ? MIXED : usual;
  return WEAK_SEPARATORS.find(moves) ?? (isPrinted ? "," : isList ? WEAK_SEPARATORS.find(enough) : undefined);
}

/** The column as lists, if its cells are such. */
export function listIn(field: Field, { catalogue, isSurvey, table }: Form): List | undefined {
  const { sample, title } = field;
  const separator = sample.length > 0 ? separatorOf(sample) : undefined;
  if (!separator || mostly(sample, (cell) => catalogue?.find(cell))) return undefined;
  const lists = sample.map((cell) => levelsIn(cell, separator).flat());
  const parts = lists.flat();
  const isPrinted = mostly(sample, (cell) => enclosedIn(cell) !== undefined) && lists.some(({ length }) => length > 1);
  const isOrder =
    asksForOrder(title, isSurvey) || separator === NUMBERED || separator === PLACED || (isPrinted && !isSurvey);
  const isProse =
    3 * countWhere(sample.keys(), (at) => isSentence(sample[at]) || !allDistinct(withoutEndRun(lists[at]))) >
    sample.length;
  const isOftenBlank = 10 * sample.length < 8 * Math.min(40, table.lines.length);
  if (separator === " " && (isProse || isOftenBlank) && !SPACED_CODES.test(sample[0])) return undefined;
  const namesItems = mostly(parts, (part) => catalogue?.find(part));
  // Sentences hold commas too, but their pieces do not recur.
  if (!isOrder && !namesItems && lists.length > 1 && 4 * new Set(parts).size > 3 * parts.length) return undefined;
  // A name may hold a comma, but then its pieces never part.
  const kinds = [...new Set(sample)].map((cell) => levelsIn(cell, separator).flat());
  if (!isOrder && separator === "," && kinds.length > 1 && allDistinct(kinds.flat())) return undefined;
  const isSameSet = new Set(lists.map((list) => list.toSorted().join("\n"))).size === 1;
  // Microsoft Forms keeps ticks in the order of the clicks.
  const mayBeClicks = isSurvey && (separator === ";" || isPrinted);
  const isOrdered = isSameSet ? new Set(sample).size > 1 : !mayBeClicks && isReordered(lists);
  const isSure =
    isOrdered ||
    ORDER_SIGNS.includes(separator) ||
    (isOrder && ((separator !== "," && separator !== MIXED) || isPrinted));
  return { shape: "list", fields: [field], separator, isSure };
}

/**
 * The names that hold the separator, such as "Art; design" in "Maps;Art; design;Robots". A form writes no space after
 * the sign, so a space there, between parts that never stand alone, was typed as part of a name.
 */
export function namesWithSeparator(cells: readonly string[], separator: string): string[] {
  const spaced = `${separator} `;
  const isMostlyBare = (cell: string) => splitList(cell, separator).length >= 2 * cell.split(spaced).length - 1;
  const typed = cells.filter((cell) => cell.includes(spaced));
  if (typed.length < 2 || !typed.every(isMostlyBare)) return [];
  const names = new Set<string>();
  const alone = new Set<string>();
  for (const cell of cells) {
    const joined: string[][] = [];
    for (const part of cell.split(separator)) {
      if (part.startsWith(" ") && joined.length > 0) joined[joined.length - 1].push(part);
      else joined.push([part]);
    }
    for (const parts of joined) (parts.length > 1 ? names : alone).add(parts.join(separator).trim());
  }
  return [...names].filter((name) => splitList(name, separator).every((part) => !alone.has(part)));
}
