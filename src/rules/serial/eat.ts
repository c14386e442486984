import { bigLcm } from "../../base/fraction.ts";
import { NONE, type Problem } from "../../problem/problem.ts";
import { nextPhase } from "./eating-phase.ts";
import type { Party } from "./serve.ts";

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

function inOneUnit(meals: readonly Meal[]): Shares {
  const unit = [...new Set(meals.map((meal) => meal.unit))].reduce(bigLcm, 1n);
  const shares = meals.flatMap((meal) => {
    const amount = meal.amount * (unit / meal.unit);
    return amount === 0n ? [] : meal.people.map((person) => ({ person, item: meal.item, amount }));
  });
  return { unit, shares };
}

/** Sends people on to their best level that has seats left. `cursor` holds each one's first option not yet tried. */
function formParties(
  { options: { start, column, level } }: Problem,
  people: readonly number[],
  { seats, cursor }: { seats: Int32Array; cursor: Int32Array },
  since: bigint,
): Party[] {
  const parties = new Map<string, Party>();
  for (const person of people) {
    const items: number[] = [];
    for (; cursor[person] < start[person + 1]; cursor[person]++) {
      const option = cursor[person];
      if (items.length > 0 && level[option] !== level[option - 1]) break;
      if (seats[column[option]] > 0) items.push(column[option]);
    }
    const key = items.join();
    if (items.length > 0 && !parties.get(key)?.people.push(person))
      parties.set(key, { people: [person], items, since });
  }
  return [...parties.values()];
}

/**
 * Everybody without a pin eats from their best remaining level, at one speed, for one unit of time. Which of a
 * level's items they ate is left open until all of those run out, so that nobody takes what others need more.
 */
export function eat(problem: Problem): Shares {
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
  for (let parties = formParties(problem, unpinned, table, 0n); parties.length > 0; ) {
    const { end, finer, portions, finished } = nextPhase(parties, table.seats, unit);
    unit *= finer;
    for (const item of finished) table.seats[item] = 0;
    const staying: Party[] = [];
    const leaving: Party[] = [];
    for (const party of parties) {
      party.since *= finer;
      (end < unit && party.items.some((item) => table.seats[item] > 0) ? staying : leaving).push(party);
    }
    for (const party of leaving) {
      const { people, items, since } = party;
      for (const item of items) {
        if (items.length === 1) meals.push({ people, item, amount: end - since, unit });
        const amount = portions[item].get(party);
        if (amount) meals.push({ people, item, amount, unit: unit * BigInt(people.length) });
      }
    }
    for (const party of staying) party.items = party.items.filter((item) => table.seats[item] > 0);
    const hungry = end < unit ? leaving.flatMap(({ people }) => people) : [];
    parties = [...staying, ...formParties(problem, hungry, table, end)];
  }
  return inOneUnit(meals);
}
