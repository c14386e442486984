import { groupBy } from "../../base/collections.ts";
import { sum } from "../../base/integers.ts";
import { type AssignmentTask, UNASSIGNED } from "../model.ts";
import { membershipsOf } from "./group-seats.ts";

/**
 * The seats that every optimum gives to rows that are alone in their tier. With a tier each, most rows miss a better
 * edge only because such rows have filled it, and this shows that without an integer program.
 */
export class SettledRows {
  private readonly task: AssignmentTask;
  private readonly rowsOf: ReadonlyMap<number, number[]>;
  private readonly memberships: ReturnType<typeof membershipsOf>;
  private readonly seats: Int32Array;
  private readonly spare: number[];

  constructor(task: AssignmentTask) {
    this.task = task;
    this.rowsOf = groupBy(task.tier?.keys() ?? [], (row) => task.tier?.[row]);
    this.memberships = membershipsOf(task.limits);
    this.seats = task.limits.capacity.slice();
    this.spare = task.limits.groups.map(({ capacity }) => capacity);
  }

  /** A bound on a tier's score, where `columnOf` is proved best in every aim before that. */
  ceiling(tier: number, columnOf: Int32Array): number {
    const rows = this.rowsOf.get(tier);
    if (!rows) return Infinity;
    if (rows.every((row) => columnOf[row] === UNASSIGNED)) return 0;
    const { score } = this.task;
    return sum(rows.map((row) => this.openEdges(row).reduce((most, edge) => Math.max(most, score[edge]), 0)));
  }

  /** Takes note that the tier's score in `columnOf` is proved best too. */
  settle(tier: number, columnOf: Int32Array): void {
    const [row, another] = this.rowsOf.get(tier) ?? [];
    if (row === undefined || another !== undefined || columnOf[row] === UNASSIGNED) return;
    const { edges, score } = this.task;
    const column = columnOf[row];
    const held = edges.column.indexOf(column, edges.start[row]);
    if (this.openEdges(row).some((edge) => edge !== held && score[edge] === score[held])) return;
    this.seats[column]--;
    for (const { group, load } of this.memberships[column]) this.spare[group] -= load;
  }

  private openEdges(row: number): number[] {
    const { start, column } = this.task.edges;
    const hasRoom = (to: number) =>
      this.seats[to] > 0 && this.memberships[to].every(({ group, load }) => load <= this.spare[group]);
    const edges = Array.from({ length: start[row + 1] - start[row] }, (_, at) => start[row] + at);
    return edges.filter((edge) => hasRoom(column[edge]));
  }
}
