// The entry of the server's worker threads, which do whatever could take long.
import { parentPort } from "node:worker_threads";
import type { Progress } from "../base/control.ts";
import { type Issue, KeenerError } from "../base/errors.ts";

const files = () => import("./tasks/files.ts");

/** A thread loads only what its own tasks need. */
const TASKS = {
  interview: () => import("./tasks/interview.ts"),
  solve: () => import("./tasks/solve.ts"),
  readUpload: () => import("./tasks/upload.ts"),
  demand: files,
  problemFile: files,
  runFile: files,
  table: files,
};

export type Tasks = {
  [Name in keyof typeof TASKS]: Extract<Awaited<ReturnType<(typeof TASKS)[Name]>>, Record<Name, unknown>>[Name];
};

export interface Order {
  task: keyof Tasks;
  input: unknown;
}

/** An error loses its class between threads, so a deliberate one travels as its issues. Any other ends the thread. */
export type Reply = { value: unknown } | { issues: readonly Issue[] };
export type Message = Reply | { progress: Progress };

function send(message: Message): void {
  parentPort?.postMessage(message);
}

parentPort?.on("message", async ({ task, input }: Order) => {
  try {
    const tasks = (await TASKS[task]()) as unknown as Tasks;
    send({ value: await tasks[task](input as never, (progress) => send({ progress })) });
  } catch (error) {
    if (!(error instanceof KeenerError)) throw error;
    send({ issues: error.issues });
  }
});
