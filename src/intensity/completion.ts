import { GapGraph } from "./gap-graph.ts";
import { gapIndex } from "./gaps.ts";
import { sorterFor } from "./key-sort.ts";
import { type RankedGaps, tableByIndex } from "./relation.ts";
import type { Comparison } from "./types.ts";

/** An order of all gaps that agrees with consistent answers, and elsewhere follows an estimate of their sizes. */
export function complete(levels: number, comparisons: readonly Comparison[]): RankedGaps {
  const graph = new GapGraph(levels, comparisons);
  const estimates = new Float64Array(graph.classOf.length);
  for (let q = 1; q < levels; q++) for (let p = 0; p < q; p++) estimates[gapIndex(p, q)] = (q - p) * 2 ** 24;
  return rankKeys(levels, bendToGraph(estimates, graph));
}

/** Whole estimates, raised above all that is smaller, plus the same lowered beneath all that is larger. */
export function bendToGraph(estimates: Float64Array, graph: GapGraph): Float64Array {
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
