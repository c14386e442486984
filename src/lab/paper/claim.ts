import type { Random } from "../../base/random.ts";
import type { ProblemDocument } from "../../problem/document.ts";

/** A profile found by search. Its people are "1", "2" …, and "bac" gives b to 1, a to 2 and c to 3. */
export interface Example {
  shows: string;
  problem: ProblemDocument;
  paretoEfficient: string[];
  intensityEfficient: string[];
  positional: string[];
  borda: string[];
}

export interface Evidence {
  /** "holds": nothing tried contradicts it. "unconfirmed": it says that something exists, and none was found. */
  verdict: "holds" | "fails" | "unconfirmed";
  finding: string;
  /** The numbers in `finding`, by name. */
  figures: Record<string, number | number[]>;
  counterexamples: Example[];
}

export interface Claim {
  /** Where the paper makes it. */
  name: string;
  claim: string;
  test(random: Random, signal?: AbortSignal): Evidence | Promise<Evidence>;
}

export const holdsIf = (isTrue: boolean) => (isTrue ? "holds" : "fails");
