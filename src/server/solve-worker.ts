// The entry of the server's worker threads, which do whatever could take long.
import type { MessagePort } from "node:worker_threads";
import { type Issue, KeenerError } from "../base/errors.ts";
import { demand, problemFile, runFile, table } from "./tasks/files.ts";
import { interview } from "./tasks/interview.ts";
import { solve } from "./tasks/solve.ts";
import { readUpload } from "./tasks/upload.ts";

const TASKS = { demand, interview, problemFile, readUpload, runFile, solve, table };

export type Tasks = typeof TASKS;

export interface Order {
  task: keyof Tasks;
  input: unknown;
  progress?: MessagePort;
}

/** An error loses its class between threads, so a deliberate one travels as its issues. */
export type Reply = { value: unknown } | { issues: readonly Issue[] };

export default async function perform({ task, input, progress }: Order): Promise<Reply> {
  try {
    return { value: await TASKS[task](input as never, (step) => progress?.postMessage(step)) };
  } catch (error) {
    if (error instanceof KeenerError) return { issues: error.issues };
    throw error;
  }
}
