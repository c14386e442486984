import { groupBy, without } from "../base/collections.ts";
import { DisjointSets } from "../base/disjoint-sets.ts";
import { sum } from "../base/integers.ts";
import { atMost, namesOf } from "../messages/text.ts";
import { peopleCount } from "../messages/words.ts";
import { NONE, type Problem } from "../problem/problem.ts";
import { isOpenTo } from "../problem/tags.ts";
import type { Seating } from "./seating.ts";

/** Unplaced people who have one cause in common. */
export interface Shortage {
  /** "crowded": `rivals` may have only `items`, and none of those can take anybody more. */
  kind: "empty-list" | "crowded" | "room-elsewhere";
  unplaced: number[];
  /** The unplaced and, where it is known that they have nowhere else to go, those who hold the items. */
  rivals: number[];
  items: number[];
}

const MOST_FACTS = 4;

function itemsOpenTo({ options }: Problem, person: number): Int32Array {
  return options.column.subarray(options.start[person], options.start[person + 1]);
}

/** Where an extra person at a node of the limit tree would push somebody. */
function* onward({ problem, holders, used, children }: Seating, node: number): Iterable<number> {
  if (used[node] < problem.tree.upper[node]) yield problem.tree.parent[node];
  yield* children[node].filter((child) => used[child] > 0);
  for (const holder of holders[node] ?? []) yield* itemsOpenTo(problem, holder);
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

function inDocumentOrder({ itemIndex }: Problem): (items: Iterable<number>) => number[] {
  const row = new Int32Array(itemIndex.size);
  for (const [place, item] of [...itemIndex.values()].entries()) row[item] = place;
  return (items) => [...new Set(items)].sort((a, b) => row[a] - row[b]);
}

export function findShortages(seating: Seating): Shortage[] {
  const { problem, allocation } = seating;
  const unplaced = [...problem.personIndex.values()].filter((person) => allocation[person] === NONE);
  if (unplaced.length === 0) return [];
  const room = seating.room(NONE, (node) => node < problem.items.length && seating.isClosed(node));
  const isRoomCertain = problem.groups.length === 0 || (problem.tree.exact && problem.items.every(({ min }) => !min));
  const causeOf = (person: number) => {
    const options = itemsOpenTo(problem, person);
    if (problem.people[person].listed.length === 0) return "empty-list";
    if (options.some((item) => seating.allowsMove(NONE, item))) return "room-elsewhere";
    if (options.some((item) => room[item])) return isRoomCertain ? "room-elsewhere" : "own-list";
    return options.length > 0 ? "hall-set" : "own-list";
  };
  const causes = unplaced.map(causeOf);
  const having = (cause: (typeof causes)[number]) => unplaced.filter((_, index) => causes[index] === cause);
  const sorted = inDocumentOrder(problem);
  const crowded = [...hallSets(seating, having("hall-set")), ...byOwnList(problem, having("own-list"))];
  for (const set of crowded) set.items = sorted(set.rivals.flatMap((person) => [...itemsOpenTo(problem, person)]));
  const others = (["room-elsewhere", "empty-list"] as const).map(
    (kind): Shortage => ({ kind, unplaced: having(kind), rivals: [], items: [] }),
  );
  return [...crowded, ...others]
    .filter((shortage) => shortage.unplaced.length > 0)
    .sort((a, b) => b.unplaced.length - a.unplaced.length);
}

const pick = <Entry>(entries: readonly Entry[], indexes: Iterable<number>) => Array.from(indexes, (at) => entries[at]);
const verb = (subjects: readonly unknown[], one: string, many: string) => (subjects.length === 1 ? one : many);

function seatsOn({ problem, holders }: Seating, items: readonly number[]): string {
  const seats = sum(items.map((item) => problem.items[item].capacity));
  const pinned = items.flatMap((item) => holders[item]).filter((person) => problem.people[person].pin !== NONE);
  const total = `${seats === 1 ? "one seat" : `${seats} seats`}${verb(items, "", " between them")}`;
  if (pinned.length === 0) return total;
  const share = pinned.length === seats ? "" : `${pinned.length} `;
  return `${total}, ${share}taken by ${verb(pinned, "a pin", "pins")} for ${namesOf(pick(problem.people, pinned), 3)}`;
}

/** Why items with empty seats can take nobody more. */
function limitFacts(seating: Seating, items: readonly number[]): string[] {
  const { problem } = seating;
  const facts: string[] = [];
  const heldBack = new Map<number, number[]>();
  for (const item of items) {
    const [group] = seating.blockingGroups(item);
    if (group !== undefined) heldBack.set(group, [...(heldBack.get(group) ?? []), item]);
    else {
      const { min } = problem.items[item];
      facts.push(`${namesOf([problem.items[item]])} is closed, and needs at least ${min} people to run.`);
    }
  }
  for (const [group, members] of heldBack) {
    const limit = `The limit of ${problem.groups[group].capacity} for ${namesOf([problem.groups[group]])}`;
    facts.push(`${limit} leaves no room on ${namesOf(pick(problem.items, members), 5)}.`);
  }
  return facts;
}

/** What these people listed but may not have. */
function exclusionFacts({ people, items }: Problem, rivals: readonly number[]): string[] {
  const seatless = new Set<number>();
  const bans: string[] = [];
  for (const person of pick(people, rivals)) {
    for (const item of person.listed) if (items[item].capacity === 0) seatless.add(item);
    const barred = person.bans.size > 0 ? [...person.listed].filter((item) => person.bans.has(item)) : [];
    const banned = barred.filter((item) => isOpenTo(items[item], person));
    const closed = pick(items, without(barred, banned));
    if (closed.length > 0) {
      bans.push(`${namesOf(closed, 5)} ${verb(closed, "is", "are")} not open to ${namesOf([person])}.`);
    }
    if (banned.length > 0) bans.push(`${namesOf([person])} is banned from ${namesOf(pick(items, banned), 5)}.`);
  }
  const empty = pick(items, seatless);
  return empty.length > 0 ? [`${namesOf(empty, 5)} ${verb(empty, "has", "have")} no seats.`, ...bans] : bans;
}

function describeCrowding(seating: Seating, { rivals, items }: Shortage): string {
  const { problem } = seating;
  const exclusions = exclusionFacts(problem, rivals);
  const full = items.filter((item) => seating.isFull(item));
  const limits = limitFacts(
    seating,
    items.filter((item) => !seating.isFull(item)),
  );
  const facts = atMost(MOST_FACTS, [...limits, ...exclusions]);
  if (items.length === 0) return facts.join(" ");

  const who = rivals.length > 6 ? `${rivals.length} people` : namesOf(pick(problem.people, rivals));
  const accept = exclusions.length > 0 ? "can be given" : verb(rivals, "accepts", "accept");
  const what = `${who} ${accept} only ${namesOf(pick(problem.items, items), 6)}`;
  if (limits.length === 0)
    return [`${what}, which ${verb(full, "has", "have")} ${seatsOn(seating, full)}.`, ...facts].join(" ");
  const fullNames = namesOf(pick(problem.items, full), 5);
  const fullFact =
    full.length > 0 ? [`${fullNames} ${verb(full, "is", "are")} full, with ${seatsOn(seating, full)}.`] : [];
  return [`${what}.`, ...fullFact, ...facts].join(" ");
}

export function describeShortage(seating: Seating, shortage: Shortage): string {
  const { kind, unplaced } = shortage;
  const names = namesOf(pick(seating.problem.people, unplaced));
  if (kind === "crowded") return `${names}: ${describeCrowding(seating, shortage)}`;
  if (kind === "empty-list") return `${names}: they listed no item that they would accept.`;
  const whom = verb(unplaced, "them", `any one of these ${peopleCount(unplaced.length)}`);
  return `${names}: a seat could be found for ${whom}, if need be by moving others. This allocation does not place the most people.`;
}
