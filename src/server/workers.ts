import { availableParallelism } from "node:os";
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

/** Three pools, so that neither a participant's question nor an upload waits behind a long search. */
export function startWorkers(entry: string): Workers {
  const width = Math.max(2, availableParallelism() - 1);
  const pools = {
    interview: new Pool(entry, { width: 2 }),
    solve: new Pool(entry, { width, trialTime: TRIAL_TIME }),
    other: new Pool(entry, { width }),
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
