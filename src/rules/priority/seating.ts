import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";

/** Gives a person any one of some equally good items, if that can be done with nobody seated made worse off. */
export type Seat = (person: number, items: Int32Array) => boolean;

/** For lists without ties, under upper limits of any shape. Nobody seated ever needs to move. */
export function fixedSeating({ limits }: Problem, allocation: Allocation): Seat {
  const seats = limits.capacity.slice();
  const demands = Array.from(seats, (): { group: { room: number }; load: number }[] => []);
  for (const { capacity, members } of limits.groups) {
    const group = { room: capacity };
    for (const { column, load } of members) demands[column].push({ group, load });
  }

  function occupy(item: number): void {
    seats[item]--;
    for (const { group, load } of demands[item]) group.room -= load;
  }

  for (const item of allocation) if (item !== NONE) occupy(item);
  return (person, [item]) => {
    if (seats[item] === 0 || demands[item].some(({ group, load }) => load > group.room)) return false;
    allocation[person] = item;
    occupy(item);
    return true;
  };
}
