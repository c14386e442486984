import { type Acceptors, acceptorsOf } from "../problem/options.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../problem/problem.ts";
import { requireExactClaims, writeClaims } from "./claims.ts";

/** The want of somebody with no seat to offer. It fails every comparison, so they are in no inversion. */
const NOTHING_TO_SWAP = Number.NaN;

export interface Rival {
  person: number;
  margin: number;
}

/**
 * An allocation, with how much each person wants each of their options over the item they hold: their claim to it.
 * Two people are an inversion when their wants for each other's items add up to more than zero.
 */
export class Wants {
  readonly problem: Problem;
  readonly allocation: Allocation;
  readonly acceptors: Acceptors;
  /** By slot of `acceptors`. */
  readonly want: Float64Array;
  /** Entries looked at so far, for a Budget. */
  steps = 0;
  /** Of the person in hand: by level, their claim to their item over it, and the same by item. */
  private readonly claims: Float64Array;
  private readonly reluctance: Float64Array;
  /** The rivals last counted. */
  private readonly found: Int32Array;
  private readonly margins: Float64Array;

  /** With `only`, those whom it does not mark count as having nothing to swap. */
  constructor(problem: Problem, allocation: Allocation, only?: Uint8Array) {
    requireExactClaims(problem);
    this.problem = problem;
    this.allocation = allocation.slice();
    this.acceptors = acceptorsOf(problem);
    this.want = new Float64Array(problem.options.column.length).fill(NOTHING_TO_SWAP);
    this.found = new Int32Array(allocation.length);
    this.margins = new Float64Array(allocation.length);
    this.claims = new Float64Array(problem.items.length + 1);
    this.reluctance = new Float64Array(problem.items.length).fill(NOTHING_TO_SWAP);
    for (let person = 0; person < allocation.length; person++) {
      if (!only || only[person]) this.give(person, allocation[person]);
    }
  }

  give(person: number, item: number): void {
    const { start, level } = this.problem.options;
    const { want, claims } = this;
    const { slotOfOption } = this.acceptors;
    this.allocation[person] = item;
    if (item !== NONE) this.weigh(person, item);
    for (let option = start[person], end = start[person + 1]; option < end; option++) {
      want[slotOfOption[option]] = item === NONE ? NOTHING_TO_SWAP : 0 - claims[level[option]];
    }
    this.steps += 4 * (start[person + 1] - start[person]);
  }

  /**
   * The people who would be an inversion with `person` if that person held `item`, each with the margin by which.
   * A `tolerance` adds those who are nearly one.
   */
  rivals(person: number, item: number, tolerance = 0): Rival[] {
    const rivals: Rival[] = [];
    const count = this.countRivals(person, item, tolerance);
    for (let at = 0; at < count; at++) rivals.push({ person: this.found[at], margin: this.margins[at] });
    return rivals;
  }

  countRivals(person: number, item: number, tolerance = 0): number {
    if (item === NONE) return 0;
    const { start, column, level } = this.problem.options;
    const { acceptors, reluctance, claims } = this;
    const first = start[person];
    const end = start[person + 1];
    this.weigh(person, item);
    for (let option = first; option < end; option++) reluctance[column[option]] = claims[level[option]];
    reluctance[item] = NOTHING_TO_SWAP;
    const count = this.findOutbidding(person, item, -tolerance);
    for (let option = first; option < end; option++) reluctance[column[option]] = NOTHING_TO_SWAP;
    this.steps += acceptors.start[item + 1] - acceptors.start[item] + 5 * (end - first) + 50 + 30 * count;
    return count;
  }

  private weigh(person: number, item: number): void {
    const { problem } = this;
    writeClaims(problem, person, problem.options.level[optionOf(problem, person, item)], this.claims);
  }

  /** The innermost loop of the search. On its own it is compiled early in a short run. */
  private findOutbidding(person: number, item: number, least: number): number {
    const { allocation, want, reluctance, found, margins } = this;
    const { start, person: personAt } = this.acceptors;
    let count = 0;
    for (let slot = start[item], end = start[item + 1]; slot < end; slot++) {
      const held = allocation[personAt[slot]];
      if (held === NONE) continue;
      const margin = want[slot] - reluctance[held];
      if (margin > least && personAt[slot] !== person) {
        found[count] = personAt[slot];
        margins[count++] = margin;
      }
    }
    return count;
  }
}
