import Papa from "papaparse";
import { bestOf, countWhere, groupBy } from "../../base/collections.ts";
import { giveUp } from "../reading-log.ts";
import { unguardFormula } from "./formulae.ts";
import { FILE_LIMITS, refuseOver } from "./limits.ts";
import { lineAt } from "./text.ts";

/** Rows as saved, empty ones included. */
export interface Sheet {
  name?: string;
  rows: string[][];
  /** For a text file. */
  delimiter?: string;
  /** Set when no cell holds anything but printable ASCII. */
  isPlain?: boolean;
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
    return { delimiter, score: isUsed ? (split.length - misquoted) * SAMPLE.rows + even : -Infinity };
  });
  return bestOf(trials, ({ score }) => score)?.delimiter ?? ONE_COLUMN;
}

function occurrences(text: string, sign: string, most: number): number {
  let count = 0;
  if (text.length <= most) return count;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

export function parseCsv(whole: string, file: string): Sheet {
  const declared = /^"?sep=([\t;,|])"?[\t;,]*(?=\n)/i.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  refuseOver(FILE_LIMITS.rows, occurrences(text, "\n", FILE_LIMITS.rows), "rows", file);
  refuseOver(FILE_LIMITS.cells, occurrences(text, delimiter, FILE_LIMITS.cells), "cells", file);
  const { data, errors } = parse(text, delimiter);
  if (errors.length > 0) {
    const { row, index = 0 } = errors[0];
    const message = 'A cell opens with a quotation mark (") that does not close at the end of the cell.';
    giveUp({ file, row: row === undefined ? lineAt(text, index) : row + 1, message });
  }
  const rows = text.includes("'") ? data.map((row) => row.map(unguardFormula)) : data;
  return { rows, delimiter, isPlain: !/[^ -~\n\t]/.test(text) };
}

/** The parts of an option such as `a,"b, c"`. */
export function splitOption(option: string | readonly string[]): string[] {
  const parts = typeof option === "string" ? parse(option, ",").data.flat() : option;
  return parts.map((part) => part.trim()).filter(Boolean);
}
