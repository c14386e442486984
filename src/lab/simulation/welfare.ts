import type { Control } from "../../base/control.ts";
import { InputError } from "../../base/errors.ts";
import { range, sum } from "../../base/integers.ts";
import { createRandom } from "../../base/random.ts";
import { levelValues } from "../../intensity/values.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import { type Allocation, listedLevel, NONE, type Person, type Problem } from "../../problem/problem.ts";
import { bestAllocation } from "../../problem/search/best.ts";
import { RULES } from "../../rules/table.ts";
import { mean } from "../study/estimates.ts";

/** No seat, like an item that the person did not list, is worth 0. */
function itemValue(person: Person, item: number, values = levelValues(person)): number {
  const level = listedLevel(person, item);
  return level === NONE ? 0 : values[level];
}

/** What a person can expect, by their true preferences. */
export interface Prospect {
  value: number;
  firstChoice: number;
}

export const prospectOf = (person: Person, odds: readonly { item: number; chance: number }[]): Prospect => ({
  value: sum(odds.map(({ item, chance }) => chance * itemValue(person, item))),
  firstChoice: sum(odds.map(({ item, chance }) => (listedLevel(person, item) === 0 ? chance : 0))),
});

export const meanProspect = (prospects: readonly Prospect[]): Prospect => ({
  value: mean(prospects.map(({ value }) => value)),
  firstChoice: mean(prospects.map(({ firstChoice }) => firstChoice)),
});

/** Mean values a person, between which a rule's gain is measured. */
export interface WelfareRange {
  /** Under random priority, averaged over its lottery. */
  baseline: number;
  /** The most that an allocation gives while it places as many people as can be placed. */
  best: number;
}

export interface Yardstick extends WelfareRange {
  /** What each person's item is truly worth to them. */
  valuesOf(allocation: Allocation): number[];
  meanValue(allocation: Allocation): number;
}

const BASELINE_LOTTERIES = 40;
const VALUE_STEPS = 2 ** 24;

async function byPriority(problem: Problem, lottery: number, control: Control): Promise<Allocation> {
  const order = createRandom(problem.seed, "baseline", lottery).shuffle(problem.people.map(({ id }) => id));
  try {
    return (await RULES["random-priority"].run(problem, { control, order })).allocation;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([labIssue("no-welfare-baseline", {}), ...error.issues]);
  }
}

/** Measures allocations of `truth`, or of any problem with the same ids and seed, which has the same indices. */
export async function createYardstick(truth: Problem, control: Control): Promise<Yardstick> {
  const values = truth.people.map(levelValues);
  const valuesOf = (allocation: Allocation) =>
    truth.people.map((person, index) => itemValue(person, allocation[index], values[index]));
  const meanValue = (allocation: Allocation) => sum(valuesOf(allocation)) / Math.max(1, truth.people.length);

  let baseline = 0;
  for (const lottery of range(BASELINE_LOTTERIES)) baseline += meanValue(await byPriority(truth, lottery, control));
  const { allocation } = await bestAllocation(
    truth,
    (person) => ({
      numerators: levelValues(person).map((value) => Math.round(value * VALUE_STEPS)),
      denominator: VALUE_STEPS,
    }),
    control,
  );
  return { baseline: baseline / BASELINE_LOTTERIES, best: meanValue(allocation), valuesOf, meanValue };
}

/** Below this, the room above random priority is only the rounding of values. */
const LEAST_ROOM = 2 / VALUE_STEPS;

/** The share of the way from random priority (0) to the best (1), or null where random priority is the best. */
export function welfareGain(meanValue: number, { baseline, best }: WelfareRange): number | null {
  return best - baseline > LEAST_ROOM ? (meanValue - baseline) / (best - baseline) : null;
}
