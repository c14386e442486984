import { InputError } from "../base/errors.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { Occupancy } from "../problem/feasibility/occupancy.ts";
import { FEATURES_OF_OPTIONS, hasFeature } from "../problem/features.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";
import { MovableSeating } from "./priority/movable-seating.ts";
import { priorityOrder } from "./priority/order.ts";
import { defineRule } from "./rule.ts";

interface Seating {
  /** Gives a person one of some equally good items, if that can be done with nobody seated made worse off. */
  seat(person: number, items: Int32Array): boolean;
}

/** Without ties nobody seated ever needs to move, so upper limits may have any shape. */
function fixedSeating({ limits }: Problem, allocation: Allocation): Seating {
  const occupancy = Occupancy.of(limits, allocation);
  return {
    seat(person, [item]) {
      if (!occupancy.hasRoom(item)) return false;
      occupancy.change(item, 1);
      allocation[person] = item;
      return true;
    },
  };
}

function seatingFor(problem: Problem, allocation: Allocation, rule: string): Seating {
  if (!hasFeature(problem, "ties")) return fixedSeating(problem, allocation);
  if (problem.tree.exact) return new MovableSeating(problem, allocation);
  throw new InputError([ruleIssue("ties-with-crossing-groups", { rule })]);
}

/** Each in turn gets their best level that is still possible. A turn fixes the level, and not yet the item. */
export function takeTurns(problem: Problem, order: readonly number[], rule: string): Allocation {
  const { start, column, level } = problem.options;
  const allocation = Int32Array.from(problem.people, ({ pin }) => pin);
  const seating = seatingFor(problem, allocation, rule);
  for (const person of order) {
    if (allocation[person] !== NONE) continue;
    for (let first = start[person], end = first; first < start[person + 1]; first = end) {
      while (end < start[person + 1] && level[end] === level[first]) end++;
      if (seating.seat(person, column.subarray(first, end))) break;
    }
  }
  return allocation;
}

/** Random serial dictatorship (Abdulkadiroğlu and Sönmez, 1998). */
export const randomPriority = defineRule({
  name: "random-priority",
  title: "Random priority",
  summary: "People choose in the order of a lottery. Honesty is always safe, but how much people care plays no part.",
  toParticipants: {
    en: "People took turns, and each got the best item on their list that was still to be had.",
    de: "Alle kamen der Reihe nach dran und erhielten das Beste auf ihrer Liste, das noch zu haben war.",
    fr: "Chacun a eu son tour et a reçu le meilleur vœu de sa liste encore disponible.",
    es: "Se eligió por turnos, y cada persona recibió la mejor opción de su lista que aún quedaba libre.",
  },
  reads: "rankings",
  supports: [...FEATURES_OF_OPTIONS, "ties", "group limits", "priority"],
  takes: ["order"],
  rewardsShortLists: false,
  run(problem, request) {
    const { order, ids, notes } = priorityOrder(problem, request.order);
    return { allocation: takeTurns(problem, order, "random-priority"), details: { order: ids }, notes };
  },
});
