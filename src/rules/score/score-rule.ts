import type { InEveryLanguage } from "../../messages/languages.ts";
import { FEATURES_OF_SOLVERS } from "../../problem/features.ts";
import type { ScoresOf } from "../../problem/search/best.ts";
import type { Rule } from "../rule.ts";
import { runScoreRule } from "./maximise.ts";

/** What the rules that place the most people and then optimise have in common. */
export const OPTIMISER = {
  supports: FEATURES_OF_SOLVERS,
  takes: ["previous"],
  rewardsShortLists: true,
} satisfies Partial<Rule>;

/** The abilities and the work of a rule that maximises the total of a score. */
export function maximising(scoresOf: ScoresOf) {
  return {
    ...OPTIMISER,
    scores: () => scoresOf,
    run: (problem, request) => runScoreRule(problem, request, scoresOf),
  } satisfies Partial<Rule>;
}

/** A participant's account of such a rule, given what it does second. */
export function afterPlacingMost(then: InEveryLanguage<string>): InEveryLanguage<string> {
  return {
    en: `The rule first places as many people as it can, then ${then.en}`,
    de: `Das Verfahren gibt zuerst möglichst vielen Personen einen Platz und ${then.de}`,
    fr: `La règle place d’abord le plus de personnes possible, puis ${then.fr}`,
    es: `La regla primero da plaza al mayor número posible de personas y después ${then.es}`,
  };
}
