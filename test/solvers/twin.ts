import type { AssignmentTask, ColumnLimits } from "../../src/solvers/model.ts";

export function allows({ capacity, minimum, mayClose, groups }: ColumnLimits, counts: ArrayLike<number>): boolean {
  const fits = (most: number, c: number) =>
    (counts[c] >= minimum[c] && counts[c] <= most) || (mayClose[c] && !counts[c]);
  const load = (members) => members.reduce((total, member) => total + member.load * counts[member.column], 0);
  return capacity.every(fits) && groups.every((group) => load(group.members) <= group.capacity);
}

/** Rows, favoured edges and score, or undefined if the assignment is not allowed. */
export function achieved(task: AssignmentTask, columnOf: ArrayLike<number>): number[] | undefined {
  const { start, column } = task.edges;
  const counts = new Int32Array(task.limits.capacity.length);
  const aims = [0, 0, 0];
  for (let row = 0; row < start.length - 1; row++) {
    if (columnOf[row] === -1 && !task.required?.[row]) continue;
    const edge = column.indexOf(columnOf[row], start[row]);
    if (edge < 0 || edge >= start[row + 1]) return undefined;
    counts[columnOf[row]]++;
    aims[0]++;
    aims[1] += task.favoured?.[edge] ?? 0;
    aims[2] += task.score[edge];
  }
  return allows(task.limits, counts) ? aims : undefined;
}

export const compare = (a: number[], b: number[]) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

/** The best that any assignment achieves, by trying them all. */
export function bruteForce(task: AssignmentTask, chosen: number[] = []): number[] | undefined {
  const { start, column } = task.edges;
  const row = chosen.length;
  if (row === start.length - 1) return achieved(task, chosen);
  const results = [-1, ...column.subarray(start[row], start[row + 1])].map((c) => bruteForce(task, [...chosen, c]));
  return results.filter(Boolean).sort(compare).at(-1);
}
