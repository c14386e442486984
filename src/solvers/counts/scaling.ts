import { columnCounts, tierCount } from "../aims.ts";
import type { AssignmentTask } from "../model.ts";

/** In highest scores: what a row gains by being assigned, and by a favoured edge. */
const REWARD = { last: 3, first: 4, seated: 1, favoured: 1 };
/** The last tier's scores count for this much of the first's. */
const LAST_TIER_SHARE = 0.25;
/** A group's loads are priced in parts of its heaviest: two to the power of this. */
const LOAD_BITS = 6;
/** Keeps a factor that can never meet its bound from overflowing. */
const EXTREME = 1e130;
const EXTREME_IN_GROUP = 100;

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

function power(base: number, exponent: number): number {
  let result = 1;
  for (let bits = exponent, square = base; bits > 0; bits >>= 1, square *= square) if (bits & 1) result *= square;
  return result;
}

/** Near enough to e^−loss. Math.exp may differ between engines, and with it the result. */
const decay = (loss: number) => power(1 - loss / 64, 64);

/**
 * The counts of a good fractional assignment, by matrix scaling (Sinkhorn and Knopp, 1967) with a factor for each group
 * too, which is Bregman's method (1967). A row spreads itself over its edges in proportion to
 * e^(score / temperature) times the column's factor. It only advises, so it may stop short and may blend the aims.
 */
export class Scaling {
  readonly counts: Float64Array;
  /** The range to which each column's count is being brought. */
  readonly least: Int32Array;
  readonly most: Int32Array;
  private readonly task: AssignmentTask;
  /** By edge, and by row for being unassigned. */
  private readonly appeal: Float64Array;
  private readonly idle: Float64Array;
  /** By column: its own factor, and that times those of its groups. */
  private readonly own: Float64Array;
  private readonly factor: Float64Array;
  private readonly groups: { factor: number; exponents: number[] }[];

  constructor(task: AssignmentTask) {
    const { edges, limits, score, favoured, seated, required, tier } = task;
    const columns = limits.capacity.length;
    const takers = columnCounts(edges.column, columns);
    this.task = task;
    this.least = limits.minimum.map((count, column) => (limits.mayClose[column] ? 0 : count));
    this.most = takers.map((count, column) =>
      count < limits.minimum[column] ? 0 : Math.min(count, limits.capacity[column]),
    );
    this.counts = new Float64Array(columns);
    this.own = new Float64Array(columns).fill(1);
    this.factor = this.own.slice();
    this.groups = limits.groups.map(({ members }) => {
      const heaviest = members.reduce((most, { load }) => Math.max(most, load), 1);
      return { factor: 1, exponents: members.map(({ load }) => Math.ceil((load / heaviest) * 2 ** LOAD_BITS)) };
    });
    this.appeal = new Float64Array(score.length);
    this.idle = new Float64Array(edges.start.length - 1);
    const highest = score.reduce((most, value) => Math.max(most, value), 1);
    const lastTier = Math.max(1, tierCount(task) - 1);
    for (let row = 0; row < this.idle.length; row++) {
      const lateness = (tier?.[row] ?? 0) / lastTier;
      const perScore = (1 - lateness * (1 - LAST_TIER_SHARE)) / highest;
      const reward = REWARD.first - lateness * (REWARD.first - REWARD.last);
      this.idle[row] = decay(reward + (seated?.[row] || required?.[row] ? REWARD.seated : 0));
      for (let edge = edges.start[row]; edge < edges.start[row + 1]; edge++) {
        this.appeal[edge] = decay((highest - score[edge]) * perScore - (favoured?.[edge] ?? 0) * REWARD.favoured);
      }
    }
  }

  /** Halves the temperature, which starts at the highest score. */
  cool(): void {
    const square = (value: number) => clamp(value * value, 1 / EXTREME, EXTREME);
    for (const values of [this.appeal, this.idle, this.own]) {
      for (let at = 0; at < values.length; at++) values[at] = square(values[at]);
    }
    for (const group of this.groups)
      group.factor = clamp(group.factor * group.factor, 1 / EXTREME_IN_GROUP, EXTREME_IN_GROUP);
  }

  /** Lets the rows respond to the factors, and then brings each column and each group within its bounds in turn. */
  step(): void {
    const { counts, own } = this;
    this.combineFactors();
    this.spreadRows();
    for (let column = 0; column < counts.length; column++) {
      if (counts[column] === 0) continue;
      const unbounded = counts[column] / own[column];
      counts[column] = clamp(unbounded, this.least[column], this.most[column]);
      own[column] = clamp(counts[column] / unbounded, 1 / EXTREME, EXTREME);
    }
    for (const group of this.groups.keys()) this.scaleGroup(group);
  }

  private combineFactors(): void {
    const { factor } = this;
    factor.set(this.own);
    for (const [at, { members }] of this.task.limits.groups.entries()) {
      const group = this.groups[at];
      for (let member = 0; member < members.length && group.factor !== 1; member++) {
        const { column } = members[member];
        factor[column] = clamp(factor[column] * power(group.factor, group.exponents[member]), 1 / EXTREME, EXTREME);
      }
    }
    for (let column = 0; column < factor.length; column++) if (this.most[column] === 0) factor[column] = 0;
  }

  private spreadRows(): void {
    const { counts, appeal, idle, factor } = this;
    const { start, column } = this.task.edges;
    counts.fill(0);
    for (let row = 0; row < idle.length; row++) {
      const end = start[row + 1];
      let total = idle[row];
      for (let edge = start[row]; edge < end; edge++) total += appeal[edge] * factor[column[edge]];
      const share = 1 / total;
      for (let edge = start[row]; edge < end; edge++) counts[column[edge]] += appeal[edge] * share;
    }
    for (let at = 0; at < counts.length; at++) counts[at] *= factor[at];
  }

  private scaleGroup(at: number): void {
    const { counts } = this;
    const { members, minimum = 0, capacity } = this.task.limits.groups[at];
    const group = this.groups[at];
    let load = 0;
    for (const member of members) load += member.load * counts[member.column];
    if (load === 0) return;
    const whole = power(group.factor, 2 ** LOAD_BITS);
    const wanted = clamp(load / whole, minimum, capacity);
    let change = clamp((wanted / load) * whole, 1 / EXTREME, EXTREME) / whole;
    for (let bit = 0; bit < LOAD_BITS; bit++) change = Math.sqrt(change);
    group.factor *= change;
    for (const [member, { column }] of members.entries()) counts[column] *= power(change, group.exponents[member]);
  }
}
