import { contains, indexOfSpan } from "../gaps.ts";
import type { GapComparison, Span } from "../types.ts";
import { GapGraph, namedLevels, renumber } from "./gap-graph.ts";

/** One step of a cycle: a gap is larger than the next, the same as it, or contains it. */
export interface Step {
  readonly from: Span;
  readonly to: Span;
  readonly kind: "more" | "same" | "contains";
  /** The answer that says so. Containment needs none. */
  readonly answer?: number;
}

/** Past this many pairs of gaps, which takes thousands of answers, the smallest cycle met so far is returned. */
const MOST_WORK = 50_000_000;

export function isConsistent(comparisons: readonly GapComparison[]): boolean {
  const named = namedLevels(comparisons);
  return !new GapGraph(named.length, renumber(comparisons, named)).hasCycle;
}

/** For comparisons that are not consistent: the fewest steps that make a gap larger than itself. */
export function smallestContradiction(comparisons: readonly GapComparison[]): Step[] {
  const stepsFrom = answeredSteps(comparisons);
  const work = { spent: 0 };
  let best: Step[] | undefined;
  for (const start of startsOnCycle(comparisons)) {
    best = shortestReturn(start, stepsFrom, best?.length ?? Infinity, work) ?? best;
    if (best && work.spent > MOST_WORK) break;
  }
  return best ?? [];
}

type StepsFrom = Map<number, { span: Span; steps: Step[] }>;

function answeredSteps(comparisons: readonly GapComparison[]): StepsFrom {
  const stepsFrom: StepsFrom = new Map();
  function stepsOf(span: Span): Step[] {
    const node = stepsFrom.get(indexOfSpan(span)) ?? { span, steps: [] };
    stepsFrom.set(indexOfSpan(span), node);
    return node.steps;
  }
  for (const [answer, { kind, first, second }] of comparisons.entries()) {
    if (kind === "skip") continue;
    stepsOf(first).push({ from: first, to: second, kind, answer });
    const back = stepsOf(second);
    if (kind === "same") back.push({ from: second, to: first, kind, answer });
  }
  return stepsFrom;
}

/** Gaps of which every cycle holds one. The first is surely on a cycle. */
function startsOnCycle(comparisons: readonly GapComparison[]): Span[] {
  let consistent = 0;
  for (let broken = comparisons.length; broken - consistent > 1; ) {
    const middle = (consistent + broken) >> 1;
    if (isConsistent(comparisons.slice(0, middle))) consistent = middle;
    else broken = middle;
  }
  // Every cycle holds an answer from the first that breaks consistency onwards.
  return comparisons.slice(consistent).flatMap(({ kind, first }) => (kind === "skip" ? [] : [first]));
}

interface Walk {
  readonly at: Span;
  readonly isStrict: boolean;
  readonly length: number;
  readonly last?: { readonly step: Step; readonly before: Walk };
}

/** Searches breadth first for a way back to the start with a strict step in it, shorter than `limit`. */
function shortestReturn(start: Span, stepsFrom: StepsFrom, limit: number, work: { spent: number }): Step[] | undefined {
  const stateOf = (span: Span, isStrict: boolean) => 2 * indexOfSpan(span) + Number(isStrict);
  const seen = new Set([stateOf(start, false)]);
  const walks: Walk[] = [{ at: start, isStrict: false, length: 0 }];
  function extend(before: Walk, step: Step): void {
    const isStrict = before.isStrict || step.kind !== "same";
    if (seen.has(stateOf(step.to, isStrict))) return;
    seen.add(stateOf(step.to, isStrict));
    walks.push({ at: step.to, isStrict, length: before.length + 1, last: { step, before } });
  }
  for (const walk of walks) {
    if (walk.length >= limit) break;
    if (stateOf(walk.at, walk.isStrict) === stateOf(start, true)) return stepsOfWalk(walk);
    const here = stepsFrom.get(indexOfSpan(walk.at));
    for (const step of here?.steps ?? []) extend(walk, step);
    // What a contained gap contains was already reached in one step.
    if (walk.last?.step.kind === "contains") continue;
    for (const node of stepsFrom.values()) {
      if (node !== here && contains(walk.at, node.span))
        extend(walk, { from: walk.at, to: node.span, kind: "contains" });
    }
    work.spent += stepsFrom.size;
  }
  return undefined;
}

function stepsOfWalk(walk: Walk): Step[] {
  const steps: Step[] = [];
  for (let { last } = walk; last; { last } = last.before) steps.push(last.step);
  return steps.reverse();
}
