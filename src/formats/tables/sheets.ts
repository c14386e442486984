import { fileIssue } from "../../messages/issues/files.ts";
import { looseKey } from "../names.ts";
import type { Source, TableOptions } from "../options.ts";
import { giveUp, ReadingLog } from "../reading-log.ts";
import { holdsFields, parseCsv, type Sheet } from "./csv.ts";
import { limitsOf } from "./limits.ts";
import { readText, refuseLargeFile, startsWith } from "./text.ts";

const isZip = ({ bytes }: Source) => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** Whatever its encoding, and so without its zero bytes and its byte-order mark. */
function isMarkup({ bytes }: Source): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 2000).filter((byte) => byte > 0 && byte < 0x80));
  return /^\s*<(?:!doctype|!--|\?xml|(?:html|head|meta|body|style|link|title|div|p|h\d|br|table|workbook|office:document)[\s>/])/i.test(
    start,
  );
}

/** An .xlsx file, or the HTML or XML that some programs save under the name .xls. */
export function isWorkbook(source: Source): boolean {
  return isZip(source) || isMarkup(source);
}

/** A CSV file that was opened in another locale and saved as a workbook has each whole line in its first column. */
function withLinesSplit(sheet: Sheet, file: string): Sheet {
  const { rows } = sheet;
  if (rows.some((row) => row.length > 1) || !rows.every(([line]) => !line || /[,;\t]/.test(line))) return sheet;
  if (!holdsFields(rows.find(([line]) => line)?.[0] ?? "")) return sheet;
  return { ...sheet, ...parseCsv(rows.map(([line = ""]) => line).join("\n"), file) };
}

async function parseSheets(source: Source, encoding: string | undefined, log: ReadingLog): Promise<Sheet[]> {
  if (isZip(source)) return (await import("./workbook/xlsx.ts")).parseXlsx(source);
  const { parseMarkup } = await import("./workbook/markup.ts");
  const declared = /(?:charset|encoding)=["']?((?!utf|us-)[\w-]+)/i.exec(
    String.fromCharCode(...source.bytes.subarray(0, 2000)),
  );
  return parseMarkup(await readText(source, encoding ?? declared?.[1], log), source);
}

/** Every sheet. An empty one has no rows. */
export async function readWorkbook(source: Source, encoding?: string, log = new ReadingLog()): Promise<Sheet[]> {
  refuseLargeFile(source);
  return (await parseSheets(source, encoding, log)).map((sheet) => withLinesSplit(sheet, source.name));
}

/** The sheet that was asked for, or else all that hold anything. */
export function sheetsWanted(sheets: readonly Sheet[], { sheet }: TableOptions, file: string): Sheet[] {
  if (sheet !== undefined) return [sheetNamed(String(sheet), sheets, file)];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  return filled.length > 0 ? filled : giveUp(fileIssue("workbook-empty", { file }));
}

/** A text file is one sheet. */
export async function readSheets(source: Source, options: TableOptions, log: ReadingLog): Promise<Sheet[]> {
  return isWorkbook(source)
    ? sheetsWanted(await readWorkbook(source, options.encoding, log), options, source.name)
    : [parseCsv(await readText(source, options.encoding, log), source.name, limitsOf(source).cells)];
}

export function sheetNames(sheets: readonly Sheet[]): string[] {
  return sheets.map(({ name = "" }) => name);
}

function sheetNamed(wanted: string, sheets: readonly Sheet[], file: string): Sheet {
  const choices = sheetNames(sheets);
  const sheet = sheets[choices.map(looseKey).indexOf(looseKey(wanted))] ?? sheets[Number(wanted) - 1];
  return sheet ?? giveUp(fileIssue("unknown-sheet", { file, sheet: wanted, option: "sheet", choices }));
}
