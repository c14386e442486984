// Strict relations on one ranking are the standard Young tableaux of a staircase: the gap (p, q) is a cell, and its
// hook is itself and the gaps inside it that share an end with it, 2(q − p) − 1 in all.

import { InputError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Random } from "../../base/random.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { countGaps } from "../gaps.ts";

const MOST_LEVELS_COUNTED = 500;

function checkLevels(levels: number, most: number): void {
  if (!Number.isInteger(levels) || levels < 0 || levels > most) {
    throw new InputError([intensityIssue("bad-item-count", { most, found: String(levels) })]);
  }
}

/** from × … × to, in halves, which keeps the factors of like size. */
function product(from: number, to: number): bigint {
  if (from >= to) return from === to ? BigInt(from) : 1n;
  const middle = (from + to) >> 1;
  return product(from, middle) * product(middle + 1, to);
}

/** The number of strict relations on one ranking, by the hook-length formula. */
export function countStrictRelations(levels: number): bigint {
  checkLevels(levels, MOST_LEVELS_COUNTED);
  let hooks = 1n;
  for (let width = 1; width < levels; width++) hooks *= BigInt(2 * width - 1) ** BigInt(levels - width);
  return product(1, countGaps(levels)) / hooks;
}

/** Every strict relation on one ranking, each as its gaps, largest first. */
export function listStrictRelations(levels: number): Iterable<[number, number][]> {
  checkLevels(levels, 50);
  // The widest gap from level p that is not yet listed ends at widest[p].
  function* extend(listed: [number, number][], widest: number[]): Generator<[number, number][]> {
    if (listed.length === countGaps(levels)) yield listed.map(([p, q]) => [p, q]);
    for (let p = 0; p < levels - 1; p++) {
      const q = widest[p];
      if (q === p || (p > 0 && widest[p - 1] >= q)) continue;
      listed.push([p, widest[p]--]);
      yield* extend(listed, widest);
      listed.pop();
      widest[p]++;
    }
  }
  return { [Symbol.iterator]: () => extend([], new Array(levels).fill(levels - 1)) };
}

/** A uniformly drawn strict relation, as its gaps, largest first. Each hook walk ends on the smallest gap left. */
export function sampleStrictRelation(levels: number, random: Random): [number, number][] {
  checkLevels(levels, LIMITS.levels);
  // The gaps left are (p, q) with q ≥ nearestEnd[p], which is to say p ≤ nearestStart[q].
  const nearestEnd = Array.from({ length: levels }, (_, p) => p + 1);
  const nearestStart = Array.from({ length: levels }, (_, q) => q - 1);
  const smallestFirst: [number, number][] = [];
  for (let left = countGaps(levels); left > 0; left--) {
    let p = 0;
    let drawn = random.below(left);
    while (drawn >= levels - nearestEnd[p]) drawn -= levels - nearestEnd[p++];
    let q = nearestEnd[p] + drawn;
    while (q > nearestEnd[p] || p < nearestStart[q]) {
      const arm = q - nearestEnd[p];
      const step = 1 + random.below(arm + nearestStart[q] - p);
      if (step <= arm) q -= step;
      else p += step - arm;
    }
    smallestFirst.push([p, q]);
    nearestEnd[p]++;
    nearestStart[q]--;
  }
  return smallestFirst.reverse();
}
