import { InputError, type Issue } from "../base/errors.ts";
import { countOf, listOf, quote } from "../messages/words.ts";
import { refuseFeatures } from "../problem/features.ts";
import { type Allocation, NONE, optionOf, type Problem } from "../problem/problem.ts";
import type { Rule } from "./types.ts";

const MOST_NAMED = 10;

/** Why a person cannot keep what they hold, which trading may leave them with. */
function obstacle(problem: Problem, index: number): string | undefined {
  const { holds, pin, bans } = problem.people[index];
  if (holds === NONE || problem.items[holds].capacity === 0 || optionOf(problem, index, holds) !== NONE) return;
  if (pin !== NONE) return `is pinned to ${quote(problem.items[pin].id)}`;
  return bans.has(holds) ? "is banned from it" : "does not list it. Add it to their list, last if need be";
}

function endowmentIssues(problem: Problem, holders: readonly number[][]): Issue[] {
  const { people, items, personIndex, itemIndex } = problem;
  const issues: Issue[] = [];
  const without = [...personIndex].filter(([, index]) => people[index].holds === NONE).map(([id]) => quote(id));
  if (without.length > 0) {
    const who = without.length === people.length ? "anybody" : listOf(without, MOST_NAMED);
    issues.push({
      message: `top-trading-cycles needs the item that each person now holds ("holds"). None is given for ${who}.`,
    });
  }
  for (const [person, index] of personIndex) {
    const reason = obstacle(problem, index);
    if (reason === undefined) continue;
    const item = items[people[index].holds].id;
    issues.push({ message: `${quote(person)} holds ${quote(item)} but ${reason}.`, person, item });
  }
  for (const [item, index] of itemIndex) {
    if (holders[index].length <= items[index].capacity) continue;
    const names = listOf(holders[index].map((person) => quote(people[person].id)).sort(), MOST_NAMED);
    issues.push({
      message: `${quote(item)} has ${countOf(items[index].capacity, "seat")} but is held by ${names}.`,
      item,
    });
  }
  return issues;
}

/**
 * Each person points to their best item with a seat left. Each item points to the first of its holders who is still
 * trading, or else to the first such person of all. Those in a cycle take what they point to, and leave.
 */
function trade({ options, limits, people }: Problem, holders: number[][]): Allocation {
  const allocation = new Int32Array(people.length).fill(NONE);
  const seats = limits.capacity.slice();
  const cursor = options.start.slice();
  const placeInChain = new Int32Array(people.length).fill(NONE);

  function bestItem(person: number): number {
    while (seats[options.column[cursor[person]]] === 0) cursor[person]++;
    return options.column[cursor[person]];
  }

  function firstHolder(item: number): number | undefined {
    const lastFirst = holders[item];
    while (lastFirst.length > 0 && allocation[lastFirst[lastFirst.length - 1]] !== NONE) lastFirst.pop();
    return lastFirst.at(-1);
  }

  for (const first of people.keys()) {
    if (allocation[first] !== NONE) continue;
    const chain = [first];
    placeInChain[first] = 0;
    while (chain.length > 0) {
      const next = firstHolder(bestItem(chain[chain.length - 1])) ?? first;
      if (placeInChain[next] === NONE) placeInChain[next] = chain.push(next) - 1;
      else {
        for (const person of chain.splice(placeInChain[next])) {
          allocation[person] = bestItem(person);
          seats[allocation[person]]--;
        }
      }
    }
  }
  return allocation;
}

export const topTradingCycles: Rule = {
  summary: "People trade the items that they now hold. Nobody ends up worse off, and honesty is always safe.",
  takes: [],
  run(problem) {
    refuseFeatures(problem, "top-trading-cycles", ["ties", "group limits", "minimum sizes"]);
    const holders = problem.items.map((): number[] => []);
    for (let person = problem.people.length - 1; person >= 0; person--) {
      holders[problem.people[person].holds]?.push(person);
    }
    const issues = endowmentIssues(problem, holders);
    if (issues.length > 0) throw new InputError(issues);
    return { allocation: trade(problem, holders) };
  },
};
