import { type Catalogue, messagesOf } from "../catalogue.ts";
import { LANGUAGES } from "../languages.ts";
import { countOf, listOf } from "../words.ts";

export const EXPLAIN_ISSUES = {
  "unknown-language": ({ found }: { found: string }) =>
    `There is no language ${found}. The languages are ${listOf(LANGUAGES)}.`,
  "bad-choice-numbers": ({ levels }: { levels: number }) =>
    `"choices" must hold ${countOf(levels, "rising whole number")}, one for each place on the list. Any null comes last.`,
} satisfies Catalogue;

export const explainIssue = /* @__PURE__ */ messagesOf(EXPLAIN_ISSUES);
