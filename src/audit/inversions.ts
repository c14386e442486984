import { sum } from "../base/integers.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import { suspectsIn } from "./suspects.ts";
import { Wants } from "./wants.ts";

function countAbove(ascending: Float64Array, bound: number): number {
  let low = 0;
  for (let high = ascending.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (ascending[middle] > bound) high = middle;
    else low = middle + 1;
  }
  return ascending.length - low;
}

/** The holders of an item who have something to swap, and for each other item the least that any of them minds having it instead. */
function findHolders({ problem, allocation, acceptors, want }: Wants, item: number, leastReluctance: Float64Array) {
  const { start, column } = problem.options;
  const holders: number[] = [];
  for (let slot = acceptors.start[item]; slot < acceptors.start[item + 1]; slot++) {
    const person = acceptors.person[slot];
    if (Number.isNaN(want[slot]) || allocation[person] !== item) continue;
    holders.push(person);
    for (let option = start[person]; option < start[person + 1]; option++) {
      const reluctance = -want[acceptors.slotOfOption[option]];
      if (reluctance < leastReluctance[column[option]]) leastReluctance[column[option]] = reluctance;
    }
  }
  return holders;
}

/** By the item they hold, the rising wants of those who outbid at least one holder of `item`. */
function bidsFor({ allocation, acceptors, want }: Wants, item: number, leastReluctance: Float64Array) {
  const bids = new Map<number, number[]>();
  for (let slot = acceptors.start[item]; slot < acceptors.start[item + 1]; slot++) {
    if (Number.isNaN(want[slot])) continue;
    const held = allocation[acceptors.person[slot]];
    if (want[slot] <= leastReluctance[held]) continue;
    if (bids.get(held)?.push(want[slot]) === undefined) bids.set(held, [want[slot]]);
  }
  return new Map(Array.from(bids, ([held, list]) => [held, Float64Array.from(list).sort()]));
}

function countOutbidding({ problem, acceptors, want }: Wants, holder: number, bids: Map<number, Float64Array>): number {
  const { start, column } = problem.options;
  let count = 0;
  for (let option = start[holder]; option < start[holder + 1]; option++) {
    const rivals = bids.get(column[option]);
    if (rivals) count += countAbove(rivals, -want[acceptors.slotOfOption[option]]);
  }
  return count;
}

function forgetReluctance({ problem }: Wants, holder: number, leastReluctance: Float64Array): void {
  const { start, column } = problem.options;
  for (let option = start[holder]; option < start[holder + 1]; option++) leastReluctance[column[option]] = Infinity;
}

/** How many inversions each person is in. It compares holders item by item, so it is not quadratic in people. */
export function inversionsPerPerson(wants: Wants): Int32Array {
  const { items } = wants.problem;
  const counts = new Int32Array(wants.allocation.length);
  const leastReluctance = new Float64Array(items.length).fill(Infinity);
  for (let item = 0; item < items.length; item++) {
    const holders = findHolders(wants, item, leastReluctance);
    if (holders.length === 0) continue;
    const bids = bidsFor(wants, item, leastReluctance);
    for (const holder of holders) {
      forgetReluctance(wants, holder, leastReluctance);
      if (bids.size > 0) counts[holder] = countOutbidding(wants, holder, bids);
    }
  }
  return counts;
}

export function countInversions(problem: Problem, allocation: Allocation): number {
  return sum(inversionsPerPerson(new Wants(problem, allocation, suspectsIn(problem, allocation)))) / 2;
}

/** Each inversion once, as [i, j] with i < j. */
export function* inversionsOf(problem: Problem, allocation: Allocation): Generator<[number, number], undefined> {
  const wants = new Wants(problem, allocation, suspectsIn(problem, allocation));
  for (const [person, count] of inversionsPerPerson(wants).entries()) {
    if (count === 0) continue;
    for (const rival of wants.rivals(person, allocation[person]))
      if (rival.person > person) yield [person, rival.person];
  }
}
