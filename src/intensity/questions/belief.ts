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

/**
 * A guess at the utilities behind some answers: the lengths of the stretches between the levels that matter, which
 * are sums of independent steps. Answers count as noisy evidence, so they need not fit any utilities.
 */
export class Belief {
  readonly lengths: Gaussian;
  private readonly stretches: readonly Span[];

  /** `marks` rise from the best level to the worst. A skip counts as "same". */
  constructor(marks: readonly number[], comparisons: readonly GapComparison[]) {
    const ends = thinned(marks, MOST_STRETCHES + 1);
    this.stretches = ends.slice(1).map((end, index) => [ends[index], end]);
    const priors = this.stretches.map(([p, q]) => priorOf(q - p));
    this.lengths = new Gaussian(
      new Float64Array(priors.map(({ mean }) => mean)),
      new Float64Array(priors.map(({ variance }) => variance)),
    );
    this.lengths.learn([
      ...this.stretches.map((stretch) => ({ direction: this.directionOf(stretch), ...POSITIVE })),
      ...thinned(comparisons, MOST_COMPARISONS).map((comparison) => this.evidenceOf(comparison)),
    ]);
  }

  /** The share of each stretch that a gap covers. */
  directionOf([p, q]: Span): Float64Array {
    const shares = new Float64Array(this.stretches.length);
    for (let index = 0; index < shares.length; index++) {
      const [from, to] = this.stretches[index];
      shares[index] = Math.max(0, Math.min(q, to) - Math.max(p, from)) / (to - from);
    }
    return shares;
  }

  private evidenceOf({ kind, first, second }: GapComparison): Evidence {
    const against = this.directionOf(second);
    const direction = this.directionOf(first).map((share, index) => share - against[index]);
    return { direction, is: kind === "more" ? "positive" : "zero", noise: ANSWER_NOISE };
  }

  /** The expected step from each level to the next. It is 1 where the answers say nothing. */
  steps(): number[] {
    return this.stretches.flatMap(([p, q], index) => {
      const { mean, variance } = priorOf(q - p);
      return new Array<number>(q - p).fill(this.lengths.mean[index] / fit(mean, variance, POSITIVE).mean);
    });
  }
}
