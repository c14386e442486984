import { scaleToIntegers } from "../../base/decimal.ts";
import { bordaScores, intensityRankScores, meanIntensityScores } from "../../intensity/scores.ts";
import type { LevelScores } from "../../intensity/types.ts";
import type { Person, Problem } from "../../problem/problem.ts";
import type { RuleName } from "../../rules/types.ts";

export function isUniform({ people }: Problem): boolean {
  const relations = people.map(({ preference }) => preference.relation).filter(({ levels }) => levels > 1);
  return relations.every(({ isLinear, levels }) => isLinear && levels === relations[0].levels);
}

export function scoresUnder(problem: Problem, rule?: RuleName): ((person: Person) => LevelScores) | undefined {
  if (rule === "borda" || (rule === "efficient" && isUniform(problem)))
    return ({ positions }) => bordaScores(positions);
  if (rule === "efficient" || rule === "mean-intensity") return ({ positions }) => meanIntensityScores(positions);
  if (rule === "positional") return ({ positions }) => intensityRankScores(positions);
  if (rule !== "utilitarian") return undefined;
  return ({ preference: { ratings = new Float64Array() } }) => {
    const { integers, denominator } = scaleToIntegers(ratings) ?? { integers: ratings, denominator: 1 };
    return { numerators: integers, denominator };
  };
}
