import { InputError, KeenerError } from "../../base/errors.ts";
import { range, sum } from "../../base/integers.ts";
import { intensityIssue } from "../../messages/issues/intensity.ts";
import { type Constraint, type Program, solveProgram } from "../../solvers/mip.ts";
import { toAnswer } from "../questions/answers.ts";
import { levelNames } from "../read/levels.ts";
import { readPreference } from "../read/preference.ts";
import { chainOf, compareGaps } from "../relation/relation.ts";
import type { Answer, GapComparison, Relation, Span, Statement } from "../types.ts";

/**
 * Either utilities whose differences are ordered as the gaps are, or a witness that there are none: comparisons the
 * person makes, at least one strict, whose first gaps together cover no step of the ranking more often than their
 * second gaps do, when each is counted `times` times.
 */
export type UtilityDifference =
  | { representable: true; utilities: Record<string, number> }
  | { representable: false; witness: (Answer & { times: number })[] };

type Counted = GapComparison & { readonly times: number };

const MOST_LEVELS = 100;
const MOST_MULTIPLES = 1000;
const MOST_ITERATIONS = 200_000;

/** Whether a person's relation is utility-difference representable (Definition 1). Either proof is checked exactly. */
export async function testUtilityDifference(statement: Statement): Promise<UtilityDifference> {
  const preference = readPreference(statement);
  const { items, levels, ratings, relation } = preference;
  const found = ratings ? { utilities: [...ratings] } : await utilitiesOfLevels(relation);
  if ("utilities" in found) {
    const utilities = Object.fromEntries(items.map((item, index) => [item, found.utilities[levels[index]]]));
    return { representable: true, utilities };
  }
  const names = levelNames(preference);
  const witness = found.witness.map((counted) => ({ ...toAnswer(names, counted), times: counted.times }));
  return { representable: false, witness };
}

async function utilitiesOfLevels(relation: Relation): Promise<{ utilities: number[] } | { witness: Counted[] }> {
  const { levels } = relation;
  if (relation.isLinear) return { utilities: range(levels).reverse() };
  if (levels > MOST_LEVELS) {
    throw new InputError([intensityIssue("too-many-levels-to-test", { levels, most: MOST_LEVELS })]);
  }
  const crossing = crossedGaps(relation);
  if (crossing) return { witness: crossing };
  const chain = chainOf(relation);
  const steps = await findSteps(levels, chain);
  if (steps) return { utilities: range(levels).map((level) => sum(steps.slice(level))) };
  const witness = await findWitness(levels, chain);
  if (witness) return { witness };
  throw new KeenerError([intensityIssue("utilities-undecided", {})]);
}

/** The commonest witness, and the plainest: under utilities, (p, q) is to (r, s) as (p, r) is to (q, s). */
function crossedGaps(relation: Relation): Counted[] | undefined {
  const rank = (p: number, q: number) => relation.doubleMidrank(p, q);
  for (let s = 3; s < relation.levels; s++) {
    for (let r = 2; r < s; r++) {
      for (let q = 1; q < r; q++) {
        for (let p = 0; p < q; p++) {
          const [ends, wholes] = [Math.sign(rank(p, q) - rank(r, s)), Math.sign(rank(p, r) - rank(q, s))];
          if (ends === wholes) continue;
          // A tie is written the way round that cancels the other comparison.
          const turn = (upper: Span, lower: Span, isUpperFirst: boolean): Counted => ({
            ...(isUpperFirst ? compareGaps(relation, upper, lower) : compareGaps(relation, lower, upper)),
            times: 1,
          });
          return [turn([p, q], [r, s], ends > wholes), turn([p, r], [q, s], ends < wholes)];
        }
      }
    }
  }
  return undefined;
}

/** 1 if only the first gap covers the step below a level, −1 if only the second does. */
function leadAt({ first, second }: GapComparison, step: number): number {
  return Number(first[0] <= step && step < first[1]) - Number(second[0] <= step && step < second[1]);
}

function termsOf(coefficients: readonly number[]): Constraint["terms"] {
  return [...coefficients.entries()].filter(([, coefficient]) => coefficient !== 0);
}

function findSteps(levels: number, chain: readonly GapComparison[]): Promise<number[] | undefined> {
  const steps = range(levels - 1);
  return solveInIntegers({
    variables: steps.map(() => ({ gain: -1, lower: 1 })),
    constraints: chain.map((comparison) => ({
      terms: termsOf(steps.map((step) => leadAt(comparison, step))),
      ...(comparison.kind === "same" ? { lower: 0, upper: 0 } : { lower: 1 }),
    })),
  });
}

/** By Farkas's lemma there is a witness exactly when there are no steps. */
async function findWitness(levels: number, chain: readonly GapComparison[]): Promise<Counted[] | undefined> {
  const ties = chain.filter(({ kind }) => kind === "same");
  const comparisons = [...chain, ...ties.map(({ kind, first, second }) => ({ kind, first: second, second: first }))];
  const times = await solveInIntegers({
    variables: comparisons.map(() => ({ gain: -1, lower: 0 })),
    constraints: [
      { terms: termsOf(comparisons.map(({ kind }) => Number(kind === "more"))), lower: 1 },
      ...range(levels - 1).map((step) => ({
        terms: termsOf(comparisons.map((comparison) => leadAt(comparison, step))),
        upper: 0,
      })),
    ],
  });
  return times?.flatMap((count, index) => (count > 0 ? [{ ...comparisons[index], times: count }] : []));
}

/** For programs whose solutions stay solutions when multiplied up, and whose coefficients are 1 or −1. */
async function solveInIntegers(program: Program): Promise<number[] | undefined> {
  const relaxed = await solveProgram(program);
  if (!("values" in relaxed)) return undefined;
  for (let multiple = 1; multiple <= MOST_MULTIPLES; multiple++) {
    const rounded = Array.from(relaxed.values, (value) => Math.round(value * multiple));
    if (satisfies(rounded, program)) return rounded;
  }
  const variables = program.variables.map(({ lower }) => ({ lower, integer: true }));
  const whole = await solveProgram({ ...program, variables }, { iterations: MOST_ITERATIONS });
  const rounded = "values" in whole ? Array.from(whole.values, Math.round) : undefined;
  return rounded && satisfies(rounded, program) ? rounded : undefined;
}

function satisfies(values: readonly number[], { variables, constraints }: Program): boolean {
  return (
    Number.isSafeInteger(sum(values)) &&
    variables.every(({ lower = 0 }, index) => values[index] >= lower) &&
    constraints.every(({ terms, lower = -Infinity, upper = Infinity }) => {
      const total = sum(terms.map(([variable, coefficient]) => values[variable] * coefficient));
      return lower <= total && total <= upper;
    })
  );
}
