// A whole list in one cell: "a; b", "a > b = c", "{a,b}", "['a', 'b']" or "1. a 2. b".
import type { NameIndex } from "../names.ts";

/** Stands in a layout for a list that is parted by the numbers of its places. */
export const NUMBERED = "1.";
/** Likewise, for a list in any order in which each name bears its place. */
export const PLACED = "(1)";
/** Likewise, where a label stands before each name, as in "1. Choice: a" or "Choice 2 - b". */
export const LABELLED = "1. …:";
/** Likewise, where each person chose their own separator. */
export const MIXED = ";,/";
const TYPED_SIGNS = [";", "|", "\n", "、", "，", ",", "/"];

const BULLET = /^(?:[•·▪◦・]|[-*–] (?=\p{L})) ?/u;
const MOST_SEPARATORS_IN_NAME = 4;
const ENCLOSED = /^(?:c|list|array)?(?:\[(.*)\]|\{(.*)\}|\((.*)\))$/is;
const TOKENS =
  /\s*(?:u?"((?:[^"\\]|\\.)*)"|u?'((?:[^'\\]|\\.|'')*)')\s*(?=[,;\]})\s]|$)|([[{])|([\]}])|([^,;[\]{}]+)/gy;

export function splitList(cell: string, separator: string): string[] {
  return cell
    .split(separator)
    .map((part) => part.trim().replace(BULLET, ""))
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

/** The names that a cell joins with a typed sign, if each of them is known alone. */
export function namesJoinedIn(cell: string, isName: (part: string) => boolean): string[] | undefined {
  const parts = splitList(cell, signIn(cell));
  return parts.length > 1 && parts.every(isName) ? parts : undefined;
}

/** The names that a sign joins, or a word such as "or". */
export function splitTied(cell: string, sign: string, known?: NameIndex): string[] {
  return /\p{L}/u.test(sign) ? splitList(cell, ` ${sign} `) : splitNames(cell, sign, known);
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

export const ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

/** The cell with its places, such as "②", "b)" or "II.", as numbers. */
function withDigits(cell: string): string {
  if (cell.startsWith("①")) return cell.replace(/[①-⑳]/g, (sign) => ` ${sign.normalize("NFKC")}. `).trim();
  if (/^a\)/i.test(cell)) return cell.replace(/(?<!\S)([a-z])\)/gi, (_, sign) => `${Number.parseInt(sign, 36) - 9})`);
  if (!/^I[.)] /.test(cell)) return cell;
  return cell.replace(/(?<!\S)([IVX]{1,4})(?=[.)] )/g, (sign) => String(ROMAN.indexOf(sign) + 1 || sign));
}

const signIn = (cell: string) => TYPED_SIGNS.find((sign) => cell.includes(sign)) ?? ",";
const PLACE_BEFORE = /^(?<place>\d{1,2}) ?[.):=] ?"?(?<name>\D.*?)"?$/;
const PLACE_AFTER = /^["']?(?<name>.+?)["']? ?[(:=] ?(?<place>\d{1,2})\)?$/;

/** The names of "b (2), a (1)", "b=2; a=1" or "2. b; 1. a" by their places, if those run from 1. */
export function placedNames(cell: string): string[] | undefined {
  const parts = splitList(cell, signIn(cell));
  const names: string[] = [];
  for (const part of parts) {
    const found = part.length < 300 ? (PLACE_BEFORE.exec(part) ?? PLACE_AFTER.exec(part))?.groups : undefined;
    const at = Number(found?.place) - 1;
    if (!found || at < 0 || at >= parts.length || names[at]) return undefined;
    names[at] = found.name;
  }
  return names;
}

/** The names after "1.", "2." …, or undefined where the cell does not start so. */
export function numberedNames(typed: string): string[] | undefined {
  const cell = withDigits(typed);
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

const LABEL_END = "(?: ?[:：=] ?| [-–] )";
const LABEL = new RegExp(`^(.{1,40}?)${LABEL_END}(.+)$`, "su");
/** Where no sign parts the entries, a label is a number and a word or two, or a word and a number. */
const LABEL_STARTS = [String.raw`\d{1,2}\S{0,2} ?\p{L}+(?: \p{L}+)?`, String.raw`\p{L}+ ?\d{1,2}\p{Lo}{0,3}`];

/** The entries of "1. Choice: a, 2. Choice: b", in the order of their labels' numbers if they have any. */
export function labelledNames(cell: string): { label: string; name: string }[] | undefined {
  if (cell.length > 5000 || !/\p{L}/u.test(LABEL.exec(cell)?.[1] ?? "")) return undefined;
  const start = LABEL_STARTS[/^\d/.test(cell) ? 0 : 1];
  const counted = cell.split(new RegExp(`[\\s,;|/>、，]+(?=${start}${LABEL_END})`, "u"));
  const entries = (counted.length > 1 ? counted : splitList(cell, signIn(cell))).map((part) => {
    const [, label = "", name = ""] = LABEL.exec(part) ?? [];
    return { label: label.toLowerCase(), name: name.replace(/[\s,;|/]{1,9}$/, "").trim() };
  });
  const placeOf = (label: string) => Number(/\d+/.exec(label)?.[0]);
  const filled = entries.filter(({ name }) => name);
  // A last label may stand over nothing.
  if (filled.length < entries.length && !/[:：=]$/.test(cell)) return undefined;
  return filled.every(({ label }) => placeOf(label))
    ? filled.sort((a, b) => placeOf(a.label) - placeOf(b.label))
    : filled;
}

/** A list's names, best first, with those that are tied together. */
export function levelsIn(cell: string, separator: string, known?: NameIndex): string[][] {
  const inner = enclosedIn(cell);
  const placed =
    separator === LABELLED
      ? labelledNames(cell)?.map(({ name }) => name)
      : separator === PLACED && placedNames(inner ?? cell);
  if (placed) return placed.map((name) => [name]);
  if (inner !== undefined && /^\s*u?["'[{]|[,;]\s*["'[{]/.test(inner)) return printedLevels(inner);
  // SharePoint writes each name's own number after it.
  const text = separator === ";#" ? cell.replace(/;#\d+(?=;#|$)/g, "") : (inner ?? cell);
  const levels =
    separator === NUMBERED || separator === LABELLED
      ? (numberedNames(text) ?? splitList(text, /[;\n]/.exec(text)?.[0] ?? ","))
      : splitNames(text, separator === MIXED || separator === PLACED ? signIn(text) : separator, known);
  const hasTies = separator === ">" || separator === "≻";
  return levels.filter(Boolean).map((level) => (hasTies ? splitList(level.replace(/ [~∼] /g, "="), "=") : [level]));
}
