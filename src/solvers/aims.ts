import { type AssignmentTask, UNASSIGNED } from "./model.ts";

/** The three aims of a task as one number: an assignment is worth its edges' weights, and `reward` a row. */
export interface Objective {
  readonly weight: Float64Array;
  readonly heaviest: number;
  readonly reward: number;
}

/** What an assignment achieves, most important first. */
export interface Aims {
  readonly rows: number;
  readonly favoured: number;
  readonly score: number;
}

/**
 * More than the rows that move along one path or cycle of a flow, which meets each column once. So no such change
 * gains as much as this many times the largest score.
 */
export function chainBound({ edges, limits }: Pick<AssignmentTask, "edges" | "limits">): number {
  return Math.min(edges.start.length - 1, limits.capacity.length) + 1;
}

/** Weighs each aim above anything that `chain` − 1 rows can gain in the aims after it. */
export function objectiveOf({ score, favoured }: AssignmentTask, chain: number): Objective {
  let highest = 0;
  for (let edge = 0; edge < score.length; edge++) if (score[edge] > highest) highest = score[edge];
  const bonus = favoured ? chain * highest + 1 : 0;
  const weight = favoured ? score.map((value, edge) => value + bonus * favoured[edge]) : score;
  return { weight, heaviest: highest + bonus, reward: chain * (highest + bonus) + 1 };
}

export function aimsOf({ edges, score, favoured }: AssignmentTask, columnOf: Int32Array): Aims {
  const aims = { rows: 0, favoured: 0, score: 0 };
  columnOf.forEach((column, row) => {
    if (column === UNASSIGNED) return;
    const edge = edges.column.indexOf(column, edges.start[row]);
    aims.rows++;
    aims.favoured += favoured?.[edge] ?? 0;
    aims.score += score[edge];
  });
  return aims;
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
