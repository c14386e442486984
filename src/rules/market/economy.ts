import { estimateUtilities } from "../../intensity/relation/completion.ts";
import { fromOneToZero, levelValues } from "../../intensity/values.ts";
import { NONE, type Person, type Problem } from "../../problem/problem.ts";

/** What having no seat is worth, where a person's best item is worth 1 and their worst 0. */
export const NO_SEAT_VALUE = -0.03;

/**
 * Who may buy what. Buyer b has the offers start[b] … start[b + 1] − 1, best first. The last of them is for no seat,
 * whose node is the root of the limit tree.
 */
export interface Economy {
  /** Everybody who is not pinned. */
  readonly buyers: readonly number[];
  readonly start: Int32Array;
  readonly node: Int32Array;
  readonly value: Float64Array;
  /** The first nodes are these items. */
  readonly items: number;
  readonly parent: Int32Array;
  readonly root: number;
  /** What the pins leave of each node's limit. */
  readonly supply: Int32Array;
}

export interface Equilibrium {
  /** For each node of the limit tree. An item's price includes what its groups add. */
  prices: Float64Array;
  /** For each offer. They may exceed the limits by a little. */
  chances: Float64Array;
  rates: Float64Array;
  /** The most by which an item or a group is wanted beyond its seats, or has a price and is not, as a share of them. */
  imbalance: number;
}

/** Answers are valued as the questions' own model expects, which gains more than their mean intensity does. */
export function valuesOf(person: Person): Float64Array {
  const { comparisons, relation } = person.preference;
  return comparisons ? fromOneToZero(estimateUtilities(relation.levels, comparisons)) : levelValues(person);
}

function supplyOf({ people, tree: { parent, upper } }: Problem): Int32Array {
  const supply = upper.slice();
  for (const { pin } of people) for (let node = pin; node !== NONE; node = parent[node]) supply[node]--;
  for (let node = parent.length - 2; node >= 0; node--) if (supply[parent[node]] <= 0) supply[node] = 0;
  return supply;
}

export function economyOf(problem: Problem): Economy {
  const { people, options, tree } = problem;
  const root = tree.parent.length - 1;
  const supply = supplyOf(problem);
  const buyers = [...people.keys()].filter((person) => people[person].pin === NONE);
  const start = new Int32Array(buyers.length + 1);
  const node = new Int32Array(options.column.length + buyers.length);
  const value = new Float64Array(node.length);
  let offers = 0;
  for (const [buyer, person] of buyers.entries()) {
    const values = valuesOf(people[person]);
    for (let option = options.start[person]; option < options.start[person + 1]; option++) {
      if (supply[options.column[option]] === 0) continue;
      node[offers] = options.column[option];
      value[offers++] = values[options.level[option]];
    }
    node[offers] = root;
    value[offers++] = NO_SEAT_VALUE;
    start[buyer + 1] = offers;
  }
  return {
    buyers,
    start,
    node: node.subarray(0, offers),
    value,
    items: problem.items.length,
    parent: tree.parent,
    root,
    supply,
  };
}

/** Adds each item's amount to those of its groups, in place. The root's figure means nothing. */
export function addUp({ parent, root }: Economy, amounts: Float64Array): Float64Array {
  for (let node = 0; node < root; node++) amounts[parent[node]] += amounts[node];
  return amounts;
}

/** Each node's amount with those of its groups added. */
export function passDown({ parent, root }: Economy, amounts: Float64Array): Float64Array {
  const sums = amounts.slice();
  for (let node = root - 1; node >= 0; node--) sums[node] += sums[parent[node]];
  return sums;
}

/** How much is taken of each item and group, given an amount for each offer. */
export function totalsOf(economy: Economy, amounts: Float64Array): Float64Array {
  const totals = new Float64Array(economy.root + 1);
  for (let offer = 0; offer < amounts.length; offer++) totals[economy.node[offer]] += amounts[offer];
  return addUp(economy, totals);
}
