import { rememberedWeakly } from "../base/memo.ts";
import { rankMoves } from "../explain/moves.ts";
import { type ChoicesReceived, choiceOf, placesOf } from "../explain/statistics.ts";
import { nameOf, oneLine } from "../messages/text.ts";
import { ordinal } from "../messages/words.ts";
import { NO_LIMIT, type RosterEntry } from "../problem/document.ts";
import { roomIn } from "../problem/feasibility/room.ts";
import { type Allocation, NONE, type Problem } from "../problem/problem.ts";
import type { Move, Result } from "../rules/types.ts";

const NO_SEAT = "(no seat)";

const byId = rememberedWeakly((entries: readonly RosterEntry[]) => new Map(entries.map((entry) => [entry.id, entry])));

/** Somebody who answered, or is on the roster, or has since left. */
export function personWith({ people, personIndex, unanswered }: Problem, id: string): RosterEntry {
  return people[personIndex.get(id) ?? NONE] ?? byId(unanswered).get(id) ?? { id };
}

export function personName(problem: Problem, id: string): string {
  return nameOf(personWith(problem, id));
}

export function itemName({ items, itemIndex }: Problem, id: string | null): string {
  return id === null ? NO_SEAT : nameOf(items[itemIndex.get(id) ?? NONE] ?? { id });
}

/** Person, item and which choice it was, for all who answered and then all who did not. */
export function allocationRows(problem: Problem, allocation: Allocation, result: Partial<Result>): string[][] {
  const { people, items, personIndex, unanswered } = problem;
  const silent = new Set(unanswered.map(({ id }) => id));
  const itemNames = items.map(nameOf);
  const rows = [...personIndex.values()].map((index) => {
    const person = people[index];
    const choice = choiceOf(person, allocation[index]);
    const marks = choice ? [ordinal(choice)] : [];
    if (silent.has(person.id)) marks.push("did not answer");
    if (person.pin !== NONE) marks.push(person.isKept ? "kept" : "pinned");
    return [nameOf(person), itemNames[allocation[index]] ?? NO_SEAT, marks.join(", ")];
  });
  const leftovers = new Map(result.unanswered?.map(({ person, item }) => [person, item]));
  for (const entry of unanswered.filter(({ id }) => !personIndex.has(id))) {
    const item = leftovers.get(entry.id) ?? null;
    rows.push([nameOf(entry), itemName(problem, item), `did not answer${item === null ? "" : ", leftover seat"}`]);
  }
  return rows;
}

/** Person, from and to, each item with which choice it is. */
export function moveRows(problem: Problem, moves: readonly Move[]): string[][] {
  const described = (item: string | null, choice: number | null) =>
    `${itemName(problem, item)}${choice ? ` (${ordinal(choice)})` : ""}`;
  return rankMoves(problem, moves).map(({ person, from, to, fromChoice, toChoice }) => [
    personName(problem, person),
    described(from, fromChoice),
    described(to, toChoice),
  ]);
}

/** A header, and each group's load beside its bounds. Nothing where there are no groups. */
export function loadRows(problem: Problem, allocation: Allocation, result: Partial<Result>): string[][] {
  const groups = problem.document.groups ?? [];
  if (groups.length === 0) return [];
  const room = roomIn(problem, placesOf(problem, allocation, result)).groups;
  const hasMinimums = groups.some(({ min }) => min);
  const rows = groups.map(({ id, capacity, min = 0 }, row) => [
    oneLine(id),
    ...[room[row].load, ...(hasMinimums ? [min] : []), capacity === NO_LIMIT ? "none" : capacity].map(String),
  ]);
  return [["Group", "Load", ...(hasMinimums ? ["Minimum"] : []), "Limit"], ...rows];
}

/** Who they are that have a seat that they did not list. */
export function offListLabel({ people }: Problem, allocation: Allocation): string {
  const offList = people.filter((person, index) => allocation[index] !== NONE && !choiceOf(person, allocation[index]));
  if (offList.every(({ isKept }) => isKept)) return "Kept their seat";
  return offList.every(({ pin, isKept }) => pin !== NONE && !isKept) ? "Pinned, not listed" : "Not on their list";
}

export interface Band {
  kind: "choice" | "off-list" | "unplaced";
  label: string;
  count: number;
}

/** The choices received in at most `most` bands, the last of which takes the tail, and then everybody else. */
export function choiceBands({ choices, offList, unplaced }: ChoicesReceived, label: string, most = 10): Band[] {
  const bands = choices
    .slice(0, most)
    .map((count, level): Band => ({ kind: "choice", label: `${ordinal(level + 1)} choice`, count }));
  if (choices.length > most) {
    bands[most - 1].label = `${ordinal(most)} to ${ordinal(choices.length)}`;
    for (const count of choices.slice(most)) bands[most - 1].count += count;
  }
  if (offList > 0) bands.push({ kind: "off-list", label, count: offList });
  if (unplaced > 0) bands.push({ kind: "unplaced", label: "No seat", count: unplaced });
  return bands;
}
