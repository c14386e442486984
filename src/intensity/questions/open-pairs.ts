import { gapIndex, spanAt } from "../gaps.ts";
import { GapGraph, renumber } from "../relation/gap-graph.ts";
import type { GapComparison, Span } from "../types.ts";

/** Two gaps by their `gapIndex` among the levels in view. */
export type Pair = readonly [number, number];

function keyOf([gap, other]: Pair): string {
  return gap < other ? `${gap} ${other}` : `${other} ${gap}`;
}

/** What is left to ask about the gaps between some of the levels, which include all that the answers name. */
export class OpenPairs {
  readonly graph: GapGraph;
  private readonly skipped: ReadonlySet<string>;

  constructor(
    readonly inView: readonly number[],
    comparisons: readonly GapComparison[],
  ) {
    const renumbered = renumber(comparisons, inView);
    this.graph = new GapGraph(inView.length, renumbered);
    const skips = renumbered.filter(({ kind }) => kind === "skip");
    this.skipped = new Set(skips.map(({ first, second }) => keyOf([gapIndex(...first), gapIndex(...second)])));
  }

  wasSkipped(pair: Pair): boolean {
    return this.skipped.size > 0 && this.skipped.has(keyOf(pair));
  }

  /** For gaps between levels as the person numbers them. */
  isOpen(first: Span, second: Span): boolean {
    const [gap, other] = [first, second].map(([p, q]) => gapIndex(this.inView.indexOf(p), this.inView.indexOf(q)));
    return !this.wasSkipped([gap, other]) && !this.graph.settles(gap, other);
  }

  /** In the person's own levels, the gap that starts higher first. */
  spansOf(pair: Pair): [Span, Span] {
    const [first, second] = pair.map(spanAt).map(([p, q]): Span => [this.inView[p], this.inView[q]]);
    return first[0] < second[0] ? [first, second] : [second, first];
  }

  /** Some pair that is neither settled nor skipped, if there is one. */
  any(): Pair | undefined {
    const ties = this.graph.ties();
    for (const [larger, smaller] of unsettledClasses(this.graph)) {
      for (const gap of ties.get(larger) ?? [larger]) {
        const other = (ties.get(smaller) ?? [smaller]).find((other) => !this.wasSkipped([gap, other]));
        if (other !== undefined) return [gap, other];
      }
    }
    return undefined;
  }
}

/** Every two classes of which neither is known to be the larger. It takes linear time when there are few. */
function* unsettledClasses(graph: GapGraph): Generator<Pair> {
  const { descending, classOf } = graph;
  // From this place in `descending` onwards, every class is known to be smaller than the one it belongs to.
  const settledFrom = new Int32Array(classOf.length);
  const lastReachedBy = new Int32Array(classOf.length).fill(-1);
  for (let place = descending.length - 1; place >= 0; place--) {
    const larger = descending[place];
    let end = descending.length;
    const reach = (smaller: number) => {
      lastReachedBy[smaller] = larger;
      end = Math.min(end, settledFrom[smaller]);
    };
    graph.forEachSmaller(larger, reach);
    settledFrom[larger] = place + 1;
    for (let later = place + 1; later < end; later++) {
      if (lastReachedBy[descending[later]] === larger) graph.forEachSmaller(descending[later], reach);
      else {
        settledFrom[larger] = later + 1;
        yield [larger, descending[later]];
      }
    }
  }
}
