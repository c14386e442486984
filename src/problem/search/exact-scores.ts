import { bigLcm } from "../../base/fraction.ts";
import type { LevelScores, Positions } from "../../intensity/types.ts";
import type { Problem } from "../problem.ts";

export interface ExactScores {
  /** Everybody's common denominator. */
  unit: bigint;
  /** A person's score for one of their levels, times `unit`. */
  of(person: number, level: number): bigint;
}

/** Scores that can be summed over people with no rounding, however large their common denominator. */
export function exactScores({ people }: Problem, scoresOf: (positions: Positions) => LevelScores): ExactScores {
  const scores = people.map(({ positions }) => scoresOf(positions));
  const unit = [...new Set(scores.map(({ denominator }) => BigInt(denominator)))].reduce(bigLcm, 1n);
  const weights = scores.map(({ denominator }) => unit / BigInt(denominator));
  return { unit, of: (person, level) => BigInt(scores[person].numerators[level]) * weights[person] };
}
