import { groupBy } from "../../base/collections.ts";
import { acceptorsOf } from "../../problem/options.ts";
import type { Problem } from "../../problem/problem.ts";
import { separate, type ValuedLiteral } from "../../solvers/sat-encodings.ts";
import { claimOf } from "../claims.ts";
import type { AllocationFormula } from "./allocation-formula.ts";

/** For each two items, this many of the commonest outlooks are also compared with those that differ from them. */
const CLASSES_WIDENED = 3;

/** At most how many times the clauses of forbidding all inversions it takes to forbid the fatal ones. */
export const FATAL_CLAUSE_FACTOR = CLASSES_WIDENED + 1;

/** Where the holder of an item would move from it: the items that are better, and those as good, as sets of bits. */
interface Outlook {
  readonly id: number;
  readonly better: bigint;
  readonly asGood: bigint;
}

/** Somebody who may hold either of two items, a and b. */
interface Party {
  readonly fromA: Outlook;
  readonly fromB: Outlook;
  readonly holdsA: ValuedLiteral;
  readonly holdsB: ValuedLiteral;
}

/** By option. Equal outlooks are one object. */
function outlooksOf({ people, options: { start, column, level } }: Problem): Outlook[] {
  const known = new Map<string, Outlook>();
  const outlooks: Outlook[] = [];
  for (let person = 0; person < people.length; person++) {
    let asGood = 0n;
    for (let first = start[person], end = first; first < start[person + 1]; first = end) {
      const better = asGood;
      while (end < start[person + 1] && level[end] === level[first]) asGood |= 1n << BigInt(column[end++]);
      const key = `${better.toString(32)} ${asGood.toString(32)}`;
      const outlook = known.get(key) ?? { id: known.size, better, asGood };
      known.set(key, outlook);
      outlooks.push(...Array<Outlook>(end - first).fill(outlook));
    }
  }
  return outlooks;
}

function isWithin(inner: Outlook, outer: Outlook): boolean {
  return inner === outer || ((inner.better & ~outer.better) === 0n && (inner.asGood & ~outer.asGood) === 0n);
}

function* partiesByItemPair({ problem, has }: AllocationFormula): Generator<Party[]> {
  const { start, column, level } = problem.options;
  const acceptors = acceptorsOf(problem);
  const outlooks = outlooksOf(problem);
  for (const item of problem.items.keys()) {
    const parties = new Map<number, Party[]>();
    for (let slot = acceptors.start[item]; slot < acceptors.start[item + 1]; slot++) {
      const [person, a] = [acceptors.person[slot], acceptors.option[slot]];
      for (let b = start[person]; b < start[person + 1]; b++) {
        if (column[b] <= item) continue;
        const value = claimOf(problem, person, level[a], level[b]);
        const party = {
          fromA: outlooks[a],
          fromB: outlooks[b],
          holdsA: { literal: has[a], value },
          holdsB: { literal: has[b], value },
        };
        if (parties.get(column[b])?.push(party) === undefined) parties.set(column[b], [party]);
      }
    }
    yield* parties.values();
  }
}

/** The largest class first. */
function byOutlooks(parties: readonly Party[]): Party[][] {
  const alike = groupBy(parties, ({ fromA, fromB }) => `${fromA.id} ${fromB.id}`);
  return [...alike.values()].sort((x, y) => y.length - x.length);
}

/**
 * Rules out inversions that no intensity-efficient allocation can hold. Let i hold a and j hold b. If j would leave a
 * only for items that i would, and i would leave b only for items that j would, then any Pareto improvement after
 * their swap was one before it. So the swap is Pareto-efficient too, and it dominates.
 */
export function forbidFatalInversions(formula: AllocationFormula): void {
  for (const parties of partiesByItemPair(formula)) {
    for (const [rank, alike] of byOutlooks(parties).entries()) {
      const [{ fromA, fromB }] = alike;
      const among = rank < CLASSES_WIDENED ? parties : alike;
      if (among.length < 2) continue;
      separate(
        formula.sat,
        among.filter((j) => isWithin(j.fromA, fromA) && isWithin(fromB, j.fromB)).map(({ holdsB }) => holdsB),
        among.filter((i) => isWithin(fromA, i.fromA) && isWithin(i.fromB, fromB)).map(({ holdsA }) => holdsA),
      );
    }
  }
}
