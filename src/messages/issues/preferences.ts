// Faults and questions about the rows and columns of a table of preferences.
import { type Catalogue, messagesOf } from "../catalogue.ts";
import { didYouMean, quote, someOf, someRows } from "../words.ts";
import { type Answers, sayWhich } from "./layout.ts";

type OfRows = { person: string; rows: readonly number[] };

const differently = ({ person, rows }: OfRows) => `${quote(person)} answered differently in ${someRows(rows)}`;

export const PREFERENCE_ISSUES = {
  "several-sheets": (facts: Answers<"sheet">, face) =>
    `The preferences could be on more than one sheet. Which are to be read?${sayWhich(facts, face)}`,
  "nobody-below-header": (_: object) => "There is nobody below the header.",
  "items-as-preferences": ({ choices }: Answers<"idColumn">, face) =>
    `It has a row for each item, but preferences take a row for each person. A list of items goes with ${face.option("items")}. If the rows are people after all, give ${face.option("idColumn", choices[0])}.`,
  "several-questions": (facts: Answers<"choiceColumns">, face) =>
    `The preferences could be in more than one set of columns. Which is meant?${sayWhich(facts, face)}`,
  "no-preferences": (_: Answers<"choiceColumns">, face) =>
    `No columns of preferences were found. Head them "1st choice", "2nd choice" …, or with the names of the items, or name them with ${face.option("choiceColumns")}.`,
  "too-many-questions": ({ most }: { most: number; option: "choiceColumns" }, face) =>
    `It has over ${most} questions that could hold the preferences. Name the columns with ${face.option("choiceColumns")}.`,
  "shuffled-questions": ({ header }: { header: string }) =>
    `The quiz gave people its questions in different orders, as column ${quote(header)} shows. Not everybody had the same ones, so sort the answers by question first.`,
  "seats-row": (_: { option: "items" }, face) =>
    `It holds seats, but not a whole number under each item. Give the seats with ${face.option("items")}, a row for each item.`,
  "row-too-long": ({ delimiter }: { delimiter: string }) =>
    `It has more cells than the header. Put a name that holds ${quote(delimiter)} in quotation marks, or head the further columns.`,
  "column-of-unknown-item": (facts: Answers<"role"> & { item: string; suggestion?: string }, face) =>
    `There is no item ${quote(facts.item)} among the items given.${didYouMean(facts.suggestion)}${sayWhich(facts, face)}`,
  "column-without-header": (facts: Answers<"role">, face) => `This column has no header.${sayWhich(facts, face)}`,
  "item-heads-two-columns": (facts: Answers<"role"> & { item: string; other: string }, face) =>
    `The item ${quote(facts.item)} also heads column ${facts.other}, and somebody filled both.${sayWhich(facts, face)}`,
  "person-without-id": (facts: Answers<"skipRows">, face) => `The person's id is missing.${sayWhich(facts, face)}`,
  "several-under-one-id": (
    facts: OfRows & Answers<"repeats"> & { names?: readonly string[]; classes?: readonly string[] },
    face,
  ) =>
    `${quote(facts.person)} answered ${facts.names ? `as ${someOf(facts.names)}` : `from ${someOf(facts.classes ?? [])}`}, in ${someRows(facts.rows)}. Is that one person?${sayWhich(facts, face)}`,
  "unclear-date-order": (facts: OfRows & Answers<"dateOrder">, face) =>
    `${differently(facts)}, and which is later depends on whether dates put the day or the month first.${sayWhich(facts, face)}`,
  "unclear-repeats": (facts: OfRows & Answers<"repeats">, face) =>
    `${differently(facts)}, and no time shows which is later. Which counts?${sayWhich(facts, face)}`,
} satisfies Catalogue;

export const preferenceIssue = /* @__PURE__ */ messagesOf(PREFERENCE_ISSUES);
