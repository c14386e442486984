import { type Catalogue, messagesOf } from "../catalogue.ts";
import { quote } from "../words.ts";

type Found = { found: string };

/** Calls about one person's questions and relation. */
export const INTENSITY_ISSUES = {
  "answered-not-object": (_: object) => 'Give a "ranking", and any "answers" so far.',
  "question-malformed": (_: object) => "A question is { first, second }, two gaps as nextQuestion gives them.",
  "reply-unknown": ({ found }: Found) => `A reply is "first", "second", "same" or "skip", not ${found}.`,
  "candidates-not-list": (_: object) => "The candidates must be a list of gaps.",
  "no-candidate-chosen": ({ last }: { last: number }) =>
    `Choose at least one of the gaps, by its index from 0 to ${last}.`,
  "bad-question-count": ({ found }: Found) => `The number of questions must be a whole number from 0 up, not ${found}.`,
  "bad-item-count": ({ most, found }: Found & { most: number }) =>
    `The number of items must be a whole number from 0 to ${most}, not ${found}.`,
  "too-many-levels-to-test": ({ levels, most }: { levels: number; most: number }) =>
    `The utility-difference test takes up to ${most} levels, and this has ${levels}.`,
  "utilities-undecided": (_: object) =>
    "It is unknown whether utilities fit these gaps: either proof needs very large numbers.",
  "function-items-malformed": ({ most }: { most: number }) =>
    `The items must be a list of up to ${most} ids in quotes.`,
  "function-item-repeated": ({ item }: { item: string }) => `${quote(item)} is listed twice.`,
  "function-rows-missing": (_: object) => "The values must have one row for each item.",
  "function-row-short": (_: object) => "A row must have one value for each item.",
  "function-value-not-finite": ({ found }: Found) => `A value must be a finite number, not ${found}.`,
} satisfies Catalogue;

export const intensityIssue = /* @__PURE__ */ messagesOf(INTENSITY_ISSUES);
