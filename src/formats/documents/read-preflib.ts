import type { Issue } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { aloneOrTied } from "../../intensity/ties.ts";
import { jsonOrPreflibIssue } from "../../messages/issues/json-and-preflib.ts";
import { fileNote } from "../../messages/notes/files.ts";
import type { PersonDocument } from "../../problem/document.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { indexIn, type StatedProblem } from "../stated-problem.ts";
import { FILE_LIMITS, refuseOver, type SourceLimits } from "../tables/limits.ts";
import { categoriesIn, ruledOut } from "./preflib-categories.ts";

interface Header {
  values: Map<string, string>;
  /** By the alternative's number. */
  names: Map<number, { name: string; row: number }>;
}

export function looksLikePreflib(name: string, text: string): boolean {
  return (
    /\.(?:[st]o[ci]|cat|wmd)$/i.test(name) ||
    /^# ?(?:DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \d+):/im.test(text.slice(0, 5000))
  );
}

function readHeader(lines: readonly string[], file: string, log: ReadingLog): Header {
  const header: Header = { values: new Map(), names: new Map() };
  lines.forEach((line, index) => {
    const colon = line.startsWith("#") ? line.indexOf(":") : -1;
    if (colon < 0) return;
    const key = line.slice(1, colon).trim().replace(/\s+/g, " ").toUpperCase();
    const value = line
      .slice(colon + 1)
      .trim()
      .normalize("NFC");
    const number = /^ALTERNATIVE NAME (\d{1,9})$/.exec(key)?.[1];
    if (number === undefined) header.values.set(key, value);
    else if (header.names.has(Number(number))) {
      log.fault(jsonOrPreflibIssue("preflib-named-twice", { file, row: index + 1, alternative: Number(number) }));
    } else header.names.set(Number(number), { name: value || number, row: index + 1 });
  });
  if (header.values.get("DATA TYPE") === "wmd") giveUp(jsonOrPreflibIssue("preflib-graph", { file }));
  if (header.names.size === 0) giveUp(jsonOrPreflibIssue("preflib-without-names", { file }));
  refuseOver(LIMITS.items, header.names.size, "items", file);
  return header;
}

/** The levels in `2,{1,5},{},3`, empty ones included, or what is wrong with them. */
function readLevels(text: string, { names }: Header): string[][] | Issue {
  const levels: string[][] = [];
  const seen = new Set<number>();
  const level = /\s*(?:\{([^{}]*)\}|(\d+))\s*(?:,|$)/y;
  while (level.lastIndex < text.length) {
    const from = level.lastIndex;
    const match = level.exec(text);
    if (!match) return jsonOrPreflibIssue("preflib-bad-level", { found: text.slice(from, from + 20).trim() });
    const tie = match[1]?.trim();
    const items: string[] = [];
    for (const member of tie === "" ? [] : (tie?.split(",") ?? [match[2]])) {
      const number = tie === undefined || /^\s*\d+\s*$/.test(member) ? Number(member) : Number.NaN;
      const alternative = names.get(number);
      if (!alternative) return jsonOrPreflibIssue("preflib-unknown-alternative", { found: member.trim() });
      if (seen.size === seen.add(number).size)
        return jsonOrPreflibIssue("preflib-listed-twice", { alternative: number });
      items.push(alternative.name);
    }
    levels.push(items);
  }
  return levels;
}

const COUNT = /^(\d+)\s*:/;

/** Counts the voters and their numbers before any order is built. */
function refuseLarge(lines: readonly string[], file: string, limits: SourceLimits): void {
  let [voters, entries] = [0, 0];
  lines.forEach((line, index) => {
    const start = COUNT.exec(line);
    if (!start) return;
    let [numbers, wasDigit] = [0, false];
    for (let at = start[0].length; at < line.length; at++) {
      const isDigit = line[at] >= "0" && line[at] <= "9";
      if (isDigit && !wasDigit) numbers++;
      wasDigit = isDigit;
    }
    voters += Number(start[1]);
    entries += Math.max(1, Number(start[1])) * numbers;
    refuseOver(limits.people, voters, "people", file, index + 1);
    refuseOver(limits.listEntries, entries, "listed items", file, index + 1);
  });
}

interface Order {
  row: number;
  count: number;
  levels: string[][];
}

function readOrders(lines: readonly string[], header: Header, file: string, log: ReadingLog): Order[] {
  return lines.flatMap((line, index) => {
    if (line === "" || line.startsWith("#")) return [];
    const start = COUNT.exec(line);
    const levels = start ? readLevels(line.slice(start[0].length), header) : jsonOrPreflibIssue("preflib-bad-line", {});
    if (Array.isArray(levels)) return [{ row: index + 1, count: Number(start?.[1]), levels }];
    log.fault({ file, row: index + 1, ...levels });
    return [];
  });
}

function noteWrongCounts({ values, names }: Header, voters: number, log: ReadingLog): void {
  for (const [key, found] of Object.entries({ "NUMBER VOTERS": voters, "NUMBER ALTERNATIVES": names.size })) {
    const stated = values.get(key)?.slice(0, 20);
    if (stated && Number(stated) !== found) log.note(fileNote("preflib-count-differs", { key, stated, found }));
  }
}

export interface PreflibOptions {
  limits: SourceLimits;
  /** The categories that rule their items out. */
  unacceptable?: number | string;
}

export function readPreflib(text: string, file: string, options: PreflibOptions, log: ReadingLog): StatedProblem {
  const lines = text.split("\n", FILE_LIMITS.rows + 1).map((line) => line.trim());
  refuseOver(FILE_LIMITS.rows, lines.length, "rows", file);
  const header = readHeader(lines, file, log);
  refuseLarge(lines, file, options.limits);
  const orders = readOrders(lines, header, file, log);
  const out = ruledOut(categoriesIn(header.values, orders), options.unacceptable, file, log);
  const people: PersonDocument[] = [];
  const rows: number[] = [];
  const refused = new Map<string, string[]>();
  for (const { row, count, levels } of orders) {
    const ranking = levels.filter((items, at) => items.length > 0 && !out?.has(at)).map((items) => aloneOrTied(items));
    const gone = out ? levels.filter((_, at) => out.has(at)).flat() : [];
    for (let copy = 0; copy < count; copy++) {
      const id = String(people.length + 1);
      people.push({ id, ranking });
      rows.push(row);
      if (gone.length > 0) refused.set(id, gone);
    }
  }
  if (people.length === 0 && log.issues.length === 0) giveUp(jsonOrPreflibIssue("preflib-without-voters", { file }));
  noteWrongCounts(header, people.length, log);
  const alternatives = [...header.names].sort(([a], [b]) => a - b).map(([, alternative]) => alternative);
  return {
    document: { version: 1, items: alternatives.map(({ name }) => name), people },
    rowOf: (issue) => rows[indexIn("people", issue)] ?? alternatives[indexIn("items", issue)]?.row,
    refused: out && refused,
  };
}
