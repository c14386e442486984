import { availableParallelism, totalmem } from "node:os";
import { Pool, type Watch } from "../threads/pool.ts";
import type { Tasks } from "./tasks/all.ts";

export interface Workers {
  run<Name extends keyof Tasks>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    watch?: Watch,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  close(): Promise<void>;
}

const TRIAL_TIME = 5000;
/** Bytes that a run at the limits of an upload is allowed. */
const ROOM_FOR_A_RUN = 2 ** 30;
/** Milliseconds. A thread that has read a large file holds hundreds of megabytes. */
const SHORT_IDLE = 20_000;
/** With more room than this, V8 lets a heap grow to four times what is in use before it collects. */
const TIDY_HEAP_MEGABYTES = 1500;

/**
 * A pool for each kind of work, so that neither a participant's question nor an upload waits behind a long search.
 * Large uploads, and large files, take turns: together they would not fit a small machine's memory.
 */
export function startWorkers(entry: string): Workers {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const runs = Math.max(1, Math.min(Math.max(2, availableParallelism() - 1), Math.floor(memory / ROOM_FOR_A_RUN) - 1));
  const pools = {
    interview: new Pool(entry, { width: 2 }),
    solve: new Pool(entry, { width: runs, trialTime: TRIAL_TIME }),
    other: new Pool(entry, {
      width: 1,
      trialTime: TRIAL_TIME,
      idleTime: SHORT_IDLE,
      heapMegabytes: TIDY_HEAP_MEGABYTES,
    }),
  };
  return {
    run(task, input, watch) {
      const pool = task === "interview" ? pools.interview : task === "solve" ? pools.solve : pools.other;
      return pool.run(() => ({ task, input }), watch) as never;
    },
    async close() {
      await Promise.all(Object.values(pools).map((pool) => pool.close()));
    },
  };
}
