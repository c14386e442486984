import { type Catalogue, messagesOf } from "../catalogue.ts";
import { capitalised } from "../grammar.ts";
import { type ColumnName, columnsWords, ROLE_WORDS, type Role, TABLE_WORDS, type TableKind } from "../roles.ts";
import { listOf, quote, someOf, someRows } from "../words.ts";

const REPEATS = { first: "the first row counts", last: "the last row counts", sum: "the limits were added up" };

export const SIDE_TABLE_NOTES = {
  "option-for-tables": ({ name }: { name: string }, face) =>
    `${capitalised(face.option(name))} was not used: it is for tables.`,
  "rating-not-given": (_: object, face) =>
    `${capitalised(face.option("unacceptable"))} was not used, since nobody gave that rating.`,
  "side-sheet": ({ table, sheet }: { table: TableKind; sheet: string }) =>
    `The ${table} came from the sheet ${quote(sheet)}.`,
  "unused-sheets": ({ file, sheets }: { file: string; sheets: readonly string[] }) =>
    `Not used in ${file}: ${sheets.length === 1 ? "sheet" : "sheets"} ${someOf(sheets, 30)}.`,
  "side-table-without-header": ({ file }: { file: string }) =>
    `${file} has no header, so its first row was read as data.`,
  "roles-guessed": (facts: { file: string; table: TableKind; columns: readonly (ColumnName & { role: Role })[] }) =>
    `In ${facts.file}, ${listOf(facts.columns.map((each) => `${columnsWords([each])} was read as ${each.role === "capacity" ? "the capacity" : ROLE_WORDS[each.role]}`))}.`,
  "repeats-settled": (facts: { table: TableKind; ids: readonly string[]; repeats: keyof typeof REPEATS }) =>
    `For ${someOf(facts.ids)}, listed more than once in ${TABLE_WORDS[facts.table]}, ${REPEATS[facts.repeats]}.`,
  "items-not-on-offer": ({ items }: { items: readonly string[] }) =>
    `Not on offer, and so without seats: ${someOf(items, 20)}.`,
  "items-named-withdrawn": ({ items }: { items: readonly string[] }) =>
    `On offer, though named as if withdrawn: ${someOf(items)}. To withdraw an item, give it 0 seats.`,
  "seats-shared-equally": ({ seats }: { seats: number }) =>
    `No capacities were given, so the items on offer share the people equally: ${seats} each.`,
  "tags-shortened": ({ file, written, tag }: { file: string; written: string; tag: string }) =>
    `In ${file}, ${quote(written)} was read as the tag ${quote(tag)}, and the others likewise.`,
  "addresses-unread": ({ file, rows }: { file: string; rows: readonly number[] }) =>
    `In ${file}, what is not one e-mail address was left out: ${someRows(rows)}.`,
} satisfies Catalogue;

export const sideNote = /* @__PURE__ */ messagesOf(SIDE_TABLE_NOTES);
