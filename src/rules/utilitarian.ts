import { scaleToIntegers } from "../base/decimal.ts";
import { InputError } from "../base/errors.ts";
import type { LevelScores } from "../intensity/types.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { once } from "../messages/once.ts";
import type { Person, Problem } from "../problem/problem.ts";
import type { ScoresOf } from "../problem/search/best.ts";
import { defineRule } from "./rule.ts";
import { runScoreRule } from "./score/maximise.ts";
import { afterPlacingMost, OPTIMISER } from "./score/score-rule.ts";

const ratingsOf = ({ preference }: Person) => preference.ratings ?? new Float64Array();

function requireRatings({ people }: Problem): void {
  const without = people.filter(({ preference }) => !preference.ratings && preference.items.length > 0);
  if (without.length === 0) return;
  throw new InputError([
    ruleIssue("ratings-needed", { rule: "utilitarian", people: without.map(({ id }) => id).sort() }),
  ]);
}

/** Everybody's ratings on one scale from 0 to 1. As the number placed is fixed first, a common shift changes nothing. */
function onCommonScale({ people }: Problem): { scoresOf: ScoresOf; span: number } {
  const all = new Float64Array(people.reduce((count, person) => count + ratingsOf(person).length, 0));
  const starts = [0];
  for (const [index, person] of people.entries()) {
    all.set(ratingsOf(person), starts[index]);
    starts.push(starts[index] + ratingsOf(person).length);
  }
  // Halving keeps the span of huge ratings finite.
  const { integers: values, denominator: unit } = scaleToIntegers(all) ?? {
    integers: all.map((rating) => rating / 2),
    denominator: 0.5,
  };
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const denominator = values.reduce((a, b) => Math.max(a, b), least) - least || 1;
  const numerators = values.map((value) => value - least);
  const scores = new Map(
    people.map((person, index) => [
      person,
      { numerators: numerators.subarray(starts[index], starts[index + 1]), denominator },
    ]),
  );
  return { scoresOf: (person) => scores.get(person) as LevelScores, span: denominator / unit };
}

export const utilitarian = defineRule({
  name: "utilitarian",
  title: "Utilitarian",
  summary:
    "Maximises the total of the ratings as given, so people who use extreme numbers count for more. It needs ratings.",
  toParticipants: afterPlacingMost({
    en: "makes the total of their ratings as high as it can.",
    de: "macht dann die Summe ihrer Bewertungen möglichst groß.",
    fr: "rend la somme de leurs notes aussi élevée que possible.",
    es: "hace que la suma de sus valoraciones sea lo más alta posible.",
  }),
  reads: "ratings",
  needs: "ratings",
  ...OPTIMISER,
  scores: (problem) => onCommonScale(problem).scoresOf,
  run(problem, request) {
    requireRatings(problem);
    const scale = once(() => onCommonScale(problem));
    return runScoreRule(problem, request, (person) => scale().scoresOf(person), {
      span: () => scale().span,
      worth: (person, level) => ratingsOf(person)[level],
    });
  },
});
