import { range } from "../../base/integers.ts";
import { nameSpan } from "../gaps.ts";
import { readAnswered } from "../read/answers.ts";
import { namedLevels } from "../relation/gap-graph.ts";
import type { Answered, GapComparison, Question, Span } from "../types.ts";
import { mostEvenPair } from "./most-even.ts";
import { mostTellingQuestion } from "./most-telling.ts";
import { OpenPairs } from "./open-pairs.ts";

const MOST_LANDMARKS = 12;

/** The most useful two gaps to compare next, or undefined when every pair is settled or was skipped. */
export function nextQuestion(answered: Answered): Question | undefined {
  const { names, comparisons } = readAnswered(answered);
  const spans = nextSpans(names.length, comparisons);
  return spans && { first: nameSpan(names, spans[0]), second: nameSpan(names, spans[1]) };
}

/** The levels asked about first: all of a short list, and of a long one the top, the bottom and a few between. */
function landmarksOf(levels: number): number[] {
  if (levels <= MOST_LANDMARKS) return range(levels);
  return range(MOST_LANDMARKS).map((index) => {
    const squaredShare = (index * index) / ((MOST_LANDMARKS - 1) * (MOST_LANDMARKS - 1));
    return index + Math.round((levels - MOST_LANDMARKS) * squaredShare * squaredShare);
  });
}

/** The first questions serve somebody who will stop early, and the later ones reach the end soonest. */
export function nextSpans(levels: number, comparisons: readonly GapComparison[]): [Span, Span] | undefined {
  if (levels < 3) return undefined;
  const landmarks = landmarksOf(levels);
  let open = new OpenPairs(namedLevels(comparisons, landmarks), comparisons);
  const telling = comparisons.length < landmarks.length && mostTellingQuestion(landmarks, comparisons, open);
  if (telling) return telling;
  for (;;) {
    const pair = mostEvenPair(open) ?? open.any();
    if (pair) return open.spansOf(pair);
    // Levels come into view one at a time, so the work grows with the answers and not with the list.
    const hidden = open.inView.findIndex((level, place) => level !== place);
    if (hidden < 0) return undefined;
    open = new OpenPairs(open.inView.toSpliced(hidden, 0, hidden), comparisons);
  }
}
