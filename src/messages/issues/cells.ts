// Faults and questions about what the cells of a table of preferences mean.
import { type Catalogue, messagesOf } from "../catalogue.ts";
import { quote, someOf } from "../words.ts";
import { type Answers, sayWhich } from "./layout.ts";

export const CELL_ISSUES = {
  "unclear-direction": (_: Answers<"values">, face) =>
    `Nothing shows whether low or high numbers are best.${face.name === "page" ? "" : ` Give ${face.option("values", "ranks")} (1 is best) or ${face.option("values", "ratings")} (high is best).`}`,
  "numbers-of-no-kind": (facts: Answers<"values">, face) =>
    `The numbers may be ranks, ratings or the names of items.${sayWhich(facts, face)}`,
  "seems-worst-first": (facts: Answers<"values"> & { header: string }, face) =>
    `Column ${quote(facts.header)} seems to ask for the worst first.${sayWhich(facts, face)}`,
  "ordered-or-ticked": (facts: Answers<"values"> & { header: string }, face) =>
    `The lists in column ${quote(facts.header)} may be in order or merely ticked.${sayWhich(facts, face)}`,
  "unordered-words": ({ choices }: Answers<"scale">, face) =>
    `The cells hold words: ${someOf(choices, 12)}. List them best first with ${face.option("scale")}, and give one that rules an item out as ${face.option("unacceptable")}. If they are items, give ${face.option("values", "items")}.`,
  "not-in-scale": ({ cell }: Answers<"scale"> & { cell: string }, face) =>
    `${quote(cell)} is not among the words of ${face.option("scale")}.`,
  "word-among-marks": ({ cell }: Answers<"unacceptable"> & { cell: string }, face) =>
    `${quote(cell)} is not a number or a rank. If it rules the item out, give ${face.option("unacceptable", cell)}.`,
  "unreadable-mark": ({ cell, choices }: Answers<"means"> & { cell: string }, face) =>
    `${quote(cell)} is not a number. If it stands for a blank, give ${face.option("means", choices[0])}.`,
  "rank-below-one": ({ item, rank }: Answers<"unacceptable"> & { item: string; rank: number }, face) =>
    `The rank of ${quote(item)} is ${rank}, but ranks start at 1. If it rules the item out, give ${face.option("unacceptable", rank)}.`,
  "pair-without-item": (facts: Answers<"skipRows">, face) => `The item is missing.${sayWhich(facts, face)}`,
  "pair-repeated": (facts: Answers<"skipRows"> & { item: string; other: number }, face) =>
    `This person and ${quote(facts.item)} are also in row ${facts.other}.${sayWhich(facts, face)}`,
} satisfies Catalogue;

export const cellIssue = /* @__PURE__ */ messagesOf(CELL_ISSUES);
