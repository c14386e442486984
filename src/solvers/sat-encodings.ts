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

/** The distinct sums from 1 to `most`, ascending. */
function sumsOf(lefts: readonly number[], rights: readonly number[], most: number): number[] {
  const sums = new Set<number>();
  for (const a of lefts) for (const b of rights) if (a + b > 0 && a + b <= most) sums.add(a + b);
  return [...sums].sort((a, b) => a - b);
}

function addPair(sat: Sat, left: Tally, right: Tally, most: number): Tally {
  const lefts = [0].concat(left.values);
  const rights = [0].concat(right.values);
  const values = sumsOf(lefts, rights, most);
  const reached = values.map(() => sat.variable());
  for (let place = 1; place < values.length; place++) sat.add([-reached[place], reached[place - 1]]);
  const literalAt = (literals: readonly number[], place: number) =>
    place < 0 ? TRUE : place < literals.length ? literals[place] : FALSE;
  for (let i = 0; i < lefts.length; i++) {
    for (let j = 0, place = -1; j < rights.length; j++) {
      const notLeft = -literalAt(left.reached, i - 1);
      const notRight = -literalAt(right.reached, j - 1);
      if (lefts[i] + rights[j] > most) {
        sat.add([notLeft, notRight]);
        break;
      }
      while (place + 1 < values.length && values[place + 1] <= lefts[i] + rights[j]) place++;
      sat.add([notLeft, notRight, literalAt(reached, place)]);
      sat.add([literalAt(left.reached, i), literalAt(right.reached, j), -literalAt(reached, place + 1)]);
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

const byValue = (a: ValuedLiteral, b: ValuedLiteral) => a.value - b.value;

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
  const lows = below.toSorted(byValue);
  const highs = above.toSorted(byValue);
  let cutoffIsPassed = FALSE;
  let next = 0;
  for (const low of lows) {
    if (next < highs.length && highs[next].value < low.value) {
      const earlier = cutoffIsPassed;
      cutoffIsPassed = sat.variable();
      sat.add([-earlier, cutoffIsPassed]);
    }
    while (next < highs.length && highs[next].value < low.value)
      sat.add([-guard, -highs[next++].literal, cutoffIsPassed]);
    sat.add([-low.literal, -cutoffIsPassed]);
  }
}
