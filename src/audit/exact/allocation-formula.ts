import { groupBy } from "../../base/collections.ts";
import { sum } from "../../base/integers.ts";
import { placedCount } from "../../problem/allocation.ts";
import { acceptorsOf } from "../../problem/options.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../../problem/problem.ts";
import { FALSE, type Sat, TRUE } from "../../solvers/sat.ts";
import { atLeast, boundedSum, clausesToCount, type Tally, tallyOf, weighted } from "../../solvers/sat-encodings.ts";
import { claimOf } from "../claims.ts";
import { ItemPairs } from "./item-pairs.ts";

/** About how many clauses an AllocationFormula starts with. */
export function clausesOfAllocations(problem: Problem): number {
  const { start } = acceptorsOf(problem);
  const { capacity, groups } = problem.limits;
  const forItems = sum(Array.from(capacity, (most, item) => clausesToCount(start[item + 1] - start[item], most)));
  const forGroups = groups.map((group) => {
    const seats = sum(group.members.map(({ column }) => capacity[column]));
    const loads = new Set(group.members.map(({ load }) => load)).size;
    return clausesToCount(seats * loads, Math.min(group.capacity, seats ** loads));
  });
  return 4 * problem.options.column.length + forItems + sum(forGroups);
}

/** A formula whose models are the feasible allocations of a problem. */
export class AllocationFormula {
  readonly problem: Problem;
  readonly sat: Sat;
  /** By option: the person has it. */
  readonly has: Int32Array;
  /** By person: they have no seat. */
  readonly unplaced: Int32Array;
  /** How many each item takes. */
  readonly counts: readonly Tally[];
  /** By option: the person has neither it nor any option before it. */
  private readonly passed: Int32Array;

  constructor(problem: Problem, sat: Sat) {
    this.problem = problem;
    this.sat = sat;
    this.has = problem.options.column.map(() => sat.variable());
    this.passed = problem.options.column.map(() => sat.variable());
    this.unplaced = Int32Array.from(problem.people, (_, person) => this.chooseOne(person));
    this.counts = problem.items.map((_, item) => this.limitItem(item));
    for (const { capacity, minimum = 0, members } of problem.limits.groups) {
      const loads = members.map(({ column, load }) => weighted(this.counts[column], load));
      sat.add([atLeast(boundedSum(sat, loads, capacity), minimum)]);
    }
  }

  private chooseOne(person: number): number {
    const { sat, has, passed, problem } = this;
    let before = TRUE;
    for (let option = problem.options.start[person]; option < problem.options.start[person + 1]; option++) {
      sat.add([-has[option], before]);
      sat.add([-passed[option], before]);
      sat.add([-has[option], -passed[option]]);
      sat.add([-before, has[option], passed[option]]);
      before = passed[option];
    }
    if (problem.people[person].pin !== NONE) sat.add([-before]);
    return before;
  }

  private limitItem(item: number): Tally {
    const { start, option } = acceptorsOf(this.problem);
    const { capacity, minimum, mayClose } = this.problem.limits;
    const takers = Array.from(option.subarray(start[item], start[item + 1]), (each) => tallyOf(this.has[each]));
    const count = boundedSum(this.sat, takers, capacity[item]);
    this.sat.add([mayClose[item] ? -atLeast(count, 1) : FALSE, atLeast(count, minimum[item])]);
    return count;
  }

  holds(person: number, item: number): number {
    return this.has[optionOf(this.problem, person, item)] ?? FALSE;
  }

  /** A literal that holds only if i and j have each other's items of `allocation`. */
  flips(allocation: Allocation, i: number, j: number): number {
    const literal = this.sat.variable();
    this.sat.add([-literal, this.holds(i, allocation[j])]);
    this.sat.add([-literal, this.holds(j, allocation[i])]);
    return literal;
  }

  /** The person has an item on a level before this one. */
  betterThan(person: number, bound: number): number {
    const { start, level } = this.problem.options;
    let end = start[person];
    while (end < start[person + 1] && level[end] < bound) end++;
    return end === start[person] ? FALSE : -this.passed[end - 1];
  }

  /** At least as many of each tier have a seat as in `fullest`. */
  placeAsMany(fullest: Allocation): void {
    const { sat, counts, unplaced, problem } = this;
    const placed = placedCount(fullest);
    if (placed < sum(problem.limits.capacity) || placed === unplaced.length || problem.tiers > 1) {
      for (const tier of groupBy(unplaced.keys(), (person) => problem.people[person].tier).values()) {
        const seatless = tier.map((person) => tallyOf(unplaced[person]));
        boundedSum(sat, seatless, tier.filter((person) => fullest[person] === NONE).length);
      }
    }
    // Where every seat is taken, saying so spares the solver a pigeonhole argument.
    if (placed === sum(problem.limits.capacity)) {
      for (const [item, count] of counts.entries()) sat.add([atLeast(count, problem.limits.capacity[item])]);
    }
  }

  /** No two people are an inversion. */
  forbidInversions(): void {
    const { start, column, level } = this.problem.options;
    const pairs = new ItemPairs(this.problem);
    for (const person of this.problem.people.keys()) {
      for (let held = start[person]; held < start[person + 1]; held++) {
        for (let other = start[person]; other < start[person + 1]; other++) {
          if (other === held) continue;
          pairs.add(
            this.has[held],
            column[held],
            column[other],
            claimOf(this.problem, person, level[held], level[other]),
          );
        }
      }
    }
    pairs.forbidInversions(this.sat);
  }

  /** Starts the search near this allocation. */
  prefer(allocation: Allocation): void {
    const { start, column } = this.problem.options;
    for (const [person, item] of allocation.entries()) {
      for (let option = start[person], isPassed = true; option < start[person + 1]; option++) {
        isPassed &&= column[option] !== item;
        this.sat.prefer(column[option] === item ? this.has[option] : -this.has[option]);
        this.sat.prefer(isPassed ? this.passed[option] : -this.passed[option]);
      }
    }
  }

  /** The allocation in the solver's current model. */
  model(): Allocation {
    const { start, column } = this.problem.options;
    return this.unplaced.map((_, person) => {
      for (let option = start[person]; option < start[person + 1]; option++) {
        if (this.sat.holds(this.has[option])) return column[option];
      }
      return NONE;
    });
  }
}
