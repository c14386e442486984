import type { Finding, SearchOutcome } from "../audit/verdict.ts";
import type { RuleName } from "../rules/types.ts";
import type { RankedMove } from "./moves.ts";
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
  /** Present when it is not proved to place the most: how many more it might. */
  mayPlaceMore?: number;
  cutShort?: true;
}

interface RefusedRule {
  rule: RuleName;
  reason: string;
}

/** `from` is what rankings alone give. */
type IntensityMove = RankedMove;

/** One rule and one seed, run with the intensities and without them. */
export interface IntensityEffect {
  rule: RuleName;
  /** How many people gave more than a ranking. */
  informed: number;
  rankingsAlone: Performance;
  moves: IntensityMove[];
}

/** People of one tier, or of a run of tiers where there are many, counted from 1. */
export interface TierEffect {
  firstTier: number;
  lastTier: number;
  people: number;
  withPriority: ChoicesReceived;
  withoutPriority: ChoicesReceived;
  /** By priority. Gaining or losing a seat counts. */
  betterOff: number;
  worseOff: number;
}

/** One rule and one seed, run with priority and with everybody in one tier. */
export interface PriorityEffect {
  rule: RuleName;
  tiers: TierEffect[];
}

export interface Comparison {
  seed: string;
  people: number;
  rules: ComparedRule[];
  refused: RefusedRule[];
  /** Null when nobody gave more than a ranking. */
  intensities: IntensityEffect | null;
  /** Present where people have priority. */
  priority?: PriorityEffect;
  /** Present when the time ran out before all was compared. The rules that were not run are among `refused`. */
  cutShort?: true;
  notes: string[];
}
