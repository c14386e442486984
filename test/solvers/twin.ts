import type { AssignmentTask, ColumnLimits } from "../../src/solvers/model.ts";

export function allows({ capacity, minimum, mayClose, groups }: ColumnLimits, counts: ArrayLike<number>): boolean {
  const fits = (most: number, c: number) =>
    (counts[c] >= minimum[c] && counts[c] <= most) || (mayClose[c] && !counts[c]);
  const load = (members) => members.reduce((total, member) => total + member.load * counts[member.column], 0);
  return (
    capacity.every(fits) &&
    groups.every(({ members, minimum = 0, capacity }) => load(members) <= capacity && load(members) >= minimum)
  );
}

/** Any seated rows, rows by tier, favoured edges and score by tier; or undefined if the assignment is not allowed. */
export function achieved(task: AssignmentTask, columnOf: ArrayLike<number>): number[] | undefined {
  const { start, column } = task.edges;
  const counts = new Int32Array(task.limits.capacity.length);
  const tiers = 1 + Math.max(0, ...(task.tier ?? []));
  const [rows, score] = [Array(tiers).fill(0), Array(tiers).fill(0)];
  let [seated, favoured] = [0, 0];
  for (let row = 0; row < start.length - 1; row++) {
    if (columnOf[row] === -1 && !task.required?.[row]) continue;
    const edge = column.indexOf(columnOf[row], start[row]);
    if (edge < 0 || edge >= start[row + 1]) return undefined;
    counts[columnOf[row]]++;
    seated += task.seated?.[row] ?? 0;
    rows[task.tier?.[row] ?? 0]++;
    favoured += task.favoured?.[edge] ?? 0;
    score[task.tier?.[row] ?? 0] += task.score[edge];
  }
  const aims = [...(task.seated ? [seated] : []), ...rows, favoured, ...score];
  return allows(task.limits, counts) ? aims : undefined;
}

export const compare = (a: number[], b: number[]) => a.reduce((first, each, at) => first || each - b[at], 0);

/** The best that any assignment achieves, by trying them all. */
export function bruteForce(task: AssignmentTask, chosen: number[] = []): number[] | undefined {
  const { start, column } = task.edges;
  const row = chosen.length;
  if (row === start.length - 1) return achieved(task, chosen);
  const results = [-1, ...column.subarray(start[row], start[row + 1])].map((c) => bruteForce(task, [...chosen, c]));
  return results.filter(Boolean).sort(compare).at(-1);
}
