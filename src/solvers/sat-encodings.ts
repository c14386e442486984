import { FALSE, type Sat, TRUE } from "./sat.ts";

/** A weighted sum of literals, in unary: `reached[k]` is true exactly when the sum is at least `values[k]`. */
export interface Tally {
  /** Ascending, and above zero. */
  readonly values: readonly number[];
  readonly reached: readonly number[];
}

export function tallyOf(literal: number): Tally {
  return { values: [1], reached: [literal] };
}

export function weighted({ values, reached }: Tally, weight: number): Tally {
  return { values: values.map((value) => value * weight), reached };
}

export function atLeast({ values, reached }: Tally, value: number): number {
  return value <= 0 ? TRUE : (reached[values.findIndex((each) => each >= value)] ?? FALSE);
}

function addPair(sat: Sat, left: Tally, right: Tally, most: number): Tally {
  const [lefts, rights] = [left, right].map(({ values }) => [0, ...values]);
  const sums = new Set(lefts.flatMap((a) => rights.map((b) => a + b)));
  const values = [...sums].filter((value) => value > 0 && value <= most).sort((a, b) => a - b);
  const reached = values.map(() => sat.variable());
  const placeOf = new Map(values.map((value, place) => [value, place]));
  for (let place = 1; place < values.length; place++) sat.add([-reached[place], reached[place - 1]]);
  for (const [i, a] of lefts.entries()) {
    for (const [j, b] of rights.entries()) {
      const both = [-(left.reached[i - 1] ?? TRUE), -(right.reached[j - 1] ?? TRUE)];
      if (a + b > most) {
        sat.add(both);
        break;
      }
      const place = placeOf.get(a + b) ?? -1;
      sat.add([...both, reached[place] ?? TRUE]);
      sat.add([left.reached[i] ?? FALSE, right.reached[j] ?? FALSE, -(reached[place + 1] ?? FALSE)]);
    }
  }
  return { values, reached };
}

/** The parts' sum, which it holds to `most`: a generalised totaliser (Joshi, Martins and Manquinho, 2015). */
export function boundedSum(sat: Sat, parts: readonly Tally[], most: number): Tally {
  const queue = parts.length > 0 ? [...parts] : [{ values: [], reached: [] }];
  for (let next = 0; next + 1 < queue.length; next += 2) queue.push(addPair(sat, queue[next], queue[next + 1], most));
  const total = queue[queue.length - 1];
  sat.add([-atLeast(total, most + 1)]);
  return total;
}

/** About how many clauses `boundedSum` needs for this many literals. */
export function clausesToCount(literals: number, most: number): number {
  return 2 * literals * (Math.min(literals, most) + 2);
}

export interface ValuedLiteral {
  readonly literal: number;
  readonly value: number;
}

/**
 * While `guard` holds, no true literal of `below` has a higher value than a true literal of `above`. A cutoff
 * between the two sides, in order encoding, says so in a linear number of clauses.
 */
export function separate(
  sat: Sat,
  below: readonly ValuedLiteral[],
  above: readonly ValuedLiteral[],
  guard = TRUE,
): void {
  const ascending = [
    ...below.map(({ literal, value }) => ({ literal, value, isAbove: false })),
    ...above.map(({ literal, value }) => ({ literal, value, isAbove: true })),
  ].sort((a, b) => a.value - b.value || Number(a.isAbove) - Number(b.isAbove));
  const end = ascending.findLastIndex(({ isAbove }) => !isAbove) + 1;
  let cutoffIsPassed = FALSE;
  for (let at = 0; at < end; at++) {
    const { literal, isAbove } = ascending[at];
    if (isAbove && !ascending[at - 1]?.isAbove) {
      const earlier = cutoffIsPassed;
      cutoffIsPassed = sat.variable();
      sat.add([-earlier, cutoffIsPassed]);
    }
    sat.add(isAbove ? [-guard, -literal, cutoffIsPassed] : [-literal, -cutoffIsPassed]);
  }
}
