import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ConstraintError, InputError, type Issue } from "../../base/errors.ts";
import type { Job, Plan, Runner } from "../../lab/study/study.ts";

/** A plan may hold a large problem, so a worker is sent it only once. */
export type WorkerRequest = Omit<Job, "plan"> & { plan?: Plan };
export type WorkerReply = { part: unknown } | { refusal: string; issues: readonly Issue[] };

/** Lends `use` a runner on up to `width` threads, and ends them after it. For one, this thread is enough. */
export async function withWorkers<Value>(width: number, use: (runner?: Runner) => Promise<Value>): Promise<Value> {
  if (width === 1) return use();
  const plans = new Map<Worker, Plan>();
  const idle: Worker[] = [];

  async function run({ plan, ...job }: Job): Promise<unknown> {
    const worker = idle.pop() ?? new Worker(new URL("./lab-worker.js", import.meta.url));
    worker.postMessage((plans.get(worker) === plan ? job : { ...job, plan }) satisfies WorkerRequest);
    plans.set(worker, plan);
    const [reply] = (await once(worker, "message")) as [WorkerReply];
    idle.push(worker);
    if ("part" in reply) return reply.part;
    throw new (reply.refusal === "ConstraintError" ? ConstraintError : InputError)(reply.issues);
  }

  try {
    return await use({ width, run });
  } finally {
    await Promise.all([...plans.keys()].map((worker) => worker.terminate()));
  }
}
