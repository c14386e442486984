// What a time limit ends, and when. docs/search.md tells it for users.

/** Searches stop first. Work that has no result yet goes on a little longer, and a result's audit longest. */
export type Deadline = "search" | "work" | "audit";

/** People's lists, one after another: where each starts and the last one ends, and their entries. */
export interface Lists {
  readonly start: ArrayLike<number>;
  readonly column: ArrayLike<number>;
}

/** Seconds past the limit by which a result is meant to be ready, and by which it must be. */
const GRACE = { work: 0.35, audit: 0.8 };
/** With fewer list entries, a hasty allocation and its audit are over in a moment. */
export const SMALL_PROBLEM = 5000;
/** With fewer still, so is every rule once its searches stop. */
const TINY_PROBLEM = 1000;
/** What takes a moment is worth finishing on a busy machine too. */
const GRACE_WHEN_SMALL = 5;
/** The pace of a hasty allocation with its audit. */
const ENTRIES_A_SECOND = 700_000;
/** That of putting a result together, with the garbage that may be collected meanwhile. */
const RESULT_A_SECOND = { people: 400_000, entries: 40_000_000 };

/**
 * The seconds from the limit to each deadline. A large problem's come sooner, to leave time for what follows them:
 * some `passes` over everybody, of which the first makes the result.
 */
export function deadlinesFor({ start, column }: Lists, passes: number): Record<Deadline, number> {
  if (column.length < SMALL_PROBLEM) {
    return { search: 0, work: column.length < TINY_PROBLEM ? GRACE_WHEN_SMALL : GRACE.work, audit: GRACE_WHEN_SMALL };
  }
  const audit =
    GRACE.audit - (passes * start.length) / RESULT_A_SECOND.people - column.length / RESULT_A_SECOND.entries;
  const work = Math.min(audit, GRACE.work - column.length / ENTRIES_A_SECOND);
  return { search: Math.min(0, work), work, audit };
}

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

/** Long work calls this every few milliseconds, and it may throw `TimeIsUp`. */
export type Watch = () => void;

/** A figure that the time limit left no time for. It fails every comparison, and JSON writes it as null. */
export const UNCOUNTED = Number.NaN;

export function isCounted(figure: number | null | undefined): figure is number {
  return Number.isFinite(figure);
}
