import { countInversions } from "../audit/inversions.ts";
import { plainImprovement } from "../audit/plain-improvement.ts";
import { isCounted } from "../base/overtime.ts";
import { toAllocation } from "../problem/allocation.ts";
import { compileKeeping } from "../problem/compile.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import { keptIn } from "../problem/kept.ts";
import type { Allocation, Problem } from "../problem/problem.ts";
import { priorityOrder } from "../rules/priority/order.ts";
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
  if (isCounted(result.inversions) && result.inversions !== countInversions(problem, allocation)) return true;
  return result.paretoEfficient === "yes" && typeof plainImprovement(problem, allocation) !== "string";
}

/** Sets a saved result beside its problem. What it claims is believed only if it still fits. */
export function recall(document: ProblemDocument, given: SavedResult | Assignment, keep?: unknown): Recalled {
  const result = (Array.isArray(given) ? { assignment: given } : given) as SavedResult;
  const problem = compileKeeping(document, keep ?? keptIn(result), result?.seed);
  const allocation = toAllocation(problem, result);
  checkResultShape(result);
  if (!isStale(problem, allocation, result)) return { problem, allocation, result, isStale: false };
  const { assignment, unanswered, kept } = result;
  return { problem, allocation, result: { assignment, unanswered, kept }, isStale: true };
}

/** Whether the priority order was the seed's lottery, and not one that the coordinator gave. */
export function isOrderDrawn({ problem, result }: Recalled): boolean {
  if (!result.order) return false;
  const { ids } = priorityOrder(problem);
  return result.order.every((id, turn) => ids[turn] === id);
}
