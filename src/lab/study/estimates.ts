import { sum } from "../../base/integers.ts";

/** A 95% confidence interval. */
export type Interval = [low: number, high: number];

const TAIL = 0.025;

export const mean = (values: readonly number[]) => sum(values) / values.length;

/** The 97.5% point of Student's t: exact to three degrees of freedom, and by its series beyond. */
function studentQuantile(freedom: number): number {
  return [12.706, 4.303, 3.182][freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.97 / freedom ** 3;
}

/** Half the width of the 95% interval for the mean, or null for a single value. */
export function marginOf(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const centre = mean(values);
  const variance = sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
  return studentQuantile(values.length - 1) * Math.sqrt(variance / values.length);
}

/** The chance of at most `hits` in `trials`. Terms are built as logarithms, since the first ones underflow. */
function binomialAtMost(hits: number, trials: number, chance: number): number {
  const logOdds = Math.log(chance) - Math.log1p(-chance);
  let logTerm = trials * Math.log1p(-chance);
  let total = 0;
  for (let count = 0; count <= hits; count++) {
    total += Math.exp(logTerm);
    logTerm += Math.log((trials - count) / (count + 1)) + logOdds;
  }
  return total;
}

function chanceAtWhich(hits: number, trials: number, atMost: number): number {
  let [low, high] = [0, 1];
  for (let halving = 0; halving < 45; halving++) {
    const middle = (low + high) / 2;
    if (binomialAtMost(hits, trials, middle) > atMost) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Clopper and Pearson's interval, which holds for rare events too. Doubtful trials count against each end. */
export function shareInterval(hits: number, doubtful: number, trials: number): Interval {
  return [
    hits === 0 ? 0 : chanceAtWhich(hits - 1, trials, 1 - TAIL),
    hits + doubtful === trials ? 1 : chanceAtWhich(hits + doubtful, trials, TAIL),
  ];
}
