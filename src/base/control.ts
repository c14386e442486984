import { optionIssue } from "../messages/issues/options.ts";
import { InputError } from "./errors.ts";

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

/** What a long computation knows of its caller. Effort is counted in steps, so results never depend on a clock. */
export interface Control {
  readonly effort: number;
  /** Whether a checkpoint has told a search to stop early. */
  readonly cutShort: boolean;
  /** Reports progress and lets signals fire. Resolves to whether to go on. It costs about a millisecond. */
  checkpoint(progress: Progress): Promise<boolean>;
  /** Asks the caller's clock, if there is one, without letting signals fire. If so, the search is cut short. */
  isTimeUp(): boolean;
  /** For a solver that watches the time itself. Infinite without a limit. */
  secondsLeft(): number;
  /** Such a solver's word that the time is up. */
  runOut(): void;
}

export function createControl({ effort = 1, signal, finishEarly, onProgress }: ControlOptions = {}): Control {
  if (typeof effort !== "number" || !Number.isFinite(effort) || effort < 0) {
    throw new InputError([optionIssue("bad-effort", { found: String(effort) })]);
  }
  signal?.throwIfAborted();
  const secondsLeft = () => finishEarly?.secondsLeft?.() ?? Infinity;
  const control = {
    effort,
    cutShort: false,
    secondsLeft,
    isTimeUp() {
      if (secondsLeft() > 0) return false;
      control.runOut();
      return true;
    },
    runOut() {
      control.cutShort = true;
    },
    async checkpoint(progress: Progress) {
      onProgress?.(progress);
      // A signal can only fire while the event loop turns.
      if (signal || finishEarly) await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
      if (finishEarly?.aborted || control.isTimeUp()) control.runOut();
      return !control.cutShort;
    },
  };
  return control;
}
