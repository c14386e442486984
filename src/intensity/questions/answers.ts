import { InputError } from "../../base/errors.ts";
import { describeValue } from "../../base/untrusted.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { statementIssue } from "../../messages/issues/statement.ts";
import { nameSpan } from "../gaps.ts";
import { readAnswer } from "../read/answers.ts";
import { gapReader } from "../read/gaps.ts";
import { levelsByItem, requireRanking } from "../read/levels.ts";
import { isConsistent } from "../relation/contradiction.ts";
import type { Answer, GapComparison, Question, Ranking } from "../types.ts";

export type Reply = "first" | "second" | "same" | "skip";

/** A reply to a question, as the problem document writes it. */
export function answerTo(question: Question, reply: Reply): Answer {
  if (!Array.isArray(question?.first) || !Array.isArray(question.second)) {
    throw new InputError([intensityIssue("question-malformed", {})]);
  }
  const { first, second } = question;
  if (reply === "same") return { same: [first, second] };
  if (reply === "skip") return { skip: [first, second] };
  if (reply === "first") return { more: first, than: second };
  if (reply === "second") return { more: second, than: first };
  throw new InputError([intensityIssue("reply-unknown", { found: describeValue(reply) })]);
}

/** `names` holds one item of each level. */
export function toAnswer(names: readonly string[], { kind, first, second }: GapComparison): Answer {
  return answerTo({ first: nameSpan(names, first), second: nameSpan(names, second) }, kind === "more" ? "first" : kind);
}

/** The question that an answer replies to. The gap that won comes first, whatever the order in which it was asked. */
export function questionOf(answer: Answer): Question {
  const [first, second] = "more" in answer ? [answer.more, answer.than] : "same" in answer ? answer.same : answer.skip;
  return { first: [...first], second: [...second] };
}

/**
 * The answers that outlive a change of ranking: those whose items still stand in the same order among themselves,
 * less any that the new ranking sets against earlier ones.
 */
export function answersStillValid(oldRanking: Ranking, newRanking: Ranking, answers: readonly Answer[]): Answer[] {
  if (!Array.isArray(answers))
    throw new InputError([statementIssue("answers-not-list", { path: "answers", found: describeValue(answers) })]);
  const ranked = requireRanking(newRanking);
  const [before, after] = [levelsByItem(requireRanking(oldRanking)), levelsByItem(ranked)];
  const order = (levelOf: Map<string, number>, a: string, b: string) =>
    Math.sign((levelOf.get(a) ?? Number.NaN) - (levelOf.get(b) ?? Number.NaN));
  const readGap = gapReader(ranked, []);

  const unmoved = answers.flatMap((answer) => {
    const comparison = readAnswer(answer, "", readGap, []);
    if (!comparison) return [];
    const items = Object.values(questionOf(answer)).flat();
    const isUnmoved = items.every((a) => items.every((b) => order(before, a, b) === order(after, a, b)));
    return isUnmoved ? [{ answer, comparison }] : [];
  });
  return withoutContradictions(unmoved).map(({ answer }) => answer);
}

/** Keeps each entry that agrees with those kept before it. Halving passes over long consistent runs at once. */
function withoutContradictions<Entry extends { comparison: GapComparison }>(
  entries: Entry[],
  kept: Entry[] = [],
): Entry[] {
  const all = [...kept, ...entries];
  if (isConsistent(all.map(({ comparison }) => comparison))) return all;
  if (entries.length === 1) return kept;
  const half = entries.length >> 1;
  return withoutContradictions(entries.slice(half), withoutContradictions(entries.slice(0, half), kept));
}
