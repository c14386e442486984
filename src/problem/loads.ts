import { InputError } from "../base/errors.ts";
import { lcm } from "../base/integers.ts";
import { quote } from "../messages/words.ts";
import type { GroupLimit } from "../solvers/model.ts";
import type { Group } from "./problem.ts";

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
  if (!(heaviest <= LARGEST_SCALED_LOAD)) {
    throw new InputError([
      { group: id, message: `The loads on ${quote(id)} are too large or too fine to add exactly.` },
    ]);
  }
  return {
    capacity: Math.min(Math.floor((capacity + TOLERANCE) * unit), heaviest * people),
    ...(min > 0 && { minimum: Math.min(Math.max(1, Math.ceil((min - TOLERANCE) * unit)), heaviest * people + 1) }),
    members: scaled,
  };
}
