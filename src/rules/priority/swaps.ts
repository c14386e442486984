import { claimOf } from "../../audit/claims.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../../problem/problem.ts";
import { MaxTree } from "./max-tree.ts";

export interface Swap {
  person: number;
  /** NONE when the person retired with what they had. */
  partner: number;
}

/** Calls back with each other item b that the holder of a may be given, and their claim to b over a. */
function forEachWish(problem: Problem, person: number, held: number, visit: (item: number, wish: number) => void) {
  if (held === NONE) return;
  const { start, column, level } = problem.options;
  const heldLevel = level[optionOf(problem, person, held)];
  for (let option = start[person]; option < start[person + 1]; option++) {
    if (column[option] === held) continue;
    visit(column[option], claimOf(problem, person, level[option], heldLevel));
  }
}

/** Everybody's wishes for others' items, sorted by the item wished for, then the item held, then priority. */
function indexWishes(problem: Problem, allocation: Allocation, order: readonly number[]) {
  const start = new Int32Array(problem.items.length + 1);
  for (const person of order) forEachWish(problem, person, allocation[person], (item) => start[item + 1]++);
  for (let item = 1; item < start.length; item++) start[item] += start[item - 1];

  const wisher = new Int32Array(start[problem.items.length]);
  const strength = new Float64Array(wisher.length);
  const next = start.slice();
  for (const person of order.toSorted((i, j) => allocation[i] - allocation[j])) {
    forEachWish(problem, person, allocation[person], (item, wish) => {
      wisher[next[item]] = person;
      strength[next[item]++] = wish;
    });
  }

  /** Where the wishes for an item begin, of those who hold `held` or a later item. */
  function firstOf(item: number, held: number): number {
    let [low, high] = [start[item], start[item + 1]];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (allocation[wisher[middle]] < held) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return { wisher, strengths: new MaxTree(strength), firstOf };
}

/** The steps of the paper's mechanism. Whoever swaps retires, so every step concerns the starting allocation. */
export function findSwaps(problem: Problem, allocation: Allocation, order: readonly number[]): Swap[] {
  const { wisher, strengths, firstOf } = indexWishes(problem, allocation, order);
  const retired = new Uint8Array(order.length);
  const place = new Int32Array(order.length);
  for (const [index, person] of order.entries()) place[person] = index;

  /** The last person in play who holds `held` and wants `item` over it by more than the threshold. */
  function lastRival(item: number, held: number, threshold: number): number {
    const [first, end] = [firstOf(item, held), firstOf(item, held + 1)];
    for (;;) {
      const found = strengths.lastAbove(threshold, first, end);
      if (found === undefined) return NONE;
      if (!retired[wisher[found]]) return wisher[found];
      strengths.remove(found);
    }
  }

  const swaps: Swap[] = [];
  for (const person of order) {
    if (retired[person]) continue;
    let partner = NONE;
    forEachWish(problem, person, allocation[person], (other, wish) => {
      const rival = lastRival(allocation[person], other, -wish);
      if (rival !== NONE && (partner === NONE || place[rival] > place[partner])) partner = rival;
    });
    retired[person] = 1;
    if (partner !== NONE) retired[partner] = 1;
    swaps.push({ person, partner });
  }
  return swaps;
}

export function applySwaps(start: Allocation, swaps: readonly Swap[]): Allocation {
  const allocation = start.slice();
  for (const { person, partner } of swaps) {
    if (partner !== NONE) [allocation[person], allocation[partner]] = [start[partner], start[person]];
  }
  return allocation;
}
