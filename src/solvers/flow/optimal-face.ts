import { type AssignmentTask, type LimitTree, UNASSIGNED } from "../model.ts";
import { type Network, NONE } from "./network.ts";

/** The weight of one of the task's edges. Being unassigned always weighs nothing. */
export type WeightOf = (row: number, edge: number) => number;

/**
 * All assignments that are optimal for the aims so far, and one of them. By complementary slackness they are those in
 * which each row has an option that is best at the optimum's prices, and each node priced unlike its parent passes on
 * as much as it did. The nodes are those of a Network. The first aim must settle how many rows are assigned.
 */
export class OptimalFace {
  readonly nowhere: number;
  readonly parent: Int32Array;
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly flow: Int32Array;
  readonly nodeOf: Int32Array;
  /** Row r's options are begin[r] … end[r] − 1 of `node`, and of `edge`, which has NONE for nowhere. */
  readonly begin: Int32Array;
  readonly end: Int32Array;
  readonly node: Int32Array;
  readonly edge: Int32Array;
  private readonly whole: AssignmentTask;

  constructor(task: AssignmentTask, tree: LimitTree) {
    const { start, column } = task.edges;
    const rows = start.length - 1;
    this.whole = task;
    this.nowhere = tree.parent.length;
    this.parent = Int32Array.from([...tree.parent, this.nowhere - 1]);
    this.lower = Int32Array.from([...tree.lower, 0]);
    this.upper = Int32Array.from([...tree.upper, rows]);
    this.flow = new Int32Array(this.nowhere + 1);
    this.nodeOf = new Int32Array(rows);
    this.begin = new Int32Array(rows);
    this.end = new Int32Array(rows);
    this.node = new Int32Array(column.length + rows).fill(this.nowhere);
    this.edge = new Int32Array(column.length + rows).fill(NONE);
    for (let row = 0; row < rows; row++) {
      this.begin[row] = start[row] + row;
      this.end[row] = start[row + 1] + row + (task.required?.[row] ? 0 : 1);
      for (let edge = start[row]; edge < start[row + 1]; edge++) {
        this.node[edge + row] = column[edge];
        this.edge[edge + row] = edge;
      }
    }
  }

  get tree(): LimitTree {
    const [parent, lower, upper] = [this.parent, this.lower, this.upper].map((list) => list.subarray(0, -1));
    return { parent, lower, upper, exact: true };
  }

  /** Whether some unassigned row could take the place of another. */
  hasRowsInDoubt(): boolean {
    return this.nodeOf.some((node, row) => node === this.nowhere && this.end[row] - this.begin[row] > 1);
  }

  /** The face as a task of its own, scored by these weights. */
  task(weightOf: WeightOf): AssignmentTask {
    const { begin, end, node, edge } = this;
    const start = new Int32Array(end.length + 1);
    const column = new Int32Array(node.length);
    const score = new Float64Array(node.length);
    const required = new Uint8Array(end.length).fill(1);
    let edges = 0;
    for (let row = 0; row < end.length; row++) {
      for (let option = begin[row]; option < end[row]; option++) {
        if (edge[option] === NONE) required[row] = 0;
        else {
          column[edges] = node[option];
          score[edges++] = weightOf(row, edge[option]);
        }
      }
      start[row + 1] = edges;
    }
    const { limits, watch, known } = this.whole;
    const kept = { start, column: column.subarray(0, edges) };
    return { edges: kept, score: score.subarray(0, edges), required, limits, watch, known };
  }

  /** Takes over the optimum of `task(weightOf)`, and narrows to its equals. */
  adopt(network: Network, weightOf: WeightOf): void {
    this.nodeOf.set(network.nodeOf);
    this.flow.set(network.flow);
    this.narrow(network.price, weightOf);
  }

  /** Keeps what is as good as the present assignment, which the prices must prove optimal for the weights. */
  narrow(price: Float64Array, weightOf: WeightOf): void {
    for (let row = 0; row < this.end.length; row++) this.narrowRow(row, price, weightOf);
    const { parent, lower, upper, flow } = this;
    for (let node = 0; node < parent.length; node++) {
      if (parent[node] !== NONE && price[node] !== price[parent[node]]) lower[node] = upper[node] = flow[node];
    }
  }

  narrowRow(row: number, price: Float64Array, weightOf: WeightOf): void {
    const { node, edge, nowhere } = this;
    const isAnyUnassigned = this.flow[nowhere] > 0;
    const [first, last] = [this.begin[row], this.end[row]];
    if (last - first === 1) return;
    const held = node.indexOf(this.nodeOf[row], first);
    const best = this.weight(row, held, weightOf) - price[node[held]];
    let end = first;
    for (let option = first; option < last; option++) {
      if (this.weight(row, option, weightOf) - price[node[option]] !== best) continue;
      if (node[option] === nowhere && !isAnyUnassigned) continue;
      node[end] = node[option];
      edge[end++] = edge[option];
    }
    this.end[row] = end;
  }

  weight(row: number, option: number, weightOf: WeightOf): number {
    return this.edge[option] === NONE ? 0 : weightOf(row, this.edge[option]);
  }

  columnOf(): Int32Array {
    return this.nodeOf.map((node) => (node === this.nowhere ? UNASSIGNED : node));
  }
}
