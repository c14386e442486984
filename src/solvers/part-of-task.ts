import { type AssignmentTask, heedWatch } from "./model.ts";

/** The task with only some of its rows, and of their edges only those that pass. */
export function partOf(
  task: AssignmentTask,
  rows: readonly number[],
  passes: (row: number, edge: number) => boolean = () => true,
): AssignmentTask {
  const { start, column } = task.edges;
  const starts = new Int32Array(rows.length + 1);
  const kept = new Int32Array(column.length);
  let count = 0;
  for (const [at, row] of rows.entries()) {
    for (let edge = start[row]; edge < start[row + 1]; edge++) if (passes(row, edge)) kept[count++] = edge;
    starts[at + 1] = count;
  }
  const edges = kept.subarray(0, count);
  const { score, favoured, required, seated, tier } = task;
  return {
    edges: { start: starts, column: edges.map((edge) => column[edge]) },
    limits: task.limits,
    score: new Float64Array(count).map((_, at) => score[edges[at]]),
    favoured: favoured && new Uint8Array(count).map((_, at) => favoured[edges[at]]),
    required: required && new Uint8Array(rows.length).map((_, at) => required[rows[at]]),
    seated: seated && new Uint8Array(rows.length).map((_, at) => seated[rows[at]]),
    tier: tier && new Int32Array(rows.length).map((_, at) => tier[rows[at]]),
    watch: task.watch && (() => heedWatch(task)),
  };
}
