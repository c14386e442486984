import { DisjointSets } from "../../base/disjoint-sets.ts";
import { countGaps, gapIndex, indexOfSpan } from "../gaps.ts";
import type { GapComparison } from "../types.ts";

const END = -1;

/**
 * What containment and some answers say about the gaps, which are known by their `gapIndex`. Gaps called the same
 * form a class, which one of them stands for. An edge leads from a class to a strictly smaller one.
 */
export class GapGraph {
  readonly classOf: Int32Array;
  /** The classes, each before all that are smaller. Those on or below a cycle are left out. */
  readonly descending: Int32Array;
  readonly hasCycle: boolean;
  private readonly firstEdge: Int32Array;
  private readonly nextEdge: Int32Array;
  private readonly target: Int32Array;
  private edges = 0;

  constructor(
    readonly levels: number,
    comparisons: readonly GapComparison[],
  ) {
    const gaps = countGaps(levels);
    this.classOf = mergeEqualGaps(gaps, comparisons);
    this.firstEdge = new Int32Array(gaps).fill(END);
    this.nextEdge = new Int32Array(2 * gaps + comparisons.length);
    this.target = new Int32Array(this.nextEdge.length);
    for (let q = 2; q < levels; q++) {
      for (let p = 0; p < q - 1; p++) {
        this.link(gapIndex(p, q), gapIndex(p + 1, q));
        this.link(gapIndex(p, q), gapIndex(p, q - 1));
      }
    }
    for (const { kind, first, second } of comparisons) {
      if (kind === "more") this.link(indexOfSpan(first), indexOfSpan(second));
    }
    this.descending = this.sortClasses();
    this.hasCycle = this.descending.length < this.classOf.reduce((count, own, gap) => count + Number(own === gap), 0);
  }

  private link(larger: number, smaller: number): void {
    this.target[this.edges] = this.classOf[smaller];
    this.nextEdge[this.edges] = this.firstEdge[this.classOf[larger]];
    this.firstEdge[this.classOf[larger]] = this.edges++;
  }

  /** Visits the classes one edge below a class, some perhaps twice. */
  forEachSmaller(larger: number, visit: (smaller: number, larger: number) => void): void {
    for (let edge = this.firstEdge[larger]; edge !== END; edge = this.nextEdge[edge]) visit(this.target[edge], larger);
  }

  /** The gaps of each class that has several. */
  ties(): Map<number, number[]> {
    const ties = new Map<number, number[]>();
    for (let gap = 0; gap < this.classOf.length; gap++) {
      const own = this.classOf[gap];
      if (own === gap) continue;
      if (!ties.has(own)) ties.set(own, [own]);
      ties.get(own)?.push(gap);
    }
    return ties;
  }

  /** Whether one of two gaps is known to be the larger, or the two to be the same. */
  settles(gap: number, other: number): boolean {
    return this.reaches(gap, other) || this.reaches(other, gap);
  }

  private reaches(from: number, to: number): boolean {
    const reached = new Set([this.classOf[from]]);
    for (const larger of reached) this.forEachSmaller(larger, (smaller) => reached.add(smaller));
    return reached.has(this.classOf[to]);
  }

  private sortClasses(): Int32Array {
    const { classOf } = this;
    const waitingFor = new Int32Array(classOf.length);
    for (let edge = 0; edge < this.edges; edge++) waitingFor[this.target[edge]]++;
    const order = new Int32Array(classOf.length);
    let count = 0;
    for (let gap = 0; gap < classOf.length; gap++) {
      if (classOf[gap] === gap && waitingFor[gap] === 0) order[count++] = gap;
    }
    const release = (smaller: number) => {
      if (--waitingFor[smaller] === 0) order[count++] = smaller;
    };
    for (let done = 0; done < count; done++) this.forEachSmaller(order[done], release);
    return order.subarray(0, count);
  }
}

/** The lowest gap of each gap's class. */
function mergeEqualGaps(gaps: number, comparisons: readonly GapComparison[]): Int32Array {
  const classes = new DisjointSets(gaps);
  for (const { kind, first, second } of comparisons) {
    if (kind !== "same") continue;
    const leaders = [classes.find(indexOfSpan(first)), classes.find(indexOfSpan(second))];
    classes.join(Math.max(...leaders), Math.min(...leaders));
  }
  const lowest = new Int32Array(gaps);
  for (let gap = 0; gap < gaps; gap++) lowest[gap] = classes.find(gap);
  return lowest;
}

/** The levels that the comparisons name, and any others given, best first. */
export function namedLevels(comparisons: readonly GapComparison[], others: readonly number[] = []): number[] {
  const named = new Set(others);
  for (const { first, second } of comparisons) named.add(first[0]).add(first[1]).add(second[0]).add(second[1]);
  return [...named].sort((a, b) => a - b);
}

/** The same comparisons with each level replaced by its place in `kept`. That changes no containment. */
export function renumber(comparisons: readonly GapComparison[], kept: readonly number[]): GapComparison[] {
  const placeOf: number[] = [];
  for (let place = 0; place < kept.length; place++) placeOf[kept[place]] = place;
  return comparisons.map(({ kind, first, second }) => ({
    kind,
    first: [placeOf[first[0]], placeOf[first[1]]],
    second: [placeOf[second[0]], placeOf[second[1]]],
  }));
}
