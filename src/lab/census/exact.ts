import { range, sum } from "../../base/integers.ts";
import { remembered } from "../../base/memo.ts";
import { permutations } from "../../base/permutations.ts";
import { listStrictRelations } from "../../intensity/theory/strict.ts";
import type { Gap } from "../../intensity/types.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { itemName } from "../profiles/generate.ts";

// Counts strict profiles of up to four people with sets of allocations held as the bits of one integer. With so few
// people, two allocations that flip a pair differ by that swap alone, or by it and a swap of the other two people.

export const MOST_PEOPLE_EXACTLY = 4;

/** Items best first, or the item of each person. */
type Order = readonly number[];

/** Profiles of rankings that differ only in the names of people and items. */
export interface RankingClass {
  rankings: readonly Order[];
  size: number;
}

/** The least spelling over every way to name the items after one person's ranking. */
function classKey(rankings: readonly Order[]): string {
  const spell = (anchor: Order) => rankings.map((ranking) => ranking.map((item) => anchor.indexOf(item)).join(""));
  return rankings.map((anchor) => spell(anchor).sort().join()).sort()[0];
}

/** Every profile of rankings falls in one class. The first class is that of one shared ranking. */
export const rankingClasses = remembered((people: number): readonly RankingClass[] => {
  const orders = permutations(people).toSorted();
  let profiles: Order[][] = [[range(people)]];
  for (let person = 1; person < people; person++) {
    profiles = profiles.flatMap((profile) => orders.map((order) => [...profile, order]));
  }
  const classes = new Map<string, RankingClass>();
  for (const rankings of profiles) {
    const key = classKey(rankings);
    const found = classes.get(key) ?? { rankings, size: 0 };
    // The first person's ranking was fixed, and stands for all of them.
    found.size += orders.length;
    classes.set(key, found);
  }
  return [...classes.values()];
});

const bitsOf = (allocations: readonly Order[], holds: (allocation: Order) => boolean) =>
  sum(allocations.map((allocation, bit) => (holds(allocation) ? 1 << bit : 0)));

type Pair = readonly [number, number];

const swapped = (allocation: Order, [i, j]: Pair) => allocation.with(i, allocation[j]).with(j, allocation[i]);

/** With strict rankings, the Pareto-efficient allocations are those that some priority order gives. */
function paretoEfficientSet(rankings: readonly Order[]): Order[] {
  const found = new Map<string, Order>();
  for (const priority of permutations(rankings.length)) {
    const allocation = rankings.map(() => -1);
    for (const person of priority)
      allocation[person] = rankings[person].filter((item) => !allocation.includes(item))[0];
    found.set(allocation.join(), allocation);
  }
  return [...found.values()];
}

/** The signed positions s[a][b] of a person with this ranking and this order of gaps, largest first. */
function positionTable(ranking: Order, gaps: readonly Pair[]): number[][] {
  const table = ranking.map(() => ranking.map(() => 0));
  gaps.forEach(([p, q], place) => {
    table[ranking[p]][ranking[q]] = gaps.length - place;
    table[ranking[q]][ranking[p]] = place - gaps.length;
  });
  return table;
}

/** Sets of efficient allocations. The arrays have an entry for each two relations that the pair may have. */
interface SwapTable {
  first: number;
  second: number;
  /** Where the pair is an inversion. */
  inverted: Int32Array;
  /** Where it is one, or the two positions are equal. */
  invertedOrLevel: Int32Array;
  /** Where the swap is Pareto-efficient too. */
  alone: number;
  /** Where the swap is Pareto-efficient together with a swap of the other two people. */
  together: number;
}

function swapTables(
  rankings: readonly Order[],
  efficient: readonly Order[],
  relations: readonly Pair[][],
): SwapTable[] {
  const everybody = range(rankings.length);
  const spelt = new Set(efficient.map(String));
  const positions = rankings.map((ranking) => relations.map((gaps) => positionTable(ranking, gaps)));
  const pairs = everybody.flatMap((i) => everybody.slice(i + 1).map((j): Pair => [i, j]));
  return pairs.map(([i, j]) => {
    const others = pairs.find((pair) => !pair.includes(i) && !pair.includes(j));
    const outbidBy = (least: number) =>
      Int32Array.from(
        positions[i].flatMap((holder) =>
          positions[j].map((rival) => bitsOf(efficient, (x) => rival[x[i]][x[j]] - holder[x[i]][x[j]] >= least)),
        ),
      );
    return {
      first: i,
      second: j,
      inverted: outbidBy(1),
      invertedOrLevel: outbidBy(0),
      alone: bitsOf(efficient, (x) => spelt.has(String(swapped(x, [i, j])))),
      together: others ? bitsOf(efficient, (x) => spelt.has(String(swapped(swapped(x, [i, j]), others)))) : 0,
    };
  });
}

/** The efficient allocations that are dominated when each person has the `chosen` one of `count` relations. */
function dominatedSet(tables: readonly SwapTable[], chosen: Int32Array, count: number): number {
  let dominated = 0;
  for (let pair = 0; pair < tables.length; pair++) {
    const table = tables[pair];
    // Among four people, the pair as far from the end of the list is the other two.
    const others = tables[tables.length - 1 - pair];
    const othersAgree = others.invertedOrLevel[chosen[others.first] * count + chosen[others.second]];
    const inverted = table.inverted[chosen[table.first] * count + chosen[table.second]];
    dominated |= inverted & (table.alone | (table.together & othersAgree));
  }
  return dominated;
}

/** Steps an odometer on. False once it has come full circle. */
function advance(digits: Int32Array, base: number): boolean {
  for (let place = 0; place < digits.length; place++) {
    if (++digits[place] < base) return true;
    digits[place] = 0;
  }
  return false;
}

function documentOf(rankings: readonly Order[], relations: readonly (readonly Pair[])[]): ProblemDocument {
  const people = rankings.map((order, person) => {
    const ranking = order.map(itemName);
    return { id: String(person + 1), ranking, gaps: relations[person].map(([p, q]): Gap => [ranking[p], ranking[q]]) };
  });
  return { version: 1, items: range(rankings.length).map(itemName), people };
}

export interface Count {
  profiles: number;
  withoutEfficient: number;
  /** The first profile met that has no intensity-efficient allocation. */
  example?: ProblemDocument;
}

/** Goes through every way to give strict intensities to people with these rankings. */
export function countOnRankings(rankings: readonly Order[]): Count {
  const relations = Array.from(listStrictRelations(rankings.length), (gaps) => [...gaps]);
  const efficient = paretoEfficientSet(rankings);
  const tables = swapTables(rankings, efficient, relations);
  const all = bitsOf(efficient, () => true);
  const count: Count = { profiles: relations.length ** rankings.length, withoutEfficient: 0 };
  const chosen = new Int32Array(rankings.length);
  do {
    if (dominatedSet(tables, chosen, relations.length) !== all) continue;
    count.withoutEfficient++;
    count.example ??= documentOf(
      rankings,
      Array.from(chosen, (relation) => relations[relation]),
    );
  } while (advance(chosen, relations.length));
  return count;
}
