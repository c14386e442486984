import { allDistinct, bestOf, countWhere, groupBy, mostly, without } from "../../../base/collections.ts";
import { looseKey } from "../../names.ts";
import {
  enclosedIn,
  LABELLED,
  labelledNames,
  levelsIn,
  MIXED,
  NUMBERED,
  namesJoinedIn,
  numberedNames,
  PLACED,
  placedNames,
  splitList,
} from "../../words/lists.ts";
import { choicePhrase } from "../../words/ordinals.ts";
import { isSentence, shapeOf } from "../../words/shapes.ts";
import { asksForOrder, sharedWords } from "../../words/wording.ts";
import type { List } from "./block.ts";
import type { Field, Form } from "./form.ts";
import { withoutEndRun } from "./stock.ts";

const MOST_LISTS = 500;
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

/** Words before a colon are labels if each keeps its place while the names move, and else they belong to the names. */
function areLabelled(cells: readonly string[]): boolean {
  const lists = cells.map(labelledNames).filter((list) => list !== undefined);
  if (10 * lists.length <= 7 * cells.length || lists.every(({ length }) => length < 2)) return false;
  const entries = lists.flatMap((list) => list.map(({ label, name }, at) => ({ label: looseKey(label), name, at })));
  const usual = [...groupBy(entries, ({ at }) => at).values()].map(
    (place) => bestOf(groupBy(place, ({ label }) => label).values(), ({ length }) => length) ?? [],
  );
  const labels = usual.map(([{ label }]) => label);
  if (5 * usual.flat().length < 4 * entries.length || !allDistinct(labels)) return false;
  // A code always stands before the same title.
  const bare = (name: string) => name.replace(/[^\p{L}\d]{1,9}$/u, "");
  const isCode = (same: typeof entries) =>
    5 * countWhere(same, ({ name }) => bare(name) === bare(same[0].name)) > 3 * same.length;
  if (usual.slice(0, 3).every(isCode) || mostly(usual, (same) => same.length > 4 && isCode(same))) return false;
  const words = labels.map((label) => label.replace(/\d+/g, ""));
  const movers = [...groupBy(entries, ({ name }) => name).values()].filter((same) =>
    same.some(({ at }) => at !== same[0].at),
  );
  return new Set(words).size === 1 || sharedWords(words).length > 0 || (lists.length > 5 && movers.length > 2);
}

