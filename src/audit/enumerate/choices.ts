import { type Allocation, NONE, type Problem } from "../../problem/problem.ts";

/** Somebody whose item may differ between Pareto-efficient allocations. */
export interface Chooser {
  person: number;
  /** What they might be given, best first. NONE stands for no seat. */
  items: number[];
  /** The rank of each of `items`: 0 for the best, and one more at each step down. */
  ranks: number[];
}

export interface Choices {
  /** In the order of their ids, which neither the seed nor the order of rows can change. */
  choosers: Chooser[];
  /** Everybody else's item. The choosers have NONE. */
  settled: Allocation;
}

/** Seats that anybody may move to while they are free, whatever the others hold. */
function unconditionalSeats(problem: Problem): Int32Array {
  const seats = problem.limits.capacity.slice();
  for (const { members } of problem.limits.groups) for (const { column } of members) seats[column] = 0;
  const { minimum, mayClose, groups } = problem.limits;
  const hasMinimum = minimum.some((least, item) => least > mayClose[item]) || groups.some((group) => group.minimum);
  return hasMinimum ? seats.fill(0) : seats;
}

/** A list is cut after the level at which it holds a seat for everybody, since one of those is always free. */
function chooserFor({ options, people }: Problem, person: number, seats: Int32Array): Chooser {
  const { start, column, level } = options;
  const items: number[] = [];
  const ranks: number[] = [];
  let [rank, seatsSoFar] = [0, 0];
  for (let option = start[person]; option < start[person + 1]; option++) {
    items.push(column[option]);
    ranks.push(rank);
    seatsSoFar += seats[column[option]];
    if (option + 1 < start[person + 1] && level[option + 1] === level[option]) continue;
    if (seatsSoFar >= people.length || people[person].pin !== NONE) return { person, items, ranks };
    rank++;
  }
  return { person, items: [...items, NONE], ranks: [...ranks, rank] };
}

export function choicesOf(problem: Problem): Choices {
  const { people } = problem;
  const seats = unconditionalSeats(problem);
  const all = people.map((_, person) => chooserFor(problem, person, seats));
  return {
    choosers: all
      .filter(({ items }) => items.length > 1)
      .sort((i, j) => (people[i.person].id < people[j.person].id ? -1 : 1)),
    settled: Int32Array.from(all, ({ items }) => (items.length > 1 ? NONE : items[0])),
  };
}
