import { InputError } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { borda } from "./borda.ts";
import { efficient } from "./efficient.ts";
import { market } from "./market.ts";
import { meanIntensity } from "./mean-intensity.ts";
import { positional } from "./positional.ts";
import { prioritySwap } from "./priority-swap.ts";
import { probabilisticSerial } from "./probabilistic-serial.ts";
import { randomPriority } from "./random-priority.ts";
import type { Rule } from "./rule.ts";
import { topTradingCycles } from "./top-trading-cycles.ts";
import { utilitarian } from "./utilitarian.ts";

/** In the order in which they are offered. */
const TABLE = [
  efficient,
  positional,
  meanIntensity,
  borda,
  utilitarian,
  randomPriority,
  prioritySwap,
  probabilisticSerial,
  topTradingCycles,
  market,
];

export type RuleName = (typeof TABLE)[number]["name"];

export const DEFAULT_RULE: RuleName = efficient.name;

export const RULES = Object.fromEntries(TABLE.map((rule) => [rule.name, rule])) as Readonly<
  Record<RuleName, Rule<RuleName>>
>;

export const RULE_NAMES: readonly RuleName[] = Object.freeze(TABLE.map(({ name }) => name));

export function rulesThat(test: (rule: Rule) => unknown): RuleName[] {
  return RULE_NAMES.filter((name) => test(RULES[name]));
}

/** What a page needs to offer a rule, as plain data. */
export interface RuleChoice {
  name: RuleName;
  title: string;
  summary: string;
  isRecommended: boolean;
  /** Whether it can move the fewest from an earlier result. */
  takesLateChanges: boolean;
  /** What only uploaded preferences can give it. */
  needs: NonNullable<Rule["needs"]> | null;
}

export const RULE_CHOICES: readonly RuleChoice[] = TABLE.map(({ name, title, summary, takes, needs = null }) => ({
  name,
  title,
  summary,
  isRecommended: name === DEFAULT_RULE,
  takesLateChanges: takes.includes("previous"),
  needs,
}));

/** Checks a rule's name as a user gave it. */
export function ruleNamed(given: unknown): RuleName {
  const known = RULE_NAMES.find((each) => each === given);
  if (known) return known;
  const name = String(given);
  throw new InputError([ruleIssue("unknown-rule", { name, known: RULE_NAMES, suggestion: nearest(name, RULE_NAMES) })]);
}
