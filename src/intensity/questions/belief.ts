import { range } from "../../base/integers.ts";
import { remembered } from "../../base/memo.ts";
import type { GapComparison, Span } from "../types.ts";
import { type Evidence, fit, Gaussian } from "./gaussian.ts";

/** A typical step between neighbouring levels is 1. Both are variances. */
const STEP_VARIANCE = 0.6;
export const ANSWER_NOISE = 0.1;
const MOST_STRETCHES = 40;
const MOST_COMPARISONS = 200;
const POSITIVE = { is: "positive", noise: 0 } as const;

/** Evenly spread entries, with the first and the last. */
function thinned<Entry>(entries: readonly Entry[], most: number): readonly Entry[] {
  if (entries.length <= most) return entries;
  return Array.from({ length: most }, (_, index) => entries[Math.round((index * (entries.length - 1)) / (most - 1))]);
}

/** Before it is cut off at zero. One step is then half-normal with mean 1, and many steps are normal. */
function priorOf(steps: number): { mean: number; variance: number } {
  const skew = 1 / (steps * steps);
  return { mean: steps - skew, variance: STEP_VARIANCE * steps + skew };
}

const unansweredLength = remembered((steps: number) => {
  const { mean, variance } = priorOf(steps);
  return fit(mean, variance, POSITIVE).mean;
});

/** That each of so many stretches has a length above zero. */
const allPositive = remembered((count: number) =>
  range(count).map((index): Evidence => {
    const direction = new Float64Array(count).fill(1, index, index + 1);
    return { direction, is: POSITIVE.is, noise: POSITIVE.noise };
  }),
);

/**
 * A guess at the utilities behind some answers: the lengths of the stretches between the levels that matter, which
 * are sums of independent steps. Answers count as noisy evidence, so they need not fit any utilities.
 */
export class Belief {
  readonly lengths: Gaussian;
  /** The levels at which the stretches meet. */
  private readonly ends: readonly number[];

  /** `marks` rise from the best level to the worst. A skip counts as "same". */
  constructor(marks: readonly number[], comparisons: readonly GapComparison[]) {
    const ends = thinned(marks, MOST_STRETCHES + 1);
    this.ends = ends;
    const priors = ends.slice(1).map((end, index) => priorOf(end - ends[index]));
    this.lengths = new Gaussian(
      new Float64Array(priors.map(({ mean }) => mean)),
      priors.map(({ variance }) => variance),
    );
    const answers = thinned(comparisons, MOST_COMPARISONS).map((comparison) => this.evidenceOf(comparison));
    this.lengths.learn(allPositive(priors.length).concat(answers));
  }

  /** The share of each stretch that a gap covers. */
  directionOf(gap: Span): Float64Array {
    return this.addShares(new Float64Array(this.lengths.mean.length), gap, 1);
  }

  private addShares(shares: Float64Array, gap: Span, sign: 1 | -1): Float64Array {
    for (let index = 0; index < shares.length; index++) {
      const from = this.ends[index];
      const to = this.ends[index + 1];
      shares[index] += (sign * Math.max(0, Math.min(gap[1], to) - Math.max(gap[0], from))) / (to - from);
    }
    return shares;
  }

  private evidenceOf({ kind, first, second }: GapComparison): Evidence {
    const direction = this.addShares(this.directionOf(first), second, -1);
    return { direction, is: kind === "more" ? "positive" : "zero", noise: ANSWER_NOISE };
  }

  /** The expected step from each level to the next. It is 1 where the answers say nothing. */
  steps(): number[] {
    const steps: number[] = [];
    for (let index = 0; index < this.lengths.mean.length; index++) {
      const count = this.ends[index + 1] - this.ends[index];
      const step = this.lengths.mean[index] / unansweredLength(count);
      for (let each = 0; each < count; each++) steps.push(step);
    }
    return steps;
  }
}
