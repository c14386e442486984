import { InputError } from "../../base/errors.ts";
import { sum } from "../../base/integers.ts";
import { countGaps } from "../../intensity/gaps.ts";
import type { Ties } from "../../intensity/ties.ts";
import type { Statement } from "../../intensity/types.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import type { Problem } from "../../problem/problem.ts";
import { RULES } from "../../rules/table.ts";
import type { RuleName } from "../../rules/types.ts";
import { MOST_GAPS } from "../profiles/generate.ts";
import { withGapSizes, withRatings } from "../profiles/statements.ts";

/** The lowest and highest rating that anybody gave. */
export type RatingScale = readonly [lowest: number, highest: number];

export const needsRatings = (rule: RuleName) => RULES[rule].needs === "ratings";

/** A rule that needs ratings has no limit of its own, so false ones keep to the scale in use. */
export function ratingScaleFor(rule: RuleName, { people }: Problem): RatingScale | undefined {
  if (!needsRatings(rule)) return undefined;
  const ratings = people.flatMap(({ preference }) => [...(preference.ratings ?? [])]).sort((a, b) => a - b);
  return [ratings[0] ?? 0, ratings.at(-1) ?? 1];
}

/** Takes the number of levels of everybody who is to exaggerate. */
export function requireRoomToExaggerate(levelCounts: readonly number[]): void {
  const gaps = sum(levelCounts.map(countGaps));
  if (gaps <= MOST_GAPS) return;
  throw new InputError([labIssue("false-reports-too-large", { gaps, limit: MOST_GAPS })]);
}

/** The share of the scale left to all the other steps together. */
const SLIVER = 0.01;

/**
 * Claims that the step below level `cut` dwarfs all others, and that each of those dwarfs the ones after it.
 * On a scale, the levels crowd at its two ends.
 */
export function exaggerated(levels: Ties, cut: number, scale?: RatingScale): Statement {
  const count = levels.length;
  if (!scale) return withGapSizes(levels, (p, q) => (p <= cut && cut < q ? count * count : 0) - p * count + q);
  return withRatings(levels, (level) => {
    const height = (level <= cut ? 1 - SLIVER : 0) + SLIVER * (1 - level / Math.max(1, count - 1));
    return Number((scale[0] * (1 - height) + scale[1] * height).toPrecision(9));
  });
}
