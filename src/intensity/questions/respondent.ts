import { InputError } from "../../base/errors.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { levelNames } from "../read/levels.ts";
import { readPreference } from "../read/preference.ts";
import { chainOf, compareGaps } from "../relation/relation.ts";
import { tiesOf, toRanking } from "../ties.ts";
import type { Answer, GapComparison, Preference, Ranking, Relation, Span, Statement } from "../types.ts";
import { toAnswer } from "./answers.ts";
import { nextSpans } from "./next-question.ts";

/**
 * What somebody with this preference would say to the first questions. Infinity stands for all of them, and gives a
 * chain of answers from the largest gap to the smallest, which settles the same order without the asking.
 */
export function answerTruthfully(truth: Statement, questions: number): { ranking: Ranking; answers: Answer[] } {
  const isAll = questions === Infinity;
  if (!isAll && !(Number.isInteger(questions) && questions >= 0)) {
    throw new InputError([intensityIssue("bad-question-count", { found: String(questions) })]);
  }
  if (!isAll) return answerBy(truth, questions, compareGaps);
  const preference = readPreference(truth);
  return stated(preference, chainOf(preference.relation));
}

/** How somebody with this relation replies when two gaps are put to them. */
export type Replier = (relation: Relation, first: Span, second: Span) => GapComparison;

export function answerBy(truth: Statement, questions: number, replyTo: Replier) {
  const preference = readPreference(truth);
  const comparisons: GapComparison[] = [];
  while (comparisons.length < questions) {
    const spans = nextSpans(preference.relation.levels, comparisons);
    if (!spans) break;
    comparisons.push(replyTo(preference.relation, ...spans));
  }
  return stated(preference, comparisons);
}

function stated(preference: Preference, comparisons: readonly GapComparison[]) {
  const names = levelNames(preference);
  return {
    ranking: toRanking(tiesOf(preference)),
    answers: comparisons.map((comparison) => toAnswer(names, comparison)),
  };
}
