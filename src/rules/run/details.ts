import type { SearchOutcome } from "../../audit/verdict.ts";
import type { Assignment } from "../../problem/document.ts";

/** How far from the rule's optimum a result may be, where that is not proved to be zero. */
export interface Shortfall {
  people: number;
  moves: number;
  /** In the rule's own scores, summed over people. */
  score: number;
}

/** A step of the paper's mechanism: `person` swapped with `swappedWith`, or retired with what they had. */
export interface SwapStep {
  person: string;
  held: string | null;
  swappedWith?: string;
  received?: string;
}

export interface RuleDetails {
  /** For efficient. */
  search?: SearchOutcome;
  /** For the score rules: the total of the rule's scores. */
  score?: number;
  shortfall?: Shortfall;
  /** For random-priority and priority-swap: the priority order used. */
  order?: string[];
  /** With `moveUp`: those who got a better seat, or a first one, by it. */
  movedUp?: string[];
  /** For priority-swap. */
  trace?: { start: Assignment; steps: SwapStep[] };
  /** For market: what a certain seat on each item costs, where everybody's budget is 1. */
  prices?: { item: string; price: number }[];
  /** For market: how far from an equilibrium it stopped. Each is an upper bound. */
  equilibrium?: { imbalance: number; regret: number; envy: number };
  /** For probabilistic serial and market: each person's chance of each item, as exact fractions such as "1/10". */
  shares?: { person: string; item: string; share: string }[];
}
