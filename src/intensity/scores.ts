import { toLowestTerms } from "../base/integers.ts";
import { remembered, rememberedWeakly } from "../base/memo.ts";
import type { LevelScores, Positions } from "./types.ts";

const bordaOfLevels = remembered((levels: number): LevelScores => {
  const denominator = Math.max(1, levels - 1);
  return { numerators: new Float64Array(levels).map((_, level) => denominator - level), denominator };
});

export function bordaScores(positions: Positions): LevelScores {
  return bordaOfLevels(positions.levels);
}

/** The position of the gap from each level down to the worst. */
export const intensityRankScores = rememberedWeakly((positions: Positions): LevelScores => {
  const { levels } = positions;
  if (levels < 2) return bordaOfLevels(levels);
  const numerators = new Float64Array(levels).map((_, level) => positions.numerator(level, levels - 1));
  return { numerators, denominator: positions.denominator };
});

function lowerBy(numbers: Float64Array, amount: number): void {
  for (let at = 0; at < numbers.length; at++) numbers[at] -= amount;
}

/** Each level's mean position against all levels, rescaled, in lowest terms. */
export const meanIntensityScores = rememberedWeakly((positions: Positions): LevelScores => {
  const { levels } = positions;
  if (levels < 2) return bordaOfLevels(levels);
  const totals = positions.totals();
  lowerBy(totals, totals[levels - 1]);
  toLowestTerms(totals);
  return { numerators: totals, denominator: totals[0] };
});
