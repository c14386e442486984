import { type Catalogue, messagesOf } from "../catalogue.ts";
import { didYouMean, listOf, quote } from "../words.ts";

export const OPTION_ISSUES = {
  "options-not-object": ({ example, found }: { example: string; found: string }) =>
    `The options must be an object, such as { ${example}: … }, not ${found}.`,
  "unknown-option": ({ name, known, suggestion }: { name: string; known: readonly string[]; suggestion?: string }) =>
    `There is no option ${quote(name)}.${didYouMean(suggestion) || ` The options are ${listOf(known)}.`}`,
  "option-of-wrong-type": ({ name, expected, found }: { name: string; expected: string; found: string }) =>
    `The option ${name} must be ${expected}, not ${found}.`,
  "bad-effort": ({ found }: { found: string }) => `The effort must be a number from 0 up, not ${found}.`,
} satisfies Catalogue;

export const optionIssue = /* @__PURE__ */ messagesOf(OPTION_ISSUES);
