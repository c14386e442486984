import { sortedById } from "../../base/collections.ts";
import { scaleToBigIntegers } from "../../base/decimal.ts";
import type { Gap } from "../../intensity/types.ts";
import type { Person, Problem } from "../../problem/problem.ts";
import { type Condition, positionText } from "./domain.ts";

/** In the counterexample the first person's difference is at least the second's, and yet their position is lower. */
export type Balance = Condition<
  unknown,
  { people: [string, string]; gap: Gap; differences: [number, number]; positions: [string, string] }
>;

/** One person's preference of an item to another. */
interface Step {
  person: Person;
  p: number;
  q: number;
  difference: bigint;
  position: number;
}

function imbalance(problem: Problem, larger: Step, smaller: Step, places: number): Balance {
  const both = <Value>(read: (step: Step) => Value): [Value, Value] => [read(larger), read(smaller)];
  const { items } = larger.person.preference;
  const gap: Gap = [items[larger.p], items[larger.q]];
  const people = both(({ person }) => person.id);
  const differences = both(({ difference }) => Number(`${difference}e${-places}`));
  const positions = both(({ person, p, q }) => positionText(problem, person, p, q));
  const because =
    `For ${people.join(" and ")}, the ratings of ${gap.join(" and ")} differ by ${differences.join(" and ")}, ` +
    `but s(${gap.join(", ")}) is ${positions.join(" and ")}.`;
  return { holds: false, because, people, gap, differences, positions };
}

/** Definition 7, in exact decimals. It is undefined unless everybody gave ratings. */
export function balancedRatings(problem: Problem): Balance | undefined {
  const people = sortedById(problem.people);
  if (people.some(({ preference }) => !preference.ratings)) return undefined;
  const { integers, places } = scaleToBigIntegers(people.flatMap(({ preference }) => [...(preference.ratings ?? [])]));
  const items = sortedById(problem.items.map(({ id }, index) => ({ id, index }))).map(({ index }) => index);
  const levels = people.map(({ listed }) => new Map(Array.from(listed, (item, level) => [item, level])));

  function stepsBetween(a: number, b: number): Step[] {
    return people.flatMap((person, row) => {
      const [p, q] = [levels[row].get(a) ?? 0, levels[row].get(b) ?? 0];
      if (p >= q) return [];
      const difference = integers[row * items.length + p] - integers[row * items.length + q];
      return [{ person, p, q, difference, position: person.positions.position(p, q) }];
    });
  }

  for (const a of items) {
    for (const b of items) {
      const steps = stepsBetween(a, b).sort((x, y) => Number(x.difference - y.difference) || y.position - x.position);
      const fall = steps.findIndex((step, place) => place > 0 && step.position < steps[place - 1].position);
      if (fall > 0) return imbalance(problem, steps[fall], steps[fall - 1], places);
    }
  }
  return {
    holds: true,
    because: "Where two people agree on a pair, the larger difference never has the lower position.",
  };
}
