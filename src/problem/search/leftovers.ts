import type { Control } from "../../base/control.ts";
import { unlessTimeIsUp } from "../../base/overtime.ts";
import type { Message } from "../../messages/catalogue.ts";
import { ruleNote } from "../../messages/notes/rules.ts";
import type { Assignment, Placement } from "../document.ts";
import type { Allocation, Problem } from "../problem.ts";
import { queueFor, seatInTurn, seatMost } from "./leftovers/queue.ts";

/** Gives people who did not answer the seats that are left. No item reopens. */
async function leftoverSeats(problem: Problem, allocation: Allocation, control: Control, previous: Assignment) {
  const queue = queueFor(problem, allocation, previous);
  const most = await unlessTimeIsUp(() => seatMost(problem, queue, control));
  const { seats, isFullest } = most === "unknown" ? seatInTurn(problem, queue) : most;
  return {
    itemOf: new Map(queue.waiting.map(({ id }, row) => [id, problem.items[seats[row]]?.id])),
    maySeatMore: control.cutShort && !isFullest,
  };
}

/** Everybody on the roster who did not answer, with their pin, or with a leftover seat if `seating` is asked for. */
export async function placeUnanswered(
  problem: Problem,
  allocation: Allocation,
  seating?: { control: Control; previous: Assignment },
): Promise<{ unanswered: Placement[]; notes: Message[] }> {
  const seats = seating && (await leftoverSeats(problem, allocation, seating.control, seating.previous));
  const unanswered = problem.unanswered.map(({ id }) => {
    const index = problem.personIndex.get(id);
    const item = index === undefined ? seats?.itemOf.get(id) : problem.items[allocation[index]].id;
    return { person: id, item: item ?? null };
  });
  return { unanswered, notes: seats?.maySeatMore ? [ruleNote("leftovers-in-haste", {})] : [] };
}
