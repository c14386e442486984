import { on } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Progress } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import type { Message, Order, Reply, Tasks } from "./solve-worker.ts";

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

/** A thread that is kept holds on to the memory of its largest task. */
const LONGEST_IDLE = 5 * 60_000;

async function perform(worker: Worker, order: Order, { signal, onProgress }: Watch): Promise<Reply> {
  worker.postMessage(order);
  for await (const [message] of on(worker, "message", { signal, close: ["exit"] }) as AsyncIterable<[Message]>) {
    if (!("progress" in message)) return message;
    onProgress?.(message.progress);
  }
  throw new Error("The worker stopped before it had finished.");
}

/** Threads are started on demand, so one that was cancelled or has crashed strands no task that waits. */
class Pool {
  readonly #threads = new Set<Worker>();
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  readonly #waiting: (() => void)[] = [];
  readonly #path: string;
  #free: number;

  constructor(path: string, size: number) {
    this.#path = path;
    this.#free = size;
  }

  #take(): Worker {
    for (const [worker, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(worker);
      return worker;
    }
    const worker = new Worker(this.#path);
    this.#threads.add(worker);
    return worker.on("error", () => this.#end(worker));
  }

  #end(worker: Worker): Promise<number> {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    this.#threads.delete(worker);
    return worker.terminate();
  }

  async run(order: Order, watch: Watch): Promise<Reply> {
    if (this.#free-- <= 0) await new Promise<void>((resume) => this.#waiting.push(resume));
    try {
      watch.signal?.throwIfAborted();
      const worker = this.#take();
      const reply = await perform(worker, order, watch).catch(async (error) => {
        await this.#end(worker);
        throw error;
      });
      this.#idle.set(worker, setTimeout(() => this.#end(worker), LONGEST_IDLE).unref());
      return reply;
    } finally {
      this.#free++;
      this.#waiting.shift()?.();
    }
  }

  async close(): Promise<void> {
    // Those that wait have lost their callers, and must start no new thread.
    this.#waiting.length = 0;
    await Promise.all([...this.#threads].map((worker) => this.#end(worker)));
  }
}

/** Three pools, so that neither a participant's question nor an upload waits behind a long search. */
export function startWorkers(path: string): Workers {
  const spareCores = Math.max(2, availableParallelism() - 1);
  const pools = { interview: new Pool(path, 2), solve: new Pool(path, spareCores), other: new Pool(path, spareCores) };
  return {
    async run(task, input, watch = {}) {
      const pool = task === "interview" ? pools.interview : task === "solve" ? pools.solve : pools.other;
      const reply = await pool.run({ task, input }, watch);
      if ("issues" in reply) throw new InputError(reply.issues);
      return reply.value as never;
    },
    async close() {
      await Promise.all(Object.values(pools).map((pool) => pool.close()));
    },
  };
}
