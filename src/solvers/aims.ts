import { type AssignmentTask, UNASSIGNED } from "./model.ts";

/** The three aims of a task as one number: an assignment is worth its edges' weights, and `reward` a row. */
export interface Objective {
  readonly weight: Float64Array;
  /** By column: the weight of its heaviest edge. */
  readonly heaviestIn: Float64Array;
  readonly heaviest: number;
  readonly reward: number;
}

/** Most important first. */
export const AIMS = ["rows", "favoured", "score"] as const;
export type Aim = (typeof AIMS)[number];
export type Aims = Readonly<Record<Aim, number>>;

/**
 * More than the rows that move along one path or cycle of a flow, which meets each column once. So no such change
 * gains as much as this many times the largest score.
 */
export function chainBound({ edges, limits }: Pick<AssignmentTask, "edges" | "limits">): number {
  return Math.min(edges.start.length - 1, limits.capacity.length) + 1;
}

function columnMaxima({ edges: { column }, limits }: AssignmentTask, values: Float64Array): Float64Array {
  const most = new Float64Array(limits.capacity.length);
  for (let edge = 0; edge < values.length; edge++) {
    if (values[edge] > most[column[edge]]) most[column[edge]] = values[edge];
  }
  return most;
}

/** Weighs each aim above anything that `chain` − 1 rows can gain in the aims after it. */
export function objectiveOf(task: AssignmentTask, chain: number): Objective {
  const { score, favoured } = task;
  const highestIn = columnMaxima(task, score);
  const highest = highestIn.reduce((most, value) => Math.max(most, value), 0);
  const bonus = favoured ? chain * highest + 1 : 0;
  const weight = favoured ? score.map((value, edge) => value + bonus * favoured[edge]) : score;
  const heaviestIn = favoured ? columnMaxima(task, weight) : highestIn;
  return { weight, heaviestIn, heaviest: highest + bonus, reward: chain * (highest + bonus) + 1 };
}

/** Each row's edge, or UNASSIGNED. */
export function edgesUsed({ edges }: AssignmentTask, columnOf: Int32Array): Int32Array {
  return columnOf.map((column, row) =>
    column === UNASSIGNED ? column : edges.column.indexOf(column, edges.start[row]),
  );
}

export function aimsOf(task: AssignmentTask, columnOf: Int32Array): Aims {
  const aims = { rows: 0, favoured: 0, score: 0 };
  for (const edge of edgesUsed(task, columnOf)) {
    if (edge === UNASSIGNED) continue;
    aims.rows++;
    aims.favoured += task.favoured?.[edge] ?? 0;
    aims.score += task.score[edge];
  }
  return aims;
}

/** What each edge adds to an aim. */
export function gainsOf({ score, favoured }: AssignmentTask, aim: Aim): Float64Array {
  return aim === "score" ? score : score.map((_, edge) => (aim === "rows" ? 1 : (favoured?.[edge] ?? 0)));
}

/** What an aim would reach if every row had its best edge. */
export function ceilingOf(task: AssignmentTask, aim: Aim): number {
  const { start } = task.edges;
  const gains = gainsOf(task, aim);
  let total = 0;
  for (let row = 0; row < start.length - 1; row++) {
    total += gains.subarray(start[row], start[row + 1]).reduce((most, gain) => Math.max(most, gain), 0);
  }
  return total;
}

/** Positive when a is better than b. */
export function compareAims(a: Aims, b: Aims): number {
  return a.rows - b.rows || a.favoured - b.favoured || a.score - b.score;
}

export function columnCounts(columnOf: Int32Array, columns: number): Int32Array {
  const counts = new Int32Array(columns);
  for (const column of columnOf) if (column !== UNASSIGNED) counts[column]++;
  return counts;
}
