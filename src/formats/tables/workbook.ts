import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { allDistinct } from "../../base/collections.ts";
import { InputError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Source } from "../options.ts";
import { giveUp } from "../reading-log.ts";
import { columnIndex } from "./column-letters.ts";
import type { Sheet } from "./csv.ts";
import { FILE_LIMITS, refuseLargeTable, refuseOver } from "./limits.ts";
import { paddedWidths, withPadding } from "./padded-numbers.ts";

/** Small enough that one chunk cannot unpack to much. */
const CHUNK_BYTES = 2 ** 14;
const MOST_PARTS = 5000;
const MOST_ENTRIES = 500_000;

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Counts the bytes as they come, since the sizes that an archive declares may be false. */
function unpack({ name: file, bytes }: Source): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  let failure: Error | undefined;
  const archive = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    parts.set(part.name, chunks);
    if (!/\.(xml|rels)$/.test(part.name)) return;
    part.ondata = (error, chunk) => {
      if (error) failure = error;
      else unpacked += chunk.length;
      if (!error) chunks.push(chunk);
    };
    part.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (failure) throw failure;
    refuseOver(LIMITS.unpackedWorkbookBytes / 2 ** 20, unpacked / 2 ** 20, "MB when unpacked", file);
    refuseOver(MOST_PARTS, parts.size, "parts", file);
  }
  return parts;
}

/** Stops counting just past `most`. */
function countTags(xml: string, names: string, most: number): number {
  const tag = new RegExp(`<(?:[^\\s<>:]+:)?(?:${names})[\\s/>]`, "g");
  let count = 0;
  while (count <= most && tag.test(xml)) count++;
  return count;
}

/** The parser fills the rectangle up to the farthest cell, however few cells there are. */
function extentOf(xml: string): { rows: number; columns: number } {
  const extent = { rows: countTags(xml, "row", FILE_LIMITS.rows), columns: 1 };
  for (const [tag] of xml.matchAll(/<(?:[^\s<>:]+:)?(?:c|row)\s[^<]*/g)) {
    for (const [, address] of tag.matchAll(/[\s:"']r\s*=\s*["']([^"']*)/g)) {
      const [, letters, row] = /^([A-Z]{0,3})(\d{1,7})$/.exec(address) ?? [];
      if (row === undefined) throw new Error("A cell has no address.");
      extent.rows = Math.max(extent.rows, Number(row));
      if (letters && !tag.endsWith("/>")) extent.columns = Math.max(extent.columns, columnIndex(letters) + 1);
    }
  }
  return extent;
}

/** Goes before every part. On a sheet without this tag the parser fails in a promise that it may drop, which ends the process. */
const NO_CELLS = strToU8("<sheetData/>");

/** The parts that were measured, packed again, so that the parser can see nothing else. */
function measuredArchive(source: Source): ArrayBuffer {
  const file = source.name;
  const parts = unpack(source);
  if (!parts.has("xl/workbook.xml")) {
    const message = parts.has("content.xml")
      ? "It is an OpenDocument file. Save it as .xlsx or CSV."
      : "It is a zip archive and no .xlsx workbook. Unpack it and give the file inside.";
    giveUp({ file, message });
  }
  const xmlOf = (name: string) => strFromU8(joined(parts.get(name) ?? []));
  // A sheet that is listed many times would be copied as often.
  if (!allDistinct(xmlOf("xl/workbook.xml").match(/:id\s*=\s*["'][^"']*/g) ?? []))
    throw new Error("Two sheets share a part.");
  const widths = paddedWidths(xmlOf("xl/styles.xml"));
  let cells = 0;
  const measured = Array.from(parts, ([name, chunks]): [string, Uint8Array] => {
    const bytes = joined(chunks);
    const xml = strFromU8(bytes);
    // The parser keeps each of these, however little it holds.
    refuseOver(LIMITS.listEntries, countTags(xml, "si", LIMITS.listEntries), "different texts", file);
    refuseOver(MOST_ENTRIES, countTags(xml, "xf|numFmt|sheet|Relationship", MOST_ENTRIES), "styles and links", file);
    if (!/<(\w+:)?sheetData/.test(xml) || name.includes("externalLinks")) return [name, bytes];
    const { rows, columns } = extentOf(xml);
    refuseLargeTable(rows, columns, file);
    cells += rows * columns;
    refuseOver(FILE_LIMITS.cells, cells, "cells", file);
    // The parser would read an error such as #N/A as an empty cell, which has a meaning of its own.
    const shown = withPadding(
      xml.includes(' t="e"') ? xml.replace(/(<c [^<>]{0,80})t="e"/g, '$1t="str"') : xml,
      widths,
    );
    return [name, shown === xml ? bytes : strToU8(shown)];
  });
  const guarded = measured.map(([name, bytes]) => [name, joined([NO_CELLS, bytes])]);
  return zipSync(Object.fromEntries(guarded), { level: 0, mtime: "2000-01-01" }).buffer as ArrayBuffer;
}

/** Items may be days or time slots. A time without a day is stored as one in the last days of 1899. */
function dateText(date: Date): string {
  const [day, time] = new Date(Math.round(date.getTime() / 1000) * 1000).toJSON()?.slice(0, 19).split("T") ?? [];
  if (day === undefined) return "#VALUE!";
  if (day.startsWith("1899-12")) return time.replace(/:00$/, "");
  return time === "00:00:00" ? day : `${day} ${time}`;
}

/** As a spreadsheet would save the cell in a CSV file. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  if (typeof cell === "number" && !Number.isInteger(cell)) return String(Number(cell.toPrecision(15)));
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return String(cell ?? "");
}

export async function parseWorkbook(source: Source): Promise<Sheet[]> {
  try {
    const sheets = await readExcelFile(measuredArchive(source), { trim: false });
    return sheets.map(({ sheet, data }) => ({ name: String(sheet), rows: data.map((row) => row.map(textOf)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return giveUp({ file: source.name, message: "The workbook is damaged. Save it again, or save it as CSV." });
  }
}
