import { InputError, type Issue } from "../../base/errors.ts";
import { describeValue, isRecord } from "../../base/untrusted.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { statementIssue } from "../../messages/issues/statement.ts";
import { nameSpan } from "../gaps.ts";
import { isConsistent, smallestContradiction } from "../relation/contradiction.ts";
import type { Answered, GapComparison } from "../types.ts";
import { type GapReader, gapReader } from "./gaps.ts";
import { type Levels, levelNames, requireRanking } from "./levels.ts";

const KINDS = ["more", "same", "skip"] as const;

export function readAnswer(
  answer: unknown,
  path: string,
  readGap: GapReader,
  issues: Issue[],
): GapComparison | undefined {
  const fields = isRecord(answer) ? answer : {};
  const kinds = KINDS.filter((key) => fields[key] !== undefined);
  const kind = kinds[0];
  const pair = kind === "more" ? [fields.more, fields.than] : fields[kind];
  const isWhole = kinds.length === 1 && (kind === "more") === (fields.than !== undefined);
  if (!isWhole || !Array.isArray(pair) || pair.length !== 2) {
    issues.push(statementIssue("answer-malformed", { path }));
    return undefined;
  }
  const first = readGap(pair[0], () => `${path}.${kind === "more" ? "more" : `${kind}[0]`}`);
  const second = readGap(pair[1], () => `${path}.${kind === "more" ? "than" : `${kind}[1]`}`);
  return first && second && { kind, first, second };
}

export function readAnswers(answers: unknown, ranked: Levels, issues: Issue[]): GapComparison[] {
  if (!Array.isArray(answers)) {
    issues.push(statementIssue("answers-not-list", { path: "answers", found: describeValue(answers) }));
    return [];
  }
  const readGap = gapReader(ranked, issues);
  const comparisons: GapComparison[] = [];
  const paths: string[] = [];
  for (let index = 0; index < answers.length; index++) {
    const path = `answers[${index}]`;
    const comparison = readAnswer(answers[index], path, readGap, issues);
    if (!comparison) continue;
    comparisons.push(comparison);
    paths.push(path);
  }
  if (!isConsistent(comparisons)) {
    const names = levelNames(ranked);
    const links = smallestContradiction(comparisons).map(({ from, to, kind, answer }) => ({
      from: nameSpan(names, from),
      to: nameSpan(names, to),
      kind,
      ...(answer !== undefined && { answer: paths[answer] }),
    }));
    issues.push(statementIssue("answers-contradict", { path: "answers", links }));
  }
  return comparisons;
}

/** Validates a ranking with its answers so far. `names` holds one item of each level. */
export function readAnswered(answered: Answered): { names: string[]; comparisons: GapComparison[] } {
  if (!isRecord(answered)) throw new InputError([intensityIssue("answered-not-object", {})]);
  const ranked = requireRanking(answered.ranking);
  const issues: Issue[] = [];
  const comparisons = answered.answers === undefined ? [] : readAnswers(answered.answers, ranked, issues);
  if (issues.length > 0) throw new InputError(issues);
  return { names: levelNames(ranked), comparisons };
}
