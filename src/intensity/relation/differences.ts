import { scaleShortDecimals, scaleToBigIntegers } from "../../base/decimal.ts";
import { toLowestTerms } from "../../base/integers.ts";
import { countGaps, gapIndex } from "../gaps.ts";
import { sorterFor } from "./key-sort.ts";
import { type RankedGaps, rankByDistance, tableByIndex } from "./relation.ts";

const LIMB_BITS = 52;
/** Counting distances beats sorting gaps until there are this many times as many distances as gaps. */
const SPARSEST_COUNT = 4;
/** So few distances are quick to count however few the gaps. */
const CHEAP_COUNT = 2048;

/** Orders the gaps between falling ratings by their difference as exact decimals. */
export function rankDifferences(ratings: Float64Array): RankedGaps {
  const depths = scaleShortDecimals(ratings)?.integers;
  if (!depths) return rankLongDistances(depthsInLimbs(ratings));
  toDepths(depths);
  const longest = depths[depths.length - 1];
  const gaps = countGaps(ratings.length);
  if (longest > Math.max(SPARSEST_COUNT * gaps, CHEAP_COUNT)) return rankLongDistances([depths]);
  return rankByDistance(new Int32Array(depths));
}

/** Turns falling whole numbers into each one's distance from the first, in lowest terms. */
function toDepths(numbers: Float64Array): void {
  for (let level = numbers.length - 1; level >= 0; level--) numbers[level] = numbers[0] - numbers[level];
  toLowestTerms(numbers);
}

/** Each level's distance from the best as digits in base 2^52, most significant first, with the first digit full. */
function depthsInLimbs(ratings: Float64Array): Float64Array[] {
  const { integers } = scaleToBigIntegers(ratings);
  const depths = integers.map((rating) => integers[0] - rating);
  const limbs: Float64Array[] = [];
  for (let bits = depths[depths.length - 1].toString(2).length; bits > 0; bits -= LIMB_BITS) {
    const shift = BigInt(bits - LIMB_BITS);
    limbs.push(new Float64Array(depths.map((depth) => Number(BigInt.asUintN(LIMB_BITS, depth >> shift)))));
  }
  return limbs;
}

/** One digit of depth q − depth p. */
function digitOfDistance(limbs: readonly Float64Array[], limb: number, p: number, q: number): number {
  let lower = 0;
  for (let next = limb + 1; next < limbs.length && lower === 0; next++) lower = limbs[next][q] - limbs[next][p];
  const digit = limbs[limb][q] - limbs[limb][p] - Number(lower < 0);
  return digit < 0 ? digit + 2 ** LIMB_BITS : digit;
}

/** Sorts by the first digit, and looks at later ones only among gaps that still tie. */
function rankLongDistances(limbs: readonly Float64Array[]): RankedGaps {
  const levels = limbs[0].length;
  const table = tableByIndex(levels);
  const { values } = table;
  const sorter = sorterFor(values.length);
  const { keys, tags } = sorter;
  let sizes = 0;

  function rankRun(from: number, to: number, limb: number): void {
    for (let place = from; place < to; place++) {
      keys[place] = digitOfDistance(limbs, limb, tags[place] >> 16, tags[place] & 0xffff);
    }
    sorter.sort(from, to);
    for (let start = from, end = from; start < to; start = end) {
      do end++;
      while (end < to && keys[end] === keys[start]);
      if (end - start > 1 && limb + 1 < limbs.length) {
        rankRun(start, end, limb + 1);
        continue;
      }
      for (let place = start; place < end; place++) {
        values[gapIndex(tags[place] >> 16, tags[place] & 0xffff)] = start + end + 1;
      }
      sizes++;
    }
  }

  for (let q = 1, gap = 0; q < levels; q++) {
    for (let p = 0; p < q; p++) tags[gap++] = (p << 16) | q;
  }
  rankRun(0, values.length, 0);
  return { table, sizes };
}
