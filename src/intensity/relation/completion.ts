import { contains, countGaps, gapIndex, indexOfSpan } from "../gaps.ts";
import { Belief } from "../questions/belief.ts";
import type { GapComparison, Span } from "../types.ts";
import { rankDifferences } from "./differences.ts";
import { GapGraph, namedLevels } from "./gap-graph.ts";
import { sorterFor } from "./key-sort.ts";
import { type RankedGaps, tableByIndex } from "./relation.ts";

/** Steps are rounded to this fraction of a typical one, so that gaps with nothing to choose between them tie. */
const GRAINS_A_STEP = 32;
/** Above the number of gaps, so that bending never carries an estimate past the next grain. */
const GRAIN = 2 ** 24;

const isTelling = ({ kind, first, second }: GapComparison) => kind !== "skip" && !contains(first, second);

/** An order of all gaps that agrees with consistent answers, and elsewhere follows an estimate of their sizes. */
export function complete(levels: number, comparisons: readonly GapComparison[]): RankedGaps {
  const telling = comparisons.filter(isTelling);
  const utilities = estimateUtilities(levels, telling);
  const sizeOf = (span: Span) => utilities[span[0]] - utilities[span[1]];
  const agrees = telling.every(
    ({ kind, first, second }) => Math.sign(sizeOf(first) - sizeOf(second)) === Number(kind === "more"),
  );
  if (agrees) return rankDifferences(utilities);
  return rankKeys(levels, bendToGraph(gapsBetween(utilities), new GapGraph(levels, telling)));
}

/** Neither the order of the answers nor their repetition may change the estimate. */
function inStandardOrder(comparisons: readonly GapComparison[]): GapComparison[] {
  const byKey = new Map<number, GapComparison>();
  for (const { kind, first, second } of comparisons) {
    const isTurned = kind === "same" && indexOfSpan(first) > indexOfSpan(second);
    const turned = isTurned ? { kind, first: second, second: first } : { kind, first, second };
    byKey.set(indexOfSpan(turned.first) * GRAIN + indexOfSpan(turned.second), turned);
  }
  return [...byKey.keys()].sort((a, b) => a - b).map((key) => byKey.get(key) as GapComparison);
}

/** Whole numbers that fall from the best level to the worst. */
export function estimateUtilities(levels: number, answers: readonly GapComparison[]): Float64Array {
  const comparisons = answers.filter(isTelling);
  const belief = new Belief(namedLevels(comparisons, [0, levels - 1]), inStandardOrder(comparisons));
  const utilities = new Float64Array(levels);
  belief.steps().forEach((step, level) => {
    utilities[level + 1] = utilities[level] - Math.max(1, Math.round(step * GRAINS_A_STEP));
  });
  return utilities;
}

function gapsBetween(utilities: Float64Array): Float64Array {
  const estimates = new Float64Array(countGaps(utilities.length));
  for (let q = 1; q < utilities.length; q++) {
    for (let p = 0; p < q; p++) estimates[gapIndex(p, q)] = (utilities[p] - utilities[q]) * GRAIN;
  }
  return estimates;
}

/** Whole estimates, raised above all that is smaller, plus the same lowered beneath all that is larger. */
function bendToGraph(estimates: Float64Array, graph: GapGraph): Float64Array {
  const { classOf, descending } = graph;
  const raised = estimates.slice();
  const lowered = estimates.slice();
  for (let gap = 0; gap < classOf.length; gap++) {
    raised[classOf[gap]] = Math.max(raised[classOf[gap]], estimates[gap]);
    lowered[classOf[gap]] = Math.min(lowered[classOf[gap]], estimates[gap]);
  }
  const lower = (smaller: number, larger: number) => {
    lowered[smaller] = Math.min(lowered[smaller], lowered[larger] - 1);
  };
  const raise = (smaller: number, larger: number) => {
    raised[larger] = Math.max(raised[larger], raised[smaller] + 1);
  };
  for (let step = 0; step < descending.length; step++) {
    graph.forEachSmaller(descending[step], lower);
    graph.forEachSmaller(descending[descending.length - 1 - step], raise);
  }
  return estimates.map((_, gap) => raised[classOf[gap]] + lowered[classOf[gap]]);
}

function rankKeys(levels: number, keyOf: Float64Array): RankedGaps {
  const table = tableByIndex(levels);
  const sorter = sorterFor(keyOf.length);
  const { keys, tags } = sorter;
  keys.set(keyOf);
  for (let gap = 0; gap < keyOf.length; gap++) tags[gap] = gap;
  sorter.sort(0, keyOf.length);
  let sizes = 0;
  for (let start = 0, end = 0; start < keyOf.length; start = end, sizes++) {
    while (end < keyOf.length && keys[end] === keys[start]) end++;
    for (let place = start; place < end; place++) table.values[tags[place]] = start + end + 1;
  }
  return { table, sizes };
}
