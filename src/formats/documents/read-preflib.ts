import { LIMITS } from "../../base/limits.ts";
import { aloneOrTied } from "../../intensity/ties.ts";
import type { Ranking } from "../../intensity/types.ts";
import { quote } from "../../messages/words.ts";
import type { PersonDocument } from "../../problem/document.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { indexIn, type StatedProblem } from "../stated-problem.ts";
import { FILE_LIMITS, refuseOver } from "../tables/limits.ts";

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
    const colon = line.indexOf(":");
    if (!line.startsWith("#") || colon < 0) return;
    const key = line.slice(1, colon).trim().replace(/\s+/g, " ").toUpperCase();
    const value = line
      .slice(colon + 1)
      .trim()
      .normalize("NFC");
    const number = /^ALTERNATIVE NAME (\d{1,9})$/.exec(key)?.[1];
    if (number === undefined) header.values.set(key, value);
    else if (header.names.has(Number(number))) {
      log.fault({ file, row: index + 1, message: `Alternative ${number} is named twice.` });
    } else header.names.set(Number(number), { name: value || number, row: index + 1 });
  });
  if (header.values.get("DATA TYPE") === "wmd") {
    giveUp({ file, message: "It is a weighted graph. keener reads the PrefLib types soc, soi, toc, toi and cat." });
  }
  if (header.names.size === 0) {
    giveUp({
      file,
      message: 'It has no line "# ALTERNATIVE NAME 1: …". keener reads the format that PrefLib has used since 2022.',
    });
  }
  refuseOver(LIMITS.items, header.names.size, "items", file);
  return header;
}

/** The ranking in `2,{1,5},3` and how many items it holds, or what is wrong with it. */
function readOrder(text: string, { names }: Header): { ranking: Ranking; listed: number } | string {
  const ranking: Ranking[number][] = [];
  const seen = new Set<number>();
  const level = /\s*(?:\{([^{}]*)\}|(\d+))\s*(?:,|$)/y;
  while (level.lastIndex < text.length) {
    const from = level.lastIndex;
    const match = level.exec(text);
    if (!match) return `${quote(text.slice(from, from + 20).trim())} is not a number or a group of numbers in braces.`;
    const tie = match[1]?.trim();
    if (tie === "") continue;
    const items: string[] = [];
    for (const member of tie?.split(",") ?? [match[2]]) {
      const number = tie === undefined || /^\s*\d+\s*$/.test(member) ? Number(member) : Number.NaN;
      const alternative = names.get(number);
      if (!alternative) return `There is no alternative ${quote(member.trim())} in the header.`;
      if (seen.size === seen.add(number).size) return `Alternative ${number} appears twice.`;
      items.push(alternative.name);
    }
    ranking.push(aloneOrTied(items));
  }
  return { ranking, listed: seen.size };
}

export function readPreflib(text: string, file: string, log: ReadingLog): StatedProblem {
  const lines = text.split("\n", FILE_LIMITS.rows + 1).map((line) => line.trim());
  refuseOver(FILE_LIMITS.rows, lines.length, "rows", file);
  const header = readHeader(lines, file, log);
  const people: PersonDocument[] = [];
  const rows: number[] = [];
  let [voters, entries] = [0, 0];
  lines.forEach((line, index) => {
    if (line === "" || line.startsWith("#")) return;
    const row = index + 1;
    const start = /^(\d+)\s*:/.exec(line);
    const order = start ? readOrder(line.slice(start[0].length), header) : 'A line must read "count: order".';
    const count = Number(start?.[1] ?? 0);
    voters += count;
    refuseOver(LIMITS.people, voters, "people", file, row);
    if (typeof order === "string") {
      log.fault({ file, row, message: order });
      return;
    }
    entries += count * order.listed;
    refuseOver(LIMITS.listEntries, entries, "listed items", file, row);
    for (let copy = 0; copy < count; copy++) {
      people.push({ id: String(people.length + 1), ranking: order.ranking });
      rows.push(row);
    }
  });
  if (voters === 0 && log.issues.length === 0) giveUp({ file, message: "There is nobody below the header." });
  for (const [key, found] of [
    ["NUMBER VOTERS", voters] as const,
    ["NUMBER ALTERNATIVES", header.names.size] as const,
  ]) {
    const stated = header.values.get(key);
    if (stated && Number(stated) !== found) {
      log.note(`The header says "${key}: ${stated.slice(0, 20)}", but the file holds ${found}. Is it complete?`);
    }
  }
  const alternatives = [...header.names].sort(([a], [b]) => a - b).map(([, alternative]) => alternative);
  return {
    document: { version: 1, items: alternatives.map(({ name }) => name), people },
    rowOf: (issue) => rows[indexIn("people", issue)] ?? alternatives[indexIn("items", issue)]?.row,
  };
}
