import type { Random } from "../../src/base/random.ts";
import type { AssignmentTask, ColumnLimits, GroupLimit } from "../../src/solvers/model.ts";

export type Row = [column: number, score: number][];

export const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

export function limitsOf(capacity: number[], { minimum, mayClose, groups = [] }: Record<string, never[]> = {}) {
  return {
    capacity: Int32Array.from(capacity),
    minimum: Int32Array.from(minimum ?? capacity.map(() => 0)),
    mayClose: Uint8Array.from(mayClose ?? capacity.map(() => 0)),
    groups,
  } as ColumnLimits;
}

export function groupOf(capacity: number, columns: number[], loads = columns.map(() => 1)): GroupLimit {
  return { capacity, members: columns.map((column, at) => ({ column, load: loads[at] })) };
}

export function taskOf(rows: Row[], limits: ColumnLimits): AssignmentTask {
  const start = new Int32Array(rows.length + 1);
  for (const [at, row] of rows.entries()) start[at + 1] = start[at] + row.length;
  const edges = rows.flat();
  return {
    edges: { start, column: Int32Array.from(edges, ([column]) => column) },
    score: Float64Array.from(edges, ([, score]) => score),
    limits,
  };
}

export const someOf = (random: Random, count: number, share: number) =>
  random.shuffle(times(count, (index) => index)).filter(() => random.next() < share);

/** Makes some rows required and some edges favoured, each in about half of the tasks. */
export function withWishes(random: Random, task: AssignmentTask, requiredShare: number): AssignmentTask {
  const { start } = task.edges;
  const required = Uint8Array.from(start.slice(1), () => Number(random.next() < requiredShare));
  const favoured = new Uint8Array(task.score.length);
  for (let row = 0; row < required.length; row++) {
    const count = start[row + 1] - start[row];
    if (count > 0 && random.below(3) > 0) favoured[start[row] + random.below(count)] = 1;
  }
  return {
    ...task,
    required: random.below(2) ? required : undefined,
    favoured: random.below(2) ? favoured : undefined,
  };
}

export function anyLimits(random: Random, columns: number): ColumnLimits {
  const minimumShare = random.below(3) / 3;
  const heaviest = 1 + random.below(3);
  return limitsOf(
    times(columns, () => random.below(5)),
    {
      minimum: times(columns, () => (random.next() < minimumShare ? 1 + random.below(3) : 0)),
      mayClose: times(columns, () => Number(random.below(5) > 0)),
      groups: times(random.below(4), () => {
        const members = someOf(random, columns, 0.6);
        const loads = members.map(() => (random.below(12) ? 1 + random.below(heaviest) : 0));
        return groupOf(random.below(5 * heaviest), members, loads);
      }),
    },
  );
}

/** Small enough for brute force, with every feature. */
export function smallTask(random: Random): AssignmentTask {
  const columns = random.below(6);
  const scores = [1, 3, 1000][random.below(3)];
  const rows = times(random.below(7), (): Row => someOf(random, columns, 0.7).map((c) => [c, random.below(scores)]));
  return withWishes(random, taskOf(rows, anyLimits(random, columns)), 0.3);
}

/** Adds tiers, seated rows and groups' minimums, each in most tasks. */
export function withStanding(random: Random, task: AssignmentTask): AssignmentTask {
  const rows = task.edges.start.length - 1;
  const tiers = [1, 2, 3, rows][random.below(4)];
  const groups = task.limits.groups.map((group) =>
    random.below(2) ? group : { ...group, minimum: random.below(Math.floor(group.capacity / 2) + 2) },
  );
  return {
    ...task,
    limits: { ...task.limits, groups },
    tier: Int32Array.from(times(rows, () => random.below(tiers))),
    seated: random.below(2) ? Uint8Array.from(times(rows, () => random.below(2))) : undefined,
  };
}
