import { optionIssue } from "../messages/issues/options.ts";
import { InputError } from "./errors.ts";
import { type Deadline, deadlinesFor, type Lists, TimeIsUp, type Watch } from "./overtime.ts";

export interface Progress {
  /** What is being done, in words for a user. */
  stage: string;
  /** The share of this stage's effort that is spent, from 0 to 1. */
  spent: number;
}

export interface ControlOptions {
  /** Multiplies the steps that a search may take before it gives up. The default is 1. */
  effort?: number;
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /**
   * Ends the search early with the best result so far, marked `cutShort`. No signal can fire during an integer
   * program, so one that stands for a time limit should also say how much time is left.
   */
  finishEarly?: AbortSignal & { secondsLeft?(): number };
  onProgress?: (progress: Progress) => void;
}

/** A `finishEarly` from a face that can also stop work which never looks at the clock. */
export interface TimeLimit extends AbortSignal {
  secondsLeft(): number;
  /** Throws `TimeIsUp` if the work takes longer. That ends it wherever it is, and runs none of its `finally` blocks. */
  runFor<Result>(seconds: number, work: () => Result): Result;
}

/** What a long computation knows of its caller. Effort is counted in steps, so results never depend on a clock. */
export interface Control {
  readonly effort: number;
  /** Whether a search has been told to stop early. */
  readonly cutShort: boolean;
  /** Reports progress and lets signals fire. Resolves to whether to go on. It costs about a millisecond. */
  checkpoint(progress: Progress): Promise<boolean>;
  /** Infinite without a limit. */
  secondsTo(deadline: Deadline): number;
  /** Asks the caller's clock whether more time is needed than is left. If so, the search is cut short. */
  isPast(deadline: Deadline, secondsNeeded?: number): boolean;
  /** Gives up at the deadline for work. */
  readonly watch: Watch;
  /**
   * Throws `TimeIsUp` at the deadline where the face can stop the work, and elsewhere lets it finish. The work must not
   * wait, and must leave nothing half changed that is used again.
   */
  within<Result>(deadline: Deadline, work: () => Result): Result;
  /** A solver's word that the time is up. */
  runOut(): void;
}

const NO_LISTS: Lists = { start: [0], column: [] };

/** The size of the problem's `lists`, and the `passes` over a result, set the deadlines of a time limit. */
export function createControl(
  { effort = 1, signal, finishEarly, onProgress }: ControlOptions = {},
  lists = NO_LISTS,
  passes = 1,
): Control {
  if (typeof effort !== "number" || !Number.isFinite(effort) || effort < 0) {
    throw new InputError([optionIssue("bad-effort", { found: String(effort) })]);
  }
  signal?.throwIfAborted();
  const limit: Partial<TimeLimit> = finishEarly ?? {};
  const deadlines = deadlinesFor(lists, passes);
  const control: Control & { cutShort: boolean } = {
    effort,
    cutShort: false,
    secondsTo: (deadline) => (limit.secondsLeft?.() ?? Infinity) + deadlines[deadline],
    isPast(deadline, secondsNeeded = 0) {
      if (control.secondsTo(deadline) > secondsNeeded) return false;
      control.runOut();
      return true;
    },
    watch() {
      if (control.isPast("work")) throw new TimeIsUp();
    },
    within(deadline, work) {
      if (!limit.runFor) return work();
      try {
        return limit.runFor(control.secondsTo(deadline), work);
      } catch (error) {
        if (error instanceof TimeIsUp) control.runOut();
        throw error;
      }
    },
    runOut() {
      control.cutShort = true;
    },
    async checkpoint(progress) {
      onProgress?.(progress);
      // A signal can only fire while the event loop turns.
      if (signal || finishEarly) await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
      if (limit.aborted || control.isPast("search")) control.runOut();
      return !control.cutShort;
    },
  };
  return control;
}

/** What some work gives, unless it is stopped at the deadline. */
export function inTime<Result>(control: Control, deadline: Deadline, work: () => Result): Result | undefined {
  try {
    return control.within(deadline, work);
  } catch (error) {
    if (error instanceof TimeIsUp) return undefined;
    throw error;
  }
}
