// The questions that the checks of a reading raise.
import { type Catalogue, messagesOf } from "../catalogue.ts";
import { type ColumnName, columnsWords } from "../roles.ts";
import { peopleCount, quote, someOf, someRows } from "../words.ts";
import { type Answers, sayWhich } from "./layout.ts";

const CHOICE_SIGNS = {
  sentences: "it holds sentences",
  "own-stock": "what it holds stands in no other column of choices",
  lists: "its cells hold several names each, as when a row for each item lists who chose it",
  repeats: "it mostly repeats an earlier choice",
  "other-header": "its header is unlike theirs",
  "other-range": "its numbers are unlike theirs",
};
export type ChoiceSign = keyof typeof CHOICE_SIGNS;

const GRID_SIGNS = {
  "whole-without": "each row's ranks are whole without it",
  "too-high": "its numbers are too high for ranks",
  "other-range": "its numbers are unlike those beside it",
  "other-header": "its header is unlike the items' names",
  "like-a-year": "its numbers could be ages or years of study",
  empty: "nobody filled it in",
  apart: "it stands apart from the others",
};
export type GridSign = keyof typeof GRID_SIGNS;

type OfColumn = Answers<"role"> & { header: string; examples: readonly string[] };

const named = ({ header, examples }: OfColumn) =>
  `${header ? quote(header) : "This column"}, with ${someOf(examples)},`;

export const DOUBTS = {
  "unclear-orientation": (facts: Answers<"orientation"> & { examples: readonly string[] }, face) =>
    `It may have a row for each item, or a row for each person. Are the people in the columns, such as ${someOf(facts.examples)}, or in the rows?${sayWhich(facts, face)}`,
  "header-or-person": (facts: Answers<"headerRow"> & { cells: readonly string[] }, face) =>
    `Is this row, with ${someOf(facts.cells)}, a person or the header?${sayWhich(facts, face)}`,
  "row-or-person": (facts: Answers<"skipRows"> & { cells: readonly string[] }, face) =>
    `This row, with ${someOf(facts.cells)}, is unlike the others. Is it a person?${sayWhich(facts, face)}`,
  "heading-or-person": (facts: Answers<"skipRows"> & { cells: readonly string[] }, face) =>
    `Nothing stands beside ${someOf(facts.cells)}. Are such rows headings, or people who did not answer?${sayWhich(facts, face)}`,
  "one-person-or-several": (facts: Answers<"repeats"> & { person: string; rows: readonly number[] }, face) =>
    `${quote(facts.person)} stands in ${someRows(facts.rows)}, with different answers. Is that one person, or a word such as "anonymous"?${sayWhich(facts, face)}`,
  "unlike-a-choice": (facts: OfColumn & { sign: ChoiceSign }, face) =>
    `${named(facts)} may be no choice: ${CHOICE_SIGNS[facts.sign]}. What does it hold?${sayWhich(facts, face)}`,
  "like-a-choice": (facts: OfColumn, face) =>
    `${named(facts)} names items as the choices do. What does it hold?${sayWhich(facts, face)}`,
  "unclear-order": (facts: Answers<"choiceColumns">, face) =>
    `The headers count down. Which column is the best choice?${sayWhich(facts, face)}`,
  "unlike-an-item": (
    facts: Answers<"role" | "choiceColumns"> & { columns: readonly ColumnName[]; sign: GridSign },
    face,
  ) =>
    `The ${columnsWords(facts.columns)} may be about the person: ${GRID_SIGNS[facts.sign]}. Is it an item?${sayWhich(facts, face)}`,
  "few-people": (facts: Answers<"role"> & { rows: number; people: number; id: string; times: number }, face) =>
    `The ${facts.rows} rows would make only ${peopleCount(facts.people)}: ${quote(facts.id)} stands in ${facts.times}. Which column tells people apart? With none, each row is a person.${sayWhich(facts, face)}`,
  "item-or-no-choice": (facts: Answers<"means"> & { cell: string }, face) =>
    `Is ${quote(facts.cell)} an item, or does it mean no choice?${sayWhich(facts, face)}`,
  "items-or-no-choice": (facts: Answers<"means">, face) =>
    `Some names only ever end a list. Does one of them mean no choice?${sayWhich(facts, face)}`,
  "one-item-or-two": (facts: Answers<"means"> & { cell: string; other: string }, face) =>
    `Are ${quote(facts.cell)} and ${quote(facts.other)} one item? Nobody lists both.${sayWhich(facts, face)}`,
  "several-in-one": (facts: Answers<"means"> & { cell: string }, face) =>
    `${quote(facts.cell)} names several items where one is expected. Which counts?${sayWhich(facts, face)}`,
  "items-apart": (facts: Answers<"sheet"> & { cells: readonly string[] }, face) =>
    `The sheet also seems to list the items, such as ${someOf(facts.cells)}, with their seats. Is that list to be read?${sayWhich(facts, face)}`,
  "items-below": (facts: Answers<"skipRows"> & { cells: readonly string[] }, face) =>
    `The rows of ${someOf(facts.cells)} seem to list the items. Are these rows people?${sayWhich(facts, face)}`,
  "items-beside": (facts: OfColumn, face) =>
    `${named(facts)} seems to list the items with their seats. Put that list in a file of its own, for ${face.option("items")}.${sayWhich(facts, face)}`,
  "people-beside": (facts: Answers<"sheet">, face) =>
    `Several tables of people seem to stand side by side. Which are to be read?${sayWhich(facts, face)}`,
  "sign-up-sheet": (facts: Answers<"orientation">, face) =>
    `It looks like a sheet on which people wrote their names by the items that they want. What does it have?${sayWhich(facts, face)}`,
  "shuffled-order": (facts: Answers<"choiceColumns">, face) =>
    `The quiz shuffled its questions, and their wording gives no order. What is the order, from the first choice down?${sayWhich(facts, face)}`,
  "code-or-mark": (facts: Answers<"means"> & { cell: string }, face) =>
    `${facts.cell} lies far from the other numbers. Does it stand for a blank?${sayWhich(facts, face)}`,
} satisfies Catalogue;

export const doubt = /* @__PURE__ */ messagesOf(DOUBTS);
