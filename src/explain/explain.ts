import { InputError } from "../base/errors.ts";
import { describeValue } from "../base/untrusted.ts";
import { explainIssue } from "../messages/issues/explain.ts";
import { LANGUAGES, type Language } from "../messages/languages.ts";
import { REASON_WORDS } from "../messages/reasons/all.ts";
import { sectionsText } from "../messages/text.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import type { SavedResult } from "../rules/types.ts";
import type { Explanation } from "./reasons/explanation.ts";
import { factFinder } from "./reasons/facts.ts";
import { wordExplanation } from "./reasons/wording.ts";
import { type Recalled, recall } from "./recall.ts";

export type { Explanation };
export type Explainer = (person: string) => Explanation;

export interface ExplainOptions {
  /** The default is "en". */
  language?: Language;
}

export function explainerOf(recalled: Recalled, options?: ExplainOptions): Explainer {
  const language = options?.language ?? "en";
  if (!LANGUAGES.includes(language)) {
    throw new InputError([explainIssue("unknown-language", { found: describeValue(language) })]);
  }
  const factsOf = factFinder(recalled);
  return (person) => ({ person, ...wordExplanation(factsOf(person), language) });
}

/** Prepares once, and then explains to any number of people. */
export function createExplainer(
  document: ProblemDocument,
  result: SavedResult | Assignment,
  options?: ExplainOptions,
): Explainer {
  return explainerOf(recall(document, result), options);
}

/** Why a person did not get each item that they preferred, in words for them that name nobody else. */
export async function explain(
  document: ProblemDocument,
  result: SavedResult | Assignment,
  person: string,
  options?: ExplainOptions,
): Promise<Explanation> {
  return createExplainer(document, result, options)(person);
}

/** An explanation as plain text, fit to paste into a reply. */
export function summariseExplanation({ outcome, missed, notes }: Explanation, language: Language = "en"): string {
  const { whyNot, howDecided } = REASON_WORDS[language];
  const sections = sectionsText([
    ...missed.map(({ label, choice, reasons }) => ({
      heading: whyNot(label, choice),
      lines: reasons.map(({ text }) => text),
    })),
    { heading: howDecided, lines: notes },
  ]);
  return `${outcome}\n\n${sections}`.trimEnd();
}
