import type { Random } from "../../base/random.ts";
import { answerBy, type Replier } from "../../intensity/questions/respondent.ts";
import { compareGaps } from "../../intensity/relation/relation.ts";
import type { Statement } from "../../intensity/types.ts";

/** What a round asks unless it is told otherwise. */
export const USUAL_QUESTIONS = 5;

/** The trick: in every question, pick the step that ends higher on the list. It needs no knowledge of anybody else. */
const trick: Replier = (_, first, second) =>
  first[0] < second[0] ? { kind: "more", first, second } : { kind: "more", first: second, second: first };

/** Turns each true reply round with this chance. */
function erring(chance: number, random: Random): Replier {
  return (relation, one, other) => {
    const { kind, first, second } = compareGaps(relation, one, other);
    return random.next() < chance ? { kind, first: second, second: first } : { kind, first, second };
  };
}

function guessing(random: Random): Replier {
  return (_, first, second) =>
    random.below(2) === 0 ? { kind: "more", first, second } : { kind: "more", first: second, second: first };
}

export const answerWithTrick = (truth: Statement, questions: number) => answerBy(truth, questions, trick);

export const answerWithError = (truth: Statement, questions: number, chance: number, random: Random) =>
  answerBy(truth, questions, erring(chance, random));

export const answerAtRandom = (truth: Statement, questions: number, random: Random) =>
  answerBy(truth, questions, guessing(random));
