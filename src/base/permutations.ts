import { range } from "./integers.ts";

/** Every order of 0 … count − 1. */
export function permutations(count: number): number[][] {
  if (count === 0) return [[]];
  return permutations(count - 1).flatMap((rest) => range(count).map((place) => rest.toSpliced(place, 0, count - 1)));
}
