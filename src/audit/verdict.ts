import type { Assignment } from "../problem/document.ts";

/** "yes" and "no" are proved. */
export type Finding = "yes" | "no" | "unknown";

/** "none" is a proof that no allocation that places the most people is intensity-efficient. */
export type SearchOutcome = "found" | "none" | "undecided";

export interface Verdict {
  paretoEfficient: Finding;
  intensityEfficient: Finding;
  /**
   * Unordered pairs in which one wants the other's item, over their own, more than its holder does. Only
   * the command's time limit can leave them uncounted.
   */
  inversions: number;
  /** With a "no": an assignment that Pareto-dominates this one, or else one that intensity-dominates it. */
  betterAllocation?: Assignment;
  /** Present when `betterAllocation` places fewer people: how many fewer. */
  betterPlacesFewer?: number;
  /** Present when `finishEarly` ended a search, so that another run may give another result. */
  cutShort?: true;
}
