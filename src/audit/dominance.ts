import { type Allocation, listedLevel, NONE, type Problem } from "../problem/problem.ts";
import { claimOf } from "./claims.ts";

/** Whether x intensity-dominates y (the paper's Definition 4): no pair that they flip favours y, and one favours x. */
export function dominates(problem: Problem, x: Allocation, y: Allocation): boolean {
  const { people, items } = problem;
  // For people with a in x and b in y, the range of their claims to a over b.
  const ranges = new Map<number, { least: number; most: number }>();
  for (const [index, person] of people.entries()) {
    const [a, b] = [x[index], y[index]];
    if (a === b || a === NONE || b === NONE) continue;
    const position = claimOf(problem, index, listedLevel(person, a), listedLevel(person, b));
    const { least, most } = ranges.get(a * items.length + b) ?? { least: position, most: position };
    ranges.set(a * items.length + b, { least: Math.min(least, position), most: Math.max(most, position) });
  }
  let isStrict = false;
  for (const [key, { least, most }] of ranges) {
    const opposite = ranges.get((key % items.length) * items.length + Math.floor(key / items.length));
    if (!opposite) continue;
    if (least + opposite.least < 0) return false;
    if (most + opposite.most > 0) isStrict = true;
  }
  return isStrict;
}

export function swapped(allocation: Allocation, i: number, j: number): Allocation {
  const result = allocation.slice();
  [result[i], result[j]] = [allocation[j], allocation[i]];
  return result;
}
