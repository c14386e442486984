import { isOrderDrawn, type Recalled } from "../explain/recall.ts";
import { leftoverSeats } from "../explain/statistics.ts";
import { shellWord } from "../messages/faces.ts";
import { toAllocation } from "../problem/allocation.ts";
import { priorityOrder } from "../rules/priority/order.ts";
import { takeTurns } from "../rules/random-priority.ts";

/** A result does not say where the mechanism started, but its trace shows it. */
function startedFromShares({ problem, result: { trace, order } }: Recalled): boolean {
  if (!trace) return false;
  const byTurns = takeTurns(problem, priorityOrder(problem, order).order, "priority-swap");
  return toAllocation(problem, trace.start).some((item, person) => item !== byTurns[person]);
}

/** The command that makes a result again, with FILE, PREVIOUS and EARLIER for the user's files. None for a user's own allocation. */
export function commandToReproduce(recalled: Recalled): string | undefined {
  const { problem, result } = recalled;
  if (result.rule === undefined) return undefined;
  return [
    `keener allocate FILE --rule ${result.rule} --seed ${shellWord(problem.seed)}`,
    result.order && !isOrderDrawn(recalled) && `--order ${shellWord(result.order.join(","))}`,
    startedFromShares(recalled) && "--start probabilistic-serial",
    result.effort !== undefined && `--effort ${result.effort}`,
    result.changes && "--previous PREVIOUS",
    result.movedUp && "--move-up",
    result.kept && "--keep EARLIER",
    leftoverSeats(problem, result).length > 0 && "--seat-unanswered",
  ]
    .filter(Boolean)
    .join(" ");
}
