import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, quote, someOf } from "../words.ts";

/** The first few of `count` places. */
interface Some {
  file: string;
  first: readonly (string | number)[];
  count: number;
}

function places(noun: string, { first, count }: Some): string {
  const rest = count > first.length ? [`${count - first.length} more`] : [];
  return `${count === 1 ? noun : `${noun}s`} ${listOf([...first.map(String), ...rest])}`;
}

export const FILE_NOTES = {
  "encoding-guessed": ({ file, encoding, word }: { file: string; encoding: string; word: string }, face) =>
    `${file} is not UTF-8 and was read as ${encoding}. If ${quote(word)} looks wrong, give ${face.option("encoding")}.`,
  "hidden-rows": (facts: Some) => `In ${facts.file}, hidden rows were read like the others: ${places("row", facts)}.`,
  "hidden-columns": (facts: Some) =>
    `In ${facts.file}, hidden columns were treated like the others: ${places("column", facts)}.`,
  "struck-rows": (facts: Some) =>
    `In ${facts.file}, what is struck through was read like the rest: ${places("row", facts)}.`,
  "merged-cells": (facts: Some) =>
    `In ${facts.file}, a cell that is merged down several rows counts for each: ${places("cell", facts)}.`,
  "formulas-unread": (facts: Some) =>
    `In ${facts.file}, formulas with no stored value were not read: ${places("cell", facts)}.`,
  "unlisted-last": (_: object) =>
    "Items that a person left out are acceptable to them, tied below all that they listed.",
  "preflib-count-differs": ({ key, stated, found }: { key: string; stated: string; found: number }) =>
    `The header says "${key}: ${stated}", but the file holds ${found}. Is it complete?`,
  "preflib-category-acceptable": ({ category }: { category: string }, face) =>
    `People may be given what they put under ${quote(category)}. To rule that out, give ${face.option("unacceptable", category)}.`,
  "preflib-categories-acceptable": ({ categories }: { categories: readonly string[] }, face) =>
    `People may be given what they put under any category, also ${someOf(categories)}. To rule one out, name it, as in ${face.option("unacceptable", categories.at(-1))}.`,
  "preflib-categories-ruled-out": ({ categories, count }: { categories: readonly string[]; count: number }) =>
    `Nobody is given what they put under ${someOf(categories)}, which rules out ${countOf(count, "pair")}.`,
  "profile-among-text": ({ file, first, last }: { file: string; first: number; last: number }) =>
    `In ${file}, the profile was read from lines ${first} to ${last}. The text around it was skipped.`,
} satisfies Catalogue;

export const fileNote = /* @__PURE__ */ messagesOf(FILE_NOTES);
