import { columnLetters } from "../column-letters.ts";
import type { CellPlace } from "../csv.ts";
import { FILE_LIMITS, refuseOver } from "../limits.ts";
import type { SheetBuilder } from "./sheet-builder.ts";
import { dateText, numberText, type Style } from "./styles.ts";
import { type Attributes, isTrue, walkXml } from "./xml.ts";

/** What a workbook's sheets share. */
export interface Shared {
  file: string;
  texts: readonly string[];
  styles: readonly Style[];
  isFrom1904: boolean;
  /** Set when the program that wrote it asks for every formula to be worked out on opening. */
  isUnworked: boolean;
}

const MOST_COLUMNS = 16_384;
/** A cell as spreadsheets write nearly all of them. */
const USUAL_CELL =
  /<c r="([A-Z]{1,3}\d{1,7})"(?: s="(\d+)")?(?: t="(\w+)")?(?: ?\/>|>(?:<v>([^<&]*)<\/v>|<is><t>([^<&]*)<\/t><\/is>)<\/c>)/g;

/** Line ends as XML gives them, and the format's own escape for what XML cannot hold. */
export function storedText(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** `Number` of the text from a place on. Plain digits, of which a sheet has millions, need no new string. */
function wholeNumberIn(text: string, from = 0): number {
  let number = 0;
  for (let at = from; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return Number(text.slice(from));
    number = 10 * number + digit;
  }
  return number;
}

function placeAt(address: string): CellPlace {
  let at = 0;
  let column = 0;
  for (; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  const row = wholeNumberIn(address, at);
  if (at < 1 || at > 3 || !Number.isInteger(row) || row < 1) throw new RangeError(address);
  return { row, column: column - 1 };
}

function cellText(value: string, type: string, style: Style | undefined, { texts, isFrom1904 }: Shared): string {
  if (value === "") return "";
  if (type === "n") return numberText(value, style, isFrom1904);
  if (type === "b") return isTrue(value) ? "TRUE" : "FALSE";
  if (type === "d") return dateText(Date.parse(/T[\d:.]+$/.test(value) ? `${value}Z` : value));
  // An error such as #N/A stays its text, since a blank has a meaning of its own.
  if (type !== "s") return storedText(value);
  const text = texts[wholeNumberIn(value)];
  if (text === undefined) throw new RangeError(value);
  return text;
}

/** A sum or a count of the cells above is nobody's answer. */
function isTotal(formula: string, column: number): boolean {
  const range = /^=?(?:SUM|AVERAGE|COUNT[A-Z]*|SUBTOTAL)\((?:\d+,)?\$?([A-Z]+)\$?\d+:\$?\1\$?\d+/.exec(formula);
  return range?.[1] === columnLetters(column);
}

/** Reads one sheet's XML into the builder. A row or a cell without an address follows the one before. */
export function readWorksheet(part: readonly Uint8Array[], shared: Shared, sheet: SheetBuilder): void {
  const { hiddenRows, hiddenColumns, struckRows, uncomputed } = sheet.oddities;
  let [row, column, hasCells] = [0, -1, false];
  let cell: Attributes = {};
  let [value, formula]: (string | undefined)[] = [];
  let within = "";
  // Such a program may store 0 for every formula.
  let noughts: CellPlace[] | undefined = shared.isUnworked ? [] : undefined;

  function store(stored = "", type = "n", styleNumber = ""): string {
    const style = shared.styles[wholeNumberIn(styleNumber)];
    const text = cellText(stored, type, style, shared);
    sheet.set(row, column, text);
    if (style?.isStruck && text !== "" && struckRows.at(-1) !== row) struckRows.push(row);
    return text;
  }

  function closeCell(): void {
    const text = store(value, cell.t, cell.s);
    if (formula === undefined || isTotal(formula, column)) return;
    // A formula that gave empty text has a value, and says that it is text.
    const isComputed = text !== "" || (value !== undefined && (cell.t ?? "n") !== "n");
    if (!isComputed) uncomputed.push({ row, column });
    else if (text === "" || text === "0") noughts?.push({ row, column });
    else noughts = undefined;
  }

  function take(match: RegExpExecArray): void {
    ({ row, column } = placeAt(match[1]));
    store(match[4] ?? match[5], match[3], match[2]);
  }

  walkXml(part, {
    shortcut: { pattern: USUAL_CELL, take },
    open(name, attributes) {
      if (name === "c") {
        cell = attributes();
        ({ row, column } = cell.r ? placeAt(cell.r) : { row, column: column + 1 });
        value = formula = undefined;
      } else if (name === "v" || (name === "t" && within !== "rPh")) {
        within = "v";
        value ??= "";
      } else if (name === "f" || name === "rPh") {
        within = name;
        if (name === "f") formula = "";
      } else if (name === "row") {
        const { r, hidden } = attributes();
        [row, column] = [r ? placeAt(`A${r}`).row : row + 1, -1];
        refuseOver(FILE_LIMITS.rows, row, "rows", shared.file);
        if (isTrue(hidden)) hiddenRows.push(row);
      } else if (name === "col" && isTrue(attributes().hidden)) {
        const { min, max } = attributes();
        const from = Math.max(Number(min) - 1, (hiddenColumns.at(-1) ?? -1) + 1);
        for (let at = from; at < Math.min(Number(max), MOST_COLUMNS); at++) hiddenColumns.push(at);
      } else if (name === "mergeCell") {
        const [first, last = first] = (attributes().ref ?? "").split(":").map(placeAt);
        sheet.merge({ ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 });
      } else if (name === "sheetData") hasCells = true;
    },
    close(name) {
      if (name === "c") closeCell();
      else if (within !== "rPh" || name === "rPh") within = "";
    },
    text(text) {
      if (within === "v") value += text;
      else if (within === "f") formula += text;
    },
  });
  for (const place of noughts ?? []) uncomputed.push(place);
  if (!hasCells) throw new RangeError("sheetData");
}
