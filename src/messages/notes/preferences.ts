// What was assumed about the rows and columns of a table of preferences.
import { type Catalogue, messagesOf } from "../catalogue.ts";
import { type ColumnName, columnsWords } from "../roles.ts";
import { listOf, quote, someOf, someRows } from "../words.ts";

type Rows = { rows: readonly number[] };
type Columns = { columns: readonly ColumnName[] };

export const PREFERENCE_NOTES = {
  "preferences-sheet": ({ sheet }: { sheet: string }, face) =>
    `The preferences were read from the sheet ${quote(sheet)}. Name another with ${face.option("sheet")}.`,
  "people-in-columns": ({ file }: { file: string }) =>
    `${file} has a column for each person, so it was turned: rows and columns are named as they stand after that.`,
  "parts-joined": ({ parts, step }: { parts: readonly string[]; step: number }) =>
    `${someOf(parts)} were read as one table. Row ${step + 2} is row 2 of the second, and so on.`,
  "sign-ups": ({ isRanked, unused, rows }: Rows & { isRanked: boolean; unused: readonly ColumnName[] }) =>
    [
      `Each person wants the items by which their name stands, ${isRanked ? "in the order of the columns" : "all equally"}. The order of the names counts for nothing.`,
      ...(unused.length > 0 ? [`Not used: ${columnsWords(unused)}.`] : []),
      ...(rows.length > 0 ? [`The numbers in ${someRows(rows)} were not read.`] : []),
    ].join(" "),
  "filled-down": ({ columns }: Columns) => `A blank in ${columnsWords(columns)} was read as the cell above it.`,
  unshuffled: (_: object) => "The quiz shuffled its questions, so each person's answers were sorted by question.",
  "parted-at-colons": (_: object) => "What stands before each row's colon was read as a column of its own.",
  "no-header": ({ row }: { row: number }) => `The file has no header, so row ${row} was read as a person.`,
  "seats-row-read": ({ row }: { row: number }) => `Row ${row} was read as the items' seats.`,
  "seats-in-names": ({ example }: { example: string }) =>
    `The seats were read from the items' names, such as ${quote(example)}.`,
  "shared-ids": ({ ids }: { ids: readonly string[] }) =>
    `Each row under ${someOf(ids)} is a person of their own, told apart by the row's number.`,
  "seats-row-skipped": ({ row }: { row: number }) =>
    `Row ${row} holds seats and was skipped: only those of the list of items count.`,
  "placeholder-ids": ({ columns, example }: Columns & { example: string }) =>
    `People are not named by ${columnsWords(columns)}, since several of them share the stand-in ${quote(example)}.`,
  "id-column-guessed": ({ header }: { header: string }, face) =>
    `People are named by column ${quote(header)}. Name another with ${face.option("idColumn")}.`,
  "people-numbered": ({ header }: { header?: string }, face) =>
    `No column names the people, so they are numbered ${header ? `by column ${quote(header)}` : "from 1"}. Name one with ${face.option("idColumn")}.`,
  "other-id-used": ({ header, rows }: Rows & { header: string }) =>
    `Column ${quote(header)} names nobody in ${someRows(rows)}, so another id was used.`,
  "trial-responses": ({ rows }: Rows) => `Previews, tests and spam were left out: ${someRows(rows)}.`,
  "repeated-submissions": ({ kept, isFirst }: { kept: readonly { person: string; row: number }[]; isFirst: boolean }) =>
    `Of repeated submissions only the ${isFirst ? "first" : "latest"} complete one counts: ${listOf(
      kept.map(({ person, row }) => `${quote(person)} (row ${row})`),
      6,
    )}.`,
  "ids-differ-in-case": ({ ids }: { ids: readonly string[] }) =>
    `Ids that differ only in letter case are different people: ${someOf(ids)}.`,
  "unfinished-responses": ({ rows }: Rows) => `Unfinished responses count as far as they go: ${someRows(rows)}.`,
  "void-responses": ({ rows }: Rows) =>
    `Responses with neither a name nor a preference were left out: ${someRows(rows)}.`,
  "tied-in-a-cell": (_: object) => "Several items in one cell were read as equally good.",
  "items-in-listed-order": ({ items }: { items: readonly string[] }) =>
    `With no header, the columns were taken for the items in the order of their list: ${someOf(items)}.`,
  "item-in-two-columns": ({ item, columns }: { item: string; columns: readonly string[] }) =>
    `${quote(item)} heads columns ${listOf(columns)}. They were read as one, since nobody filled them differently.`,
  "withdrawn-items": ({ columns }: Columns) =>
    `People also ranked ${columnsWords(columns)}, which the list of items lacks. Those ranks were passed over.`,
} satisfies Catalogue;

export const preferenceNote = /* @__PURE__ */ messagesOf(PREFERENCE_NOTES);
