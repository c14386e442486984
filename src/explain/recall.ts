import { improveByCycles } from "../audit/improving-cycle.ts";
import { countInversions } from "../audit/inversions.ts";
import { toAllocation } from "../problem/allocation.ts";
import { compile } from "../problem/compile.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import type { SavedResult } from "../rules/types.ts";
import { checkResultShape } from "./result-shape.ts";

export interface Recalled {
  problem: Problem;
  allocation: Allocation;
  /** As given, or without its rule and verdict where those were not about this problem and allocation. */
  result: SavedResult;
  isStale: boolean;
}

function isStale(problem: Problem, allocation: Allocation, result: SavedResult): boolean {
  if (result.digest !== undefined && result.digest !== problem.digest) return true;
  if (result.inversions !== undefined && result.inversions !== countInversions(problem, allocation)) return true;
  return result.paretoEfficient === "yes" && improveByCycles(problem, allocation) !== undefined;
}

/** Sets a saved result beside its problem. What it claims is believed only if it still fits. */
export function recall(document: ProblemDocument, given: SavedResult | Assignment): Recalled {
  const result = (Array.isArray(given) ? { assignment: given } : given) as SavedResult;
  const problem = compile(document, result?.seed);
  const allocation = toAllocation(problem, result);
  checkResultShape(result);
  if (!isStale(problem, allocation, result)) return { problem, allocation, result, isStale: false };
  const { assignment, unanswered } = result;
  return { problem, allocation, result: { assignment, unanswered }, isStale: true };
}

/** Whether the priority order was the seed's lottery, and not one that the coordinator gave. */
export function isOrderDrawn({ problem, result }: Recalled): boolean {
  return result.order?.every((id, turn) => problem.people[turn]?.id === id) ?? false;
}
