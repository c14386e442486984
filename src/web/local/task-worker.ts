import type { Progress } from "../../base/control.ts";
import { type Issue, KeenerError } from "../../base/errors.ts";
import { TASKS } from "./tasks.ts";

export interface Order {
  id: number;
  task: keyof typeof TASKS;
  input: unknown;
}

export type Reply = { id: number } & (
  | { progress: Progress }
  | { value: unknown }
  | { failure: string; issues: readonly Issue[] }
);

const reply = (message: Reply) => postMessage(message);

addEventListener("message", async ({ data: { id, task, input } }: MessageEvent<Order>) => {
  try {
    reply({ id, value: await TASKS[task](input as never, (progress) => reply({ id, progress })) });
  } catch (error) {
    reply({ id, failure: (error as Error).message, issues: error instanceof KeenerError ? error.issues : [] });
  }
});
