import { countWhere } from "../base/collections.ts";
import { InputError, type Issue } from "../base/errors.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { ruleNote } from "../messages/notes/rules.ts";
import { FEATURES_OF_OPTIONS } from "../problem/features.ts";
import { type Allocation, NONE, optionOf, type Person, type Problem } from "../problem/problem.ts";
import { isOpenTo } from "../problem/tags.ts";
import { priorityOrder } from "./priority/order.ts";
import { defineRule } from "./rule.ts";

/** A pin is a seat held as well, or others could trade it away. */
const heldBy = ({ holds, pin }: Person) => (holds === NONE ? pin : holds);

/** Why a person cannot keep what they hold, which trading may leave them with. */
function obstacle(problem: Problem, index: number): Issue | undefined {
  const { people, items } = problem;
  const { id: person, holds, pin, bans } = people[index];
  if (holds === NONE || items[holds].capacity === 0 || optionOf(problem, index, holds) !== NONE) return;
  const holding = { person, item: items[holds].id };
  if (pin !== NONE) return ruleIssue("holds-but-pinned", { ...holding, pin: items[pin].id });
  if (!isOpenTo(items[holds], people[index])) return ruleIssue("holds-but-not-eligible", holding);
  return ruleIssue(bans.has(holds) ? "holds-but-banned" : "holds-but-unlisted", holding);
}

function endowmentIssues(problem: Problem, holders: readonly number[][]): Issue[] {
  const { people, items, personIndex, itemIndex } = problem;
  if (people.length > 0 && people.every(({ holds }) => holds === NONE)) {
    return [ruleIssue("holdings-needed", { rule: "top-trading-cycles" })];
  }
  const issues = [...personIndex.values()].flatMap((index) => obstacle(problem, index) ?? []);
  for (const [item, index] of itemIndex) {
    const { capacity } = items[index];
    if (holders[index].length <= capacity) continue;
    const ids = holders[index].map((person) => people[person].id).sort();
    issues.push(ruleIssue("held-by-too-many", { item, capacity, people: ids }));
  }
  return issues;
}

/**
 * Each person points to their best item with a seat left. A seat points to its holder, and an empty one to the first
 * person still trading. Those in a cycle take what they point to, and leave. `holders` has each item's last first.
 */
function trade(problem: Problem, order: readonly number[], holders: number[][], emptyFirst: boolean): Allocation {
  const { options, limits, people } = problem;
  const allocation = new Int32Array(people.length).fill(NONE);
  const seats = limits.capacity.slice();
  const held = holders.map(({ length }) => length);
  const cursor = options.start.slice();
  const placeInChain = new Int32Array(people.length).fill(NONE);

  function bestItem(person: number): number {
    const end = options.start[person + 1];
    while (cursor[person] < end && seats[options.column[cursor[person]]] === 0) cursor[person]++;
    return cursor[person] < end ? options.column[cursor[person]] : NONE;
  }

  function firstHolder(item: number): number | undefined {
    if (emptyFirst && seats[item] > held[item]) return undefined;
    const lastFirst = holders[item];
    while (lastFirst.length > 0 && allocation[lastFirst[lastFirst.length - 1]] !== NONE) lastFirst.pop();
    return lastFirst.at(-1);
  }

  for (const first of order) {
    if (allocation[first] !== NONE) continue;
    const chain = [first];
    placeInChain[first] = 0;
    while (chain.length > 0) {
      const wanted = bestItem(chain[chain.length - 1]);
      // Only a newcomer can run out, and one is only ever at the head of the chain.
      if (wanted === NONE) break;
      const next = firstHolder(wanted) ?? first;
      if (placeInChain[next] === NONE) placeInChain[next] = chain.push(next) - 1;
      else {
        for (const person of chain.splice(placeInChain[next])) {
          allocation[person] = bestItem(person);
          seats[allocation[person]]--;
          if (heldBy(people[person]) !== NONE) held[heldBy(people[person])]--;
        }
      }
    }
  }
  return allocation;
}

/** Gale's top trading cycles (Shapley and Scarf, 1974), with newcomers and empty seats (Abdulkadiroğlu and Sönmez, 1999). */
export const topTradingCycles = defineRule({
  name: "top-trading-cycles",
  title: "Top trading cycles",
  summary: "People trade the items that they now hold. Nobody ends up worse off, and honesty is always safe.",
  toParticipants: {
    en: "People traded the items that they already held, and nobody ended up worse off.",
    de: "Es wurden die Plätze getauscht, die man schon hatte, und niemand steht danach schlechter da.",
    fr: "Les places déjà détenues ont été échangées, et personne n’y a perdu.",
    es: "Se intercambiaron las plazas que ya se tenían, y nadie salió perdiendo.",
  },
  reads: "rankings",
  needs: "holdings",
  supports: [...FEATURES_OF_OPTIONS, "priority"],
  takes: ["order"],
  rewardsShortLists: false,
  run(problem, request) {
    const { people, items, tiers } = problem;
    const { order, ids, notes } = priorityOrder(problem, request.order);
    const holders = items.map((): number[] => []);
    for (const person of order.toReversed()) holders[heldBy(people[person])]?.push(person);
    const issues = endowmentIssues(problem, holders);
    if (issues.length > 0) throw new InputError(issues);
    const count = countWhere(people, (person) => heldBy(person) === NONE);
    // Where order decides who is served, wanting an empty seat must not bring that item's holders forward.
    const isOrdered = count > 0 || tiers > 1 || request.order !== undefined;
    return {
      allocation: trade(problem, order, holders, isOrdered),
      ...(isOrdered && { details: { order: ids } }),
      notes: count > 0 ? [...notes, ruleNote("newcomers-in-order", { count })] : notes,
    };
  },
});
