import { groupBy } from "../base/collections.ts";
import { fractionText, fractionValue } from "../base/fraction.ts";
import { bordaScores, intensityRankScores } from "../intensity/scores.ts";
import type { LevelScores, Positions, Scale } from "../intensity/types.ts";
import { compile } from "../problem/compile.ts";
import type { ProblemDocument } from "../problem/document.ts";
import { hasFeature } from "../problem/features.ts";
import type { Problem } from "../problem/problem.ts";
import { exactScores } from "../problem/search/exact-scores.ts";

/** The items from best to worst, with those that tie together. `exact` is the total as a fraction, such as "31/6". */
export type SocialOrder = { items: string[]; total: number; exact: string }[];

export interface SocialOrders {
  /** On the canonical scale the totals are the paper's integers. Otherwise each score runs from 0 to 1. */
  scale: Scale;
  borda: SocialOrder;
  positional: SocialOrder;
  coincide: boolean;
  notes: string[];
}

function socialOrder(
  problem: Problem,
  scoresOf: (positions: Positions) => LevelScores,
  bestScore: number,
): SocialOrder {
  const scores = exactScores(problem, scoresOf);
  const totals = problem.items.map(() => 0n);
  for (const [person, { listed, preference }] of problem.people.entries()) {
    for (const [place, item] of listed.entries()) totals[item] += scores.of(person, preference.levels[place]);
  }
  const tied = groupBy(problem.itemIndex, ([, item]) => totals[item]);
  return [...tied]
    .sort(([a], [b]) => (a > b ? -1 : 1))
    .map(([sum, items]) => {
      const total = sum * BigInt(bestScore);
      return {
        items: items.map(([id]) => id).sort(),
        total: fractionValue(total, scores.unit),
        exact: fractionText(total, scores.unit),
      };
    });
}

export function socialOrdersOf(problem: Problem): SocialOrders {
  const shared = problem.scale === "canonical" ? problem.people[0]?.preference.relation : undefined;
  const borda = socialOrder(problem, bordaScores, shared ? shared.levels - 1 : 1);
  const positional = socialOrder(problem, intensityRankScores, shared ? shared.sizes : 1);
  const rankingOf = (order: SocialOrder) => JSON.stringify(order.map(({ items }) => items));
  return {
    scale: problem.scale,
    borda,
    positional,
    coincide: rankingOf(borda) === rankingOf(positional),
    notes: hasFeature(problem, "short lists") ? ["An item that a person left out scores 0, as their worst does."] : [],
  };
}

/** Ranks the items by summed Borda scores and by summed intensity ranks. Seats and constraints play no part. */
export function socialOrders(document: ProblemDocument): SocialOrders {
  return socialOrdersOf(compile(document));
}
