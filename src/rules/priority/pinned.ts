import { ConstraintError } from "../../base/errors.ts";
import { breaches } from "../../problem/allocation.ts";
import type { Allocation, Problem } from "../../problem/problem.ts";

/** Pinned people on their items, and nobody else. For problems without minimum sizes. */
export function pinnedOnly(problem: Problem): Allocation {
  const allocation = Int32Array.from(problem.people, ({ pin }) => pin);
  const issues = breaches(problem, allocation);
  if (issues.length > 0) throw new ConstraintError(issues);
  return allocation;
}
