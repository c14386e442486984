import type { Problem } from "../../problem/problem.ts";

/** Up to this many people and items, the exact searches never give up. */
const ALWAYS_DECIDED = 8;

export function stepsForExactSearch({ people, items }: Problem, steps: number): number {
  return people.length <= ALWAYS_DECIDED && items.length <= ALWAYS_DECIDED ? Infinity : steps;
}
