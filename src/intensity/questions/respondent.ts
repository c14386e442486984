import { InputError } from "../../base/errors.ts";
import { levelNames } from "../read/levels.ts";
import { readPreference } from "../read/preference.ts";
import { chainOf, compareGaps } from "../relation/relation.ts";
import { tiesOf, toRanking } from "../ties.ts";
import type { Answer, GapComparison, Ranking, Relation, Statement } from "../types.ts";
import { toAnswer } from "./answers.ts";
import { nextSpans } from "./next-question.ts";

/**
 * What somebody with this preference would say to the first questions. Infinity stands for all of them, and gives a
 * chain of answers from the largest gap to the smallest, which settles the same order without the asking.
 */
export function answerTruthfully(truth: Statement, questions: number): { ranking: Ranking; answers: Answer[] } {
  const isAll = questions === Infinity;
  if (!isAll && !(Number.isInteger(questions) && questions >= 0)) {
    throw new InputError(`The number of questions must be a whole number from 0 up, not ${String(questions)}.`);
  }
  const preference = readPreference(truth);
  const names = levelNames(preference);
  const comparisons = isAll ? chainOf(preference.relation) : interview(preference.relation, questions);
  return {
    ranking: toRanking(tiesOf(preference)),
    answers: comparisons.map((comparison) => toAnswer(names, comparison)),
  };
}

function interview(relation: Relation, questions: number): GapComparison[] {
  const comparisons: GapComparison[] = [];
  while (comparisons.length < questions) {
    const spans = nextSpans(relation.levels, comparisons);
    if (!spans) break;
    comparisons.push(compareGaps(relation, ...spans));
  }
  return comparisons;
}
