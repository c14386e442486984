import { type Control, inTime } from "../../base/control.ts";
import { orderedBy } from "../../base/integers.ts";
import { SMALL_PROBLEM } from "../../base/overtime.ts";
import { columnCounts, tierCount } from "../../solvers/aims.ts";
import { limitsInHaste } from "../../solvers/counts/estimate.ts";
import { obeysLimits } from "../../solvers/limit-tree.ts";
import type { AssignmentTask, ColumnLimits, LimitTree } from "../../solvers/model.ts";
import { type Allocation, NONE } from "../problem.ts";
import { Seating } from "./hasty/seating.ts";

type Task = Omit<AssignmentTask, "score">;

/** How often the searches for chains of moves may look at each list entry: whatever the time, and at most. */
const LOOKS_AN_ENTRY = { sure: 0.25, most: 10 };
const LOOKS_BETWEEN_CHECKS = 100_000;
/** The pace of sharing out the groups' room, and then seating people within it. */
const ENTRIES_SHARED_A_SECOND = 1_500_000;

function servingOrder(task: Task): Int32Array {
  const { edges, seated, tier } = task;
  const tiers = tierCount(task);
  return orderedBy(edges.start.length - 1, (person) => (seated?.[person] ? 0 : tiers) + (tier?.[person] ?? 0));
}

/** A pinned person's list holds their pin alone. */
function pinsOf({ edges, required = new Uint8Array() }: Task): Allocation {
  return Int32Array.from(required, (isPinned, person) => (isPinned ? edges.column[edges.start[person]] : NONE));
}

function seatByChains(seating: Seating, order: Int32Array, goesOn?: (looks: number) => boolean): void {
  for (let turn = 0, nextCheck = LOOKS_BETWEEN_CHECKS; turn < order.length; turn++) {
    if (seating.allocation[order[turn]] === NONE) seating.seatByChain(order[turn]);
    if (!goesOn || seating.looks < nextCheck) continue;
    if (!goesOn(seating.looks)) return;
    nextCheck = seating.looks + LOOKS_BETWEEN_CHECKS;
  }
}

/** Pins first, then what fits of `near`, then each person's best item with room. Undefined if the pins do not fit. */
function seatInTurn(task: Task, order: Int32Array, near?: Allocation): Seating | undefined {
  const seating = new Seating(task);
  const { allocation } = seating;
  if (task.required?.some((isPinned, person) => isPinned && !seating.seat(person))) return undefined;
  for (const person of near ? order : []) {
    if (allocation[person] === NONE) seating.seat(person, (item) => item === near?.[person]);
  }
  for (let turn = 0; turn < order.length; turn++) if (allocation[order[turn]] === NONE) seating.seat(order[turn]);
  return seating;
}

/**
 * An allocation that obeys the limits, in a few passes over the lists, for when no time is left. People keep what
 * they have in `near` as far as it fits. Nothing is proved of it, and under minimums it may find none where one exists.
 */
export function allocateInHaste(task: Task, tree: LimitTree, control: Control, near?: Allocation) {
  const entries = task.edges.column.length;
  const order = servingOrder(task);
  const goesOn = (looks: number) =>
    looks < LOOKS_AN_ENTRY.sure * entries || (looks < LOOKS_AN_ENTRY.most * entries && !control.isPast("audit"));
  const isAllowed = (allocation: Allocation) =>
    obeysLimits(task.limits, columnCounts(allocation, task.limits.capacity.length));

  function seatWithin(limits: ColumnLimits, from = near): Allocation | undefined {
    const seating = seatInTurn({ ...task, limits }, order, from);
    if (!seating) return undefined;
    seating.meetMinimums();
    seatByChains(seating, order, goesOn);
    return isAllowed(seating.allocation) ? seating.allocation : undefined;
  }

  /** Chains of moves never pass a group's room from one item to another, so it is shared out beforehand. */
  function seatWithinShares(): Allocation | undefined {
    if (tree.exact || task.limits.groups.length === 0 || (near && isAllowed(near))) return undefined;
    if (entries >= SMALL_PROBLEM && control.isPast("audit", entries / ENTRIES_SHARED_A_SECOND)) return undefined;
    const shared = inTime(control, "audit", () => limitsInHaste({ ...task, score: new Float64Array(entries) }));
    return shared && seatWithin(shared);
  }

  /** No chain makes an item smaller, so the seats that must be taken stay so. */
  function seatMinimumsFirst(): Allocation | undefined {
    const { minimum, mayClose, capacity } = task.limits;
    const pinned = columnCounts(pinsOf(task), capacity.length);
    const owed = minimum.map((least, item) => Math.max(pinned[item], mayClose[item] && !pinned[item] ? 0 : least));
    const seating = seatInTurn({ ...task, limits: { ...task.limits, capacity: owed } }, order, near);
    if (!seating) return undefined;
    seatByChains(seating, order);
    return seatWithin(task.limits, seating.allocation);
  }

  return seatWithinShares() ?? seatWithin(task.limits) ?? seatMinimumsFirst();
}
