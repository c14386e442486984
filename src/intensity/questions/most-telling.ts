import { dot } from "../../base/vectors.ts";
import type { GapComparison, Span } from "../types.ts";
import { ANSWER_NOISE, Belief } from "./belief.ts";
import { meanAbove } from "./gaussian.ts";
import type { OpenPairs } from "./open-pairs.ts";

/** The means and covariances of how far each landmark lies below the best level. */
interface Depths {
  readonly means: readonly number[];
  readonly covariances: readonly (readonly number[])[];
}

/** The open question between landmarks that is expected to say most about what the better items are worth. */
export function mostTellingQuestion(
  landmarks: readonly number[],
  comparisons: readonly GapComparison[],
  open: OpenPairs,
): [Span, Span] | undefined {
  const depths = depthsOf(landmarks, new Belief(open.inView, comparisons));
  const candidates: { spans: [Span, Span]; worth: number }[] = [];
  // Gaps that overlap are harder to weigh, and under utilities say no more than their ends do.
  for (let s = 2; s < landmarks.length; s++) {
    for (let r = 1; r < s; r++) {
      for (let q = 1; q <= r; q++) {
        for (let p = 0; p < q; p++) {
          const upper: Span = [landmarks[p], landmarks[q]];
          candidates.push({ spans: [upper, [landmarks[r], landmarks[s]]], worth: worthOf(depths, p, q, r, s) });
        }
      }
    }
  }
  return candidates.sort((a, b) => b.worth - a.worth).find(({ spans }) => open.isOpen(...spans))?.spans;
}

function depthsOf(landmarks: readonly number[], belief: Belief): Depths {
  const directions = landmarks.map((level) => belief.directionOf([0, level]));
  const spreads = directions.map((direction) => belief.lengths.covarianceWith(direction));
  return {
    means: directions.map((direction) => dot(direction, belief.lengths.mean)),
    covariances: directions.map((direction) => spreads.map((spread) => dot(direction, spread))),
  };
}

/** How far comparing (p, q) with (r, s) should cut the variance of the depths, each as a share of the whole range. */
function worthOf({ means, covariances }: Depths, p: number, q: number, r: number, s: number): number {
  const contrast = (values: readonly number[]) => values[q] - values[p] - values[s] + values[r];
  const moves = covariances.map(contrast);
  const variance = contrast(moves) + ANSWER_NOISE;
  const worst = means.length - 1;
  let explained = 0;
  for (let landmark = 1; landmark < worst; landmark++) {
    const move = moves[landmark] - (means[landmark] / means[worst]) * moves[worst];
    explained += (move * move) / (landmark * landmark);
  }
  // A yes or no reveals only part of the contrast, and less the more foregone it is.
  const z = contrast(means) / Math.sqrt(variance);
  return (explained / variance) * meanAbove(z) * meanAbove(-z);
}
