import type { AssignmentTask } from "../model.ts";

/** Rows, favoured edges and score as one number: an assignment is worth its edges' weights, and `reward` a row. */
export interface Objective {
  readonly weight: Float64Array;
  /** By column: the weight of its heaviest edge. */
  readonly heaviestIn: Float64Array;
  readonly heaviest: number;
  readonly reward: number;
}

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

/** An objective of weights alone, for a task in which they settle how many rows are assigned. */
export function weightsAlone(task: AssignmentTask): Objective {
  return { ...objectiveOf({ ...task, favoured: undefined }, 0), reward: 0 };
}
