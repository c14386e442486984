import { InputError, type Issue } from "../../base/errors.ts";
import { describeValue, isRecord } from "../../base/untrusted.ts";
import { listOf } from "../../messages/words.ts";
import { describeGap, nameSpan } from "../gaps.ts";
import { isConsistent, type Step, smallestContradiction } from "../relation/contradiction.ts";
import type { Answered, GapComparison } from "../types.ts";
import { type GapReader, gapReader } from "./gaps.ts";
import { type Levels, levelNames, requireRanking } from "./levels.ts";

const KINDS = ["more", "same", "skip"] as const;
const VERBS = { more: "is larger than", same: "is the same as", contains: "contains" };
const MOST_STEPS_NAMED = 20;

export function readAnswer(
  answer: unknown,
  path: string,
  readGap: GapReader,
  issues: Issue[],
): GapComparison | undefined {
  const fields = isRecord(answer) ? answer : {};
  const [kind, ...otherKinds] = KINDS.filter((key) => fields[key] !== undefined);
  const pair = kind === "more" ? [fields.more, fields.than] : fields[kind];
  const isWhole = otherKinds.length === 0 && (kind === "more") === (fields.than !== undefined);
  if (!isWhole || !Array.isArray(pair) || pair.length !== 2) {
    const message = 'An answer must be {"more": gap, "than": gap}, {"same": [gap, gap]} or {"skip": [gap, gap]}.';
    issues.push({ path, message });
    return undefined;
  }
  const first = readGap(pair[0], () => `${path}.${kind === "more" ? "more" : `${kind}[0]`}`);
  const second = readGap(pair[1], () => `${path}.${kind === "more" ? "than" : `${kind}[1]`}`);
  return first && second && { kind, first, second };
}

export function readAnswers(answers: unknown, ranked: Levels, issues: Issue[]): GapComparison[] {
  if (!Array.isArray(answers)) {
    issues.push({ path: "answers", message: `Answers must be a list, not ${describeValue(answers)}.` });
    return [];
  }
  const readGap = gapReader(ranked, issues);
  const comparisons: GapComparison[] = [];
  const paths: string[] = [];
  for (const [index, answer] of answers.entries()) {
    const path = `answers[${index}]`;
    const comparison = readAnswer(answer, path, readGap, issues);
    if (!comparison) continue;
    comparisons.push(comparison);
    paths.push(path);
  }
  if (!isConsistent(comparisons)) {
    issues.push({
      path: "answers",
      message: describeContradiction(smallestContradiction(comparisons), levelNames(ranked), paths),
    });
  }
  return comparisons;
}

/** Validates a ranking with its answers so far. `names` holds one item of each level. */
export function readAnswered(answered: Answered): { names: string[]; comparisons: GapComparison[] } {
  if (!isRecord(answered)) throw new InputError('Give a "ranking", and any "answers" so far.');
  const ranked = requireRanking(answered.ranking);
  const issues: Issue[] = [];
  const comparisons = answered.answers === undefined ? [] : readAnswers(answered.answers, ranked, issues);
  if (issues.length > 0) throw new InputError(issues);
  return { names: levelNames(ranked), comparisons };
}

function describeContradiction(cycle: readonly Step[], names: readonly string[], paths: readonly string[]): string {
  const steps = cycle.map(({ from, to, kind, answer }) => {
    const source = answer === undefined ? "by the ranking" : paths[answer];
    return `${describeGap(nameSpan(names, from))} ${VERBS[kind]} ${describeGap(nameSpan(names, to))} (${source})`;
  });
  return `The answers contradict each other, making a gap larger than itself: ${listOf(steps, MOST_STEPS_NAMED)}.`;
}
