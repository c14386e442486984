import { fileIssue } from "../../messages/issues/files.ts";
import { aim } from "../layout/hints.ts";
import type { TableKind } from "../layout/types.ts";
import { looseKey } from "../names.ts";
import type { Source } from "../options.ts";
import { giveUp, ReadingLog } from "../reading-log.ts";
import { holdsFields, parseCsv, type Sheet } from "./csv.ts";
import { limitsOf } from "./limits.ts";
import { refuseUncomputed } from "./oddities.ts";
import { readText, refuseLargeFile, startsWith } from "./text.ts";

const isZip = ({ bytes }: Source) => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** Whatever its encoding, and so without its zero bytes and its byte-order mark. */
function isMarkup({ bytes }: Source): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 2000).filter((byte) => byte > 0 && byte < 0x80));
  return /^\s*<(?:!doctype|!--|\?xml|(?:html|head|meta|body|style|table|workbook|office:document)[\s>/]|[a-z].*<table)/is.test(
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

/** A text file is one sheet, without a name. Some sheet of a workbook holds something. */
export async function readSheets(source: Source, encoding: string | undefined, log: ReadingLog): Promise<Sheet[]> {
  const file = source.name;
  if (!isWorkbook(source)) return [parseCsv(await readText(source, encoding, log), file, limitsOf(source).cells)];
  const sheets = await readWorkbook(source, encoding, log);
  if (sheets.some(({ rows }) => rows.length > 0)) return sheets;
  for (const { oddities } of sheets) refuseUncomputed(oddities, file, 1);
  return giveUp(fileIssue("workbook-empty", { file }));
}

export function sheetNames(sheets: readonly Sheet[]): string[] {
  return sheets.map(({ name = "" }) => name);
}

/** By its name, or by its number from 1. */
export function sheetNamed(wanted: string, sheets: readonly Sheet[], file: string, kind: TableKind | "ignored"): Sheet {
  const labels = sheetNames(sheets);
  const sheet = sheets[labels.map(looseKey).indexOf(looseKey(wanted))] ?? sheets[Number(wanted) - 1];
  const choices = labels.map((name) => aim(kind, name));
  return sheet ?? giveUp(fileIssue("unknown-sheet", { file, sheet: wanted, option: "sheet", choices, labels }));
}
