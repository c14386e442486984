import type { Control } from "../../base/control.ts";
import { InputError } from "../../base/errors.ts";
import { lcm } from "../../base/integers.ts";
import type { LevelScores } from "../../intensity/types.ts";
import { clashIssue } from "../../messages/issues/clash.ts";
import { shortfallOf } from "../../solvers/aims.ts";
import { bestAssignment, largestScore } from "../../solvers/assign.ts";
import { type Allocation, NONE, optionOf, type Person, type Problem } from "../problem.ts";
import { clashError } from "./clash.ts";

export type ScoresOf = (person: Person) => LevelScores;

export interface Best {
  allocation: Allocation;
  /** How far the total score may be from the optimum because scores were rounded. Zero when they were exact. */
  roundingBound: number;
  /** Whether it is proved to be the optimum. */
  isOptimal: boolean;
  /** Whether it is proved at least to place the most. */
  isFullest: boolean;
  /** How much more the optimum may have than this allocation, or a better one. Undefined when that is nothing. */
  shortfallOf(allocation: Allocation): { people: number; moves: number; score: number } | undefined;
}

/** What a late change must respect. */
export interface Earlier {
  /** Each person's earlier item, or NONE if they had none or it is gone. */
  previous?: Allocation;
  /** 1 for each person who had a seat. The default is those with an item in `previous`. */
  hadSeat?: Uint8Array;
}

/** The smallest unit in which all scores are whole, if it is at most `largest`. */
function commonDenominator(scores: Iterable<LevelScores>, largest: number): number | undefined {
  let common = 1;
  for (const { numerators, denominator } of scores) {
    if (!Number.isSafeInteger(denominator) || !numerators.every(Number.isInteger)) return undefined;
    common = lcm(common, denominator);
    if (common > largest) return undefined;
  }
  return common;
}

/** Scores in units of 1/unit, and the spread of their errors. A better level keeps a higher score, as Pareto needs. */
function rounded({ numerators, denominator }: LevelScores, unit: number): { whole: Float64Array; spread: number } {
  const whole = new Float64Array(numerators.length);
  let lowest = 0;
  let highest = 0;
  for (let level = whole.length - 1; level >= 0; level--) {
    const exact =
      unit % denominator === 0 ? numerators[level] * (unit / denominator) : (numerators[level] / denominator) * unit;
    whole[level] = Math.max(Math.round(exact), level + 1 < whole.length ? whole[level + 1] + 1 : 0);
    lowest = Math.min(lowest, whole[level] - exact);
    highest = Math.max(highest, whole[level] - exact);
  }
  return { whole, spread: highest - lowest };
}

function wholeScores({ people, options }: Problem, scoresOf: ScoresOf, largest: number) {
  const scores = people.map(scoresOf);
  const distinct = new Set(scores);
  const mostLevels = scores.reduce((most, { numerators }) => Math.max(most, numerators.length), 0);
  const unit = commonDenominator(distinct, largest) ?? Math.max(1, largest - mostLevels);
  const roundings = new Map(Array.from(distinct, (exact) => [exact, rounded(exact, unit)]));
  const score = new Float64Array(options.column.length);
  let error = 0;
  for (let person = 0; person < scores.length; person++) {
    const rounding = roundings.get(scores[person]);
    if (!rounding || people[person].pin !== NONE) continue;
    error += rounding.spread;
    for (let option = options.start[person]; option < options.start[person + 1]; option++) {
      score[option] = rounding.whole[options.level[option]];
    }
  }
  return { score, unit, roundingBound: error / unit };
}

function stayingOptions(problem: Problem, previous: Allocation): Uint8Array {
  const stays = new Uint8Array(problem.options.column.length);
  for (const [person, item] of previous.entries()) {
    const option = optionOf(problem, person, item);
    if (option !== NONE) stays[option] = 1;
  }
  return stays;
}

/**
 * In order: keeps a seat for the most who had one, places the most of each tier in turn, moves the fewest, and has the
 * highest total in each tier in turn. No pin may be banned.
 */
export async function bestAllocation(
  problem: Problem,
  scoresOf: ScoresOf,
  control: Control,
  { previous, hadSeat }: Earlier = {},
): Promise<Best> {
  const unscored = {
    edges: problem.options,
    limits: problem.limits,
    required: Uint8Array.from(problem.people, ({ pin }) => Number(pin !== NONE)),
    favoured: previous && stayingOptions(problem, previous),
    seated: hadSeat ?? (previous && Uint8Array.from(previous, (item) => Number(item !== NONE))),
    tier: problem.tiers > 1 ? Int32Array.from(problem.people, ({ tier }) => tier) : undefined,
  };
  const { score, unit, roundingBound } = wholeScores(problem, scoresOf, largestScore(unscored));
  const task = { ...unscored, score };
  const outcome = await bestAssignment(task, control);
  switch (outcome.status) {
    case "optimal":
      return {
        allocation: outcome.columnOf,
        roundingBound,
        isOptimal: true,
        isFullest: true,
        shortfallOf: () => undefined,
      };
    case "feasible":
      return {
        allocation: outcome.columnOf,
        roundingBound,
        isOptimal: false,
        isFullest: outcome.shortfall.rows === 0,
        shortfallOf(allocation) {
          const lacking = shortfallOf(task, outcome.bound, allocation);
          return lacking && { people: lacking.rows, moves: lacking.favoured, score: lacking.score / unit };
        },
      };
    case "infeasible":
      throw await clashError(problem, control);
    case "unknown":
      throw new InputError([clashIssue("no-allocation-found", {})]);
  }
}
