import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";
import { Tinypool } from "tinypool";
import type { Progress } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import type { Order, Reply, Tasks } from "./solve-worker.ts";

interface Watch {
  /** Ends the task's thread at once. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Workers {
  run<Name extends keyof Tasks>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    watch?: Watch,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  close(): Promise<void>;
}

const IDLE_MILLISECONDS = 60_000;

/** Three pools, so that neither a participant's question nor an upload waits behind a long search. */
export function startWorkers(workerPath: string): Workers {
  const filename = pathToFileURL(workerPath).href;
  const poolOf = (minThreads: number, maxThreads: number) =>
    new Tinypool({ filename, minThreads, maxThreads, idleTimeout: IDLE_MILLISECONDS });
  const spareCores = Math.max(2, availableParallelism() - 1);
  const pools = { interview: poolOf(1, 2), solve: poolOf(0, spareCores), other: poolOf(0, spareCores) };

  return {
    async run(task, input, { signal, onProgress } = {}) {
      const channel = onProgress && new MessageChannel();
      if (onProgress) channel?.port1.on("message", onProgress);
      try {
        const pool = task === "interview" ? pools.interview : task === "solve" ? pools.solve : pools.other;
        const order: Order = { task, input, progress: channel?.port2 };
        const reply: Reply = await pool.run(order, { signal, transferList: channel ? [channel.port2] : [] });
        if ("issues" in reply) throw new InputError(reply.issues);
        return reply.value as never;
      } finally {
        channel?.port1.close();
      }
    },
    async close() {
      await Promise.all(Object.values(pools).map((pool) => pool.destroy()));
    },
  };
}
