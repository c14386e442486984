import { type Acceptors, acceptorsOf } from "../problem/options.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../problem/problem.ts";
import { claimOf, requireExactClaims } from "./claims.ts";

/** The want of somebody with no seat to offer. It fails every comparison, so they are in no inversion. */
const NOTHING_TO_SWAP = Number.NaN;

interface Rival {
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
  private readonly reluctance: Float64Array;

  constructor(problem: Problem, allocation: Allocation) {
    requireExactClaims(problem);
    this.problem = problem;
    this.allocation = allocation.slice();
    this.acceptors = acceptorsOf(problem);
    this.want = new Float64Array(problem.options.column.length);
    this.reluctance = new Float64Array(problem.items.length).fill(NOTHING_TO_SWAP);
    for (let person = 0; person < allocation.length; person++) this.give(person, allocation[person]);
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
  rivals(person: number, item: number, tolerance = 0): Rival[] {
    if (item === NONE) return [];
    const { start, column, level } = this.problem.options;
    const { acceptors, reluctance } = this;
    const held = level[optionOf(this.problem, person, item)];
    for (let option = start[person]; option < start[person + 1]; option++) {
      if (column[option] !== item) reluctance[column[option]] = claimOf(this.problem, person, held, level[option]);
    }
    const found = this.outbidding(person, item, -tolerance);
    for (let option = start[person]; option < start[person + 1]; option++) reluctance[column[option]] = NOTHING_TO_SWAP;
    this.steps += acceptors.start[item + 1] - acceptors.start[item] + 5 * (start[person + 1] - start[person]);
    this.steps += 50 + 30 * found.length;
    return found;
  }

  /** The innermost loop of the search. On its own it is compiled early in a short run. */
  private outbidding(person: number, item: number, least: number): Rival[] {
    const { allocation, want, reluctance } = this;
    const { start, person: personAt } = this.acceptors;
    const found: Rival[] = [];
    for (let slot = start[item], end = start[item + 1]; slot < end; slot++) {
      const held = allocation[personAt[slot]];
      if (held === NONE) continue;
      const margin = want[slot] - reluctance[held];
      if (margin > least && personAt[slot] !== person) found.push({ person: personAt[slot], margin });
    }
    return found;
  }
}
