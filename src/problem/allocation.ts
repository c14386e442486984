import { ConstraintError, InputError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { isRecord } from "../base/untrusted.ts";
import { quote } from "../messages/words.ts";
import { columnCounts } from "../solvers/aims.ts";
import { breaches } from "./breaches.ts";
import type { Assignment, Placement } from "./document.ts";
import { Inspector } from "./inspector.ts";
import { type Allocation, NONE, optionOf, type Problem } from "./problem.ts";

/** The level of having no seat, which is worse than any other. */
export const NO_SEAT_LEVEL = 2 ** 30;

export function toAssignment({ personIndex, items }: Problem, allocation: Allocation): Placement[] {
  return Array.from(personIndex, ([person, index]) => ({ person, item: items[allocation[index]]?.id ?? null }));
}

export function countsOf({ items }: Problem, allocation: Allocation): Int32Array {
  return columnCounts(allocation, items.length);
}

export function placedCount(allocation: Allocation): number {
  return allocation.reduce((placed, item) => placed + Number(item !== NONE), 0);
}

export function heldLevels(problem: Problem, allocation: Allocation): Int32Array {
  return allocation.map((item, person) =>
    item === NONE ? NO_SEAT_LEVEL : problem.options.level[optionOf(problem, person, item)],
  );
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
