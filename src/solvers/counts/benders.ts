import type { Control } from "../../base/control.ts";
import { range, sum } from "../../base/integers.ts";
import { columnCounts } from "../aims.ts";
import { CountProgram } from "../branch-and-bound/count-program.ts";
import { type Constraint, solveProgram, type Variable } from "../mip.ts";
import type { AssignmentTask } from "../model.ts";
import { partOf } from "../part-of-task.ts";
import { type HallSet, Matching } from "./hall-sets.ts";

/** Programs that may be solved at an effort of 1, and the iterations that each may take. */
const PROGRAMS = 60;
const ITERATIONS = 20_000;
/** The most that distance from the given counts costs, in rows. With the gap and the tolerance it stays under 1. */
const NEARNESS = 0.4;
const TOLERANCE = 0.05;
/** The search may stop this many seats from the nearest counts. */
const NEAR_ENOUGH = 50;

/** Some of the rows, of which at least a number must be assigned. */
export interface Quota {
  readonly rows: readonly number[];
  readonly least: number;
}

export interface CountsFound {
  /** No assignment that meets the quotas has more of the rows. It is −Infinity if there is no such assignment. */
  readonly bound: number;
  /** Each obeys the limits. The last, at least, is the counts of an assignment, unless effort ran out. */
  readonly tried: Int32Array[];
}

/**
 * Benders decomposition (1962). Rows are many and columns few, so an integer program chooses only the columns' counts.
 * Maximum flows then try them, and each set of columns for which they fail becomes a constraint.
 */
export class CountSearch {
  private readonly task: AssignmentTask;
  private readonly control: Control;
  private readonly program: CountProgram;
  /** The limits, and what has been learnt of the counts that rows can fill. */
  private readonly known: Constraint[];
  private readonly columns: number[];
  private programsLeft: number;

  constructor(task: AssignmentTask, control: Control) {
    const { capacity } = task.limits;
    const takers = columnCounts(task.edges.column, capacity.length);
    this.task = task;
    this.control = control;
    this.programsLeft = PROGRAMS * control.effort;
    this.columns = range(capacity.length);
    this.program = new CountProgram(task.limits, 0);
    this.known = [
      ...this.columns.flatMap((column) =>
        this.program.columnConstraints(column, Math.min(capacity[column], takers[column])),
      ),
      ...this.program.groupConstraints(),
      { terms: this.countsOf(this.columns), upper: task.edges.start.length - 1 },
    ];
  }

  /** Looks for counts, near the given ones, with which the most of `rows` are assigned and the quotas are met. */
  async maximise(
    rows: readonly number[],
    most: number,
    quotas: readonly Quota[],
    near: Int32Array,
  ): Promise<CountsFound> {
    const { task, control, columns, known } = this;
    const assigned = this.program.variables.length;
    const perSeat = NEARNESS / (2 * (task.edges.start.length - 1) + sum(near) + 1);
    const variables: Variable[] = [
      ...this.program.variables.map((variable) => ({ ...variable, integer: true })),
      { gain: 1, upper: most, integer: true },
      ...columns.map(() => ({ gain: -perSeat })),
    ];
    const cuts: Constraint[] = columns.flatMap((column) => [
      {
        terms: [
          [assigned + 1 + column, 1],
          [column, -1],
        ],
        lower: -near[column],
      },
      {
        terms: [
          [assigned + 1 + column, 1],
          [column, 1],
        ],
        lower: near[column],
      },
    ]);
    cuts.push({ terms: [...this.countsOf(columns), [assigned, -1]], lower: 0 });
    const found = { bound: most, tried: [] as Int32Array[] };
    const [wanted, ...owed] = [rows, ...quotas.map((quota) => quota.rows)].map((some) => partOf(task, some));
    this.learn(wanted, near, (terms, outside) => cuts.push({ terms: [...terms, [assigned, -1]], lower: -outside }));

    while (this.programsLeft >= 1 && (await control.checkpoint({ stage: "Placing the most", spent: this.spent }))) {
      this.programsLeft--;
      const options = { gap: Math.min(NEARNESS, NEAR_ENOUGH * perSeat), iterations: ITERATIONS, control };
      const outcome = await solveProgram({ variables, constraints: [...known, ...cuts] }, options);
      if (!("bound" in outcome)) return { ...found, bound: -Infinity };
      found.bound = Math.min(found.bound, Math.floor(outcome.bound + NEARNESS + TOLERANCE));
      if (!("values" in outcome)) break;
      const counts = Int32Array.from(columns, (column) => Math.round(outcome.values[column]));
      const before = known.length + cuts.length;
      found.tried.push(counts);
      for (const { columns, rows } of new Matching(task, counts).starved()) {
        if (sum(columns.map((column) => counts[column])) > rows)
          known.push({ terms: this.countsOf(columns), upper: rows });
      }
      this.learn(
        wanted,
        counts,
        (terms, outside) => cuts.push({ terms: [...terms, [assigned, -1]], lower: -outside }),
        Math.round(outcome.values[assigned]),
      );
      for (const [at, { least }] of quotas.entries()) {
        this.learn(owed[at], counts, (terms, outside) => cuts.push({ terms, lower: least - outside }), least);
      }
      if (known.length + cuts.length === before) break;
    }
    return found;
  }

  private get spent(): number {
    return 1 - this.programsLeft / (PROGRAMS * this.control.effort);
  }

  private countsOf(columns: readonly number[]): (readonly [number, number])[] {
    return columns.map((column) => [this.program.count(column), 1]);
  }

  /**
   * If these counts seat fewer of a part's rows than was `hoped`, says why: no more are assigned than some columns'
   * counts and the rows that accept a column `outside` them.
   */
  private learn(
    part: AssignmentTask,
    counts: Int32Array,
    cut: (terms: (readonly [number, number])[], outside: number) => void,
    hoped = Infinity,
  ): void {
    const matching = new Matching(part, counts);
    if (matching.assigned >= hoped) return;
    const { start } = part.edges;
    const assignable = start.filter((first, row) => first < start[row + 1]).length;
    const sets = matching.crowded();
    const union: HallSet = { columns: sets.flatMap(({ columns }) => columns), rows: sum(sets.map(({ rows }) => rows)) };
    for (const { columns, rows } of sets.length > 1 ? [union, ...sets] : sets)
      cut(this.countsOf(columns), assignable - rows);
  }
}
