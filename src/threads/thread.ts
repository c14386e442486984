import { on } from "node:events";
import { parentPort, Worker } from "node:worker_threads";
import type { Progress } from "../base/control.ts";
import { ConstraintError, InputError, type Issue, KeenerError } from "../base/errors.ts";

export type OnProgress = (progress: Progress) => void;

/** An error loses its class between threads, so a deliberate one travels as its issues. Any other ends the thread. */
type Reply = { value: unknown } | { refusal: string; issues: readonly Issue[] };
type Message = Reply | { progress: Progress };

/** All that a worker's entry file does. */
export function answerOrders<Order>(perform: (order: Order, onProgress: OnProgress) => unknown): void {
  const send = (message: Message) => parentPort?.postMessage(message);
  parentPort?.on("message", async (order: Order) => {
    try {
      send({ value: await perform(order, (progress) => send({ progress })) });
    } catch (error) {
      if (!(error instanceof KeenerError)) throw error;
      send({ refusal: error.name, issues: error.issues });
    }
  });
}

/** A worker that takes one order at a time. */
export class Thread {
  readonly #worker: Worker;
  isAlive = true;

  constructor(entry: string | URL, heapMegabytes?: number) {
    this.#worker = new Worker(entry, { resourceLimits: { maxOldGenerationSizeMb: heapMegabytes } }).on("error", () =>
      this.end(),
    );
  }

  async #replyTo(order: unknown, signal: AbortSignal, onProgress?: OnProgress): Promise<Reply> {
    this.#worker.postMessage(order);
    for await (const [message] of on(this.#worker, "message", { signal, close: ["exit"] }) as AsyncIterable<
      [Message]
    >) {
      if (!("progress" in message)) return message;
      onProgress?.(message.progress);
    }
    throw new Error("The worker stopped before it had finished.");
  }

  /** The signal ends the thread at once. */
  async perform(order: unknown, signal: AbortSignal, onProgress?: OnProgress): Promise<unknown> {
    const reply = await this.#replyTo(order, signal, onProgress).catch(async (error) => {
      await this.end();
      throw error;
    });
    if ("value" in reply) return reply.value;
    throw new (reply.refusal === "ConstraintError" ? ConstraintError : InputError)(reply.issues);
  }

  async end(): Promise<void> {
    this.isAlive = false;
    await this.#worker.terminate();
  }
}
