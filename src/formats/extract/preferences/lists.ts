// A whole list in one cell: "a; b", "a > b = c", "{a,b}", "['a', 'b']" or "1. a 2. b".
import type { NameIndex } from "../../names.ts";

/** Stands in a layout for a list that is parted by the numbers of its places. */
export const NUMBERED = "1.";

const MOST_SEPARATORS_IN_NAME = 4;
const ENCLOSED = /^(?:c|list|array)?(?:\[(.*)\]|\{(.*)\}|\((.*)\))$/is;
const TOKENS =
  /\s*(?:u?"((?:[^"\\]|\\.)*)"|u?'((?:[^'\\]|\\.|'')*)')\s*(?=[,;\]})\s]|$)|([[{])|([\]}])|([^,;[\]{}]+)/gy;

export function splitList(cell: string, separator: string): string[] {
  return cell
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** Splits a list, and mends the names of known items that hold the separator themselves. */
export function splitNames(cell: string, separator: string, known?: NameIndex): string[] {
  const parts = splitList(cell, separator);
  if (!known) return parts;
  const names: string[] = [];
  for (let at = 0; at < parts.length; ) {
    let length = Math.min(parts.length - at, MOST_SEPARATORS_IN_NAME + 1);
    const name = (space: string, before = "") => parts.slice(at, at + length).join(before + separator + space);
    const found = () => [name(" "), name(""), name(" ", " ")].find((each) => known.find(each));
    while (length > 1 && !found()) length--;
    names.push(length > 1 ? (found() as string) : parts[at]);
    at += length;
  }
  return names;
}

/** What stands between the brackets or braces that enclose a cell. */
export function enclosedIn(cell: string): string | undefined {
  const [, square, curly, round] = ENCLOSED.exec(cell) ?? [];
  const inner = square ?? curly ?? round;
  // "[A] Maps; [B] Tides [new]" is not enclosed.
  return inner === undefined || /^[^[{("']*[\]})]/.test(inner) ? undefined : inner;
}

function unescaped(text: string): string {
  const letter = (_: string, hex?: string, sign = "") => (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : sign);
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, letter).trim();
}

/** The levels of a list as a program prints it. Names in inner brackets are tied. */
function printedLevels(inner: string): string[][] {
  const levels: string[][] = [];
  let depth = 0;
  for (let at = 0; at < inner.length; ) {
    at += /^[\s,;]*/.exec(inner.slice(at, at + 20))?.[0].length ?? 0;
    TOKENS.lastIndex = at;
    const [whole = " ", double, single, opening, closing, bare] = TOKENS.exec(inner) ?? [];
    at += whole.length;
    const name = bare?.trim() ?? unescaped(double ?? single?.replaceAll("''", "'") ?? "");
    if (depth === 0 && (opening || name)) levels.push([]);
    if (name) levels[levels.length - 1].push(name);
    depth = Math.max(0, depth + (opening ? 1 : closing ? -1 : 0));
  }
  return levels;
}

const PLACE =
  /(?<=^|[\s,;|/])(?:[(#[]?(\d{1,3})(?:st|nd|rd|th|º|°)?(?: ?[.):\]=、．）]+(?!\d{1,3}\b)|[.):] | ?[-–] ?(?=\p{L}))|#(\d{1,3}) |(\d{1,3})(?:st|nd|rd|th) )/gu;

/** The names after "1.", "2." …, or undefined where the cell does not start so. */
export function numberedNames(cell: string): string[] | undefined {
  const names: string[] = [];
  let from: number | undefined;
  for (const match of cell.matchAll(PLACE)) {
    if (from === undefined && match.index > 0) return undefined;
    if (Number(match[1] ?? match[2] ?? match[3]) !== names.length + (from === undefined ? 1 : 2)) {
      if (from === undefined) return undefined;
      continue;
    }
    if (from !== undefined) names.push(cell.slice(from, match.index));
    from = match.index + match[0].length;
  }
  if (from === undefined) return undefined;
  return [...names, cell.slice(from)].map((name) => name.replace(/[\s,;|/]{1,9}$/, "").trim());
}

/** A list's names, best first, with those that are tied together. */
export function levelsIn(cell: string, separator: string, known?: NameIndex): string[][] {
  const inner = enclosedIn(cell);
  if (inner !== undefined && /^\s*u?["'[{]|[,;]\s*["'[{]/.test(inner)) return printedLevels(inner);
  const text = inner ?? cell;
  const levels =
    separator === NUMBERED
      ? (numberedNames(text) ?? splitList(text, /[;\n]/.exec(text)?.[0] ?? ","))
      : splitNames(text, separator, known);
  const hasTies = separator === ">" || separator === "≻";
  return levels.filter(Boolean).map((level) => (hasTies ? splitList(level.replace(/ [~∼] /g, "="), "=") : [level]));
}
