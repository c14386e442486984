import type { SearchOutcome, Verdict } from "../audit/verdict.ts";
import type { Control, ControlOptions } from "../base/control.ts";
import type { Scale } from "../intensity/types.ts";
import type { ScoresOf } from "../problem/best.ts";
import type { Assignment } from "../problem/document.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import type { Shares } from "./serial/eat.ts";

export type RuleName =
  | "efficient"
  | "positional"
  | "mean-intensity"
  | "borda"
  | "utilitarian"
  | "random-priority"
  | "priority-swap"
  | "probabilistic-serial"
  | "top-trading-cycles"
  | "market";

export interface AllocateOptions extends ControlOptions {
  /** The default is "efficient". */
  rule?: RuleName;
  /** Keys the lottery that breaks ties. The default is a digest of the problem. */
  seed?: string;
  /** An earlier assignment or result, from which as few people as possible are moved. */
  previous?: Assignment | { assignment: Assignment };
  /** Gives leftover seats to people on the roster who did not answer. */
  seatUnanswered?: boolean;
  /** For random-priority and priority-swap: everybody's id, first to last, in place of the lottery. */
  order?: readonly string[];
  /** For priority-swap: the allocation that it starts from. The default is "random-priority". */
  start?: "random-priority" | "probabilistic-serial";
}

export interface Move {
  person: string;
  from: string | null;
  to: string | null;
}

export interface Changes {
  /** People in both allocations whose item differs. */
  moves: Move[];
  added: string[];
  removed: string[];
  /** Present when the previous result came with a verdict. */
  verdictWorse?: boolean;
}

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
  /** For priority-swap. */
  trace?: { start: Assignment; steps: SwapStep[] };
  /** For market: what a certain seat on each item costs, where everybody's budget is 1. */
  prices?: { item: string; price: number }[];
  /** For market: how far from an equilibrium it stopped. Each is an upper bound. */
  equilibrium?: { imbalance: number; regret: number; envy: number };
  /** For probabilistic serial and market: each person's chance of each item, as exact fractions such as "1/10". */
  shares?: { person: string; item: string; share: string }[];
}

export interface Result extends Verdict, RuleDetails {
  /** The version of this format. */
  version: 1;
  rule: RuleName;
  seed: string;
  /** A fingerprint of the problem that was solved, by which a result is matched to its file. */
  digest: string;
  /** Present when it was not 1. */
  effort?: number;
  scale: Scale;
  /** In the order of the document's people. */
  assignment: Assignment;
  /** People on the roster who did not answer, with any leftover seat. They are outside the verdict. */
  unanswered?: Assignment;
  changes?: Changes;
  /** Every assumption made, in sentences. */
  notes: string[];
}

/** A result of ours, or anybody's allocation. */
export type SavedResult = { assignment: Assignment } & Partial<Result>;

export interface RuleOutcome {
  allocation: Allocation;
  details?: RuleDetails;
  /** The odds with which the allocation was drawn, where the rule has them. */
  shares?: Shares;
  notes?: string[];
  /** When the rule has already audited its allocation. */
  verdict?: Verdict;
}

export interface RuleRequest extends Pick<AllocateOptions, "order" | "start"> {
  control: Control;
  /** Each person's earlier item, or NONE. */
  previous?: Allocation;
}

export interface Rule {
  /** One honest line for a coordinator. */
  summary: string;
  /** The parts of a request that it honours. `allocate` refuses the others. */
  takes: readonly ("previous" | "order" | "start")[];
  /** The scores that it maximises or starts from, if it has any. */
  scores?(problem: Problem): ScoresOf;
  /** Throws an InputError that names any feature of the problem that it cannot honour. */
  run(problem: Problem, request: RuleRequest): RuleOutcome | Promise<RuleOutcome>;
}
