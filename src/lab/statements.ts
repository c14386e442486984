import { range } from "../base/integers.ts";
import type { Gap, Preference, Ranking, Statement } from "../intensity/types.ts";
import type { PersonDocument } from "../problem/document.ts";

/** The items of each level, best level first. */
export type Levels = readonly (readonly string[])[];

export type LevelPair = readonly [p: number, q: number];

/** Each level is sorted, so that the order of a file's columns plays no part. */
export function levelsOf({ items, levels, relation }: Preference): string[][] {
  const grouped = range(relation.levels).map((): string[] => []);
  for (const [place, item] of items.entries()) grouped[levels[place]].push(item);
  return grouped.map((level) => level.sort());
}

const unwrapped = <Entry>(tie: readonly Entry[]) => (tie.length === 1 ? tie[0] : tie);

export const rankingOf = (levels: Levels): Ranking => levels.map(unwrapped);

export const levelPairs = (count: number): LevelPair[] =>
  range(count).flatMap((p) => range(count - 1 - p).map((step): LevelPair => [p, p + 1 + step]));

/** `order` has the largest gaps first, and equal ones together. */
export function withGaps(levels: Levels, order: readonly (readonly LevelPair[])[]): Statement {
  if (levels.length < 3) return { ranking: rankingOf(levels) };
  const gaps = order.map((tie) => unwrapped(tie.map(([p, q]): Gap => [levels[p][0], levels[q][0]])));
  return { ranking: rankingOf(levels), gaps };
}

export function withGapSizes(levels: Levels, sizeOf: (p: number, q: number) => number): Statement {
  const bySize = new Map<number, LevelPair[]>();
  for (const pair of levelPairs(levels.length)) {
    const size = sizeOf(...pair);
    if (!bySize.get(size)?.push(pair)) bySize.set(size, [pair]);
  }
  const order = [...bySize].sort(([a], [b]) => b - a).map(([, tie]) => tie);
  return withGaps(levels, order);
}

export function withRatings(levels: Levels, ratingOf: (level: number) => number): Statement {
  return { ratings: Object.fromEntries(levels.flatMap((tie, level) => tie.map((item) => [item, ratingOf(level)]))) };
}

/** The same person, saying something else. */
export function restated({ id, holds }: PersonDocument, statement: Statement): PersonDocument {
  return { id, ...(holds !== undefined && { holds }), ...statement };
}

/** What a person says of some of the items only. */
export function restrictedTo(preference: Preference, items: ReadonlySet<string>): Statement {
  const all = levelsOf(preference).map((tie) => tie.filter((item) => items.has(item)));
  const kept = range(all.length).filter((level) => all[level].length > 0);
  const levels = kept.map((level) => all[level]);
  const { ratings, source, relation } = preference;
  if (ratings) return withRatings(levels, (level) => ratings[kept[level]]);
  if (source === "ranking") return { ranking: rankingOf(levels) };
  return withGapSizes(levels, (p, q) => relation.denseRank(kept[p], kept[q]));
}
