import type { OnProgress } from "../../threads/thread.ts";

const files = () => import("./files.ts");

/** A thread loads only what its own tasks need. */
const TASKS = {
  interview: () => import("./interview.ts"),
  solve: () => import("./solve.ts"),
  readUpload: () => import("./upload.ts"),
  undoUpload: () => import("./upload.ts"),
  forecast: () => import("../../round/draft/forecast.ts"),
  demand: files,
  problemFile: files,
  runFile: files,
  seatsFile: files,
  supervisorFile: files,
  table: files,
};

export type Tasks = {
  [Name in keyof typeof TASKS]: Extract<Awaited<ReturnType<(typeof TASKS)[Name]>>, Record<Name, unknown>>[Name];
};

export interface Order {
  task: keyof Tasks;
  input: unknown;
}

export async function perform({ task, input }: Order, onProgress: OnProgress): Promise<unknown> {
  const tasks = (await TASKS[task]()) as unknown as Tasks;
  return tasks[task](input as never, onProgress);
}
