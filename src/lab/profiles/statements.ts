import { groupBy } from "../../base/collections.ts";
import { range } from "../../base/integers.ts";
import { readPreference } from "../../intensity/read/preference.ts";
import { aloneOrTied, type Ties, tiesOf, toRanking } from "../../intensity/ties.ts";
import type { Gap, Preference, Span, Statement } from "../../intensity/types.ts";
import type { PersonDocument, ProblemDocument } from "../../problem/document.ts";

/** Each level is sorted, so that the order of a file's columns plays no part. */
export function sortedTies(preference: Preference): string[][] {
  return tiesOf(preference).map((tie) => tie.sort());
}

export const levelPairs = (count: number): Span[] =>
  range(count).flatMap((p) => range(count - 1 - p).map((step): Span => [p, p + 1 + step]));

/** `order` has the largest gaps first, and equal ones together. */
export function withGaps(levels: Ties, order: readonly (readonly Span[])[]): Statement {
  if (levels.length < 3) return { ranking: toRanking(levels) };
  const gaps = order.map((tie) => aloneOrTied(tie.map(([p, q]): Gap => [levels[p][0], levels[q][0]])));
  return { ranking: toRanking(levels), gaps };
}

export function withGapSizes(levels: Ties, sizeOf: (p: number, q: number) => number): Statement {
  const bySize = groupBy(levelPairs(levels.length), ([p, q]) => sizeOf(p, q));
  const order = [...bySize].sort(([a], [b]) => b - a).map(([, tie]) => tie);
  return withGaps(levels, order);
}

export function withRatings(levels: Ties, ratingOf: (level: number) => number): Statement {
  return { ratings: Object.fromEntries(levels.flatMap((tie, level) => tie.map((item) => [item, ratingOf(level)]))) };
}

/** The same person, saying something else. */
export function restated({ id, holds, tags, priority }: PersonDocument, statement: Statement): PersonDocument {
  return {
    id,
    ...(holds !== undefined && { holds }),
    ...(tags && { tags }),
    ...(priority !== undefined && { priority }),
    ...statement,
  };
}

/** What a person says of some of the items only. */
export function restrictedTo(preference: Preference, items: ReadonlySet<string>): Statement {
  const all = sortedTies(preference).map((tie) => tie.filter((item) => items.has(item)));
  const kept = range(all.length).filter((level) => all[level].length > 0);
  const levels = kept.map((level) => all[level]);
  const { ratings, source, relation } = preference;
  if (ratings) return withRatings(levels, (level) => ratings[kept[level]]);
  if (source === "ranking") return { ranking: toRanking(levels) };
  return withGapSizes(levels, (p, q) => relation.denseRank(kept[p], kept[q]));
}

/** With everybody's answers replaced by the order of gaps that is made of them. */
export function withStatedGaps(document: ProblemDocument): ProblemDocument {
  const people = document.people.map((person) => {
    if (!person.answers) return person;
    const preference = readPreference(person);
    return restated(person, restrictedTo(preference, new Set(preference.items)));
  });
  return { ...document, people };
}
