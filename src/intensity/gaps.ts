import type { Span } from "./types.ts";

export function countGaps(levels: number): number {
  return levels < 2 ? 0 : (levels * (levels - 1)) / 2;
}

/** Numbers the gaps (0, 1), (0, 2), (1, 2), (0, 3) … from 0, whatever the number of levels. */
export function gapIndex(p: number, q: number): number {
  return ((q * (q - 1)) >> 1) + p;
}

export function indexOfSpan(span: Span): number {
  return gapIndex(span[0], span[1]);
}

export function spanAt(index: number): Span {
  const q = Math.floor((1 + Math.sqrt(1 + 8 * index)) / 2);
  return [index - gapIndex(0, q), q];
}

/** Every gap, in the order of `gapIndex`. */
export function allSpans(levels: number): Span[] {
  return Array.from({ length: countGaps(levels) }, (_, index) => spanAt(index));
}

/** A gap contains itself. */
export function contains(outer: Span, inner: Span): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

/** `names` holds one item of each level. */
export function nameSpan(names: readonly string[], [p, q]: Span): [string, string] {
  return [names[p], names[q]];
}
