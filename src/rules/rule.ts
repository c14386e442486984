import type { Verdict } from "../audit/verdict.ts";
import type { Control } from "../base/control.ts";
import type { Message } from "../messages/catalogue.ts";
import type { InEveryLanguage } from "../messages/languages.ts";
import { type Feature, requireSupported } from "../problem/features.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import type { Earlier, ScoresOf } from "../problem/search/best.ts";
import type { RuleDetails } from "./run/details.ts";
import type { Shares } from "./serial/eat.ts";

export interface RuleRequest extends Earlier {
  control: Control;
  /** Whether only the allocation is wanted, so that details that are slow to write out may be left out. */
  isBrief?: boolean;
  order?: readonly string[];
  start?: "random-priority" | "probabilistic-serial";
}

export interface RuleOutcome {
  allocation: Allocation;
  details?: RuleDetails;
  /** The odds with which the allocation was drawn, where the rule has them. */
  shares?: Shares;
  notes?: Message[];
  /** When the rule has already audited its allocation. */
  verdict?: Verdict;
  /** When the rule has already searched for a Pareto improvement: whether it proved that there is none. */
  isParetoEfficient?: boolean;
}

/** All that any face knows of a rule. */
export interface Rule<Name extends string = string> {
  /** As a user types it. */
  name: Name;
  /** As a page shows it. */
  title: string;
  /** One honest line for a coordinator. */
  summary: string;
  /** How it chose, for somebody who reads their own result. */
  toParticipants: InEveryLanguage<string>;
  /** The features of a problem that it honours. It refuses every other by name. */
  supports: readonly Feature[];
  /** The parts of a request that it honours. `allocate` refuses the others. */
  takes: readonly ("previous" | "order" | "start")[];
  /** What it must be given beyond people's lists. */
  needs?: "ratings" | "holdings";
  /** What it goes by: the order of a list alone, the order of its gaps as well, or the numbers as given. */
  reads: "rankings" | "intensities" | "ratings";
  /** Whether somebody may gain by giving a short list or a heavily tied one. */
  rewardsShortLists: boolean;
  /** The scores that it maximises or starts from, if it has any. */
  scores?(problem: Problem): ScoresOf;
  run(problem: Problem, request: RuleRequest): RuleOutcome | Promise<RuleOutcome>;
}

/** Puts the refusal of unsupported features in front of `run`, so that no caller can forget it. */
export function defineRule<const Name extends string>(rule: Rule<Name>): Rule<Name> {
  return {
    ...rule,
    run(problem, request) {
      requireSupported(problem, rule.name, rule.supports);
      return rule.run(problem, request);
    },
  };
}
