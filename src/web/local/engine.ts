// The page's way to its worker.
import type { Progress } from "../../base/control.ts";
import { wordedFor } from "../../messages/all.ts";
import { IMPORT_FACE } from "../import/reader-options.tsx";
import { RequestError } from "../ui/http.ts";
import { Declined } from "../ui/use-action.ts";
import type { Order, Reply } from "./task-worker.ts";
import TaskWorker from "./task-worker.ts?worker&inline";
import type { TASKS } from "./tasks.ts";

type Tasks = typeof TASKS;

interface Caller {
  resolve(value: never): void;
  reject(error: Error): void;
  onProgress?(progress: Progress): void;
}

const callers = new Map<number, Caller>();
let worker: Worker | undefined;
let orders = 0;

function receive({ data: reply }: MessageEvent<Reply>): void {
  const caller = callers.get(reply.id);
  if ("progress" in reply) {
    caller?.onProgress?.(reply.progress);
    return;
  }
  callers.delete(reply.id);
  if ("value" in reply) caller?.resolve(reply.value as never);
  else {
    const issues = reply.issues.map((issue) => wordedFor(IMPORT_FACE, issue));
    caller?.reject(new RequestError("invalid", reply.failure, issues));
  }
}

/** Ends the worker at once, and with it all that was asked of it. The next task starts another. */
export function stopWorker(reason: Error = new Declined()): void {
  worker?.terminate();
  worker = undefined;
  for (const { reject } of callers.values()) reject(reason);
  callers.clear();
}

function startWorker(): Worker {
  const started = new TaskWorker();
  started.addEventListener("message", receive);
  started.addEventListener("error", () =>
    stopWorker(new Error("The browser stopped the calculation, perhaps for lack of memory. Your work is still here.")),
  );
  return started;
}

export function perform<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
  onProgress?: Caller["onProgress"],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  return new Promise((resolve, reject) => {
    const id = ++orders;
    callers.set(id, { resolve, reject, onProgress });
    worker ??= startWorker();
    worker.postMessage({ id, task, input } satisfies Order);
  });
}
