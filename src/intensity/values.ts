import { meanIntensityScores } from "./scores.ts";
import type { Positions, Preference } from "./types.ts";

/** Falling numbers, rescaled. */
export function fromOneToZero(falling: Float64Array): Float64Array {
  const [best, worst] = [falling[0], falling[falling.length - 1]];
  // Halving first keeps the range of extreme ratings finite.
  return falling.map((each) => (falling.length === 1 ? 1 : (each / 2 - worst / 2) / (best / 2 - worst / 2)));
}

/**
 * What each level is worth to a person, from 1 for their best down to 0 for their worst: their range-normalised
 * ratings. Mean intensity stands in for somebody who gave no ratings.
 */
export function levelValues({ preference, positions }: { preference: Preference; positions: Positions }): Float64Array {
  if (preference.ratings) return fromOneToZero(preference.ratings);
  const { numerators, denominator } = meanIntensityScores(positions);
  return numerators.map((numerator) => numerator / denominator);
}
