import { countWhere } from "../../base/collections.ts";
import { isKnownHeader, kindIn, PERSON_COLUMNS } from "./vocabulary.ts";

export interface Line {
  /** Counted from 1. */
  row: number;
  cells: string[];
}

export interface Header {
  /** The lines above it. */
  skipped: number;
  /** The lines that it takes. */
  height: number;
  titles: string[];
  /** Short codes in a row of their own above the titles, as Qualtrics writes them. */
  codes?: string[];
}

const MOST_LINES_ABOVE = 30;

interface Shape {
  blanksAbove: number;
  filled: number;
  /** How much it reads like a header. A word for a person counts double, since items may be called "Seminar". */
  known: number;
  startsWithPerson: boolean;
  /** Such as "Exported:" or "# A comment". */
  isDetail: boolean;
}

function shapeOf({ row, cells }: Line, index: number): Shape {
  const words = [...cells.slice(0, 20), ...cells.slice(20).slice(-10)].filter((cell) => /^[^\d-]/.test(cell));
  return {
    blanksAbove: row - index,
    filled: countWhere(cells, Boolean),
    known: countWhere(words, isKnownHeader) + countWhere(words, (word) => kindIn(PERSON_COLUMNS, word)),
    startsWithPerson: kindIn(PERSON_COLUMNS, cells[0]) !== undefined,
    isDetail: cells[0].endsWith(":") || cells[0].startsWith("# "),
  };
}

/** Titles, export details and rows of group names are narrower than the header and hold fewer of its words. */
function standsAbove(line: Shape, later: Shape): boolean {
  const isWider = later.filled > line.filled;
  const isSetOff = line.filled <= 2 && (line.isDetail || later.blanksAbove > line.blanksAbove);
  if (isSetOff && later.known > 0 && (later.known > line.known || (isWider && later.known === line.known))) return true;
  if (!isWider) return false;
  if (line.known === 0) return later.known > 1 || 2 * line.filled <= later.filled;
  return line.startsWithPerson ? later.startsWithPerson && line.filled <= 2 : later.known > line.known;
}

function countLinesAbove(lines: readonly Line[]): number {
  const shapes = lines.slice(0, MOST_LINES_ABOVE).map(shapeOf);
  return shapes.findIndex((line, index) => !shapes.slice(index + 1).some((later) => standsAbove(line, later)));
}

function isImportRow(line: Line | undefined): boolean {
  return line?.cells.some((cell) => cell.startsWith('{"ImportId"')) ?? false;
}

/** Whether `upper` holds codes and `lower` their wording: words where a time or an answer should be. */
function isWordingRow(upper: readonly string[], lower: readonly string[]): boolean {
  if (upper[0] === "V1" && lower[0] === "ResponseID") return true;
  const start = upper.findIndex((code) => /^(Start|End|Recorded)Date$/i.test(code));
  if (start >= 0) return /^\D+$/.test(lower[start] ?? "");
  const parts = upper.flatMap((code, index) => (/^Q\d+_\d+$/.test(code) ? [lower[index] ?? ""] : []));
  return parts.length > 1 && parts.every((wording) => wording.includes(" - "));
}

/** A question that spans several columns may be repeated over each. */
function withoutRepeats(upper: readonly string[]): string[] {
  return upper.map((title, index) => (title === upper[index - 1] ? "" : title));
}

/**
 * Whether `lower` is nobody, but names the parts of questions that span several columns, as in SurveyMonkey, or remarks
 * on columns of numbers, as Moodle does on who may choose each.
 */
function isPartsRow(upper: readonly string[], lower: readonly string[], below: readonly Line[]): boolean {
  const personal = upper.flatMap((title, index) => (kindIn(PERSON_COLUMNS, title) ? [index] : []));
  const first = upper.findIndex((title, index) => title || lower[index] || below[0]?.cells[index]);
  const named = (personal.length > 0 ? personal : [first]).filter((index) => lower[index]);
  const questions = withoutRepeats(upper);
  const isOverNumbers = (index: number) =>
    below.some(({ cells }) => /^\d+$/.test(cells[index])) && lower.every((cell) => !/^[\d.,]+$/.test(cell));
  const isPart = (part: string, index: number) =>
    !questions[index] ||
    /^(open-ended )?response$/i.test(part) ||
    (named.length === 0 && index < 100 && isOverNumbers(index));
  const isOwn = (index: number) => /response$/i.test(lower[index]) || lower[index] === upper[index];
  return named.every(isOwn) && lower.some((part, index) => part && part !== upper[index] && isPart(part, index));
}

function joinParts(upper: readonly string[], lower: readonly string[]): string[] {
  let question = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    question = upper[index] || question;
    const standsAlone = upper[index] && (upper[index + 1] || !lower[index + 1]);
    return lower[index] && !standsAlone ? `${question} [${lower[index]}]` : (upper[index] ?? "");
  });
}

/** The header that takes these lines. */
export function headerAt(lines: readonly Line[], skipped: number, height: number): Header {
  const [{ cells: upper }, second] = lines.slice(skipped, skipped + 2);
  if (height === 1 || isImportRow(second)) return { skipped, height, titles: upper };
  return height === 3 || isWordingRow(upper, second.cells)
    ? { skipped, height, titles: second.cells, codes: upper }
    : { skipped, height, titles: joinParts(withoutRepeats(upper), second.cells) };
}

export function findHeader(lines: readonly Line[]): Header {
  const above = countLinesAbove(lines);
  // A row of questions is narrow beside the row of their parts, but unlike a title it heads the first column too.
  const [before, first] = [lines[above - 1]?.cells ?? [], lines[above].cells];
  const start = before.findIndex(Boolean);
  const isQuestions =
    countWhere(before, Boolean) > 1 &&
    !before[start].endsWith(":") &&
    first.findIndex(Boolean) > start &&
    before.findLastIndex(Boolean) >= first.findIndex(Boolean) &&
    isPartsRow(before, first, []);
  const skipped = isQuestions ? above - 1 : above;
  const [{ cells: upper }, second, third] = lines.slice(skipped, skipped + 3);
  const lower = second?.cells ?? [];
  if (isImportRow(third)) return headerAt(lines, skipped, 3);
  const hasTwoRows =
    isImportRow(second) ||
    isWordingRow(upper, lower) ||
    isPartsRow(upper, lower, lines.slice(skipped + 2, skipped + 22));
  return headerAt(lines, skipped, hasTwoRows ? 2 : 1);
}
