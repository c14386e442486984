import { InputError } from "../base/errors.ts";
import { hasFeature, refuseFeatures } from "../problem/features.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";
import { MovableSeating } from "./priority/movable-seating.ts";
import { priorityOrder } from "./priority/order.ts";
import { pinnedOnly } from "./priority/pinned.ts";
import { fixedSeating, type Seat } from "./priority/seating.ts";
import type { Rule, RuleName } from "./types.ts";

function seatingFor(problem: Problem, allocation: Allocation, rule: RuleName): Seat {
  if (!hasFeature(problem, "ties")) return fixedSeating(problem, allocation);
  if (!problem.tree.exact) {
    throw new InputError(
      `The rule ${rule} cannot take ties together with group limits that overlap or have unequal loads.`,
    );
  }
  const seating = new MovableSeating(problem, allocation);
  return (person, items) => seating.seat(person, items);
}

/** Each in turn gets their best level that is still possible. A turn fixes the level, and not yet the item. */
export function takeTurns(problem: Problem, order: readonly number[], rule: RuleName): Allocation {
  refuseFeatures(problem, rule, ["minimum sizes"]);
  const { start, column, level } = problem.options;
  const allocation = pinnedOnly(problem);
  const seat = seatingFor(problem, allocation, rule);
  for (const person of order) {
    if (allocation[person] !== NONE) continue;
    for (let first = start[person], end = first; first < start[person + 1]; first = end) {
      while (end < start[person + 1] && level[end] === level[first]) end++;
      if (seat(person, column.subarray(first, end))) break;
    }
  }
  return allocation;
}

export const randomPriority: Rule = {
  summary: "People choose in the order of a lottery. Honesty is always safe, but how much people care plays no part.",
  takes: ["order"],
  run(problem, request) {
    const order = priorityOrder(problem, request.order);
    return {
      allocation: takeTurns(problem, order, "random-priority"),
      details: { order: order.map((person) => problem.people[person].id) },
    };
  },
};
