import type { Progress } from "../base/control.ts";
import type { Issue } from "../base/errors.ts";
import type { Difference, Draft, Trial } from "../round/draft/types.ts";
import type { RuleName } from "../rules/types.ts";
import type { Instant } from "./http.ts";

export type { Difference, Draft, Figures, RuleComparison, Seat, Trial } from "../round/draft/types.ts";

export const RUN_FILES = [
  "result.xlsx",
  "result.csv",
  "result.json",
  "report.html",
  "supervisors.html",
  "problem.json",
] as const;
export type RunFile = (typeof RUN_FILES)[number];

/** What is left out of the trial is as the round has it. */
export interface NewRun extends Partial<Trial> {
  /** The number of a finished run, from which as few people as possible are moved. */
  fewestMovesFrom?: number;
  /** With `fewestMovesFrom`: passes freed seats on, with nobody worse off for it. */
  moveUp?: boolean;
  /** The run to set this one against while nothing is published. The default is the last that finished. */
  basedOn?: number;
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
  moveUp: boolean;
  /** Empty once it is published, since its choices are then the round's. */
  trial: Trial;
  /** The number of the second round that it was made in, if any. */
  secondRound: number | null;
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

export interface RunDetail extends Run {
  /** When it is done. */
  draft: Draft | null;
  difference: Difference | null;
}

export interface Confirmation {
  confirm?: boolean;
}
