import type { AssignmentTask, Edges } from "../model.ts";
import type { Objective } from "./objective.ts";

const FIRST_LENGTH = 24;
const SECOND_LENGTH = 96;
const LEADERS = 4;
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
  /** About how many options each row's list should hold. */
  private readonly length: Int32Array;
  /** The best values of a sample, in rising order. */
  private readonly leaders = new Float64Array(LEADERS);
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
      const cutoff = this.cutoffOf(row);
      // Values are whole, so this bounds all that are below the cutoff.
      this.rest[row] = cutoff - 1;
      this.takeDownTo(cutoff, row, middle, last);
      this.takeDownTo(cutoff, row, first, middle);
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

  /**
   * A value that about as many options reach as the list should hold, judged from an even sample. Finding the exact
   * one would take several times as long as reading the row.
   */
  private cutoffOf(row: number): number {
    const { price, leaders } = this;
    const { start, column } = this.edges;
    const { weight } = this.objective;
    const stride = (this.length[row] / LEADERS) | 0;
    for (let at = 0; at < LEADERS; at++) leaders[at] = -Infinity;
    for (let edge = start[row] + stride - 1, last = start[row + 1]; edge < last; edge += stride) {
      const value = weight[edge] - price[column[edge]];
      if (value <= leaders[0]) continue;
      let at = 0;
      for (; at + 1 < LEADERS && leaders[at + 1] < value; at++) leaders[at] = leaders[at + 1];
      leaders[at] = value;
    }
    return leaders[0];
  }

  /** Lists all options above the cutoff, and those at it while the list is short. */
  private takeDownTo(cutoff: number, row: number, from: number, to: number): void {
    const { node, weight, price } = this;
    const { column } = this.edges;
    const weightOf = this.objective.weight;
    const full = this.begin(row) + this.length[row];
    let end = this.end[row];
    for (let edge = from; edge < to; edge++) {
      const value = weightOf[edge] - price[column[edge]];
      if (value < cutoff) continue;
      if (value === cutoff && end >= full) this.rest[row] = cutoff;
      else {
        node[end] = column[edge];
        weight[end++] = weightOf[edge];
      }
    }
    this.end[row] = end;
  }
}
