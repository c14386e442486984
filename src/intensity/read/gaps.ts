import type { Issue } from "../../base/errors.ts";
import { nearest } from "../../base/nearest.ts";
import { describeValue } from "../../base/untrusted.ts";
import { statementIssue } from "../../messages/issues/statement.ts";
import { countGaps, gapIndex, nameSpan, spanAt } from "../gaps.ts";
import { LazyRelation, rankBySize } from "../relation/relation.ts";
import type { Gap, Relation, Span } from "../types.ts";
import { type Levels, levelNames, levelsByItem } from "./levels.ts";

const MOST_NAMED = 5;
const MOST_SUGGESTIONS = 50;
const MOST_BREACHES = 50;

/** Reads one untrusted gap. Its path is a function, because it is seldom needed. */
export type GapReader = (gap: unknown, path: () => string) => Span | undefined;

function isGap(value: unknown): value is Gap {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === "string" && typeof value[1] === "string";
}

export function gapReader(ranked: Levels, issues: Issue[]): GapReader {
  const levelOf = levelsByItem(ranked);

  function unranked(item: string): Issue {
    const suggestion = issues.length < MOST_SUGGESTIONS ? nearest(item, ranked.items) : undefined;
    return statementIssue("gap-of-unranked", { item, ...(suggestion !== undefined && { suggestion }) });
  }

  function faultsOf(gap: unknown): Issue[] {
    if (!isGap(gap)) return [statementIssue("gap-not-pair", {})];
    const unknown = gap.filter((item) => !levelOf.has(item));
    if (unknown.length > 0) return unknown.map(unranked);
    return [statementIssue(levelOf.get(gap[0]) === levelOf.get(gap[1]) ? "gap-of-equals" : "gap-reversed", { gap })];
  }

  return (gap, path) => {
    if (isGap(gap)) {
      const p = levelOf.get(gap[0]);
      const q = levelOf.get(gap[1]);
      if (p !== undefined && q !== undefined && p < q) return [p, q];
    }
    for (const fault of faultsOf(gap)) issues.push({ ...fault, path: path() });
    return undefined;
  };
}

/** Reads a full order of gaps. The relation is of use only if no issue was added. */
export function readGapOrder(gaps: unknown, ranked: Levels, issues: Issue[]): Relation | undefined {
  if (!Array.isArray(gaps)) {
    issues.push(statementIssue("gaps-not-list", { path: "gaps", found: describeValue(gaps) }));
    return undefined;
  }
  const names = levelNames(ranked);
  const readGap = gapReader(ranked, issues);
  const entries = gaps.length;
  // A size is the entry's place from the end of the list, and 0 for a gap not yet met.
  const sizeOf = new Int32Array(countGaps(ranked.count));

  function add(gap: unknown, index: number, inTie?: number): void {
    const path = () => `gaps[${index}]${inTie === undefined ? "" : `[${inTie}]`}`;
    const span = readGap(gap, path);
    if (!span) return;
    const at = gapIndex(span[0], span[1]);
    if (sizeOf[at] === 0) sizeOf[at] = entries - index;
    else issues.push(statementIssue("gap-repeated", { path: path(), gap: nameSpan(names, span) }));
  }

  for (let index = 0; index < entries; index++) {
    const entry: unknown = gaps[index];
    if (Array.isArray(entry) && entry.every(Array.isArray)) {
      for (const [inTie, gap] of entry.entries()) add(gap, index, inTie);
    } else add(entry, index);
  }
  issues.push(...missingGaps(sizeOf, names), ...lateralBreaches(sizeOf, names, entries));
  return new LazyRelation(ranked.count, () => rankBySize(ranked.count, sizeOf, entries));
}

function missingGaps(sizeOf: Int32Array, names: readonly string[]): Issue[] {
  const first: Gap[] = [];
  let count = 0;
  for (let gap = 0; gap < sizeOf.length; gap++) {
    if (sizeOf[gap] === 0 && count++ < MOST_NAMED) first.push(nameSpan(names, spanAt(gap)));
  }
  return count === 0 ? [] : [statementIssue("gaps-missing", { path: "gaps", count, first })];
}

/** It is enough to hold each gap against the two that are one level shorter. */
function lateralBreaches(sizeOf: Int32Array, names: readonly string[], entries: number): Issue[] {
  const breaches: Issue[] = [];
  for (let q = 2; q < names.length; q++) {
    for (let p = 0; p < q - 1 && breaches.length < MOST_BREACHES; p++) {
      const size = sizeOf[gapIndex(p, q)];
      for (let cut = 0; cut < 2 && size > 0; cut++) {
        if (sizeOf[gapIndex(p + cut, q - 1 + cut)] < size) continue;
        const [outer, inner] = [nameSpan(names, [p, q]), nameSpan(names, [p + cut, q - 1 + cut])];
        breaches.push(statementIssue("gap-under-its-part", { path: `gaps[${entries - size}]`, outer, inner }));
      }
    }
  }
  return breaches;
}
