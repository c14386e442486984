import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../messages/words.ts";
import { giveUp } from "../reading-log.ts";
import { FILE_LIMITS, refuseOver } from "../tables/limits.ts";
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

/** Refuses what would exhaust the parser, and counts the keys. */
function measure(text: string, file: string): number {
  let [depth, keys, containers, commas] = [0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === COLON) keys++;
    else if (code === COMMA) commas++;
    // Square and curly brackets differ in one bit.
    else if ((code | 0x20) === 0x7d) depth--;
    else if ((code | 0x20) === 0x7b) {
      containers++;
      if (++depth > LIMITS.nesting) refuseOver(LIMITS.nesting, depth, "levels of nesting", file, lineAt(text, at));
    }
  }
  refuseOver(FILE_LIMITS.jsonContainers, containers, "lists and objects", file);
  refuseOver(FILE_LIMITS.cells, commas, "values", file);
  return keys;
}

function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const isList = Array.isArray(value);
  const children = isList ? value : Object.values(value);
  let keys = isList ? 0 : children.length;
  for (const child of children) if (typeof child === "object") keys += countKeys(child);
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

  function expected(what: string): never {
    const found = at < text.length ? quote(text.slice(at, at + 20).split("\n")[0]) : "the end of the file";
    return giveUp({
      file,
      row: line,
      message: `This is not valid JSON: line ${line} has ${found} where ${what} should be.`,
    });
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
      return expected("text in double quotes, on one line and with each \\ doubled,");
    }
  }

  function key(seen: Set<string>): string {
    const name = next() === '"' ? string() : expected("a name in double quotes");
    if (seen.has(name)) giveUp({ file, row: line, message: `${quote(name)} appears twice in one object.` });
    seen.add(name);
    return take(":") ? name : expected("a colon");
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
      if (!take(close)) expected(`a comma or ${close}`);
    } else {
      SCALAR.lastIndex = at;
      at += SCALAR.exec(text)?.[0].length ?? expected("a value");
    }
  }

  value("", 0);
  if (next() !== "") expected("nothing more");
  return lines;
}

/** JSON.parse with limits, with the line of a syntax error, and without silently dropping a repeated key. */
export function parseJson(text: string, file: string): unknown {
  const keys = measure(text, file);
  try {
    const value = JSON.parse(text);
    if (countKeys(value) === keys) return value;
  } catch {
    // The walk below finds the place.
  }
  locateValues(text, file);
  return giveUp({ file, message: "This is not valid JSON." });
}
