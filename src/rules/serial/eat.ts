import { bigGcd } from "../../base/fraction.ts";
import { NONE, type Problem } from "../../problem/problem.ts";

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

/** A meal runs between two moments, which are counted from 0: the start, then each time that an item runs out. */
interface Meal {
  person: number;
  item: number;
  from: number;
  until?: number;
}

/** The longest that everybody can go on eating, as amount / eaters. */
function nextStretch(timeLeft: bigint, supply: readonly bigint[], meals: readonly Meal[][]): [bigint, bigint] {
  let [amount, eaters] = [timeLeft, 1n];
  for (const [item, { length }] of meals.entries()) {
    if (length > 0 && supply[item] * eaters < amount * BigInt(length))
      [amount, eaters] = [supply[item], BigInt(length)];
  }
  const common = bigGcd(amount, eaters);
  return [amount / common, eaters / common];
}

/** Everybody without a pin eats their best remaining item, at one speed, for one unit of time. Lists have no ties. */
export function eat({ options, limits, people }: Problem): Shares {
  // Times and supplies are whole multiples of 1 / unit, and the unit grows as needed.
  let unit = 1n;
  let moments = [0n];
  let supply = Array.from(limits.capacity, BigInt);
  const meals: Meal[] = [];
  const current = supply.map((): Meal[] => []);
  const cursor = options.start.slice();

  function beginMeal(person: number): void {
    const end = options.start[person + 1];
    while (cursor[person] < end && supply[options.column[cursor[person]]] === 0n) cursor[person]++;
    if (cursor[person] === end) return;
    const meal = { person, item: options.column[cursor[person]], from: moments.length - 1 };
    meals.push(meal);
    current[meal.item].push(meal);
  }

  for (const [person, { pin: item }] of people.entries()) {
    if (item === NONE) continue;
    supply[item]--;
    meals.push({ person, item, from: 0 });
  }
  for (const person of people.keys()) if (people[person].pin === NONE) beginMeal(person);

  for (let now = 0n; ; ) {
    const [stretch, finer] = nextStretch(unit - now, supply, current);
    unit *= finer;
    now = now * finer + stretch;
    if (finer > 1n) moments = moments.map((moment) => moment * finer);
    moments.push(now);
    if (now === unit) break;
    supply = supply.map((left, item) => left * finer - stretch * BigInt(current[item].length));
    for (const meal of current.flatMap((eating, item) => (supply[item] === 0n ? eating.splice(0) : []))) {
      meal.until = moments.length - 1;
      beginMeal(meal.person);
    }
  }

  const shares = meals.map(({ person, item, from, until = moments.length - 1 }) => ({
    person,
    item,
    amount: moments[until] - moments[from],
  }));
  return { unit, shares };
}
