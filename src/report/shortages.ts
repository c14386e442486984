import { sum } from "../base/integers.ts";
import type { Seating } from "../explain/seating.ts";
import type { Shortage } from "../explain/shortages.ts";
import { atMost, namesOf } from "../messages/text.ts";
import { peopleCount } from "../messages/words.ts";
import { NONE, type Person, type Problem } from "../problem/problem.ts";
import { isOpenTo } from "../problem/tags.ts";

const MOST_FACTS = 4;

const pick = <Entry>(entries: readonly Entry[], indexes: Iterable<number>) => Array.from(indexes, (at) => entries[at]);
const verb = (subjects: readonly unknown[], one: string, many: string) => (subjects.length === 1 ? one : many);

function seatsOn({ problem, holders }: Seating, items: readonly number[]): string {
  const seats = sum(items.map((item) => problem.items[item].capacity));
  const pinned = items.flatMap((item) => holders[item]).filter((person) => problem.people[person].pin !== NONE);
  const total = `${seats === 1 ? "one seat" : `${seats} seats`}${verb(items, "", " between them")}`;
  if (pinned.length === 0) return total;
  const share = pinned.length === seats ? "" : `${pinned.length} `;
  const isKept = (person: number) => problem.people[person].isKept;
  if (pinned.some(isKept))
    return `${total}, ${share}kept from the earlier round${pinned.every(isKept) ? "" : " or pinned"}`;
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
  const restricted: Person[] = [];
  const hasSeatless = items.some(({ capacity }) => capacity === 0);
  for (const person of pick(people, rivals)) {
    if (hasSeatless) for (const item of person.listed) if (items[item].capacity === 0) seatless.add(item);
    if (person.bans.size === 0) continue;
    const barred = [...person.listed].filter((item) => person.bans.has(item));
    const banned = barred.filter((item) => isOpenTo(items[item], person));
    if (barred.length > banned.length) restricted.push(person);
    if (banned.length > 0) bans.push(`${namesOf([person])} is banned from ${namesOf(pick(items, banned), 5)}.`);
  }
  if (restricted.length > 0) {
    bans.unshift(
      `${restricted.length > 2 ? peopleCount(restricted.length) : namesOf(restricted)} also listed items that are not open to them.`,
    );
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
  if (kind === "nothing-open") return `${names}: nothing on their list is open to them.`;
  const whom = verb(unplaced, "them", `any one of these ${peopleCount(unplaced.length)}`);
  return `${names}: a seat could be found for ${whom}, if need be by moving others. This allocation does not place the most people.`;
}
