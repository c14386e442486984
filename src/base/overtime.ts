// At a time limit searches stop, and work that has no result yet goes on. Soon after, that is given up too.
import type { Control } from "./control.ts";

/** Seconds past the limit by which a result is to be ready. A small problem is worth finishing on a busy machine too. */
const GRACE = { large: 0.5, small: 5 };
/** The pace of what can never be left out: a hasty allocation, its audit and the result. */
const ENTRIES_A_SECOND = 450_000;
/** With fewer list entries, every rule is over in a moment once its searches stop. */
export const SMALL_PROBLEM = 5000;

/** Abandons the `unlessTimeIsUp` around it. */
export class TimeIsUp extends Error {}

export async function unlessTimeIsUp<Result>(work: () => Result | Promise<Result>): Promise<Result | "unknown"> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof TimeIsUp) return "unknown";
    throw error;
  }
}

/** Whether only the time to wind up a problem of so many list entries is left. If so, the search is cut short. */
export function isOverdue(control: Control, entries: number, entriesASecond = ENTRIES_A_SECOND): boolean {
  const grace = entries < SMALL_PROBLEM ? GRACE.small : GRACE.large;
  if (control.secondsLeft() + grace > entries / entriesASecond) return false;
  control.runOut();
  return true;
}

/** Whether even the winding up would end over a second past the limit, so that it must do its least. */
export function isRushed(control: Control, entries: number): boolean {
  return Math.max(0, control.secondsLeft()) + 1 < entries / ENTRIES_A_SECOND;
}

/** Long work calls this every few milliseconds, and it may throw `TimeIsUp`. */
export type Watch = () => void;

export function watchOver(control: Control, entries: number): Watch {
  return () => {
    if (isOverdue(control, entries)) throw new TimeIsUp();
  };
}
