import type { Finding } from "../audit/verdict.ts";
import type { Progress } from "../base/control.ts";
import type { Issue } from "../base/errors.ts";
import type { RuleName } from "../rules/types.ts";
import type { Instant } from "./http.ts";

export const RUN_FILES = ["result.xlsx", "result.csv", "result.json", "report.html", "problem.json"] as const;
export type RunFile = (typeof RUN_FILES)[number];

export interface NewRun {
  /** The default is the round's. */
  rule?: RuleName;
  /** The number of a finished run, from which as few people as possible are moved. */
  fewestMovesFrom?: number;
  /** Whether to run the other rules as well. The default is true. */
  compare?: boolean;
}

export type RunStatus = "running" | "done" | "failed" | "cancelled";

export interface Run {
  /** Counted from 1 within the round. */
  number: number;
  status: RunStatus;
  rule: RuleName;
  fewestMovesFrom: number | null;
  startedAt: Instant;
  startedBy: string;
  /** While it is running. */
  progress: Progress | null;
  /** Why it failed, such as the constraints that clash. */
  issues: readonly Issue[];
  published: boolean;
  /** Answers, people or the plan changed after it started. */
  outdated: boolean;
  /** Somebody in it was deleted for good, so it has no report or problem file any more. */
  redacted: boolean;
}

export interface Figures {
  paretoEfficient: Finding;
  intensityEfficient: Finding;
  inversions: number;
  /** How many got their 1st, 2nd … choice. */
  choices: number[];
  placed: number;
  /** People who answered and have no seat. */
  unplaced: number;
}

export interface Seat {
  /** The person's id. */
  person: string;
  name: string;
  item: string | null;
  label: string | null;
  /** 1 for a first choice. Null for no seat, or an item that they did not list. */
  choice: number | null;
  pinned: boolean;
  answered: boolean;
}

export interface RuleComparison {
  rules: (Figures & { rule: RuleName })[];
  /** Rules that cannot take this round, and why. */
  refused: { rule: RuleName; reason: string }[];
  /** What one rule gives without the answers to the questions. Null when nobody gave more than a ranking. */
  rankingsAlone: { rule: RuleName; moved: number; choices: number[]; unplaced: number; inversions: number } | null;
}

/** What changed from an earlier run: the cost of a pin, or the moves of a late change. */
export interface Difference {
  against: number;
  before: Figures;
  /** People in both runs whose item differs. */
  moves: { from: Seat; to: Seat }[];
  betterOff: number;
  worseOff: number;
  /** Ids of people in only one of the runs. */
  added: string[];
  removed: string[];
}

export interface Draft {
  /** The verdict in a plain sentence. */
  verdict: string;
  figures: Figures;
  seats: Seat[];
  notes: string[];
  comparison: RuleComparison | null;
}

export interface RunDetail extends Run {
  /** When it is done. */
  draft: Draft | null;
  difference: Difference | null;
}

export interface Confirmation {
  confirm?: boolean;
}
