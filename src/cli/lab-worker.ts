import { parentPort } from "node:worker_threads";
import { KeenerError } from "../base/errors.ts";
import { runJob } from "../lab/jobs.ts";
import type { Plan } from "../lab/study/study.ts";
import type { WorkerReply, WorkerRequest } from "./lab/workers.ts";

let plan: Plan;

async function answer(request: WorkerRequest): Promise<WorkerReply> {
  plan = request.plan ?? plan;
  try {
    return { part: await runJob({ ...request, plan }) };
  } catch (error) {
    // An error loses its class on the way between threads.
    if (error instanceof KeenerError) return { refusal: error.name, issues: error.issues };
    throw error;
  }
}

parentPort?.on("message", async (request: WorkerRequest) => parentPort?.postMessage(await answer(request)));
