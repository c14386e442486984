import type { Finding, SearchOutcome } from "../audit/verdict.ts";
import type { Move, RuleName } from "../rules/types.ts";
import type { ChoicesReceived } from "./statistics.ts";

/** How an allocation does, judged by everything that people said. */
export interface Performance extends ChoicesReceived {
  /** Each person's rating of their item, from 0 for their lowest or no seat to 1 for their highest. Null unless all rated. */
  meanRating: number | null;
  inversions: number;
}

export interface ComparedRule extends Performance {
  rule: RuleName;
  /** One line on what the rule does. */
  summary: string;
  paretoEfficient: Finding;
  intensityEfficient: Finding;
  search?: SearchOutcome;
  cutShort?: true;
}

export interface RefusedRule {
  rule: RuleName;
  reason: string;
}

/** `from` is what rankings alone give. A choice is null for no seat. */
export interface IntensityMove extends Move {
  fromChoice: number | null;
  toChoice: number | null;
}

/** One rule and one seed, run with the intensities and without them. */
export interface IntensityEffect {
  rule: RuleName;
  /** How many people gave more than a ranking. */
  informed: number;
  rankingsAlone: Performance;
  moves: IntensityMove[];
}

export interface Comparison {
  seed: string;
  people: number;
  rules: ComparedRule[];
  refused: RefusedRule[];
  /** Null when nobody gave more than a ranking. */
  intensities: IntensityEffect | null;
  notes: string[];
}
