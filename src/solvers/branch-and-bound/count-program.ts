import { range } from "../../base/integers.ts";
import { columnsUnderMinimums } from "../limit-tree.ts";
import type { Constraint, Variable } from "../mip.ts";
import type { ColumnLimits } from "../model.ts";
import { narrow } from "./narrowing.ts";

/**
 * The limits as part of an integer program: from `first` on, each column's count and then each column's flag, 1 when
 * open. Only flags and the counts in groups are integers: with those fixed, what is left is a flow.
 */
export class CountProgram {
  readonly variables: readonly Variable[];
  private readonly limits: ColumnLimits;
  private readonly first: number;
  private readonly grouped: ReadonlySet<number>;

  constructor(limits: ColumnLimits, first: number) {
    const { capacity, groups } = limits;
    const columns = range(capacity.length);
    this.limits = limits;
    this.first = first;
    this.grouped = new Set(groups.flatMap(({ members }) => members.map(({ column }) => column)));
    this.variables = [
      ...columns.map((column) => ({ upper: capacity[column], integer: this.grouped.has(column) })),
      ...columns.map((column) => ({ lower: this.canClose(column) ? 0 : 1, upper: 1, integer: true })),
    ];
  }

  count(column: number): number {
    return this.first + column;
  }

  flag(column: number): number {
    return this.first + this.limits.capacity.length + column;
  }

  canClose(column: number): boolean {
    return this.limits.mayClose[column] === 1 && this.limits.minimum[column] > 0;
  }

  /** Keeps an open column from its minimum to `seats`, and a closed one empty. */
  columnConstraints(column: number, seats: number): Constraint[] {
    const lessFlag = (times: number) => [[this.count(column), 1] as const, [this.flag(column), -times] as const];
    return [
      { terms: lessFlag(this.limits.minimum[column]), lower: 0 },
      { terms: lessFlag(seats), upper: 0 },
    ];
  }

  groupConstraints(): Constraint[] {
    return this.limits.groups.map(({ members, minimum, capacity }) => ({
      terms: members.map(({ column, load }) => [this.count(column), load] as const),
      lower: minimum || undefined,
      upper: capacity,
    }));
  }

  write(counts: Int32Array, values: Float64Array): void {
    for (const [column, count] of counts.entries()) {
      values[this.count(column)] = count;
      values[this.flag(column)] = count > 0 || !this.canClose(column) ? 1 : 0;
    }
  }

  /** Limits that nest, and hold the solution's integers fixed. */
  limitsOf(values: Float64Array): ColumnLimits {
    const held = columnsUnderMinimums(this.limits);
    const bounds = Array.from(this.limits.minimum, (minimum, column) => {
      if (values[this.flag(column)] < 0.5) return { column, atMost: 0 };
      const count = Math.round(values[this.count(column)]);
      return {
        column,
        atLeast: held.has(column) ? count : minimum,
        atMost: this.grouped.has(column) ? count : Infinity,
      };
    });
    return narrow(this.limits, bounds);
  }
}
