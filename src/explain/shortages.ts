import { groupBy } from "../base/collections.ts";
import { DisjointSets } from "../base/disjoint-sets.ts";
import { NONE, type Problem } from "../problem/problem.ts";
import { isOpenTo } from "../problem/tags.ts";
import type { Seating } from "./seating.ts";

/** Unplaced people who have one cause in common. */
export interface Shortage {
  /** "crowded": `rivals` may have only `items`, and none of those can take anybody more. */
  kind: "empty-list" | "nothing-open" | "crowded" | "room-elsewhere";
  unplaced: number[];
  /** The unplaced and, where it is known that they have nowhere else to go, those who hold the items. */
  rivals: number[];
  items: number[];
}

function itemsOpenTo({ options }: Problem, person: number): Int32Array {
  return options.column.subarray(options.start[person], options.start[person + 1]);
}

function itemsOpenToAny({ options: { start, column } }: Problem, people: readonly number[]): Set<number> {
  const items = new Set<number>();
  for (const person of people) {
    for (let option = start[person]; option < start[person + 1]; option++) items.add(column[option]);
  }
  return items;
}

/** Splits people for whom no room can be made into Hall sets: all who compete, however indirectly, for the same seats. */
function hallSets(seating: Seating, stuck: readonly number[]): Shortage[] {
  const { problem, holders, used, children } = seating;
  const { start, column } = problem.options;
  const linked = new DisjointSets(used.length);
  const find = (node: number) => linked.find(node);
  const isReached = new Uint8Array(used.length);
  const reached: number[] = [];
  const push = (from: number, to: number) => {
    if (!isReached[to]) reached.push(to);
    isReached[to] = 1;
    linked.join(to, from);
  };
  const pushAway = (person: number, from: number) => {
    for (let option = start[person]; option < start[person + 1]; option++) push(from, column[option]);
  };
  for (const person of stuck) pushAway(person, column[start[person]]);
  // Follows where an extra person at each node of the limit tree would push somebody.
  for (const node of reached) {
    if (node < holders.length && seating.isClosed(node)) continue;
    if (used[node] < problem.tree.upper[node]) push(node, problem.tree.parent[node]);
    for (const child of children[node]) if (used[child] > 0) push(node, child);
    for (const holder of holders[node] ?? []) pushAway(holder, node);
  }

  const sets = new Map<number, Shortage>();
  for (const person of stuck) {
    const key = find(column[start[person]]);
    const set = sets.get(key) ?? { kind: "crowded", unplaced: [], rivals: [], items: [] };
    sets.set(key, set).get(key)?.unplaced.push(person);
  }
  const isStuck = new Set(stuck);
  for (const person of problem.personIndex.values()) {
    const item = isStuck.has(person) ? column[start[person]] : seating.allocation[person];
    if (isReached[item] && problem.people[person].pin === NONE) sets.get(find(item))?.rivals.push(person);
  }
  return [...sets.values()];
}

/** People who may have the same items, when all that is known is why each of those cannot take them. */
function byOwnList(problem: Problem, people: readonly number[]): Shortage[] {
  const sets = groupBy(people, (person) => {
    const options = itemsOpenTo(problem, person);
    return options.length > 0 ? options.toSorted().join() : `none of ${problem.people[person].listed.toSorted()}`;
  });
  return Array.from(sets.values(), (unplaced) => ({ kind: "crowded", unplaced, rivals: unplaced, items: [] }));
}

function inDocumentOrder({ itemIndex }: Problem): (items: Set<number>) => number[] {
  const row = new Int32Array(itemIndex.size);
  for (const [place, item] of [...itemIndex.values()].entries()) row[item] = place;
  return (items) => [...items].sort((a, b) => row[a] - row[b]);
}

export function findShortages(seating: Seating): Shortage[] {
  const { problem, allocation } = seating;
  const unplaced = [...problem.personIndex.values()].filter((person) => allocation[person] === NONE);
  if (unplaced.length === 0) return [];
  const room = seating.room(NONE, (node) => node < problem.items.length && seating.isClosed(node));
  const isRoomCertain = problem.groups.length === 0 || (problem.tree.exact && problem.items.every(({ min }) => !min));
  const causeOf = (person: number) => {
    const options = itemsOpenTo(problem, person);
    const { listed } = problem.people[person];
    if (listed.length === 0) return "empty-list";
    if (listed.every((item) => !isOpenTo(problem.items[item], problem.people[person]))) return "nothing-open";
    if (options.some((item) => seating.allowsMove(NONE, item))) return "room-elsewhere";
    if (options.some((item) => room[item])) return isRoomCertain ? "room-elsewhere" : "own-list";
    return options.length > 0 ? "hall-set" : "own-list";
  };
  const causes = unplaced.map(causeOf);
  const having = (cause: (typeof causes)[number]) => unplaced.filter((_, index) => causes[index] === cause);
  const sorted = inDocumentOrder(problem);
  const crowded = [...hallSets(seating, having("hall-set")), ...byOwnList(problem, having("own-list"))];
  for (const set of crowded) set.items = sorted(itemsOpenToAny(problem, set.rivals));
  const others = (["room-elsewhere", "empty-list", "nothing-open"] as const).map(
    (kind): Shortage => ({ kind, unplaced: having(kind), rivals: [], items: [] }),
  );
  return [...crowded, ...others]
    .filter((shortage) => shortage.unplaced.length > 0)
    .sort((a, b) => b.unplaced.length - a.unplaced.length);
}
