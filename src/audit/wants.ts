import { type Acceptors, acceptorsOf } from "../problem/options.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../problem/problem.ts";
import { claimOf, requireExactClaims } from "./claims.ts";

/** The want of somebody with no seat to offer. It fails every comparison, so they are in no inversion. */
const NOTHING_TO_SWAP = Number.NaN;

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
  private readonly reluctance: Float64Array;

  constructor(problem: Problem, allocation: Allocation) {
    requireExactClaims(problem);
    this.problem = problem;
    this.allocation = allocation.slice();
    this.acceptors = acceptorsOf(problem);
    this.want = new Float64Array(problem.options.column.length);
    this.reluctance = new Float64Array(problem.items.length).fill(NOTHING_TO_SWAP);
    for (const [person, item] of allocation.entries()) this.give(person, item);
  }

  give(person: number, item: number): void {
    const { start, level } = this.problem.options;
    const { slotOfOption } = this.acceptors;
    const held = level[optionOf(this.problem, person, item)];
    this.allocation[person] = item;
    for (let option = start[person]; option < start[person + 1]; option++) {
      this.want[slotOfOption[option]] =
        item === NONE
          ? NOTHING_TO_SWAP
          : level[option] === held
            ? 0
            : claimOf(this.problem, person, level[option], held);
    }
    this.steps += 4 * (start[person + 1] - start[person]);
  }

  /**
   * The people who would be an inversion with `person` if that person held `item`, each with the margin by which.
   * A `tolerance` adds those who are nearly one.
   */
  rivals(person: number, item: number, tolerance = 0): { person: number; margin: number }[] {
    if (item === NONE) return [];
    const { start, column, level } = this.problem.options;
    const { allocation, acceptors, want, reluctance } = this;
    const held = level[optionOf(this.problem, person, item)];
    for (let option = start[person]; option < start[person + 1]; option++) {
      if (column[option] !== item) reluctance[column[option]] = claimOf(this.problem, person, held, level[option]);
    }
    const found = [];
    for (let slot = acceptors.start[item], end = acceptors.start[item + 1]; slot < end; slot++) {
      const other = acceptors.person[slot];
      if (allocation[other] === NONE) continue;
      const margin = want[slot] - reluctance[allocation[other]];
      if (margin > -tolerance && other !== person) found.push({ person: other, margin });
    }
    for (let option = start[person]; option < start[person + 1]; option++) reluctance[column[option]] = NOTHING_TO_SWAP;
    this.steps += acceptors.start[item + 1] - acceptors.start[item] + 5 * (start[person + 1] - start[person]);
    this.steps += 50 + 30 * found.length;
    return found;
  }
}
