import { InputError } from "../../base/errors.ts";
import { lcm, sum } from "../../base/integers.ts";
import { documentIssue } from "../../messages/issues/document.ts";
import type { GroupLimit } from "../../solvers/model.ts";
import type { Group, Problem } from "../problem.ts";

// Wide enough that a spreadsheet's 0.333333333 is a third, and three of them fill one place exactly.
const TOLERANCE = 2e-9;
const LARGEST_SIMPLE_DENOMINATOR = 1000;
const FINEST_DECIMALS = 1e6;
const LARGEST_SCALED_LOAD = 1e9;

/** The smallest denominator of a load as a simple fraction or a short decimal, if it is either. */
export function loadDenominator(load: number): number | undefined {
  for (let denominator = 1; denominator <= LARGEST_SIMPLE_DENOMINATOR; denominator++) {
    const numerator = Math.round(load * denominator);
    if ((numerator > 0 || load === 0) && Math.abs(load - numerator / denominator) < TOLERANCE) return denominator;
  }
  return Math.round(load * FINEST_DECIMALS) / FINEST_DECIMALS === load ? FINEST_DECIMALS : undefined;
}

/** A group's limit in whole numbers. */
export function wholeLimit({ id, capacity, min, members }: Group, people: number): GroupLimit {
  const unit = members.reduce((common, { load }) => lcm(common, loadDenominator(load) ?? 1), 1);
  const scaled = members.map(({ item, load }) => ({ column: item, load: Math.round(load * unit) }));
  const heaviest = scaled.reduce((most, { load }) => Math.max(most, load), 0);
  if (!(heaviest <= LARGEST_SCALED_LOAD)) throw new InputError([documentIssue("loads-too-fine", { group: id })]);
  const fullest = heaviest && heaviest * people;
  return {
    capacity: Math.min(Math.floor((capacity + TOLERANCE) * unit), fullest),
    ...(min > 0 && { minimum: Math.min(Math.max(1, Math.ceil((min - TOLERANCE) * unit)), fullest + 1) }),
    members: scaled,
  };
}

/** A load without the dust of adding fractions. */
export function tidyLoad(load: number): number {
  return Number(load.toFixed(6));
}

/** Each group's load, given each item's people. It is compared with the limits in whole numbers. */
export function groupLoads({ groups, limits }: Problem, holders: readonly (readonly unknown[])[]) {
  return groups.map((group, index) => {
    const { capacity, minimum = 0, members } = limits.groups[index];
    const whole = sum(members.map(({ column, load }) => load * holders[column].length));
    const load = tidyLoad(sum(group.members.map(({ item, load }) => load * holders[item].length)));
    return { group, load, isOver: whole > capacity, isUnder: whole < minimum };
  });
}
