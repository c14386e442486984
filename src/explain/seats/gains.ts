import { countWhere } from "../../base/collections.ts";
import type { Control } from "../../base/control.ts";
import { heldLevels } from "../../problem/allocation.ts";
import { limitsLeft } from "../../problem/feasibility/limits.ts";
import { Occupancy } from "../../problem/feasibility/occupancy.ts";
import { optionsOf } from "../../problem/options.ts";
import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";
import { optionsNoWorse } from "../../problem/search/no-worse.ts";
import { columnCounts } from "../../solvers/aims.ts";
import { bestAssignment } from "../../solvers/assign.ts";
import { obeysLimits } from "../../solvers/limit-tree.ts";
import type { Edges } from "../../solvers/model.ts";

/** Those who are placed count among the better off. */
export interface Gain {
  placed: number;
  betterOff: number;
}

/** One more seat on an item, or one more unit of load for a group, by its index. */
export type Extra = { item: number; group?: undefined } | { group: number; item?: undefined };

/** The people who could move with no loss, each with the items that they could move to. */
export interface Movers extends Edges {
  /** By row: the item held, or NONE. */
  held: Int32Array;
  /** By edge: 1 where the item is better than the one held. */
  isBetter: Float64Array;
  /** By item: the people on it who stay, whatever happens. */
  fixed: Int32Array;
}

/** `leftovers` counts, by item, the seats of people who did not answer. */
export function moversIn(problem: Problem, allocation: Allocation, leftovers: Int32Array): Movers {
  // An item without seats is nobody's option, but one more seat would make it so.
  const seated = problem.items.map((item) => ({ ...item, capacity: 1 }));
  const options = optionsNoWorse(problem, allocation, optionsOf(problem.people, seated));
  const levels = heldLevels(problem, allocation);
  const fixed = leftovers.slice();
  const [start, held, column, isBetter]: number[][] = [[0], [], [], []];
  for (const [person, item] of allocation.entries()) {
    const [first, end] = [options.start[person], options.start[person + 1]];
    if (item !== NONE && end - first === 1) fixed[item]++;
    else {
      for (let option = first; option < end; option++) {
        column.push(options.column[option]);
        isBetter.push(Number(options.level[option] < levels[person]));
      }
      start.push(column.length);
      held.push(item);
    }
  }
  return {
    start: Int32Array.from(start),
    column: Int32Array.from(column),
    held: Int32Array.from(held),
    isBetter: Float64Array.from(isBetter),
    fixed,
  };
}

function raised({ items, groups }: Problem, { item, group }: Extra) {
  const more = <Limited extends { capacity: number }>(all: readonly Limited[], at?: number) =>
    at === undefined ? all : all.with(at, { ...all[at], capacity: all[at].capacity + 1 });
  return { items: more(items, item), groups: more(groups, group) };
}

/** Makes the change, and counts what it brings: the most placed, and then the most better off, with nobody worse off. */
export async function gainFrom(problem: Problem, movers: Movers, extra: Extra, control: Control): Promise<Gain> {
  const { start, column, held, isBetter } = movers;
  const limits = limitsLeft(raised(problem, extra), movers.fixed, held.length);
  const required = Uint8Array.from(held, (item) => Number(item !== NONE));
  const { watch } = control;
  const outcome = await bestAssignment({ edges: movers, limits, score: isBetter, required, watch }, control);
  const gain = { placed: 0, betterOff: 0 };
  if (!("columnOf" in outcome) || !obeysLimits(limits, columnCounts(outcome.columnOf, problem.items.length)))
    return gain;
  for (const [row, item] of outcome.columnOf.entries()) {
    if (item === NONE || item === held[row]) continue;
    gain.placed += Number(held[row] === NONE);
    gain.betterOff += isBetter[column.indexOf(item, start[row])];
  }
  return gain;
}

/** As `gainFrom`, by single moves into free room alone. It may find less, but it is quick whatever the limits. */
export function gainByMoves(problem: Problem, movers: Movers, extra: Extra): Gain {
  const { start, column, held, isBetter } = movers;
  const occupancy = Occupancy.of(limitsLeft(raised(problem, extra), movers.fixed, held.length), held);
  const moves = (from: number, to: number): boolean => {
    if (from !== NONE) occupancy.change(from, -1);
    const fits = occupancy.hasRoom(to);
    if (fits) occupancy.change(to, 1);
    if (fits && occupancy.meetsMinimums) return true;
    if (fits) occupancy.change(to, -1);
    if (from !== NONE) occupancy.change(from, 1);
    return false;
  };
  const moved = new Set<number>();
  for (let before = -1; before < moved.size; ) {
    before = moved.size;
    for (let row = 0; row < held.length; row++) {
      for (let edge = start[row]; edge < start[row + 1] && !moved.has(row); edge++) {
        if (isBetter[edge] && moves(held[row], column[edge])) moved.add(row);
      }
    }
  }
  return { placed: countWhere(moved, (row) => held[row] === NONE), betterOff: moved.size };
}
