import { createContext, Script } from "node:vm";
import type { TimeLimit } from "../base/control.ts";
import { TimeIsUp } from "../base/overtime.ts";

const LONGEST_TIMER = 2 ** 31 - 1;
/** A script's timeout can come a millisecond early, and the clock must agree that the time is up. */
const EARLY_BY = 0.002;

const millisecondsOf = (seconds: number) => Math.min(Math.ceil(seconds * 1000), LONGEST_TIMER);

/** A time limit that starts now. A script's timeout stops even WebAssembly, with no worker to copy the problem to. */
export function timeLimitOf(limit: number): TimeLimit {
  const call = new Script("work()");
  const context = createContext();
  const end = performance.now() + limit * 1000;
  return Object.assign(AbortSignal.timeout(millisecondsOf(limit)), {
    secondsLeft: () => (end - performance.now()) / 1000,
    runFor<Result>(seconds: number, work: () => Result): Result {
      if (seconds <= 0) throw new TimeIsUp();
      context.work = work;
      try {
        return call.runInContext(context, { timeout: millisecondsOf(seconds + EARLY_BY), displayErrors: false });
      } catch (error) {
        throw (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new TimeIsUp() : error;
      }
    },
  });
}
