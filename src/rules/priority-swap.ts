import { InputError } from "../base/errors.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { toAssignment } from "../problem/allocation.ts";
import { requireSupported } from "../problem/features.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";
import { priorityOrder } from "./priority/order.ts";
import { applySwaps, findSwaps, type Swap } from "./priority/swaps.ts";
import { probabilisticSerial } from "./probabilistic-serial.ts";
import { randomPriority, takeTurns } from "./random-priority.ts";
import { defineRule, type RuleRequest } from "./rule.ts";
import type { SwapStep } from "./run/details.ts";
import { eat } from "./serial/eat.ts";
import { drawFromShares } from "./serial/lottery.ts";

function startingAllocation(problem: Problem, order: number[], { start, control }: RuleRequest): Allocation {
  if (start === undefined || start === "random-priority") return takeTurns(problem, order, "priority-swap");
  if (start === "probabilistic-serial") {
    requireSupported(problem, "priority-swap from probabilistic-serial", probabilisticSerial.supports);
    const { watch } = control;
    return drawFromShares(problem, eat(problem, watch), watch);
  }
  throw new InputError([ruleIssue("unknown-start", { found: String(start) })]);
}

function describeSwap({ people, items }: Problem, start: Allocation, { person, partner }: Swap): SwapStep {
  const step = { person: people[person].id, held: start[person] === NONE ? null : items[start[person]].id };
  return partner === NONE ? step : { ...step, swappedWith: people[partner].id, received: items[start[partner]].id };
}

/** The mechanism of the paper (Gerasimou, section 6). */
export const prioritySwap = defineRule({
  name: "priority-swap",
  title: "Priority swap",
  summary: "The paper's mechanism: a lottery, then one round of swaps to whoever cares more. It can be gamed.",
  toParticipants: {
    en: "Seats were handed out by rankings alone, and then swapped once in favour of whoever cared more.",
    de: "Die Plätze wurden allein nach den Ranglisten vergeben und dann einmal zugunsten derer getauscht, denen mehr daran lag.",
    fr: "Les places ont été attribuées d’après les seuls classements, puis échangées une fois en faveur de qui y tenait le plus.",
    es: "Las plazas se repartieron solo según las listas y después se intercambiaron una vez a favor de quien más las deseaba.",
  },
  reads: "intensities",
  supports: randomPriority.supports,
  takes: ["order", "start"],
  rewardsShortLists: true,
  run(problem, request) {
    const { order, ids, notes } = priorityOrder(problem, request.order);
    const start = request.control.within("work", () => startingAllocation(problem, order, request));
    const swaps = request.control.within("work", () => findSwaps(problem, start, order));
    return {
      allocation: applySwaps(start, swaps),
      notes,
      details: {
        order: ids,
        trace: { start: toAssignment(problem, start), steps: swaps.map((swap) => describeSwap(problem, start, swap)) },
      },
    };
  },
});
