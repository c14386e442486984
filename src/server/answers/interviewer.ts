import type { Question } from "../../api/participant.ts";
import { KeenerError } from "../../base/errors.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Gap } from "../../intensity/types.ts";
import { answerIssue } from "../../messages/issues/answers.ts";
import type { Interviewer } from "../../round/answers/save.ts";
import { renameAnswer } from "../../round/answers/statement.ts";
import { invalid } from "../http/refusal.ts";
import { Recent } from "../recent.ts";
import { interview, type Shape } from "../tasks/interview.ts";
import type { Workers } from "../workers.ts";

/** After so few, the next question costs less than the trip to a worker, which may first have to be started. */
const FEW_ANSWERS = 5;

/** Questions depend on places in a list and not on items, so one computed for one person serves many. */
export function createInterviewer(workers: Workers): Interviewer {
  const known = new Recent<Promise<Question | null>>(10_000);

  const workOut = async (shape: Shape) =>
    shape.answers.length <= FEW_ANSWERS ? interview(shape) : workers.run("interview", shape);

  async function questionFor(shape: Shape): Promise<Question | null> {
    const key = JSON.stringify(shape);
    try {
      return await (known.get(key) ?? known.set(key, workOut(shape)));
    } catch (error) {
      known.delete(key);
      if (!(error instanceof KeenerError)) throw error;
      throw invalid([answerIssue("replies-contradict", { path: "answers" })]);
    }
  }

  return async (ranking, answers, most) => {
    const levels = statedTies({ ranking });
    const numberOf = new Map(levels.flatMap((level, number) => level.map((item) => [item, String(number)] as const)));
    const numbered = answers.map((answer, index) => {
      const renamed = renameAnswer(answer, (item) => numberOf.get(item));
      if (renamed) return renamed;
      throw invalid([answerIssue("answer-off-list", { path: `answers[${index}]` })]);
    });
    const question = await questionFor({ levels: levels.length, answers: numbered, goesOn: answers.length < most });
    const named = ([better, worse]: Gap): Question["first"] => [levels[Number(better)][0], levels[Number(worse)][0]];
    return question && { first: named(question.first), second: named(question.second) };
  };
}
