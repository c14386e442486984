import { createRandom } from "../../base/random.ts";
import { spanAt } from "../gaps.ts";
import type { GapGraph } from "../relation/gap-graph.ts";
import type { OpenPairs, Pair } from "./open-pairs.ts";

const MOST_SAMPLES = 200;
/** Samples times gaps. Long lists get fewer samples. */
const MOST_DRAWS = 100_000;
const FEWEST_SAMPLES = 8;
/** Each class is tried against this many of the next by mean size. */
const RIVALS = 4;
/** How much evenness is given up to ask about the top of the ranking rather than the bottom. */
const LEANING_TO_TOP = 0.1;

/** The unskipped pair that splits sampled orders most evenly. A pair on which they differ cannot be settled. */
export function mostEvenPair(open: OpenPairs): Pair | undefined {
  const { graph } = open;
  const count = Math.min(MOST_SAMPLES, Math.floor(MOST_DRAWS / graph.descending.length));
  if (count < FEWEST_SAMPLES) return undefined;
  const samples = sampleSizes(graph, count);
  const totals = new Float64Array(graph.classOf.length);
  for (const sizes of samples) for (const gap of graph.descending) totals[gap] += sizes[gap];
  const bySize = [...graph.descending].sort((a, b) => totals[a] - totals[b]);
  let best: Pair | undefined;
  let bestWorth = 0;
  for (const [place, gap] of bySize.entries()) {
    for (const rival of bySize.slice(place + 1, place + 1 + RIVALS)) {
      const lowness = (spanAt(gap)[0] + spanAt(rival)[0]) / (2 * graph.levels);
      const worth = evenness(samples, gap, rival) * (1 - LEANING_TO_TOP * lowness);
      if (worth > bestWorth && !open.wasSkipped([gap, rival])) [best, bestWorth] = [[gap, rival], worth];
    }
  }
  return best;
}

function evenness(samples: readonly Float64Array[], gap: number, rival: number): number {
  let wins = 0;
  let losses = 0;
  for (const sizes of samples) {
    if (sizes[gap] > sizes[rival]) wins++;
    else if (sizes[gap] < sizes[rival]) losses++;
  }
  return wins * losses;
}

/** Gibbs sampling, which tends to uniform over the orders left: each size is redrawn between its neighbours'. */
function sampleSizes(graph: GapGraph, count: number): Float64Array[] {
  const { descending, classOf } = graph;
  const random = createRandom("questions");
  const store = new Float64Array(count * classOf.length);
  const sizes = new Float64Array(classOf.length);
  const ceilings = new Float64Array(classOf.length);
  for (const [place, gap] of descending.entries()) sizes[gap] = 1 - (place + 1) / (descending.length + 1);
  let floor = 0;
  const raiseFloor = (smaller: number) => {
    floor = Math.max(floor, sizes[smaller]);
  };
  const lowerCeiling = (smaller: number, larger: number) => {
    ceilings[smaller] = Math.min(ceilings[smaller], sizes[larger]);
  };
  return Array.from({ length: count }, (_, sample) => {
    ceilings.fill(1);
    for (const gap of descending) {
      floor = 0;
      graph.forEachSmaller(gap, raiseFloor);
      sizes[gap] = floor + random.next() * (ceilings[gap] - floor);
      graph.forEachSmaller(gap, lowerCeiling);
    }
    store.set(sizes, sample * sizes.length);
    return store.subarray(sample * sizes.length, (sample + 1) * sizes.length);
  });
}
