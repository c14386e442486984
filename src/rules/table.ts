import { InputError } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { didYouMean, listOf, quote } from "../messages/words.ts";
import { borda } from "./borda.ts";
import { efficient } from "./efficient.ts";
import { market } from "./market.ts";
import { meanIntensity } from "./mean-intensity.ts";
import { positional } from "./positional.ts";
import { prioritySwap } from "./priority-swap.ts";
import { probabilisticSerial } from "./probabilistic-serial.ts";
import { randomPriority } from "./random-priority.ts";
import { topTradingCycles } from "./top-trading-cycles.ts";
import type { Rule, RuleName } from "./types.ts";
import { utilitarian } from "./utilitarian.ts";

export const RULES: Readonly<Record<RuleName, Rule>> = {
  efficient,
  positional,
  "mean-intensity": meanIntensity,
  borda,
  utilitarian,
  "random-priority": randomPriority,
  "priority-swap": prioritySwap,
  "probabilistic-serial": probabilisticSerial,
  "top-trading-cycles": topTradingCycles,
  market,
};

export const RULE_NAMES = Object.freeze(Object.keys(RULES) as RuleName[]);

/** Those that read how much people care from the order of their gaps. */
export const RULES_OF_INTENSITY: readonly RuleName[] = [
  "efficient",
  "positional",
  "mean-intensity",
  "priority-swap",
  "market",
];

/** Checks a rule's name as a user gave it. */
export function ruleNamed(name: unknown): RuleName {
  const known = RULE_NAMES.find((each) => each === name);
  if (known) return known;
  const suggestion = nearest(String(name), RULE_NAMES);
  const hint = didYouMean(suggestion) || ` The rules are ${listOf(RULE_NAMES)}.`;
  throw new InputError([{ message: `There is no rule ${quote(String(name))}.${hint}`, suggestion }]);
}
