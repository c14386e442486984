import { heldLevels } from "../allocation.ts";
import type { Allocation, Options, Problem } from "../problem.ts";

/** Each person's options that are at least as good as what they hold. */
export function optionsNoWorse(problem: Problem, allocation: Allocation, options = problem.options): Options {
  const held = heldLevels(problem, allocation);
  const start = new Int32Array(options.start.length);
  const kept: number[] = [];
  for (let person = 0; person < held.length; person++) {
    const end = options.start[person + 1];
    for (let option = options.start[person]; option < end && options.level[option] <= held[person]; option++) {
      kept.push(option);
    }
    start[person + 1] = kept.length;
  }
  const picked = Int32Array.from(kept);
  return {
    start,
    column: picked.map((option) => options.column[option]),
    level: picked.map((option) => options.level[option]),
  };
}
