import { LIMITS } from "../../base/limits.ts";
import { type JsonPart, jsonOrPreflibIssue } from "../../messages/issues/json-and-preflib.ts";
import { giveUp } from "../reading-log.ts";
import { FILE_LIMITS, limitsOf, refuseOver, type SourceLimits } from "../tables/limits.ts";
import { lineAt } from "../tables/text.ts";

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const MOST_PLACES = 5 * LIMITS.people;
const [QUOTE, BACKSLASH, COLON, COMMA] = [0x22, 0x5c, 0x3a, 0x2c];

export function looksLikeJson(name: string, text: string): boolean {
  return /\.json$/i.test(name) || /^\s*(?:\{\s*["}]|\[\s*[{\]])/.test(text.slice(0, 1000));
}

/** The offset of the quotation mark that closes the one at `start`, or the end of the text. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at;
}

/** The depths of a problem's own fields, and of a person's. */
const [IN_PROBLEM, IN_PERSON] = [1, 3];

/** Refuses what would exhaust the parser, or what validation would refuse once it was built, and counts the keys. */
function measure(text: string, file: string, limits: SourceLimits): number {
  let depth = 0;
  let keys = 0;
  let containers = 0;
  let commas = 0;
  let people = 0;
  let entries = 0;
  let isAmongPeople = false;
  let isInList = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      if (depth === IN_PROBLEM) isAmongPeople = text.startsWith('"people"', at);
      else if (depth === IN_PERSON) isInList = text.startsWith('"ranking"', at) || text.startsWith('"ratings"', at);
      else if (depth > IN_PERSON && isAmongPeople && isInList && ++entries > limits.listEntries) break;
      at = endOfString(text, at);
    } else if (code === COLON) keys++;
    else if (code === COMMA) commas++;
    // Square and curly brackets differ in one bit.
    else if ((code | 0x20) === 0x7d) depth--;
    else if ((code | 0x20) === 0x7b) {
      containers++;
      if (++depth > LIMITS.nesting) refuseOver(LIMITS.nesting, depth, "levels of nesting", file, lineAt(text, at));
      if (depth === IN_PERSON && isAmongPeople && ++people > limits.people) break;
    }
  }
  refuseOver(limits.people, people, "people", file);
  refuseOver(limits.listEntries, entries, "listed items", file);
  refuseOver(Math.min(limits.cells, FILE_LIMITS.jsonContainers), containers, "lists and objects", file);
  refuseOver(limits.cells, commas, "values", file);
  return keys;
}

function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const isList = Array.isArray(value);
  const children = isList ? value : Object.values(value);
  let keys = isList ? 0 : children.length;
  for (let at = 0; at < children.length; at++) if (typeof children[at] === "object") keys += countKeys(children[at]);
  return keys;
}

/**
 * Walks the text to find places, which JSON.parse does not tell. It gives the line on which each value near the top
 * starts, by path, and gives up at a syntax error or a repeated key.
 */
export function locateValues(text: string, file: string): Map<string, number> {
  const lines = new Map<string, number>();
  let [at, line] = [0, 1];

  function next(): string {
    for (; text[at] === " " || text[at] === "\t" || text[at] === "\n"; at++) if (text[at] === "\n") line++;
    return text[at] ?? "";
  }

  function expected(expected: JsonPart): never {
    const found = at < text.length ? text.slice(at, at + 20).split("\n")[0] : null;
    return giveUp(jsonOrPreflibIssue("json-syntax", { file, row: line, found, expected }));
  }

  function take(sign: string): boolean {
    const isThere = next() === sign;
    if (isThere) at++;
    return isThere;
  }

  function string(): string {
    const end = endOfString(text, at) + 1;
    try {
      const parsed = JSON.parse(text.slice(at, end));
      at = end;
      return parsed;
    } catch {
      return expected("text");
    }
  }

  function key(seen: Set<string>): string {
    const name = next() === '"' ? string() : expected("name");
    if (seen.has(name)) giveUp(jsonOrPreflibIssue("json-repeated-key", { file, row: line, key: name }));
    seen.add(name);
    return take(":") ? name : expected("colon");
  }

  function value(path: string, depth: number): void {
    const start = next();
    if (depth <= 3 && lines.size < MOST_PLACES) lines.set(path, line);
    if (start === '"') string();
    else if (start === "[" || start === "{") {
      at++;
      const close = start === "[" ? "]" : "}";
      if (take(close)) return;
      const seen = new Set<string>();
      let index = 0;
      do value(start === "[" ? `${path}[${index++}]` : `${path}${path && "."}${key(seen)}`, depth + 1);
      while (take(","));
      if (!take(close)) expected(close);
    } else {
      SCALAR.lastIndex = at;
      at += SCALAR.exec(text)?.[0].length ?? expected("value");
    }
  }

  value("", 0);
  if (next() !== "") expected("end");
  return lines;
}

/** JSON.parse with limits, with the line of a syntax error, and without silently dropping a repeated key. */
export function parseJson(text: string, file: string, limits = limitsOf({})): unknown {
  const keys = measure(text, file, limits);
  try {
    const value = JSON.parse(text);
    if (countKeys(value) === keys) return value;
  } catch {
    // The walk below finds the place.
  }
  locateValues(text, file);
  return giveUp(jsonOrPreflibIssue("json-invalid", { file }));
}
