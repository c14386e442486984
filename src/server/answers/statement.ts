import { questionOf } from "../../api/participant.ts";
import type { Answer, Gap, Ranking, Statement } from "../../intensity/types.ts";

export function levelsOf(ranking: Ranking): (readonly string[])[] {
  return ranking.map((level) => (typeof level === "string" ? [level] : level));
}

export function toRanking(levels: readonly (readonly string[])[]): Ranking {
  return levels.filter((level) => level.length > 0).map((level) => (level.length === 1 ? level[0] : level));
}

/** Uploaded ratings are shown as the ranking that they imply. */
export function rankingOf({ ranking, ratings = {} }: Statement): Ranking {
  if (ranking) return ranking;
  const levels = new Map<number, string[]>();
  for (const [item, rating] of Object.entries(ratings).sort(([, a], [, b]) => b - a)) {
    levels.set(rating, [...(levels.get(rating) ?? []), item]);
  }
  return toRanking([...levels.values()]);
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

/** A statement as if only some items had existed. All that it says of those stays. */
export function restrict(statement: Statement, keeps: (item: string) => boolean): Statement {
  const { ranking, ratings, gaps, answers } = statement;
  if (ratings) return { ratings: Object.fromEntries(Object.entries(ratings).filter(([item]) => keeps(item))) };
  if (!ranking || ranking.flat().every(keeps)) return statement;
  const levels = levelsOf(ranking);
  // Any item of a level names that level, so one that stays can speak for one that goes.
  const speakerOf = new Map(levels.flatMap((level) => level.map((item) => [item, level.find(keeps)] as const)));
  const rename: Rename = (item) => speakerOf.get(item);
  const sizes = gaps?.map((size) => (typeof size[0] === "string" ? [size] : size) as readonly Gap[]);
  const keptSizes = sizes?.map((size) => size.map((gap) => renameGap(gap, rename)).filter((gap) => gap !== undefined));
  return {
    ranking: toRanking(levels.map((level) => level.filter(keeps))),
    ...(keptSizes && { gaps: keptSizes.filter((size) => size.length > 0) }),
    ...(answers && { answers: answers.flatMap((answer) => renameAnswer(answer, rename) ?? []) }),
  };
}
