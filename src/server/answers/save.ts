import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { type AnswerInput, type Question, questionOf, type SaveReceipt } from "../../api/participant.ts";
import { answersStillValid } from "../../intensity/questions/answers.ts";
import { statedTies, toRanking } from "../../intensity/ties.ts";
import type { Answer, Ranking } from "../../intensity/types.ts";
import { rankingOf } from "../../round/answers/statement.ts";
import { now } from "../db/schema.ts";
import { invalid } from "../http/refusal.ts";
import { type PersonRow, statementOf, withStatement } from "../people/store.ts";
import type { Interviewer } from "./interviewer.ts";
import { listIssues, offerTo } from "./offer.ts";
import type { Respondent } from "./respondent.ts";

const gap = z.tuple([z.string(), z.string()]);
const answer = z.union([
  z.strictObject({ more: gap, than: gap }),
  z.strictObject({ same: z.tuple([gap, gap]) }),
  z.strictObject({ skip: z.tuple([gap, gap]) }),
]);

export const answerInput: z.ZodType<AnswerInput> = z.strictObject({
  ranking: z.array(z.union([z.string(), z.array(z.string()).min(1)])),
  answers: z.array(answer).optional(),
});

export type CheckedAnswer = Omit<SaveReceipt, "savedAt" | "needsReview">;

function requireFittingList(ranking: Ranking, { round, person }: Respondent): void {
  const issues = listIssues(ranking, offerTo(round, person));
  if (issues.length > 0) throw invalid(issues);
}

/** The same for a question in either order, whichever items name its levels. */
function questionKeys(ranking: Ranking): (question: Question) => string {
  const levelOf = new Map(
    statedTies({ ranking }).flatMap((level, number) => level.map((item) => [item, number] as const)),
  );
  return ({ first, second }) => String([first, second].map((ends) => ends.map((item) => levelOf.get(item))).sort());
}

/** Somebody who chose their own questions could overstate their wishes more cheaply than the others. */
async function requireAsked(
  interviewer: Interviewer,
  { round }: Respondent,
  given: Required<AnswerInput>,
  kept: readonly Answer[],
) {
  const keyOf = questionKeys(given.ranking);
  const askedEarlier = new Set(kept.map((earlier) => keyOf(questionOf(earlier))));
  for (const [index, reply] of given.answers.entries()) {
    const key = keyOf(questionOf(reply));
    if (askedEarlier.delete(key) && index < Math.max(kept.length, round.settings.questions)) continue;
    const asked = await interviewer(given.ranking, given.answers.slice(0, index), round.settings.questions);
    if (!asked || keyOf(asked) !== key) {
      throw invalid([
        { path: `answers[${index}]`, message: "This answers a question that was not asked. Reload the page." },
      ]);
    }
  }
}

/** Does the slow checks, outside any lock. */
export async function checkAnswer(
  interviewer: Interviewer,
  respondent: Respondent,
  input: AnswerInput,
): Promise<CheckedAnswer> {
  requireFittingList(input.ranking, respondent);
  const ranking = toRanking(statedTies(input));
  const stored = statementOf(respondent.person) ?? {};
  const [oldRanking, oldAnswers] = [rankingOf(stored), stored.answers ?? []];
  const isUntouched = oldAnswers.length === 0 || isDeepStrictEqual(oldRanking, ranking);
  const kept = isUntouched ? oldAnswers : answersStillValid(oldRanking, ranking, oldAnswers);
  const answers = input.answers ?? kept;
  await requireAsked(interviewer, respondent, { ranking, answers }, kept);
  const question = await interviewer(ranking, answers, respondent.round.settings.questions);
  return { ranking, answers, question, dropped: oldAnswers.length - kept.length };
}

/** The person as they are to be stored. The caller holds the round's lock, and has read the respondent under it. */
export function withAnswer(
  respondent: Respondent,
  checked: CheckedAnswer,
  by: "self" | "coordinator",
): { person: PersonRow; receipt: SaveReceipt } {
  const { ranking, answers } = checked;
  requireFittingList(ranking, respondent);
  const person = withStatement(respondent.person, JSON.stringify({ ranking, answers }), by);
  return { person, receipt: { ...checked, savedAt: person.answered_at ?? now(), needsReview: false } };
}
