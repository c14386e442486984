// What was assumed about the cells of a table of preferences.
import { type Catalogue, messagesOf } from "../catalogue.ts";
import { type ColumnName, columnsWords } from "../roles.ts";
import { listOf, quote, someOf, someRows } from "../words.ts";

const DIRECTIONS = { ranks: "ranks (1 is best)", ratings: "ratings (high is best)" };

type Direction = { values: keyof typeof DIRECTIONS };
type Spellings = { spellings: readonly { name: string; of: string }[] };

export const CELL_NOTES = {
  "direction-shown": ({ values, question }: Direction & { question: string }, face) =>
    `The numbers were read as ${DIRECTIONS[values]}, as ${quote(question)} shows. To overrule that, give ${face.option("values")}.`,
  "direction-saved": ({ values }: Direction) =>
    `The numbers were read as ${DIRECTIONS[values]}, as the saved layout says.`,
  "rows-are-ranks": (_: object, face) =>
    `Every row holds 1, 2, 3 … once each, so they were read as ranks, with 1 the best. If high is best, give ${face.option("values", "ratings")}.`,
  "values-unused": ({ values, holds }: { values: string; holds: "ranks" | "items" }, face) =>
    `${face.option("values", values)} was not used, since the cells ${holds === "ranks" ? "are ranks in words" : "name items"}.`,
  "ranks-from-zero": (_: object, face) =>
    `Every row counts from 0, so 0 was read as the best rank. If it rules an item out, give ${face.option("unacceptable", 0)}.`,
  "zero-is-acceptable": (_: object, face) =>
    `A rating of 0 was read as low but acceptable. If it rules the item out, give ${face.option("unacceptable", 0)}.`,
  "moodle-export": (_: object) => "This is a Moodle export, so the highest number is the best and 0 rules an item out.",
  "items-from-headers": ({ items }: { items: readonly string[] }) =>
    `The items were taken from the headers: ${someOf(items, 20)}.`,
  "read-as-no-answer": ({ cells }: { cells: readonly string[] }) => `${someOf(cells)} in a cell was read as no answer.`,
  "read-as-no-choice": ({ cells }: { cells: readonly string[] }) => `${someOf(cells)} in a cell was read as no choice.`,
  "choice-column-missing": ({ header }: { header: string }) =>
    `There seems to be no column for the choice before ${quote(header)}.`,
  "choices-assumed": ({ columns }: { columns: readonly ColumnName[] }) =>
    `The choices were read from ${columnsWords(columns)}, best first.`,
  "lists-assumed": ({ header }: { header: string }) =>
    `Each cell of column ${quote(header)} was read as a list of items, best first.`,
  "separator-in-names": ({ separator, names }: { separator: string; names: readonly string[] }) =>
    `${quote(separator)} was read as part of a name in ${someOf(names)}.`,
  "repeated-choices": ({ rows }: { rows: readonly number[] }) =>
    `A repeated choice counts once, at its best place: ${someRows(rows)}.`,
  "spellings-joined": ({ spellings }: Spellings) =>
    `Other spellings were read as one item: ${listOf(
      spellings.map(({ name, of }) => `${quote(name)} as ${quote(of)}`),
      6,
    )}.`,
  "perhaps-mistyped": ({ spellings }: Spellings, face) =>
    `Read as items of their own, but perhaps mistyped: ${listOf(
      spellings.map(({ name, of }) => `${quote(name)} (${quote(of)}?)`),
      6,
    )}. To join two, give ${face.option("means", `${spellings[0].name}=${spellings[0].of}`)}.`,
} satisfies Catalogue;

export const cellNote = /* @__PURE__ */ messagesOf(CELL_NOTES);
