import { choicesOf } from "../../intensity/choices.ts";
import { questionOf } from "../../intensity/questions/answers.ts";
import { statedTies, toRanking } from "../../intensity/ties.ts";
import type { Answer, Gap, Ranking, Statement } from "../../intensity/types.ts";

/** Uploaded ratings are shown as the ranking that they imply. */
export function rankingOf(statement: Statement): Ranking {
  return statement.ranking ?? toRanking(statedTies(statement));
}

type Rename = (item: string) => string | undefined;

function renameGap([better, worse]: Gap, rename: Rename): Gap | undefined {
  const [from, to] = [rename(better), rename(worse)];
  return from === undefined || to === undefined ? undefined : [from, to];
}

/** Undefined when one of its items has no new name. */
export function renameAnswer(answer: Answer, rename: Rename): Answer | undefined {
  const question = questionOf(answer);
  const [first, second] = [renameGap(question.first, rename), renameGap(question.second, rename)];
  if (!first || !second) return undefined;
  if ("more" in answer) return { more: first, than: second };
  return "same" in answer ? { same: [first, second] } : { skip: [first, second] };
}

/** A statement as if only some items had existed. All that it says of those stays, as does the number of each choice. */
export function restrict(statement: Statement, keeps: (item: string) => boolean): Statement {
  const { ranking = [], ratings, gaps, answers } = statement;
  if ((ratings ? Object.keys(ratings) : ranking.flat()).every(keeps)) return statement;
  const levels = statedTies(statement);
  const choices = choicesOf(statement).filter((_, level) => levels[level].some(keeps));
  const numbered = choices.some((choice, level) => choice !== level + 1) && { choices };
  if (ratings) {
    return { ratings: Object.fromEntries(Object.entries(ratings).filter(([item]) => keeps(item))), ...numbered };
  }
  // Any item of a level names that level, so one that stays can speak for one that goes.
  const speakerOf = new Map(levels.flatMap((level) => level.map((item) => [item, level.find(keeps)] as const)));
  const rename: Rename = (item) => speakerOf.get(item);
  const sizes = gaps?.map((size) => (typeof size[0] === "string" ? [size] : size) as readonly Gap[]);
  const keptSizes = sizes?.map((size) => size.map((gap) => renameGap(gap, rename)).filter((gap) => gap !== undefined));
  return {
    ranking: toRanking(levels.map((level) => level.filter(keeps))),
    ...(keptSizes && { gaps: keptSizes.filter((size) => size.length > 0) }),
    ...(answers && { answers: answers.flatMap((answer) => renameAnswer(answer, rename) ?? []) }),
    ...numbered,
  };
}
