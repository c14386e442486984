import { sum } from "../base/integers.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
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

/** How many inversions each person is in. It compares holders item by item, so it is not quadratic in people. */
export function inversionsPerPerson({ problem, allocation, acceptors, want }: Wants): Int32Array {
  const { start, column } = problem.options;
  const counts = new Int32Array(allocation.length);
  const leastReluctance = new Float64Array(problem.items.length).fill(Infinity);
  for (let item = 0; item < problem.items.length; item++) {
    const slots = acceptors.person.subarray(acceptors.start[item], acceptors.start[item + 1]);
    const holders = slots.filter((person) => allocation[person] === item);
    const eachOption = (visit: (holder: number, other: number, reluctance: number) => void) => {
      for (const holder of holders) {
        for (let option = start[holder]; option < start[holder + 1]; option++) {
          visit(holder, column[option], -want[acceptors.slotOfOption[option]]);
        }
      }
    };
    eachOption((_, other, reluctance) => {
      if (reluctance < leastReluctance[other]) leastReluctance[other] = reluctance;
    });
    // By the item they hold, the wants of those who outbid at least one holder.
    const bids = new Map<number, number[]>();
    for (let at = 0; at < slots.length; at++) {
      const bid = want[acceptors.start[item] + at];
      const held = allocation[slots[at]];
      if (bid > leastReluctance[held] && bids.get(held)?.push(bid) === undefined) bids.set(held, [bid]);
    }
    const sorted = new Map(Array.from(bids, ([held, list]) => [held, Float64Array.from(list).sort()]));
    eachOption((holder, other, reluctance) => {
      leastReluctance[other] = Infinity;
      const rivals = sorted.size > 0 && sorted.get(other);
      if (rivals) counts[holder] += countAbove(rivals, reluctance);
    });
  }
  return counts;
}

export function countInversions(problem: Problem, allocation: Allocation): number {
  return sum(inversionsPerPerson(new Wants(problem, allocation))) / 2;
}

/** Each inversion once, as [i, j] with i < j. */
export function* inversionsOf(problem: Problem, allocation: Allocation): Generator<[number, number], undefined> {
  const wants = new Wants(problem, allocation);
  for (const [person, count] of inversionsPerPerson(wants).entries()) {
    if (count === 0) continue;
    for (const rival of wants.rivals(person, allocation[person]))
      if (rival.person > person) yield [person, rival.person];
  }
}
