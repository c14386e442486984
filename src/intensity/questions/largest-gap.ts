// The paper's own procedure (Proposition 5): name the largest gap, then the largest of the rest, and so on.

import { InputError } from "../../base/errors.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { nameSpan, spanAt } from "../gaps.ts";
import { readAnswered } from "../read/answers.ts";
import { GapGraph } from "../relation/gap-graph.ts";
import type { Answer, Answered, Gap } from "../types.ts";

/**
 * The two or more gaps that could be the largest of those not yet placed, or undefined when the whole order is
 * settled. Each reply places at least one gap, so there are no more steps than gaps.
 */
export function nextLargestQuestion(answered: Answered): Gap[] | undefined {
  const { names, comparisons } = readAnswered(answered);
  const graph = new GapGraph(names.length, comparisons);
  const unplacedAbove = new Int32Array(graph.classOf.length);
  for (const larger of graph.descending) graph.forEachSmaller(larger, (smaller) => unplacedAbove[smaller]++);
  const candidates = [...graph.descending.subarray(0, 1)];
  while (candidates.length === 1) {
    graph.forEachSmaller(candidates.pop() as number, (smaller) => {
      if (--unplacedAbove[smaller] === 0) candidates.push(smaller);
    });
  }
  const spans = candidates.map(spanAt).sort(([a], [b]) => a - b);
  return spans.length > 0 ? spans.map((span) => nameSpan(names, span)) : undefined;
}

/** The answers that say which of the candidates, by index, is the largest. Several are equally large. */
export function answersToLargest(candidates: readonly Gap[], chosen: readonly number[]): Answer[] {
  if (!Array.isArray(candidates)) throw new InputError([intensityIssue("candidates-not-list", {})]);
  const isIndex = (index: number) => Number.isInteger(index) && index in candidates;
  if (!Array.isArray(chosen) || chosen.length === 0 || !chosen.every(isIndex)) {
    throw new InputError([intensityIssue("no-candidate-chosen", { last: candidates.length - 1 })]);
  }
  const largest = candidates[chosen[0]];
  return candidates.flatMap((gap, index): Answer[] => {
    if (index === chosen[0]) return [];
    return [chosen.includes(index) ? { same: [largest, gap] } : { more: largest, than: gap }];
  });
}
