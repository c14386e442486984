import { range } from "../../base/integers.ts";
import { type Aim, ceilingOf, edgesUsed, gainsOf } from "../aims.ts";
import type { Constraint, Program, Variable } from "../mip.ts";
import { type AssignmentTask, type ColumnLimits, UNASSIGNED } from "../model.ts";
import { type Candidate, narrow } from "./narrowing.ts";

/** For each of a column's seats, this many of its edges are tied to its flag one by one. */
const LINKS_PER_SEAT = 2;
/** The most that scores add to another aim. It steers a search that may leave no effort for the score itself. */
const TIE_BREAK = 0.2;

/**
 * A task as an integer program. Its variables are the edges, then each column's count, then each column's flag,
 * 1 when open. Only flags and the counts in groups are integers: with those fixed, what is left is a flow.
 */
export class Formulation {
  private readonly task: AssignmentTask;
  private readonly firstCount: number;
  private readonly firstFlag: number;
  private readonly grouped: ReadonlySet<number>;
  private readonly variables: readonly Variable[];
  private readonly constraints: readonly Constraint[];

  constructor(task: AssignmentTask, relaxed: Candidate) {
    const { capacity, minimum, mayClose, groups } = task.limits;
    const columns = range(capacity.length);
    this.task = task;
    this.firstCount = task.score.length;
    this.firstFlag = this.firstCount + columns.length;
    this.grouped = new Set(groups.flatMap(({ members }) => members.map(({ column }) => column)));
    this.variables = [
      ...Array.from(task.score, () => ({ upper: 1 })),
      ...columns.map((column) => ({ upper: capacity[column], integer: this.grouped.has(column) })),
      ...columns.map((column) => ({ lower: mayClose[column] && minimum[column] > 0 ? 0 : 1, upper: 1, integer: true })),
    ];
    this.constraints = [
      ...this.rowConstraints(),
      ...keenestFirst(task, relaxed).flatMap((edges, column) => this.columnConstraints(column, edges)),
      ...groups.map(({ members, capacity: upper }) => ({
        terms: members.map(({ column, load }) => [this.firstCount + column, load] as const),
        upper,
      })),
    ];
  }

  /** Maximises one aim, while others keep at least the given amounts. */
  program(aim: Aim, floors: readonly (readonly [Aim, number])[]): Program {
    const perScore = aim === "score" ? 0 : TIE_BREAK / Math.max(1, ceilingOf(this.task, "score"));
    const gains = gainsOf(this.task, aim).map((gain, edge) => gain + perScore * this.task.score[edge]);
    const kept = floors.map(([other, lower]) => ({
      terms: [...gainsOf(this.task, other).entries()].filter(([, gain]) => gain > 0),
      lower,
    }));
    return {
      variables: this.variables.map((variable, at) => ({ ...variable, gain: gains[at] })),
      constraints: [...this.constraints, ...kept],
    };
  }

  valuesOf({ columnOf, counts }: Candidate): Float64Array {
    const values = new Float64Array(this.variables.length);
    for (const edge of edgesUsed(this.task, columnOf)) if (edge !== UNASSIGNED) values[edge] = 1;
    counts.forEach((count, column) => {
      values[this.firstCount + column] = count;
      values[this.firstFlag + column] = count > 0 ? 1 : (this.variables[this.firstFlag + column].lower ?? 0);
    });
    return values;
  }

  /** Limits that nest, and hold the solution's integers fixed. */
  limitsOf(values: Float64Array): ColumnLimits {
    const { limits } = this.task;
    const bounds = Array.from(limits.minimum, (atLeast, column) => {
      if (values[this.firstFlag + column] < 0.5) return { column, atMost: 0 };
      const count = Math.round(values[this.firstCount + column]);
      return { column, atLeast, atMost: this.grouped.has(column) ? count : Infinity };
    });
    return narrow(limits, bounds);
  }

  private rowConstraints(): Constraint[] {
    const { edges, required } = this.task;
    return range(edges.start.length - 1).map((row) => ({
      terms: range(edges.start[row + 1] - edges.start[row]).map((at) => [edges.start[row] + at, 1]),
      lower: required?.[row],
      upper: 1,
    }));
  }

  private columnConstraints(column: number, edges: readonly number[]): Constraint[] {
    const count = this.firstCount + column;
    const flag = this.firstFlag + column;
    const seats = Math.min(this.task.limits.capacity[column], edges.length);
    const lessFlag = (variable: number, times: number) => [[variable, 1] as const, [flag, -times] as const];
    // Links are implied, but without them a column that is a fraction open takes its keenest rows whole.
    const linked = this.variables[flag].lower === 0 ? edges.slice(0, LINKS_PER_SEAT * seats) : [];
    return [
      { terms: [...edges.map((edge) => [edge, 1] as const), [count, -1]], lower: 0, upper: 0 },
      { terms: lessFlag(count, this.task.limits.minimum[column]), lower: 0 },
      { terms: lessFlag(count, seats), upper: 0 },
      ...linked.map((edge) => ({ terms: lessFlag(edge, 1), upper: 0 })),
    ];
  }
}

/** Each column's edges, by how much their rows would gain over what they hold. */
function keenestFirst(task: AssignmentTask, { columnOf, counts }: Candidate): number[][] {
  const { edges, score } = task;
  const edgesInto = Array.from(counts, (): number[] => []);
  const gain = new Float64Array(score.length);
  edgesUsed(task, columnOf).forEach((held, row) => {
    for (let edge = edges.start[row]; edge < edges.start[row + 1]; edge++) {
      gain[edge] = score[edge] - (held === UNASSIGNED ? 0 : score[held]);
      edgesInto[edges.column[edge]].push(edge);
    }
  });
  return edgesInto.map((list) => list.sort((a, b) => gain[b] - gain[a]));
}
