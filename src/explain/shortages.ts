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

/** Where an extra person at a node of the limit tree would push somebody. */
function onward({ problem, holders, used, children }: Seating, node: number): number[] {
  return [
    ...(used[node] < problem.tree.upper[node] ? [problem.tree.parent[node]] : []),
    ...children[node].filter((child) => used[child] > 0),
    ...itemsOpenToAny(problem, holders[node] ?? []),
  ];
}

/** Splits people for whom no room can be made into Hall sets: all who compete, however indirectly, for the same seats. */
function hallSets(seating: Seating, stuck: readonly number[]): Shortage[] {
  const { problem, holders } = seating;
  const linked = new DisjointSets(seating.used.length);
  const find = (node: number) => linked.find(node);
  const reached = new Set<number>();
  const join = (node: number, others: Iterable<number>) => {
    for (const other of others) {
      reached.add(other);
      linked.join(other, node);
    }
  };
  for (const person of stuck) join(itemsOpenTo(problem, person)[0], itemsOpenTo(problem, person));
  for (const node of reached) if (node >= holders.length || !seating.isClosed(node)) join(node, onward(seating, node));

  const sets = new Map<number, Shortage>();
  for (const person of stuck) {
    const key = find(itemsOpenTo(problem, person)[0]);
    const set = sets.get(key) ?? { kind: "crowded", unplaced: [], rivals: [], items: [] };
    sets.set(key, set).get(key)?.unplaced.push(person);
  }
  const isStuck = new Set(stuck);
  for (const person of problem.personIndex.values()) {
    const item = isStuck.has(person) ? itemsOpenTo(problem, person)[0] : seating.allocation[person];
    if (reached.has(item) && problem.people[person].pin === NONE) sets.get(find(item))?.rivals.push(person);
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
