import { groupBy } from "../base/collections.ts";
import type { Preference, Ranking, Statement } from "./types.ts";

/** The items of each level, best level first. Unlike a `Ranking`, it holds a lone item in a list too. */
export type Ties = readonly (readonly string[])[];

/** For a statement that is known to be valid. */
export function statedTies({ ranking = [], ratings }: Statement): Ties {
  if (!ratings) return ranking.map((level) => (typeof level === "string" ? [level] : level));
  const byRating = groupBy(Object.keys(ratings), (item) => ratings[item]);
  return [...byRating].sort(([a], [b]) => b - a).map(([, tie]) => tie);
}

export function tiesOf({ items, levels }: Pick<Preference, "items" | "levels">): string[][] {
  const ties: string[][] = [];
  for (const [place, item] of items.entries()) {
    ties[levels[place]] ??= [];
    ties[levels[place]].push(item);
  }
  return ties;
}

/** Documents nest a list only for a tie. */
export function aloneOrTied<Entry>(tie: readonly Entry[]): Entry | readonly Entry[] {
  return tie.length === 1 ? tie[0] : tie;
}

/** An empty tie makes no level. */
export function toRanking(ties: Ties): Ranking {
  return ties.filter((tie) => tie.length > 0).map(aloneOrTied);
}
