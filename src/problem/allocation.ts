import { ConstraintError, InputError, type Issue } from "../base/errors.ts";
import { sum } from "../base/integers.ts";
import { LIMITS } from "../base/limits.ts";
import { isRecord } from "../base/untrusted.ts";
import { countOf, listOf, quote } from "../base/words.ts";
import type { Assignment, Placement } from "./document.ts";
import { Inspector } from "./inspector.ts";
import { type Allocation, listedLevel, NONE, optionOf, type Problem } from "./problem.ts";

/** The level of having no seat, which is worse than any other. */
export const NO_SEAT_LEVEL = 2 ** 30;

export function toAssignment({ personIndex, items }: Problem, allocation: Allocation): Placement[] {
  return Array.from(personIndex, ([person, index]) => ({ person, item: items[allocation[index]]?.id ?? null }));
}

export function countsOf({ items }: Problem, allocation: Allocation): Int32Array {
  const counts = new Int32Array(items.length);
  for (const item of allocation) if (item !== NONE) counts[item]++;
  return counts;
}

export function placedCount(allocation: Allocation): number {
  return allocation.reduce((placed, item) => placed + Number(item !== NONE), 0);
}

export function levelsOf(problem: Problem, allocation: Allocation): Int32Array {
  return allocation.map((item, person) =>
    item === NONE ? NO_SEAT_LEVEL : problem.options.level[optionOf(problem, person, item)],
  );
}

function personalBreach({ people, items }: Problem, index: number, item: number): string | undefined {
  const person = people[index];
  if (person.pin !== NONE && item !== person.pin) return `is pinned to ${quote(items[person.pin].id)} and lacks it`;
  if (item === NONE) return undefined;
  if (person.bans.has(item)) return `has ${quote(items[item].id)} but is banned from it`;
  const isAllowed = item === person.pin || listedLevel(person, item) !== NONE;
  return isAllowed ? undefined : `has ${quote(items[item].id)}, which is not on their list`;
}

/** Every constraint that an allocation breaks. */
export function breaches(problem: Problem, allocation: Allocation): Issue[] {
  const { people, items, groups, limits } = problem;
  const issues: Issue[] = [];
  const holders = items.map((): string[] => []);
  for (const [person, index] of problem.personIndex) {
    holders[allocation[index]]?.push(people[index].id);
    const breach = personalBreach(problem, index, allocation[index]);
    if (breach) issues.push({ person, message: `${quote(person)} ${breach}.` });
  }
  for (const [item, index] of problem.itemIndex) {
    const { capacity, min, mayClose } = items[index];
    const count = holders[index].length;
    const has = `${quote(item)} has ${countOf(count, "person", "people")}`;
    if (count > capacity) {
      const names = listOf(holders[index].map(quote), 10);
      issues.push({ item, message: `${has} (${names}) for ${countOf(capacity, "seat")}.` });
    } else if (count < min && !(mayClose && count === 0)) {
      issues.push({ item, message: `${has}, under its minimum of ${min}.` });
    }
  }
  for (const [index, { id, capacity, members }] of groups.entries()) {
    const whole = limits.groups[index];
    if (sum(whole.members.map(({ column, load }) => load * holders[column].length)) <= whole.capacity) continue;
    const load = Number(sum(members.map(({ item, load }) => load * holders[item].length)).toFixed(6));
    issues.push({ group: id, message: `${quote(id)} has a load of ${load}, over the limit of ${capacity}.` });
  }
  return issues;
}

/** Checks the shape of an untrusted assignment, or of a result that holds one. Its ids may be any. */
export function readAssignment(given: unknown, subject: string): Assignment {
  const inspector = new Inspector();
  const list = inspector.list({}, subject, isRecord(given) ? given.assignment : given, 2 * LIMITS.people);
  const seen = new Set<string>();
  for (const [row, entry] of list.entries()) {
    const place = { path: `assignment[${row}]` };
    if (!isRecord(entry)) {
      inspector.expected(place, "Each entry", "an object with a person and an item", entry);
      continue;
    }
    const person = inspector.id(place, "The person", entry.person);
    if (entry.item !== null) inspector.id(place, "The item (null for no seat)", entry.item);
    if (person === undefined) continue;
    if (seen.has(person)) inspector.report({ ...place, person }, `${quote(person)} appears twice.`);
    seen.add(person);
  }
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);
  return list as Assignment;
}

/** Indexes an untrusted assignment. Rows for people who did not answer are passed over: they are outside verdicts. */
export function toAllocation(problem: Problem, given: Assignment | { assignment: Assignment }): Allocation {
  const { personIndex, itemIndex, people } = problem;
  const inspector = new Inspector();
  const unanswered = new Set(problem.unanswered.map(({ id }) => id));
  const missing = new Set(personIndex.keys());
  const allocation = new Int32Array(people.length).fill(NONE);
  for (const [row, { person, item }] of readAssignment(given, "The allocation").entries()) {
    const place = { path: `assignment[${row}]` };
    const index = personIndex.get(person);
    missing.delete(person);
    if (index === undefined && !unanswered.has(person)) {
      inspector.unknown(place, "person", person, personIndex.keys(), "The allocation names");
    }
    if (item === null) continue;
    if (!itemIndex.has(item))
      inspector.unknown({ ...place, person }, "item", item, itemIndex.keys(), `${quote(person)} has`);
    else if (index !== undefined) allocation[index] = itemIndex.get(item) ?? NONE;
  }
  for (const person of missing) {
    inspector.report({ person }, `The allocation leaves out ${quote(person)}. For no seat, list them without an item.`);
  }
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);
  const broken = breaches(problem, allocation);
  if (broken.length > 0) throw new ConstraintError(broken);
  return allocation;
}
