import { sum } from "../base/integers.ts";
import { choiceAt } from "../intensity/choices.ts";
import { countsOf, placedCount, toAssignment } from "../problem/allocation.ts";
import type { Assignment } from "../problem/document.ts";
import { type Allocation, listedLevel, NONE, type Person, type Problem } from "../problem/problem.ts";
import type { Result } from "../rules/types.ts";

export interface ChoicesReceived {
  placed: number;
  unplaced: number;
  /** How many got their 1st, 2nd … choice, as far as the lowest that anybody got. */
  choices: number[];
  /** Placed on an item that they did not list: by a pin, or because unlisted items count as last. */
  offList: number;
  /** Over those in `choices`, or null when there are none. */
  meanChoice: number | null;
}

export interface Demand {
  item: string;
  /** The item's label, or else its id. */
  label: string;
  seats: number;
  /** People who put it first, alone or tied. */
  firstChoices: number;
  /** People who accept it at all. */
  listed: number;
  placed: number;
}

/** 1 for a first choice, with tied items sharing a number. Null for no item, or one that they did not list. */
export function choiceOf(person: Person, item: number): number | null {
  return choiceAt(person.preference, listedLevel(person, item));
}

export function choicesReceived(problem: Pick<Problem, "people">, allocation: Allocation): ChoicesReceived {
  const choices: number[] = [];
  problem.people.forEach((person, index) => {
    const choice = choiceOf(person, allocation[index]);
    if (choice === null) return;
    while (choices.length < choice) choices.push(0);
    choices[choice - 1]++;
  });
  const placed = placedCount(allocation);
  const onList = sum(choices);
  return {
    placed,
    unplaced: problem.people.length - placed,
    choices,
    offList: placed - onList,
    meanChoice: onList === 0 ? null : sum(choices.map((count, level) => count * (level + 1))) / onList,
  };
}

/** In the document's order of items. Without an allocation, nobody is placed. */
export function demandAgainstSeats(problem: Problem, allocation?: Allocation): Demand[] {
  const placed = allocation && countsOf(problem, allocation);
  const demand = problem.items.map(({ id, label, capacity }, index) => ({
    item: id,
    label: label || id,
    seats: capacity,
    firstChoices: 0,
    listed: 0,
    placed: placed?.[index] ?? 0,
  }));
  for (const { listed, preference } of problem.people) {
    listed.forEach((item, place) => {
      demand[item].listed++;
      if (choiceAt(preference, preference.levels[place]) === 1) demand[item].firstChoices++;
    });
  }
  return Array.from(problem.itemIndex.values(), (index) => demand[index]);
}

/** Each person's rating of their item, from 0 for their lowest or no seat to 1 for their highest. Null unless all rated. */
export function meanRating({ people }: Problem, allocation: Allocation): number | null {
  let total = 0;
  let raters = 0;
  for (const [index, person] of people.entries()) {
    if (person.listed.length === 0) continue;
    const { ratings } = person.preference;
    if (!ratings) return null;
    const level = listedLevel(person, allocation[index]);
    const lowest = ratings[ratings.length - 1];
    if (level !== NONE) total += level === 0 ? 1 : (ratings[level] - lowest) / (ratings[0] - lowest);
    raters++;
  }
  return raters === 0 ? null : total / raters;
}

/** The seats given to people who did not answer, other than by a pin. */
export function leftoverSeats({ personIndex }: Problem, { unanswered = [] }: Partial<Result>): Assignment {
  return unanswered.filter(({ person, item }) => item !== null && !personIndex.has(person));
}

/** Everybody's place, once each: those who answered or are pinned, and then leftover seats. */
export function placesOf(problem: Problem, allocation: Allocation, result: Partial<Result>): Assignment {
  return [...toAssignment(problem, allocation), ...leftoverSeats(problem, result)];
}
