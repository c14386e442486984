import { type ParticipantView, type Question, questionOf } from "../../api/participant.ts";
import { isSameData } from "../../base/same-data.ts";
import type { Answer } from "../../intensity/types.ts";
import { inListOrder, replyTo } from "../../round/answers/question-order.ts";
import { stillFits } from "./picks.ts";

/** A reply that has been sent, at its place in the series. */
export interface Attempt {
  index: number;
  answer: Answer;
}

/** Each reply is saved with its list, so the list must be one that they have seen as it now is, and that still fits. */
export function mayBeAsked({ answer, asGiven, list }: ParticipantView): boolean {
  return answer !== null && !asGiven && !answer.needsReview && stillFits(answer.ranking, list);
}

/** The question at a place in the series: one that was answered before, or the next. */
export function questionAt({ answer }: ParticipantView, index: number): Question | null {
  const question = answer && (index < answer.answers.length ? questionOf(answer.answers[index]) : answer.question);
  return question && inListOrder(answer.ranking, question);
}

export function isSaved({ answer }: ParticipantView, attempt: Attempt): boolean {
  const stored = answer?.answers[attempt.index];
  if (!answer || !stored) return false;
  const [theirs, ours] = [stored, attempt.answer].map((each) => {
    const question = inListOrder(answer.ranking, questionOf(each));
    return [question, replyTo(question, each)];
  });
  return isSameData(theirs, ours);
}
