import { heldLevels } from "../problem/allocation.ts";
import { acceptorsOf } from "../problem/options.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";

const [ACCEPTED, PREFERRED] = [1, 2];

/**
 * 1 for each person who could swap with somebody, where one of the two would gain. Nobody else is in an inversion, and
 * the rankings alone show it. Among many items few are suspects, and the others' gaps need not be put in order.
 */
export function suspectsIn(problem: Problem, allocation: Allocation): Uint8Array {
  const { start, column, level } = problem.options;
  const acceptors = acceptorsOf(problem);
  const held = heldLevels(problem, allocation);
  const suspects = new Uint8Array(allocation.length);
  // For each other item: the last item of which a holder accepts it, and the most that one of those does.
  const askedBy = new Int32Array(problem.items.length).fill(NONE);
  const keenness = new Uint8Array(problem.items.length);

  function hearFrom(holder: number, item: number): void {
    for (let option = start[holder]; option < start[holder + 1]; option++) {
      const other = column[option];
      if (askedBy[other] !== item) keenness[other] = ACCEPTED;
      askedBy[other] = item;
      if (level[option] < held[holder]) keenness[other] = PREFERRED;
    }
  }

  function markAcceptors(item: number): void {
    for (let slot = acceptors.start[item]; slot < acceptors.start[item + 1]; slot++) {
      const person = acceptors.person[slot];
      const own = allocation[person];
      if (own === NONE || own === item || askedBy[own] !== item) continue;
      if (keenness[own] === PREFERRED || level[acceptors.option[slot]] < held[person]) suspects[person] = 1;
    }
  }

  for (let item = 0; item < problem.items.length; item++) {
    for (let slot = acceptors.start[item]; slot < acceptors.start[item + 1]; slot++) {
      if (allocation[acceptors.person[slot]] === item) hearFrom(acceptors.person[slot], item);
    }
    markAcceptors(item);
  }
  return suspects;
}
