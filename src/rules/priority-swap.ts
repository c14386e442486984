import { InputError } from "../base/errors.ts";
import { quote } from "../messages/words.ts";
import { toAssignment } from "../problem/allocation.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";
import { priorityOrder } from "./priority/order.ts";
import { applySwaps, findSwaps, type Swap } from "./priority/swaps.ts";
import { drawFromShares, serialShares } from "./probabilistic-serial.ts";
import { takeTurns } from "./random-priority.ts";
import type { Rule, RuleRequest, SwapStep } from "./types.ts";

function startingAllocation(problem: Problem, order: number[], start: RuleRequest["start"]): Allocation {
  if (start === undefined || start === "random-priority") return takeTurns(problem, order, "priority-swap");
  if (start === "probabilistic-serial") {
    return drawFromShares(problem, serialShares(problem, "priority-swap from probabilistic-serial"));
  }
  throw new InputError(
    `priority-swap starts from random-priority or probabilistic-serial, not ${quote(String(start))}.`,
  );
}

function describeSwap({ people, items }: Problem, start: Allocation, { person, partner }: Swap): SwapStep {
  const step = { person: people[person].id, held: start[person] === NONE ? null : items[start[person]].id };
  return partner === NONE ? step : { ...step, swappedWith: people[partner].id, received: items[start[partner]].id };
}

export const prioritySwap: Rule = {
  summary: "The paper's mechanism: a lottery, then one round of swaps to whoever cares more. It can be gamed.",
  takes: ["order", "start"],
  run(problem, request) {
    const order = priorityOrder(problem, request.order);
    const start = startingAllocation(problem, order, request.start);
    const swaps = findSwaps(problem, start, order);
    return {
      allocation: applySwaps(start, swaps),
      details: {
        order: order.map((person) => problem.people[person].id),
        trace: { start: toAssignment(problem, start), steps: swaps.map((swap) => describeSwap(problem, start, swap)) },
      },
    };
  },
};
