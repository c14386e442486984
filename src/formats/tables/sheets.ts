import { quote } from "../../messages/words.ts";
import { looseKey } from "../names.ts";
import type { Source, TableOptions } from "../options.ts";
import { giveUp, type ReadingLog, someOf } from "../reading-log.ts";
import { parseCsv, type Sheet } from "./csv.ts";
import { readText, refuseLargeFile, startsWith } from "./text.ts";

export function isWorkbook({ bytes }: Source): boolean {
  return startsWith(bytes, 0x50, 0x4b, 3, 4);
}

/** Every sheet. An empty one has no rows. */
export async function readWorkbook(source: Source): Promise<Sheet[]> {
  refuseLargeFile(source);
  const { parseWorkbook } = await import("./workbook.ts");
  const isFilled = ({ rows }: Sheet) => rows.some((row) => row.some((cell) => cell.trim() !== ""));
  return (await parseWorkbook(source)).map((sheet) => (isFilled(sheet) ? sheet : { ...sheet, rows: [] }));
}

/** The sheet that was asked for, or else all that hold anything. */
export function sheetsWanted(sheets: readonly Sheet[], { sheet }: TableOptions, file: string): Sheet[] {
  if (sheet !== undefined) return [sheetNamed(String(sheet), sheets, file)];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  return filled.length > 0 ? filled : giveUp({ file, message: "The workbook is empty." });
}

/** A text file is one sheet. */
export async function readSheets(source: Source, options: TableOptions, log: ReadingLog): Promise<Sheet[]> {
  return isWorkbook(source)
    ? sheetsWanted(await readWorkbook(source), options, source.name)
    : [parseCsv(await readText(source, options.encoding, log), source.name)];
}

export function sheetNames(sheets: readonly Sheet[]): string[] {
  return sheets.map(({ name = "" }) => name);
}

function sheetNamed(wanted: string, sheets: readonly Sheet[], file: string): Sheet {
  const choices = sheetNames(sheets);
  const sheet = sheets[choices.map(looseKey).indexOf(looseKey(wanted))] ?? sheets[Number(wanted) - 1];
  const message = `There is no sheet ${quote(wanted)} for --sheet. The workbook has ${someOf(choices, 12)}.`;
  return sheet ?? giveUp({ file, message, option: "sheet", choices });
}
