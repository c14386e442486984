import type { Control } from "../../base/control.ts";
import { InputError, KeenerError } from "../../base/errors.ts";
import { fractionValue } from "../../base/fraction.ts";
import { range } from "../../base/integers.ts";
import { createRandom } from "../../base/random.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import { NONE, optionOf, type Problem } from "../../problem/problem.ts";
import type { RuleOutcome } from "../../rules/rule.ts";
import { RULE_NAMES, RULES } from "../../rules/table.ts";
import type { RuleName } from "../../rules/types.ts";
import type { OptionChecks } from "./option-checks.ts";

export function checkRules(rules: readonly RuleName[], checks: OptionChecks): RuleName[] {
  return checks.list("rules", rules, (rule) => checks.oneOf("rule", rule, RULE_NAMES));
}

/** Deals the seats out at random where nobody holds one, so that there is something to trade. */
function endowed(problem: Problem, rule: RuleName): Problem {
  if (problem.people.some(({ holds }) => holds !== NONE)) return problem;
  const seats = [...problem.limits.capacity].flatMap((capacity, item) => range(capacity).fill(item));
  createRandom(problem.seed, "endowment").shuffle(seats);
  // A deal that heeded people's lists could be steered by false ones.
  if (problem.people.some((_, person) => optionOf(problem, person, seats[person] ?? NONE) === NONE)) {
    throw new InputError([labIssue("seats-cannot-be-dealt", { rule })]);
  }
  return { ...problem, people: problem.people.map((person, index) => ({ ...person, holds: seats[index] })) };
}

export async function runRule(rule: RuleName, problem: Problem, control: Control): Promise<RuleOutcome> {
  return RULES[rule].run(RULES[rule].needs === "holdings" ? endowed(problem, rule) : problem, { control });
}

/** For each person, their chance of each item. A rule that states its odds is taken by them, which beats any draw. */
export function oddsOf(problem: Problem, { allocation, shares }: RuleOutcome): { item: number; chance: number }[][] {
  if (!shares) return Array.from(allocation, (item) => [{ item, chance: 1 }]);
  const odds = problem.people.map((): { item: number; chance: number }[] => []);
  for (const { person, item, amount } of shares.shares) {
    odds[person].push({ item, chance: fractionValue(amount, shares.unit) });
  }
  return odds;
}

/** The work's value, or undefined when the problem is refused or its constraints cannot be met. */
export async function unlessRefused<Value>(work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof KeenerError) return undefined;
    throw error;
  }
}
