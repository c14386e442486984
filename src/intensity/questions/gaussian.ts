// Only + − × ÷ and square roots are used, which every JavaScript engine rounds alike.

import { dot } from "../../base/vectors.ts";

/** The standard normal density, to three digits or so. */
function density(z: number): number {
  let power = 1 / (1 + (z * z) / 2048);
  for (let squarings = 0; squarings < 10; squarings++) power *= power;
  return power / Math.sqrt(2 * Math.PI);
}

/** The mean of a standard normal variable that is known to be above z. For z ≥ 0 this is Boyd's bound. */
export function meanAbove(z: number): number {
  if (z >= 0) return ((Math.PI - 1) * z + Math.sqrt(z * z + 2 * Math.PI)) / Math.PI;
  return density(z) / (1 - density(z) / meanAbove(-z));
}

/** Evidence that direction · x, blurred by noise of some variance, is above zero or is zero. */
export interface Evidence {
  readonly direction: Float64Array;
  readonly is: "positive" | "zero";
  readonly noise: number;
}

const SWEEPS = 5;

/** A normal distribution over vectors x, at first with independent entries. */
export class Gaussian {
  private readonly covariance: Float64Array;

  constructor(
    readonly mean: Float64Array,
    variances: ArrayLike<number>,
  ) {
    this.covariance = new Float64Array(mean.length * mean.length);
    for (let index = 0; index < mean.length; index++) this.covariance[index * (mean.length + 1)] = variances[index];
  }

  /** The covariance of each entry with direction · x. */
  covarianceWith(direction: Float64Array, result: Float64Array = new Float64Array(direction.length)): Float64Array {
    const size = direction.length;
    result.fill(0);
    for (let row = 0; row < size; row++) {
      const weight = direction[row];
      if (weight === 0) continue;
      for (let column = 0; column < size; column++) result[column] += weight * this.covariance[row * size + column];
    }
    return result;
  }

  /** Expectation propagation: each piece of evidence is stood in for by a normal factor, refitted in turn. */
  learn(evidence: readonly Evidence[]): void {
    const precisions = new Float64Array(evidence.length);
    const pulls = new Float64Array(evidence.length);
    const spread = new Float64Array(this.mean.length);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (let index = 0; index < evidence.length; index++) {
        const { direction } = evidence[index];
        const variance = dot(direction, this.covarianceWith(direction, spread));
        const mean = dot(direction, this.mean);
        const varianceWithout = 1 / (1 / variance - precisions[index]);
        if (!(varianceWithout > 0 && Number.isFinite(varianceWithout))) continue;
        const meanWithout = varianceWithout * (mean / variance - pulls[index]);
        const fitted = fit(meanWithout, varianceWithout, evidence[index]);
        precisions[index] = 1 / fitted.variance - 1 / varianceWithout;
        pulls[index] = fitted.mean / fitted.variance - meanWithout / varianceWithout;
        this.move(spread, (fitted.mean - mean) / variance, (fitted.variance - variance) / (variance * variance));
      }
    }
  }

  private move(spread: Float64Array, meanBy: number, covarianceBy: number): void {
    const size = spread.length;
    for (let row = 0; row < size; row++) {
      this.mean[row] += meanBy * spread[row];
      const weight = covarianceBy * spread[row];
      for (let column = 0; column < size; column++) this.covariance[row * size + column] += weight * spread[column];
    }
  }
}

/** The moments of one normal variable once the evidence is known. */
export function fit(mean: number, variance: number, { is, noise }: Omit<Evidence, "direction">) {
  const share = variance / (variance + noise);
  if (is === "zero") return { mean: mean * (1 - share), variance: variance * (1 - share) };
  const deviation = Math.sqrt(variance + noise);
  const cut = -mean / deviation;
  const above = meanAbove(cut);
  return { mean: mean + share * deviation * above, variance: variance * (1 - share * above * (above - cut)) };
}
