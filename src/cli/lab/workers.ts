import type { Job, Plan, Runner } from "../../lab/study/study.ts";
import { Pool } from "../../threads/pool.ts";

/** A plan may hold a large problem, so a worker is sent it only once. */
export type WorkerRequest = Omit<Job, "plan"> & { plan?: Plan };

/** Lends `use` a runner on up to `width` threads, and ends them after it. For one, this thread is enough. */
export async function withWorkers<Value>(width: number, use: (runner?: Runner) => Promise<Value>): Promise<Value> {
  if (width === 1) return use();
  const pool = new Pool(new URL("./lab-worker.js", import.meta.url), { width });
  const plans = new WeakMap<object, Plan>();

  const run = ({ plan, ...job }: Job) =>
    pool.run((thread): WorkerRequest => {
      const isSent = plans.get(thread) === plan;
      plans.set(thread, plan);
      return isSent ? job : { ...job, plan };
    });

  try {
    return await use({ width, run });
  } finally {
    await pool.close();
  }
}