/** A program may join names with any signs, such as "__#__" or "<br>". They part a list if the pieces move about. */
function oddSeparator(cells: readonly string[]): string | undefined {
  const runs = cells.flatMap((cell) => [
    ...new Set(cell.match(/<br ?\/?>|\\n|[_#~*^@$%=|\\/:;,<>!§¦•·-]{2,}|[_#~*^\\§¦•·\t]/gi)),
  ]);
  const [run] = bestOf(groupBy(runs, (each) => each).values(), ({ length }) => length) ?? [];
  if (!run || SEPARATORS.includes(run) || 3 * countWhere(runs, (each) => each === run) < cells.length) return undefined;
  const lists = cells.map((cell) => splitList(cell, run));
  const isAlone = !lists.flat().some((part) => SEPARATORS.some((sign) => part.includes(sign)));
  const isLong = run.length > 2 && isAlone && !allDistinct([...new Set(cells)].flatMap((cell) => splitList(cell, run)));
  return (run.length > 1 || isAlone) && (partsMove(lists, run) || (isLong && isReordered(lists))) ? run : undefined;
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
  if (areLabelled(cells)) return LABELLED;
  const numbered = cells.flatMap((cell) => numberedNames(cell)?.length ?? []);
  if (10 * numbered.length > 7 * cells.length && numbered.some((length) => length > 1)) return NUMBERED;
  if (cells.every((cell) => SPACED_CODES.test(cell))) return [" "].find(enough);
  const isPrinted = mostly(sample, (cell) => enclosedIn(cell) !== undefined);
  if (isPrinted && mostly(cells, (cell) => /^u?["']/.test(cell))) return ",";
  const moves = (sign: string) =>
    enough(sign) &&
    !mostly(cells, (cell) => sign === " " && /^Aa a\b| [^\p{L}\d] /u.test(shapeOf(cell))) &&
    partsMove(
      cells.map((cell) => splitList(cell, sign)),
      sign,
    );
  const odd = oddSeparator(cells);
  if (odd) return odd;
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
  // "Morning: a; Afternoon: b" is no order.
  const isCounted = separator === LABELLED && mostly(sample, (cell) => /^[^:：=]*\d/.test(cell) || choicePhrase(cell));
  const isOrder =
    asksForOrder(title, isSurvey) || [NUMBERED, PLACED].includes(separator) || isCounted || (isPrinted && !isSurvey);
  const isProse =
    3 * countWhere(sample.keys(), (at) => isSentence(sample[at]) || !allDistinct(withoutEndRun(lists[at]))) >
    sample.length;
  const isOftenBlank = 10 * sample.length < 8 * Math.min(40, table.lines.length);
  if (separator === " " && (isProse || isOftenBlank) && !SPACED_CODES.test(sample[0])) return undefined;
  const namesItems = mostly(parts, (part) => catalogue?.find(part));
  // Sentences hold commas too, but their pieces do not recur.
  const isWritten =
    isPrinted || (!/^[,，、]$/.test(separator) && SEPARATORS.includes(separator) && !isProse && !isOftenBlank);
  if (!isOrder && !namesItems && !isWritten && lists.length > 1 && 4 * new Set(parts).size > 3 * parts.length)
    return undefined;
  // A name may hold a comma, but then its pieces never part.
  const kinds = [...new Set(sample)].map((cell) => levelsIn(cell, separator).flat());
  if (!isOrder && separator === "," && kinds.length > 1 && allDistinct(kinds.flat())) return undefined;
  const isSameSet = new Set(lists.map((list) => list.toSorted().join("\n"))).size === 1;
  // Microsoft Forms keeps ticks in the order of the clicks.
  const mayBeClicks =
    isSurvey && sample.some((cell) => (separator === ";" ? /;(?! )/.test(cell) : isPrinted && /^\["/.test(cell)));
  const isOrdered =
    separator !== LABELLED && (isSameSet ? new Set(sample).size > 1 : !mayBeClicks && isReordered(lists));
  const isSure =
    isOrdered ||
    ORDER_SIGNS.includes(separator) ||
    (isOrder && ((separator !== "," && separator !== MIXED) || isPrinted));
  return { shape: "list", fields: [field], separator, isSure };
}

/** A lone column that asks for an order holds lists, though most people named one item, if a few named several. */
export function shortListsIn(field: Field, { catalogue, table, isSurvey }: Form): List | undefined {
  if (field.given || choicePhrase(field.title) || !asksForOrder(field.title, false)) return undefined;
  const cells = new Set(table.lines.map((line) => line.cells[field.index]));
  const isItem = (name: string) => (catalogue ? catalogue.find(name) : cells.has(name));
  const joins = (cell: string, sign: string) =>
    cell.includes(sign) && !catalogue?.find(cell) && levelsIn(cell, sign, catalogue).flat().every(isItem);
  const separator = SEPARATORS.find((sign) => [...cells].some((cell) => joins(cell, sign)));
  if (!separator) return undefined;
  const isSure = ORDER_SIGNS.includes(separator) || (separator !== "," && asksForOrder(field.title, isSurvey));
  return { shape: "list", fields: [field], separator, isSure };
}

/** Such as "Rust, Go and Zig" in lists parted by commas: its pieces never part, though they move about together. */
function namesWithCommas(cells: readonly string[]): string[] {
  const lists = cells.slice(0, MOST_LISTS).map((cell) => splitList(cell, ","));
  const entries = lists.flatMap((list) => list.map((piece, at) => ({ piece, at, next: list[at + 1] })));
  const uses = groupBy(entries, ({ piece }) => piece);
  const nextOf = new Map<string, string>();
  for (const [piece, own] of uses) {
    const [{ next }] = own;
    const isInseparable = own.every((each) => each.next === next) && uses.get(next)?.length === own.length;
    if (isInseparable && own.length > 5 && new Set(own.map(({ at }) => at)).size > 2) nextOf.set(piece, next);
  }
  // Tick boxes keep their order, so two that everybody ticks would never part either.
  const isTelling = (piece: string) => 2 * (uses.get(piece)?.length ?? 0) <= lists.length || isReordered(lists);
  const nameFrom = (piece?: string): string[] => (piece === undefined ? [] : [piece, ...nameFrom(nextOf.get(piece))]);
  return without([...nextOf.keys()], [...nextOf.values()])
    .filter(isTelling)
    .map((piece) => nameFrom(piece).join(", "))
    .filter((name) => cells.some((cell) => cell.includes(name)));
}

/**
 * The names that hold the separator, such as "Art; design" in "Maps;Art; design;Robots". A form writes no space after
 * the sign, so a space there, between parts that never stand alone, was typed as part of a name.
 */
export function namesWithSeparator(cells: readonly string[], separator: string): string[] {
  const spaced = `${separator} `;
  const isMostlyBare = (cell: string) => splitList(cell, separator).length >= 2 * cell.split(spaced).length - 1;
  const typed = cells.filter((cell) => cell.includes(spaced));
  if (typed.length < 2) return [];
  if (!typed.every(isMostlyBare)) return separator === "," ? namesWithCommas(cells) : [];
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
