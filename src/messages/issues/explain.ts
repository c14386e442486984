import { type Catalogue, messagesOf } from "../catalogue.ts";
import { LANGUAGES } from "../languages.ts";
import { listOf } from "../words.ts";

export const EXPLAIN_ISSUES = {
  "unknown-language": ({ found }: { found: string }) =>
    `There is no language ${found}. The languages are ${listOf(LANGUAGES)}.`,
} satisfies Catalogue;

export const explainIssue = /* @__PURE__ */ messagesOf(EXPLAIN_ISSUES);
