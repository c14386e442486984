import { allDistinct } from "../../base/collections.ts";
import { InputError, type Issue } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { describeValue, isRecord } from "../../base/untrusted.ts";
import { statementIssue } from "../../messages/issues/statement.ts";
import { quote } from "../../messages/words.ts";
import { counting } from "../relation/relation.ts";

/** A person's acceptable items, best first, and the level of each. */
export interface Levels {
  readonly items: readonly string[];
  readonly levels: Int32Array;
  readonly count: number;
}

function toLevels(items: string[], levels: number[], path: string, issues: Issue[]): Levels {
  const count = (levels.at(-1) ?? -1) + 1;
  if (count > LIMITS.levels) {
    issues.push(statementIssue("too-many-levels", { path, count, limit: LIMITS.levels }));
  }
  const isShared = count === items.length && count <= LIMITS.levels;
  return { items, levels: isShared ? counting(count) : new Int32Array(levels), count };
}

/** Most rankings are distinct names without ties. */
function isStrict(ranking: unknown): ranking is string[] {
  if (!Array.isArray(ranking) || ranking.length > LIMITS.levels) return false;
  for (let at = 0; at < ranking.length; at++) if (typeof ranking[at] !== "string") return false;
  return allDistinct(ranking);
}

export function readRanking(ranking: unknown, issues: Issue[]): Levels {
  if (isStrict(ranking)) return { items: ranking.slice(), levels: counting(ranking.length), count: ranking.length };
  const items: string[] = [];
  const levels: number[] = [];
  const seen = new Set<string>();
  let level = 0;

  function add(item: unknown, index: number, inTie?: number): void {
    if (typeof item === "string" && seen.size < seen.add(item).size) {
      items.push(item);
      levels.push(level);
      return;
    }
    const path = `ranking[${index}]${inTie === undefined ? "" : `[${inTie}]`}`;
    if (typeof item === "string") issues.push(statementIssue("item-ranked-again", { path, item }));
    else issues.push(statementIssue("ranked-item-not-id", { path, found: describeValue(item) }));
  }

  if (Array.isArray(ranking)) {
    for (let index = 0; index < ranking.length; index++) {
      const entry: unknown = ranking[index];
      const before = items.length;
      if (Array.isArray(entry)) for (const [inTie, item] of entry.entries()) add(item, index, inTie);
      else add(entry, index);
      if (items.length > before) level++;
    }
  } else {
    issues.push(statementIssue("ranking-not-list", { path: "ranking", found: describeValue(ranking) }));
  }
  return toLevels(items, levels, "ranking", issues);
}

/** As `readRanking`, but throws the issues. */
export function requireRanking(ranking: unknown): Levels {
  const issues: Issue[] = [];
  const ranked = readRanking(ranking, issues);
  if (issues.length > 0) throw new InputError(issues);
  return ranked;
}

/** Shellsort (Shell, 1959) of both lists, best first and equals by name. It needs no entry made for each item. */
function sortByRating(items: string[], given: number[]): void {
  let stride = 1;
  while (9 * stride < items.length) stride = 3 * stride + 1;
  for (; stride > 0; stride = (stride / 3) | 0) {
    for (let next = stride; next < items.length; next++) {
      const item = items[next];
      const rating = given[next];
      let at = next;
      for (; at >= stride; at -= stride) {
        const before = given[at - stride];
        if (before > rating || (before === rating && items[at - stride] < item)) break;
        items[at] = items[at - stride];
        given[at] = before;
      }
      items[at] = item;
      given[at] = rating;
    }
  }
}

/** The items that have a number, and those numbers. */
function finiteRatings(ratings: unknown, issues: Issue[]): { names: string[]; given: number[] } {
  if (!isRecord(ratings) || ratings instanceof Map) {
    issues.push(statementIssue("ratings-not-object", { path: "ratings" }));
    return { names: [], given: [] };
  }
  const names = Object.keys(ratings);
  const given = Object.values(ratings) as number[];
  if (given.every(Number.isFinite)) return { names, given };
  for (const item of names.filter((_, at) => !Number.isFinite(given[at]))) {
    const path = `ratings[${quote(item)}]`;
    issues.push(statementIssue("rating-not-finite", { path, item, found: describeValue(ratings[item]) }));
  }
  return { names: names.filter((_, at) => Number.isFinite(given[at])), given: given.filter(Number.isFinite) };
}

export function readRatings(ratings: unknown, issues: Issue[]): Levels & { ratings: Float64Array } {
  const { names, given } = finiteRatings(ratings, issues);
  sortByRating(names, given);
  const distinct: number[] = [];
  const levels = given.map((rating, at) => {
    // Adding zero turns −0 into 0, which has other bytes in a digest.
    if (at === 0 || rating !== given[at - 1]) distinct.push(rating + 0);
    return distinct.length - 1;
  });
  return { ratings: new Float64Array(distinct), ...toLevels(names, levels, "ratings", issues) };
}

export function levelsByItem({ items, levels }: Pick<Levels, "items" | "levels">): Map<string, number> {
  const levelOf = new Map<string, number>();
  for (let index = 0; index < items.length; index++) levelOf.set(items[index], levels[index]);
  return levelOf;
}

/** The first item of each level. */
export function levelNames({ items, levels }: Pick<Levels, "items" | "levels">): string[] {
  return items.filter((_, index) => index === 0 || levels[index] !== levels[index - 1]);
}
