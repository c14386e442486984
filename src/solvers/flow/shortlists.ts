import type { Objective } from "../aims.ts";
import type { AssignmentTask, Edges } from "../model.ts";

const FIRST_LENGTH = 12;
const SECOND_LENGTH = 48;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Each row's best few options, an option's value being its weight less its node's price. Prices only rise, so `rest`
 * stays a bound on the options left out, and a search need not look at them until it has gone that far.
 */
export class Shortlists {
  /** Row r's list is begin(r) … end[r] − 1 of `node` and `weight`. */
  readonly end: Int32Array;
  readonly node: Int32Array;
  readonly weight: Float64Array;
  readonly rest: Float64Array;
  private readonly length: Int32Array;
  private readonly edges: Edges;
  private readonly required: Uint8Array | undefined;
  private readonly objective: Objective;
  private readonly price: Float64Array;

  /** The last price is that of "nowhere", an option of every row that is not required. */
  constructor({ edges, required }: AssignmentTask, objective: Objective, price: Float64Array) {
    const rows = edges.start.length - 1;
    this.end = new Int32Array(rows);
    this.node = new Int32Array(edges.start[rows] + rows);
    this.weight = new Float64Array(edges.start[rows] + rows);
    this.rest = new Float64Array(rows);
    this.length = new Int32Array(rows).fill(FIRST_LENGTH);
    this.edges = edges;
    this.required = required;
    this.objective = objective;
    this.price = price;
    for (let row = 0; row < rows; row++) this.refresh(row);
  }

  begin(row: number): number {
    return this.edges.start[row] + row;
  }

  /** Choosing the best is only worth its time for a short list, so the third is the whole row. */
  lengthen(row: number): void {
    const whole = this.edges.start[row + 1] - this.edges.start[row];
    this.length[row] = this.length[row] === FIRST_LENGTH ? SECOND_LENGTH : whole;
    this.refresh(row);
  }

  /** Lists the row's best options at today's prices. */
  refresh(row: number): void {
    const first = this.edges.start[row];
    const last = this.edges.start[row + 1];
    this.end[row] = this.begin(row);
    this.rest[row] = -Infinity;
    // Rows start at different edges, so that those with the same tied options list different ones.
    const middle = first + Math.floor(((row * GOLDEN_RATIO) % 1) * (last - first));
    if (last - first <= this.length[row]) {
      this.takeAll(row, middle, last);
      this.takeAll(row, first, middle);
    } else {
      this.takeBest(row, middle, last);
      this.takeBest(row, first, middle);
    }
    if (this.required?.[row]) return;
    this.node[this.end[row]] = this.price.length - 1;
    this.weight[this.end[row]++] = -this.objective.reward;
  }

  private takeAll(row: number, from: number, to: number): void {
    for (let edge = from; edge < to; edge++) {
      this.node[this.end[row]] = this.edges.column[edge];
      this.weight[this.end[row]++] = this.objective.weight[edge];
    }
  }

  /** Keeps the list in order of value, and lets the worst fall off its end. */
  private takeBest(row: number, from: number, to: number): void {
    const { node, weight, price } = this;
    const { column } = this.edges;
    const weightOf = this.objective.weight;
    const begin = this.begin(row);
    const full = begin + this.length[row];
    let end = this.end[row];
    let rest = this.rest[row];
    for (let edge = from; edge < to; edge++) {
      const value = weightOf[edge] - price[column[edge]];
      if (value <= rest) continue;
      let at = end;
      for (; at > begin && weight[at - 1] - price[node[at - 1]] < value; at--) {
        node[at] = node[at - 1];
        weight[at] = weight[at - 1];
      }
      node[at] = column[edge];
      weight[at] = weightOf[edge];
      if (end < full) end++;
      else rest = weight[end] - price[node[end]];
    }
    this.end[row] = end;
    this.rest[row] = rest;
  }
}
