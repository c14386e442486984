import { groupBy } from "../../base/collections.ts";
import { Digraph } from "../../base/digraph.ts";
import { columnCounts } from "../aims.ts";
import { bestFlow } from "../flow/best-flow.ts";
import { limitTree } from "../limit-tree.ts";
import { type AssignmentTask, heedWatch, UNASSIGNED } from "../model.ts";

/** Some columns, and a number of rows. */
export interface HallSet {
  readonly columns: number[];
  readonly rows: number;
}

/** A maximum flow into given numbers of seats, and the sets that show by Hall's theorem (1935) why it is no larger. */
export class Matching {
  readonly assigned: number;
  private readonly task: AssignmentTask;
  private readonly seats: Int32Array;
  private readonly columnOf: Int32Array;

  constructor(task: AssignmentTask, seats: Int32Array) {
    const { edges } = task;
    const watch = () => heedWatch(task);
    const none = { minimum: new Int32Array(seats.length), mayClose: new Uint8Array(seats.length), groups: [] };
    this.task = { edges, score: new Float64Array(edges.column.length), limits: { capacity: seats, ...none }, watch };
    this.seats = seats;
    this.columnOf = bestFlow(this.task, limitTree(this.task.limits)) as Int32Array;
    this.assigned = this.columnOf.filter((column) => column !== UNASSIGNED).length;
  }

  /** Sets of columns with fewer seats than the `rows` that accept no others. */
  crowded(): HallSet[] {
    const nowhere = this.seats.length;
    const isCrowded = this.moves(false).reachedFrom([nowhere]);
    return this.partsOf((row) => this.columnsOf(row).every((column) => isCrowded[column]), isCrowded);
  }

  /** Sets of columns with more seats than the `rows` that accept any of them. */
  starved(): HallSet[] {
    const counts = columnCounts(this.columnOf, this.seats.length);
    const isStarved = this.moves(true).reachedFrom(
      [...counts.keys()].filter((column) => counts[column] < this.seats[column]),
    );
    return this.partsOf(() => true, isStarved);
  }

  private columnsOf(row: number): Int32Array {
    const { start, column } = this.task.edges;
    return column.subarray(start[row], start[row + 1]);
  }

  /** Where the rows could move. The last node holds those that are unassigned. */
  private moves(isReversed: boolean): Digraph {
    const graph = new Digraph(this.seats.length + 1);
    for (const [row, held] of this.columnOf.entries()) {
      const from = held === UNASSIGNED ? this.seats.length : held;
      for (const to of this.columnsOf(row)) {
        if (isReversed) graph.add(to, from);
        else graph.add(from, to);
      }
    }
    return graph;
  }

  /** Splits a set of columns into parts that share none of the rows that count, since each part says more alone. */
  private partsOf(counts: (row: number) => boolean, isMember: Uint8Array): HallSet[] {
    const links = new Digraph(this.seats.length);
    const firsts: number[] = [];
    for (const row of this.columnOf.keys()) {
      const members = this.columnsOf(row).filter((column) => isMember[column]);
      if (members.length === 0 || !counts(row)) continue;
      firsts.push(members[0]);
      for (let at = 1; at < members.length; at++) {
        links.add(members[0], members[at]);
        links.add(members[at], members[0]);
      }
    }
    const part = links.strongComponents();
    const rows = columnCounts(
      Int32Array.from(firsts, (column) => part[column]),
      part.length,
    );
    const parts = groupBy(part.keys(), (column) => (isMember[column] ? part[column] : undefined));
    return Array.from(parts, ([label, columns]) => ({ columns, rows: rows[label] }));
  }
}
