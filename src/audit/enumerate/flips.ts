import { groupBy } from "../../base/collections.ts";
import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";
import { claimOf } from "../claims.ts";
import type { Chooser } from "./choices.ts";
import { tooLargeToList } from "./pareto-set.ts";

type Pair = readonly [number, number];

const MOST_PAIR_CHECKS = 1e9;
const MOST_LOOKS_FOR_CLASSES = 5e6;

/** Compares the allocations of one problem by the pairs of people that they flip. */
export class Flips {
  private readonly people: number[];
  private readonly pairs: Pair[];
  /** For each chooser, the level of each item that they may be given. */
  private readonly levels: Map<number, number>[] = [];
  private pairChecks = 0;

  constructor(
    private readonly problem: Problem,
    choosers: readonly Chooser[],
  ) {
    const { start, column, level } = problem.options;
    this.people = choosers.map(({ person }) => person);
    this.pairs = this.people.flatMap((i, place) => this.people.slice(place + 1).map((j): Pair => [i, j]));
    for (const person of this.people) {
      const items = column.subarray(start[person], start[person + 1]);
      this.levels[person] = new Map(Array.from(items, (item, at) => [item, level[start[person] + at]]));
    }
  }

  /** Definition 4. */
  dominates(x: Allocation, y: Allocation): boolean {
    this.spend();
    let isStrict = false;
    for (const [i, j] of this.pairs) {
      if (x[i] !== y[j] || x[j] !== y[i]) continue;
      const margin = this.margin(x, i, j) ?? 0;
      if (margin < 0) return false;
      isStrict ||= margin > 0;
    }
    return isStrict;
  }

  /** Definition 6, for two intensity-efficient allocations. */
  areEquivalent(x: Allocation, y: Allocation): boolean {
    this.spend();
    return this.people.every((i) => {
      if (x[i] === y[i]) return true;
      const partners = this.people.filter((j) => x[i] === y[j] && x[j] === y[i]);
      return partners.length > 0 && partners.every((j) => this.margin(x, i, j) === 0);
    });
  }

  /** For each allocation, the place in the list of one that dominates it, or NONE. */
  dominators(list: readonly Allocation[]): number[] {
    const places = new Map(list.map((x, place) => [this.keyOf(x), place]));
    const flipping = this.index(list);
    return list.map((x) => {
      // Whatever dominates x flips one of its inversions, and most often that swap alone is in the list.
      const inversions = this.pairs.filter(([i, j]) => (this.margin(x, i, j) ?? 0) < 0);
      for (const [i, j] of inversions) {
        const swapped = places.get(this.keyOf(x.with(i, x[j]).with(j, x[i])));
        if (swapped !== undefined) return swapped;
      }
      for (const pair of inversions) {
        const found = flipping(x, pair).find((place) => this.dominates(list[place], x));
        if (found !== undefined) return found;
      }
      return NONE;
    });
  }

  /** The places of every two equivalent allocations in a list of intensity-efficient ones. */
  *equivalentPairs(list: readonly Allocation[]): Generator<[number, number]> {
    const flipping = this.index(list);
    for (const [place, x] of list.entries()) {
      const tied = this.pairs.filter(([i, j]) => this.margin(x, i, j) === 0);
      const later = new Set(tied.flatMap((pair) => flipping(x, pair).filter((other) => other > place)));
      for (const other of Int32Array.from(later).sort()) if (this.areEquivalent(x, list[other])) yield [place, other];
    }
  }

  /**
   * The places in such a list, grouped by chains of equivalences, since equivalence itself is not transitive.
   * Undefined where that would take too long.
   */
  equivalenceClasses(list: readonly Allocation[]): number[][] | undefined {
    const leaders = Int32Array.from(list.keys());
    let classes = list.length;
    function leaderOf(place: number): number {
      let at = place;
      while (leaders[at] !== at) {
        leaders[at] = leaders[leaders[at]];
        at = leaders[at];
      }
      return at;
    }
    const joinIfEquivalent = (place: number, other: number) => {
      if (leaderOf(place) === leaderOf(other) || !this.areEquivalent(list[place], list[other])) return;
      leaders[leaderOf(other)] = leaderOf(place);
      classes--;
    };
    const tiedIn = (x: Allocation) => this.pairs.filter(([i, j]) => this.margin(x, i, j) === 0);

    // Single swaps join nearly all that will be joined, and are found by look-up.
    const places = new Map(list.map((x, place) => [this.keyOf(x), place]));
    for (const [place, x] of list.entries()) {
      for (const [i, j] of tiedIn(x))
        joinIfEquivalent(place, places.get(this.keyOf(x.with(i, x[j]).with(j, x[i]))) ?? place);
    }
    const flipping = this.index(list);
    for (let place = 0, looks = 0; place < list.length && classes > 1; place++) {
      for (const others of tiedIn(list[place]).map((pair) => flipping(list[place], pair))) {
        looks += others.length;
        if (looks > MOST_LOOKS_FOR_CLASSES) return undefined;
        for (const other of others) if (other > place) joinIfEquivalent(place, other);
      }
    }
    return [...groupBy([...list.keys()], leaderOf).values()];
  }

  /** i's claim to x_i over x_j less j's, whose sign is exact, or undefined when the two have nothing to swap. */
  private margin(x: Allocation, i: number, j: number): number | undefined {
    if (x[i] === x[j]) return undefined;
    const [mine, theirs] = [this.claim(i, x[i], x[j]), this.claim(j, x[i], x[j])];
    return mine === undefined || theirs === undefined ? undefined : mine - theirs;
  }

  private claim(person: number, a: number, b: number): number | undefined {
    const [p, q] = [this.levels[person].get(a), this.levels[person].get(b)];
    return p === undefined || q === undefined ? undefined : claimOf(this.problem, person, p, q);
  }

  private keyOf(x: Allocation): string {
    return String.fromCharCode(...this.people.map((person) => x[person] + 1));
  }

  /** Finds the places in the list of the allocations that flip a pair of x. Each pair is indexed when first asked. */
  private index(list: readonly Allocation[]): (x: Allocation, pair: Pair) => readonly number[] {
    const keyOf = (a: number, b: number) => a * (this.problem.items.length + 1) + b;
    const indices = new Map<Pair, Map<number, number[]>>();
    return (x, pair) => {
      const [i, j] = pair;
      const index = indices.get(pair) ?? new Map<number, number[]>();
      if (!indices.has(pair)) {
        indices.set(pair, index);
        for (const [place, y] of list.entries()) {
          const key = keyOf(y[i], y[j]);
          if (!index.get(key)?.push(place)) index.set(key, [place]);
        }
      }
      return index.get(keyOf(x[j], x[i])) ?? [];
    };
  }

  private spend(): void {
    this.pairChecks += this.pairs.length;
    if (this.pairChecks > MOST_PAIR_CHECKS) {
      throw tooLargeToList(this.problem, { of: "comparisons" });
    }
  }
}
