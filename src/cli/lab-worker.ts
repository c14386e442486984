import { runJob } from "../lab/jobs.ts";
import type { Plan } from "../lab/study/study.ts";
import { answerOrders } from "../threads/thread.ts";
import type { WorkerRequest } from "./lab/workers.ts";

let plan: Plan;

answerOrders((request: WorkerRequest) => {
  plan = request.plan ?? plan;
  return runJob({ ...request, plan });
});
