import { isSameData } from "../../base/same-data.ts";
import { questionOf } from "../../intensity/questions/answers.ts";
import { statedTies } from "../../intensity/ties.ts";
import type { Answer, Ranking, Statement } from "../../intensity/types.ts";
import type { Plan } from "../state.ts";
import { inListOrder, placesOf, replyTo } from "./question-order.ts";
import type { CheckedAnswer } from "./save.ts";

/** The seconds that one answer took. Only what was given under the notice has any, and only that is ever passed on. */
export interface Timing {
  list: number;
  /** For each of the statement's answers. */
  replies: (number | null)[];
}

/** The timing after a save that was made under the notice. `earlier` is that of the statement which it replaces. */
export function timingAfter(
  before: Statement,
  earlier: Timing | undefined,
  { ranking, answers, seconds = 0 }: CheckedAnswer,
): Timing | undefined {
  const indexBefore = (answer: Answer) => (before.answers ?? []).findIndex((old) => isSameData(old, answer));
  const replies = answers.map((answer) => {
    const index = indexBefore(answer);
    return index < 0 ? seconds : (earlier?.replies[index] ?? null);
  });
  if (!isSameData(before.ranking, ranking)) return { list: (earlier?.list ?? 0) + seconds, replies };
  if (earlier) return { ...earlier, replies };
  // Saving the same list again gives it under the notice. A reply alone does not.
  return answers.every((answer) => indexBefore(answer) >= 0) ? { list: seconds, replies } : undefined;
}

const COLUMNS = [
  ...["participant", "ranking", "ranking seconds", "question"],
  ...["first better", "first worse", "second better", "second worse", "reply", "reply seconds"],
];

type Cell = string | number;

/** A question as the page showed it, by places on the list, and its reply. */
function replyCells(ranking: Ranking, answer: Answer): Cell[] {
  const [places, question] = [placesOf(ranking), inListOrder(ranking, questionOf(answer))];
  return [...[...question.first, ...question.second].map((item) => places.get(item) ?? 0), replyTo(question, answer)];
}

/** A row for each reply, or one for a person who gave none. Items are numbered, since a title can name its supervisor. */
export function researchRows(plan: Plan, answers: readonly { said: Statement; timing: Timing }[]): Cell[][] {
  const numbers = new Map([...plan.items, ...(plan.removed ?? [])].map(({ id }, index) => [id, index + 1]));
  const people = answers.map(({ said, timing }) => {
    const ties = statedTies(said);
    const ranking = ties.map((tie) => tie.map((item) => numbers.get(item) ?? "?").join(" = ")).join(" > ");
    const replies = (said.answers ?? []).flatMap((answer, index) => {
      // Merging two items can drop an answer, and the rest no longer line up with their times.
      const seconds = timing.replies.length === said.answers?.length ? timing.replies[index] : null;
      return seconds === null ? [] : [[index + 1, ...replyCells(ties, answer), seconds]];
    });
    const rows = replies.length > 0 ? replies : [Array<Cell>(COLUMNS.length - 3).fill("")];
    return rows.map((cells) => [ranking, timing.list, ...cells]);
  });
  // In the order of their contents, which tells nothing of the roster's order or of who answered when.
  const sorted = people.map((rows) => ({ rows, key: String(rows) })).sort((a, b) => (a.key < b.key ? -1 : 1));
  return [COLUMNS, ...sorted.flatMap(({ rows }, index) => rows.map((cells) => [index + 1, ...cells]))];
}
