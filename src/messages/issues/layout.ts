import { type Catalogue, messagesOf } from "../catalogue.ts";
import type { Face } from "../faces.ts";
import { ROLE_WORDS, type Role, TABLE_WORDS, type TableKind } from "../roles.ts";
import { didYouMean, listOf, quote, someOf } from "../words.ts";

/** What makes an issue a question: each choice, given to the option, is one answer to it. */
export interface Answers<Option extends string = string> {
  option: Option;
  /** The likeliest comes first. */
  choices: readonly string[];
  /** Each choice in words, where it does not explain itself. */
  labels?: readonly string[];
}

const MOST_OFFERED = 8;

/** The sentence that ends a question. A page shows the choices as controls instead. */
export function sayWhich({ option, choices, labels }: Answers, face: Face): string {
  if (face.name === "page") return "";
  const offers = choices.map((choice, at) => `${face.option(option, choice)}${labels ? ` for ${labels[at]}` : ""}`);
  const more = offers.length > MOST_OFFERED ? ", or the like for another" : "";
  return ` Give ${offers.slice(0, MOST_OFFERED).join(", or ")}${more}.`;
}

export const LAYOUT_ISSUES = {
  "unclear-column": (
    facts: Answers<"role"> & { table: TableKind; header: string; roles: readonly Role[]; examples: readonly string[] },
    face,
  ) =>
    `What does ${facts.header ? quote(facts.header) : "this column"} hold? It has ${someOf(facts.examples)}.${sayWhich(facts, face)}`,
  "unclear-role": (facts: Answers<"role"> & { table: TableKind; role: Role; savedHeader?: string }, face) =>
    `${facts.savedHeader ? `The saved layout's column ${quote(facts.savedHeader)} is gone. ` : ""}Which column of ${TABLE_WORDS[facts.table]} holds ${ROLE_WORDS[facts.role]}?${sayWhich(facts, face)}`,
  "unknown-role": (facts: { table: TableKind; statement: string; roles: readonly Role[]; suggestion?: string }, face) =>
    `${face.option("role", facts.statement)} must be a column, "=" and a role.${didYouMean(facts.suggestion)} The roles for ${TABLE_WORDS[facts.table]} are ${listOf(facts.roles)}.`,
  "unknown-column": (
    facts: Partial<Answers<"idColumn" | "choiceColumns">> & {
      name: string;
      givenAs: string;
      headers: readonly string[];
    },
    face,
  ) =>
    `There is no column ${quote(facts.name)} for ${face.option(facts.givenAs)}. The file has ${someOf(facts.headers, 12)}.`,
  "unknown-header-row": ({ given }: { given: string }, face) =>
    `${face.option("headerRow", given)} must be "none", or one or two rows that hold something, such as 3 or 3-4.`,
  "unknown-part": ({ said }: { said: string }, face) =>
    `${quote(said)} names no cells of this file, or only some that were named already. For ${face.option("sheet")}, columns are written as F:H and rows as 20:30, in a workbook after the sheet's name: Form!F:H.`,
  "saved-column-changed": (facts: Answers<"role"> & { header: string; examples: readonly string[] }, face) =>
    `${quote(facts.header)} now has ${someOf(facts.examples)}, unlike what it had when the layout was saved. What does it hold?${sayWhich(facts, face)}`,
  "bad-rows": ({ statement }: { statement: string }, face) =>
    `${face.option("skipRows", statement)} must name rows, as in 2,40 or 3-5 or 2=seats or 2=person, or be "none".`,
  "bad-meaning": ({ statement }: { statement: string }, face) =>
    `${face.option("means", statement)} must be a cell, "=" and then "nothing", "itself" or an item.`,
  "name-for-text": (_: { file: string }) => "This is a file's name. Give its text, a File, a Blob, or { name, bytes }.",
  "bad-layout": ({ field }: { field: string }) => `The layout is not as keener saves one: see its ${field}.`,
  "empty-table": (_: object) => "The file is empty.",
} satisfies Catalogue;

export const layoutIssue = /* @__PURE__ */ messagesOf(LAYOUT_ISSUES);
