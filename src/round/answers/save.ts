import { InputError, type Issue } from "../../base/errors.ts";
import { isSameData } from "../../base/same-data.ts";
import { currentId } from "../../formats/merge/former-ids.ts";
import { answersStillValid, questionOf } from "../../intensity/questions/answers.ts";
import { statedTies, toRanking } from "../../intensity/ties.ts";
import type { Answer, Question, Ranking, Statement } from "../../intensity/types.ts";
import { answerIssue } from "../../messages/issues/answers.ts";
import type { Instant, RoundState } from "../state.ts";
import { addedSince } from "./news.ts";
import { keepsSeat, listIssues, mustAnswerAgain, offerTo } from "./offer.ts";
import { placesOf } from "./question-order.ts";
import { rankingOf, renameAnswer } from "./statement.ts";
import type { Answerer, AnswerInput, SaveReceipt, Viewer } from "./types.ts";

/** The question that follows these answers, if there are fewer than `most`. It refuses answers that cannot all hold. */
export type Interviewer = (ranking: Ranking, answers: readonly Answer[], most: number) => Promise<Question | null>;

export type CheckedAnswer = Omit<SaveReceipt, "savedAt" | "needsReview"> & Pick<AnswerInput, "basedOn" | "seconds">;

export const saidBy = ({ statement }: Pick<Answerer, "statement">): Statement => JSON.parse(statement ?? "{}");

/** Why no answer can be saved for this person now, if none can. */
export function whyShut({ phase, plan }: RoundState, person: Answerer, viewer: Viewer): Issue | undefined {
  if (person.withdrawn) return answerIssue("answerer-withdrawn", {});
  if (viewer === "self" && phase !== "open") {
    return answerIssue(phase === "closed" ? "answer-too-late" : "answer-too-early", {});
  }
  return keepsSeat(plan, person) ? answerIssue("answerer-keeps-seat", {}) : undefined;
}

/** With each item under its present id, since a page may be older than a correction, and lone items out of their lists. */
export function normalised({ plan }: RoundState, input: AnswerInput): AnswerInput {
  const idNow = currentId(plan.items);
  return {
    ...input,
    ranking: toRanking(statedTies(input).map((tie) => tie.map((id) => idNow(id)))),
    answers: input.answers?.flatMap((answer) => renameAnswer(answer, idNow) ?? []),
  };
}

/** Whether this would overwrite an answer that its sender has not seen. A repeat of the last save overwrites nothing. */
export function isStale(round: RoundState, person: Answerer, { basedOn, ranking, answers }: AnswerInput): boolean {
  if (basedOn === undefined || basedOn === person.answered_at) return false;
  if (basedOn === null && mustAnswerAgain(round.plan, person)) return false;
  const { ranking: savedRanking, answers: saved = [], gaps } = saidBy(person);
  return gaps !== undefined || !isSameData([ranking, answers ?? saved], [savedRanking, saved]);
}

function requireFittingList(round: RoundState, person: Answerer, ranking: Ranking): void {
  const issues = listIssues(ranking, offerTo(round, person));
  if (issues.length > 0) throw new InputError(issues);
}

/** The same for a question in either order, whichever items name its levels. */
function questionKeys(ranking: Ranking): (question: Question) => string {
  const places = placesOf(ranking);
  return ({ first, second }) => String([first, second].map((ends) => ends.map((item) => places.get(item))).sort());
}

/** Somebody who chose their own questions could overstate their wishes more cheaply than the others. */
async function requireAsked(
  ask: Interviewer,
  most: number,
  { ranking, answers }: Pick<CheckedAnswer, "ranking" | "answers">,
  kept: readonly Answer[],
) {
  const keyOf = questionKeys(ranking);
  const askedEarlier = new Set(kept.map((earlier) => keyOf(questionOf(earlier))));
  for (const [index, reply] of answers.entries()) {
    const key = keyOf(questionOf(reply));
    if (askedEarlier.delete(key) && index < Math.max(kept.length, most)) continue;
    const asked = await ask(ranking, answers.slice(0, index), most);
    if (!asked || keyOf(asked) !== key) {
      throw new InputError([answerIssue("question-not-asked", { path: `answers[${index}]` })]);
    }
  }
}

/** The slow checks, which need no lock. */
export async function checkAnswer(
  ask: Interviewer,
  round: RoundState,
  person: Answerer,
  input: AnswerInput,
): Promise<CheckedAnswer> {
  const { ranking } = input;
  requireFittingList(round, person, ranking);
  const said = saidBy(person);
  const [oldRanking, oldAnswers] = [rankingOf(said), said.answers ?? []];
  const isUntouched = oldAnswers.length === 0 || isSameData(oldRanking, ranking);
  const kept = isUntouched ? oldAnswers : answersStillValid(oldRanking, ranking, oldAnswers);
  const answers = input.answers ?? kept;
  await requireAsked(ask, round.settings.questions, { ranking, answers }, kept);
  const question = await ask(ranking, answers, round.settings.questions);
  // Somebody who starts afresh for a second round has seen no earlier answers to lose.
  const dropped = mustAnswerAgain(round.plan, person) ? 0 : oldAnswers.length - kept.length;
  return { ...input, answers, question, dropped };
}

/** Saving an unchanged answer says something only where there is news that it confirms having seen. */
function hasNews(round: RoundState, person: Answerer): boolean {
  if (mustAnswerAgain(round.plan, person)) return true;
  return addedSince(round.plan, offerTo(round, person), person.answered_at ?? "", saidBy(person)).length > 0;
}

/** The person as they are to be stored: the same object if nothing changes. */
export function withAnswer<Person extends Answerer>(
  round: RoundState,
  person: Person,
  { ranking, answers, question, dropped }: CheckedAnswer,
  { by, now }: { by: Viewer; now: Instant },
): { person: Person; receipt: SaveReceipt } {
  requireFittingList(round, person, ranking);
  const statement = JSON.stringify({ ranking, answers });
  const receipt = (savedAt: Instant) => ({ ranking, answers, question, dropped, savedAt, needsReview: false });
  const last = person.answered_at;
  if (last && statement === person.statement && !hasNews(round, person)) return { person, receipt: receipt(last) };
  // The time names the answer for `basedOn`, so two saves never share one, whatever the clocks do.
  const at = last && last >= now ? new Date(Date.parse(last) + 1).toISOString() : now;
  return { person: { ...person, statement, answered_at: at, answered_by: by }, receipt: receipt(at) };
}
