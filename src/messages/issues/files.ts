import { type Catalogue, messagesOf } from "../catalogue.ts";
import { listOf, quote, someOf, withCommas } from "../words.ts";
import type { Answers } from "./layout.ts";

/** What a file is, where that is something keener does not read. */
const UNREAD_FORMATS = {
  xls: "It is an old .xls workbook or has a password. Save it as .xlsx or CSV, without one.",
  xlsb: "It is a binary workbook (.xlsb). Save it as .xlsx or CSV.",
  openDocument: "It is an OpenDocument file. Save it as .xlsx or CSV.",
  numbers: "It is a Numbers document. Export it as .xlsx or CSV.",
  pdf: "It is a PDF. Export the data as CSV.",
  zip: "It is a zip archive and no .xlsx workbook. Unpack it and give the file inside.",
  webArchive: "It is a web archive. Open it in a spreadsheet, and save it as .xlsx or CSV.",
  page: "It is a web page or XML with no table in it. If it should be a download, sign in and download it again.",
  binary: "It is not text. keener reads CSV, TSV, xlsx, JSON and PrefLib files.",
};

export type UnreadFormat = keyof typeof UNREAD_FORMATS;

/** Between a file's bytes and its cells. */
export const FILE_ISSUES = {
  "file-over-limit": ({ limit, unit }: { limit: number; unit: string }) =>
    `It is over the limit of ${withCommas(limit)} ${unit}.`,
  "format-not-read": ({ format }: { format: UnreadFormat }) => UNREAD_FORMATS[format],
  "file-empty": (_: object) => "The file is empty.",
  "workbook-empty": (_: object) => "The workbook is empty.",
  "no-sheet-left": (_: object) => "No sheet is left for the preferences.",
  "workbook-damaged": (_: object) => "The workbook is damaged. Save it again, or save it as CSV.",
  "unknown-sheet": ({ sheet, labels = [] }: Answers<"sheet"> & { sheet: string }, face) =>
    `There is no sheet ${quote(sheet)} for ${face.option("sheet")}. The workbook has ${someOf(labels, 12)}.`,
  "mixed-encodings": (_: { option: "encoding" }, face) =>
    `The file is UTF-8 but this row is not. Retype its accented letters, or give ${face.option("encoding")}.`,
  "wrong-encoding": ({ encoding }: { encoding: string; option: "encoding" }, face) =>
    `It cannot be read as ${quote(encoding)}. Name its encoding with ${face.option("encoding")}, or save it as UTF-8.`,
  "unclosed-quote": (_: object) => 'A cell opens with a quotation mark (") that does not close at the end of the cell.',
  "formulas-without-values": ({ cells, count }: { cells: readonly string[]; count: number }) =>
    `No value is stored for the ${count === 1 ? "formula" : "formulas"} in ${listOf([...cells, ...(count > cells.length ? [`${count - cells.length} more`] : [])])}. Open the workbook in a spreadsheet and save it, which works them out.`,
  "not-a-number": ({ cell }: { cell: string }) => `${quote(cell)} is not a number.`,
  "decimal-mark-unclear": ({ cell }: { cell: string; option: "decimal"; choices: readonly string[] }, face) =>
    `${quote(cell)} may hold decimals or thousands. Give ${face.option("decimal", "point")} or ${face.option("decimal", "comma")}.`,
} satisfies Catalogue;

export const fileIssue = /* @__PURE__ */ messagesOf(FILE_ISSUES);
