// A quick way through text that keeps to RFC 4180. A table repeats few values, so each is made into a string only once.
import { unguardFormula } from "./formulae.ts";
import { FILE_LIMITS, refuseOver } from "./limits.ts";

const [QUOTE, SPACE, NEWLINE] = [0x22, 0x20, 0x0a];
const REMEMBERED = 2 ** 14;

export interface Split {
  rows: string[][];
  /** Set when no cell has spaces around it, or is too long. */
  isTidy?: boolean;
}

/** The offset of the quotation mark that closes the one at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** Undefined where a quotation mark stands otherwise than around a cell or within one. */
export function splitRegular(text: string, delimiter: string, file: string, mostCells: number): Split | undefined {
  const sign = delimiter.charCodeAt(0);
  const written = new Array<string>(REMEMBERED).fill("");
  const read = written.slice();
  const rows: string[][] = [];
  const row: string[] = [];
  let isTidy = true;
  let width = 0;
  let cells = 0;
  for (let at = 0; at <= text.length; at++) {
    const start = at;
    const isQuoted = at < text.length && text.charCodeAt(at) === QUOTE;
    const end = isQuoted ? closingQuote(text, at) + 1 : 0;
    if (isQuoted && end === 0) return undefined;
    let hash = 0;
    let code = NEWLINE;
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (at >= end && (code === sign || code === NEWLINE)) break;
      if (code === QUOTE && !isQuoted && text.charCodeAt(start) === SPACE) return undefined;
      hash = (Math.imul(hash, 31) + code) | 0;
    }
    if (isQuoted && at !== end) return undefined;
    const slot = hash & (REMEMBERED - 1);
    if (written[slot].length !== at - start || !text.startsWith(written[slot], start)) {
      written[slot] = text.slice(start, at);
      read[slot] = unguardFormula(isQuoted ? written[slot].slice(1, -1).replaceAll('""', '"') : written[slot]);
      isTidy &&= read[slot].trim() === read[slot] && read[slot].length <= FILE_LIMITS.cellLength;
    }
    row[width++] = read[slot];
    if (at < text.length && code === sign) {
      if (++cells > mostCells) refuseOver(mostCells, cells, "cells", file);
      continue;
    }
    refuseOver(FILE_LIMITS.rows, rows.length, "rows", file);
    rows.push(row.slice(0, width));
    width = 0;
  }
  return { rows, isTidy };
}
