import { countWhere, mostly } from "../../base/collections.ts";
import { fold } from "../names.ts";
import { looksNumeric } from "../tables/numbers.ts";
import { rankIn } from "./ordinals.ts";

/** "labelled" is a number with its meaning, such as "5 - Very keen". */
export type CellKind = "empty" | "number" | "ordinal" | "labelled" | "text";

const NO_ANSWER =
  /^(?:[-–—/.?]+|n\/?a|n\.a\.?|none|null|no (?:answer|choice|preference|other choice)|not applicable|keine?(?: antwort| angabe)?|aucune?|sans reponse|ningun[ao])$/;
const BROKEN_NUMBER = /^(?:nan|[+-]?inf(?:inity)?|#[a-z/0]+[!?]?)$/i;

/** What people and programs write in place of leaving a cell empty. */
export function meansNoAnswer(cell: string): boolean {
  return cell.length < 20 && NO_ANSWER.test(fold(cell));
}

const NO_CHOICE =
  /^[- ]*(?:no (?:\w+ )?(?:choice|preference)s?|none of (?:the above|these|them)|(?:i )?(?:don't|do not) (?:mind|care|know)|any(?:thing)?|(?:please )?(?:select|choose)(?: one)?)[- .]*$/;

/** What a list of choices offers beside its items. In a grid, "Don't mind" would be a step of the scale. */
export function meansNoChoice(cell: string): boolean {
  return meansNoAnswer(cell) || (cell.length < 30 && NO_CHOICE.test(fold(cell)));
}

/** A spreadsheet's or a program's failed calculation. */
export function isBroken(cell: string): boolean {
  return BROKEN_NUMBER.test(cell) && (cell.startsWith("#") ? /[!?]$|^#N\/A$/.test(cell) : cell !== "Nan");
}

export function splitLabelled(cell: string): { number: number; label: string } | undefined {
  const match = /^(-?\d{1,3})(?: ?[-–=:(] ?|[.)] | (?=stars?$|points?$))(\p{L}.*)$/u.exec(cell);
  return match ? { number: Number(match[1]), label: match[2] } : undefined;
}

export function kindOf(sample: readonly string[]): CellKind {
  if (sample.length > 0 && sample.every((cell) => cell.length < 6 && /^\d+$/.test(cell))) return "number";
  const cells = sample.filter((cell) => !meansNoAnswer(cell));
  if (cells.length === 0) return "empty";
  const numbers = countWhere(cells, (cell) => looksNumeric(cell) || isBroken(cell));
  if (2 * numbers >= cells.length) return "number";
  if (3 * countWhere(cells, (cell) => rankIn(cell) !== undefined) >= cells.length) return "ordinal";
  return mostly(cells, (cell) => looksNumeric(cell) || splitLabelled(cell)) ? "labelled" : "text";
}

/** Power Automate and SharePoint save a Microsoft form's list as JSON. */
const JSON_LIST = ['","', '", "'];
const SEPARATORS = [...JSON_LIST, ";", ">", "|", "\n", ","];

/** Spaces part only codes of one kind, "P4 P12 P7", since names hold spaces too. */
const SPACED_CODES = /^([A-Za-z]{0,3})\d+(?: +\1\d+)*$/;

/** The sign between the items of a list in one cell. */
export function listSeparator(sample: readonly string[]): string | undefined {
  const enough = (separator: string) => 3 * countWhere(sample, (cell) => cell.includes(separator)) >= sample.length;
  const separators = sample.every((cell) => SPACED_CODES.test(cell)) ? [" "] : SEPARATORS;
  return sample.length > 0 ? separators.find(enough) : undefined;
}

/**
 * The names that hold the separator, such as "Art; design" in "Maps;Art; design;Robots". A form writes no space after
 * the sign, so a space there, between parts that never stand alone, was typed as part of a name.
 */
export function namesWithSeparator(cells: readonly string[], separator: string): string[] {
  const spaced = `${separator} `;
  const isMostlyBare = (cell: string) => splitList(cell, separator).length >= 2 * cell.split(spaced).length - 1;
  const typed = cells.filter((cell) => cell.includes(spaced));
  if (typed.length < 2 || !typed.every(isMostlyBare)) return [];
  const names = new Set<string>();
  const alone = new Set<string>();
  for (const cell of cells) {
    const joined: string[][] = [];
    for (const part of cell.split(separator)) {
      if (part.startsWith(" ") && joined.length > 0) joined[joined.length - 1].push(part);
      else joined.push([part]);
    }
    for (const parts of joined) (parts.length > 1 ? names : alone).add(parts.join(separator).trim());
  }
  return [...names].filter((name) => splitList(name, separator).every((part) => !alone.has(part)));
}

export function splitList(cell: string, separator: string): string[] {
  return (JSON_LIST.includes(separator) ? cell.replace(/^\[?"|"]?$/g, "") : cell)
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}
