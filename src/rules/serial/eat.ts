import { bigLcm, fractionValue } from "../../base/fraction.ts";
import type { Watch } from "../../base/overtime.ts";
import { NONE, type Problem } from "../../problem/problem.ts";
import { Diners, type TimedParty } from "./diners.ts";
import { nextPhase } from "./eating-phase.ts";

export interface Share {
  person: number;
  item: number;
  /** The person's chance of the item, times `unit`. */
  amount: bigint;
}

export interface Shares {
  /** The common denominator. */
  unit: bigint;
  shares: Share[];
}

/** Each of these people had amount / unit of the item. */
interface Meal {
  people: readonly number[];
  item: number;
  amount: bigint;
  unit: bigint;
}

/** Remembers its last answer, since long divisions by the same unit come in runs. */
function ratioTo(unit: bigint): (coarser: bigint) => bigint {
  let [last, ratio] = [unit, 1n];
  return (coarser) => {
    if (coarser !== last) [last, ratio] = [coarser, unit / coarser];
    return ratio;
  };
}

function inOneUnit(meals: readonly Meal[]): Shares {
  const unit = meals.reduce(
    (common, meal, at) => (meal.unit === meals[at - 1]?.unit ? common : bigLcm(common, meal.unit)),
    1n,
  );
  const ratioOf = ratioTo(unit);
  const shares = meals.flatMap((meal) => {
    const amount = meal.amount * ratioOf(meal.unit);
    return amount === 0n ? [] : meal.people.map((person) => ({ person, item: meal.item, amount }));
  });
  return { unit, shares };
}

function phaseAmong(parties: readonly TimedParty[], seats: Int32Array, unit: bigint) {
  const ratioOf = ratioTo(unit);
  for (const party of parties) [party.since, party.unit] = [party.since * ratioOf(party.unit), unit];
  return { ...nextPhase(parties, seats, unit), among: parties };
}

/** Sends people on to their best level that has seats left. `cursor` holds each one's first option not yet tried. */
function formParties(
  { options: { start, column, level } }: Problem,
  people: readonly number[],
  { seats, cursor }: { seats: Int32Array; cursor: Int32Array },
  since: bigint,
  unit: bigint,
): TimedParty[] {
  const began = fractionValue(since, unit);
  const parties = new Map<string, TimedParty>();
  for (const person of people) {
    const items: number[] = [];
    for (; cursor[person] < start[person + 1]; cursor[person]++) {
      const option = cursor[person];
      if (items.length > 0 && level[option] !== level[option - 1]) break;
      if (seats[column[option]] > 0) items.push(column[option]);
    }
    const key = items.join();
    if (items.length > 0 && !parties.get(key)?.people.push(person))
      parties.set(key, { people: [person], items, since, unit, began });
  }
  return [...parties.values()];
}

/**
 * Everybody without a pin eats from their best remaining level, at one speed, for one unit of time. Which of a
 * level's items they ate is left open until all of those run out, so that nobody takes what others need more.
 */
export function eat(problem: Problem, watch?: Watch): Shares {
  const table = { seats: problem.limits.capacity.slice(), cursor: problem.options.start.slice() };
  const meals: Meal[] = [];
  const unpinned: number[] = [];
  for (const [person, { pin }] of problem.people.entries()) {
    if (pin === NONE) unpinned.push(person);
    else meals.push({ people: [person], item: pin, amount: 1n, unit: 1n });
  }
  for (const { item } of meals) table.seats[item]--;

  // Times are whole multiples of 1 / unit, and the unit grows as needed.
  let unit = 1n;
  const diners = new Diners(table.seats);
  for (const party of formParties(problem, unpinned, table, 0n, unit)) diners.add(party);
  while (!diners.isEmpty) {
    watch?.();
    const soonest = phaseAmong(diners.atRisk(), table.seats, unit);
    // When the time is up, everybody's meal ends.
    const isLast = soonest.end === unit * soonest.finer;
    const { end, finer, portions, finished, among } = isLast ? phaseAmong(diners.all(), table.seats, unit) : soonest;
    unit *= finer;
    for (const item of finished) table.seats[item] = 0;
    const leaving = among.filter(({ items }) => isLast || items.every((item) => finished.has(item)));
    for (const party of leaving) {
      const { people, items } = party;
      const since = party.since * finer;
      for (const item of items) {
        if (items.length === 1) meals.push({ people, item, amount: end - since, unit });
        const amount = portions[item].get(party);
        if (amount) meals.push({ people, item, amount, unit: unit * BigInt(people.length) });
      }
    }
    if (isLast) break;
    diners.clear(finished);
    const hungry = leaving.flatMap(({ people }) => people);
    for (const party of formParties(problem, hungry, table, end, unit)) diners.add(party);
  }
  return inOneUnit(meals);
}
