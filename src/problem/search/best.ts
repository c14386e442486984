import { type Control, inTime } from "../../base/control.ts";
import { InputError } from "../../base/errors.ts";
import { lcm } from "../../base/integers.ts";
import { TimeIsUp, unlessTimeIsUp, type Watch } from "../../base/overtime.ts";
import type { LevelScores } from "../../intensity/types.ts";
import { clashIssue } from "../../messages/issues/clash.ts";
import { ceilingsOf, shortfallOf } from "../../solvers/aims.ts";
import { bestAssignment, largestScore } from "../../solvers/assign.ts";
import type { AssignmentTask } from "../../solvers/model.ts";
import { type Allocation, listedLevel, NONE, optionOf, type Person, type Problem } from "../problem.ts";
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

const PEOPLE_BETWEEN_LOOKS = 256;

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

function wholeScores({ people, options }: Problem, scoresOf: ScoresOf, largest: number, watch?: Watch) {
  const scores = people.map((person, at) => {
    if (at % PEOPLE_BETWEEN_LOOKS === 0) watch?.();
    return scoresOf(person);
  });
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
  for (let person = 0; person < previous.length; person++) {
    const option = optionOf(problem, person, previous[person]);
    if (option !== NONE) stays[option] = 1;
  }
  return stays;
}

type Unscored = Omit<AssignmentTask, "score">;

/** What an allocation lacks of everybody's having their first choice. */
function scoreLacking({ people, options }: Problem, scoresOf: ScoresOf, allocation: Allocation): number {
  let lacking = 0;
  for (const [index, person] of people.entries()) {
    if (person.pin !== NONE || options.start[index] === options.start[index + 1]) continue;
    const [best, held] = [options.level[options.start[index]], listedLevel(person, allocation[index])];
    if (best === held) continue;
    const { numerators, denominator } = scoresOf(person);
    lacking += (numerators[best] - (numerators[held] ?? 0)) / denominator;
  }
  return lacking;
}

/** For a hasty allocation, of which only the plainest bounds are known. */
function unproved(problem: Problem, scoresOf: ScoresOf, task: Unscored, allocation: Allocation): Best {
  const seats = problem.tree.upper[problem.tree.upper.length - 1];
  const bound = ceilingsOf(task).map((ceiling) => Math.min(ceiling, seats));
  const lacking = shortfallOf(task, bound, allocation);
  return {
    allocation,
    roundingBound: 0,
    isOptimal: false,
    isFullest: !lacking?.rows,
    shortfallOf(improved) {
      const { rows = 0, favoured = 0 } = (improved === allocation ? lacking : shortfallOf(task, bound, improved)) ?? {};
      return {
        people: rows,
        moves: favoured,
        // Scores are slow to work out, and not every rule reports them.
        get score() {
          return scoreLacking(problem, scoresOf, improved);
        },
      };
    },
  };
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
  const { people } = problem;
  const unscored = {
    edges: problem.options,
    limits: problem.limits,
    required: new Uint8Array(people.length).map((_, person) => Number(people[person].pin !== NONE)),
    favoured: previous && stayingOptions(problem, previous),
    seated: hadSeat ?? (previous && new Uint8Array(previous.map((item) => Number(item !== NONE)))),
    tier: problem.tiers > 1 ? new Int32Array(people.length).map((_, person) => people[person].tier) : undefined,
  };
  const haste = control.secondsTo("work") < Infinity ? await import("./hasty.ts") : undefined;
  let hasty: Allocation | undefined;
  let isTried = false;
  // The work is given up only for an allocation in hand. If haste finds none, it goes on to its end.
  function giveUp(sofar?: () => Allocation): void {
    if (isTried) return;
    isTried = true;
    hasty = haste?.allocateInHaste(unscored, problem.tree, control, previous ?? sofar?.());
    if (hasty) throw new TimeIsUp();
  }
  function watch(sofar?: () => Allocation): void {
    if (control.isPast("work")) giveUp(sofar);
  }
  const best = await unlessTimeIsUp(async () => {
    const found = await optimise(problem, scoresOf, haste ? { ...unscored, watch } : unscored, control);
    if (found) return found;
    if (control.cutShort) giveUp();
    throw new InputError([clashIssue("no-allocation-found", {})]);
  });
  return best === "unknown" ? unproved(problem, scoresOf, unscored, hasty as Allocation) : best;
}

/** One person's scores can take long, where their list is. If they are stopped, the task's watch gives up or lets them go on. */
function scoresInTime(problem: Problem, scoresOf: ScoresOf, unscored: Unscored, control: Control) {
  const scoresWith = (watch?: Watch) => wholeScores(problem, scoresOf, largestScore(unscored), watch);
  return inTime(control, "work", () => scoresWith(control.watch)) ?? scoresWith(unscored.watch);
}

async function optimise(
  problem: Problem,
  scoresOf: ScoresOf,
  unscored: Unscored,
  control: Control,
): Promise<Best | undefined> {
  const { score, unit, roundingBound } = scoresInTime(problem, scoresOf, unscored, control);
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
      return undefined;
  }
}
