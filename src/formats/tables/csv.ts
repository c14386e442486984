import Papa from "papaparse";
import { bestOf, countWhere, groupBy } from "../../base/collections.ts";
import { fileIssue } from "../../messages/issues/files.ts";
import { giveUp } from "../reading-log.ts";
import { unguardFormula } from "./formulae.ts";
import { FILE_LIMITS, refuseOver } from "./limits.ts";
import { type Split, splitRegular } from "./regular-csv.ts";
import { lineAt } from "./text.ts";

/** Rows as saved, empty ones included. */
export interface Sheet extends Split {
  name?: string;
  /** For a text file. */
  delimiter?: string;
  /** Set when no cell holds anything but printable ASCII. */
  isPlain?: boolean;
  oddities?: Oddities;
}

/** What a workbook shows otherwise than its cells' text says. Rows count from 1 and columns from 0. */
export interface Oddities {
  hiddenRows: number[];
  hiddenColumns: number[];
  struckRows: number[];
  /** Cells that were merged down several rows, and now stand in each. */
  merged: CellPlace[];
  /** Formulas with no stored value, whose cells are blank. */
  uncomputed: CellPlace[];
}

export interface CellPlace {
  row: number;
  column: number;
}

/** The rarer a sign is within text, the earlier it stands, and so it wins a tie. */
const DELIMITERS = ["\t", ";", ",", "|"];
const ONE_COLUMN = "\u001f";
const SAMPLE = { rows: 40, characters: 2 ** 18 };

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  const sign = delimiter === "|" ? "\\|" : delimiter;
  // A space before an opening quote would make the quotes part of the text.
  const spaced = new RegExp(`(^|${sign}) {0,9}((?:"[^"]*"){1,999})`, "gm");
  const tight = text.includes(`${delimiter} "`) ? text.replace(spaced, "$1$2") : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview });
}

/** The sign that splits the most rows, and then the most evenly. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE.characters);
  const trials = DELIMITERS.filter((delimiter) => sample.includes(delimiter)).map((delimiter) => {
    const { data, errors } = parse(sample, delimiter, SAMPLE.rows);
    const rows = data.filter((row) => row.length > 1 || row[0].trim() !== "");
    const split = rows.filter((row) => row.length > 1);
    const even = Math.max(0, ...Array.from(groupBy(split, (row) => row.length).values(), (same) => same.length));
    const isUsed = rows[0]?.length > 1 || (split.length > 1 && 2 * even >= rows.length) || even > 2;
    const misquoted = countWhere(errors, ({ code }) => code === "InvalidQuotes");
    const score = isUsed ? (split.length - misquoted) * SAMPLE.rows + even : -Infinity;
    return { delimiter, score, firstCells: split.map(([cell]) => cell), isEven: isUsed && even >= rows.length - 2 };
  });
  const best = bestOf(trials, ({ score }) => score);
  // In "Ada,Art;Law", with no header, the comma parts the columns and the other sign a list.
  const comma = trials.find(({ delimiter, isEven }) => delimiter === "," && isEven);
  if (comma && best?.firstCells.every((cell) => /[^\s\d],\S|\d,[^\s\d]|,\S+,\S|^\d{4,},\d/.test(cell))) return ",";
  return best?.delimiter ?? ONE_COLUMN;
}

function occurrences(text: string, sign: string, most: number): number {
  let count = 0;
  if (text.length <= most) return count;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

/**
 * A spreadsheet of another locale takes each line for one cell. On saving, it pads the lines with its own separator,
 * and quotes those that hold a quotation mark. This undoes both.
 */
function asFirstSaved(text: string): string {
  const [, first, padding] = /^(.*?)(;+|,+|)$/m.exec(text.slice(0, SAMPLE.characters).trimStart().slice(0, 5000)) ?? [];
  const unquoted = (line: string) =>
    /^"[^"]*(?:""[^"]*)*"$/.test(line) ? line.slice(1, -1).replaceAll('""', '"') : line;
  const isWrapped = unquoted(first) !== first && holdsFields(first);
  const isPadded = padding !== "" && !first.includes(padding[0]) && /[,;\t]/.test(first);
  if (!isPadded && !isWrapped) return text;
  const restored = (part: string) =>
    part
      .split("\n", FILE_LIMITS.rows + 2)
      .map((line) => {
        let end = line.length;
        while (padding && line[end - 1] === padding[0]) end--;
        return unquoted(line.slice(0, end));
      })
      .join("\n");
  const start = text.slice(0, SAMPLE.characters);
  // A title may hold a comma, above rows that the padding's sign does separate.
  const delimiter = guessDelimiter(restored(start));
  if (delimiter === padding[0] || delimiter === ONE_COLUMN) return text;
  return isPadded || guessDelimiter(start) === ONE_COLUMN ? restored(text) : text;
}

/** Whether a cell reads like a whole line of a file: three fields or more, with no space after the signs. */
export function holdsFields(cell: string): boolean {
  return /([,;\t])[^\s,;][^,;\t]*\1\S/.test(cell.slice(0, 500));
}

/** For text with spaces around its quoted cells, or with a fault to be found. */
export function splitLoosely(text: string, delimiter: string, file: string, mostCells: number): Split {
  refuseOver(FILE_LIMITS.rows, occurrences(text, "\n", FILE_LIMITS.rows), "rows", file);
  refuseOver(mostCells, occurrences(text, delimiter, mostCells), "cells", file);
  const { data, errors } = parse(text, delimiter);
  if (errors.length > 0) {
    const { row, index = 0 } = errors[0];
    giveUp(fileIssue("unclosed-quote", { file, row: row === undefined ? lineAt(text, index) : row + 1 }));
  }
  return { rows: text.includes("'") ? data.map((row) => row.map(unguardFormula)) : data };
}

export function parseCsv(whole: string, file: string, mostCells: number = FILE_LIMITS.cells): Sheet {
  const declared = /^"?sep=([\t;,|])"?[\t;,]*(?=\n)/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length) : asFirstSaved(whole);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  const split = splitRegular(text, delimiter, file, mostCells) ?? splitLoosely(text, delimiter, file, mostCells);
  return { ...split, delimiter, isPlain: !/[^ -~\n\t]/.test(text) };
}

/** The parts of an option such as `a,"b, c"`. */
export function splitOption(option: string | readonly string[]): string[] {
  const parts = typeof option === "string" ? parse(option, ",").data.flat() : option;
  return parts.map((part) => part.trim()).filter(Boolean);
}
