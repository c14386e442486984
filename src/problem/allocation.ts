import { ConstraintError, InputError } from "../base/errors.ts";
import { isRecord } from "../base/untrusted.ts";
import { documentIssue } from "../messages/issues/document.ts";
import { columnCounts } from "../solvers/aims.ts";
import type { Assignment, Placement } from "./document.ts";
import { breaches } from "./feasibility/breaches.ts";
import { type Allocation, NONE, optionOf, type Problem } from "./problem.ts";
import { MOST_PLACEMENTS } from "./validation/fields.ts";
import { Inspector } from "./validation/inspector.ts";

/** The level of having no seat, which is worse than any other. */
export const NO_SEAT_LEVEL = 2 ** 30;

export function toAssignment({ personIndex, items }: Problem, allocation: Allocation): Placement[] {
  const ids = items.map(({ id }) => id);
  const assignment: Placement[] = [];
  personIndex.forEach((index, person) => {
    assignment.push({ person, item: allocation[index] === NONE ? null : ids[allocation[index]] });
  });
  return assignment;
}

/** Undoes `toAssignment`, for a result just made from this problem. Anything else goes through `toAllocation`. */
export function ownAllocation(
  { personIndex, itemIndex }: Problem,
  { assignment }: { assignment: Assignment },
): Allocation {
  const allocation = new Int32Array(personIndex.size);
  let row = 0;
  for (const index of personIndex.values()) {
    const { item } = assignment[row++];
    allocation[index] = item === null ? NONE : (itemIndex.get(item) as number);
  }
  return allocation;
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
export function readAssignment(given: unknown, field: "allocation" | "assignment" | "previous" | "keep"): Assignment {
  const inspector = new Inspector();
  const rows = inspector.assignment({ field }, given, MOST_PLACEMENTS);
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);
  return rows as Assignment;
}

/** Everybody's place in an untrusted assignment or result, once each, leftover seats included. */
export function readPlaces(given: unknown, field: "previous" | "keep"): Assignment {
  const unanswered = (isRecord(given) && given.unanswered) || [];
  const [places, others] = [readAssignment(given, field), readAssignment(unanswered, field)];
  return others.length === 0
    ? places
    : [...new Map([...places, ...others].map((place) => [place.person, place])).values()];
}

/** Indexes an untrusted assignment. Rows for people who did not answer are passed over: they are outside verdicts. */
export function toAllocation(problem: Problem, given: Assignment | { assignment: Assignment }): Allocation {
  const { personIndex, itemIndex, people } = problem;
  const inspector = new Inspector();
  const unanswered = new Set(problem.unanswered.map(({ id }) => id));
  const missing = new Set(personIndex.keys());
  const allocation = new Int32Array(people.length).fill(NONE);
  for (const [row, { person, item }] of readAssignment(given, "allocation").entries()) {
    const place = { path: `assignment[${row}]` };
    const index = personIndex.get(person);
    missing.delete(person);
    if (index === undefined && !unanswered.has(person)) {
      inspector.unknown(place, "person", person, personIndex.keys(), "allocation");
    }
    if (item === null) continue;
    if (!itemIndex.has(item)) inspector.unknown({ ...place, person }, "item", item, itemIndex.keys(), "seat");
    else if (index !== undefined) allocation[index] = itemIndex.get(item) ?? NONE;
  }
  for (const person of missing) inspector.report(documentIssue("left-out-of-allocation", { person }));
  if (inspector.issues.length > 0) throw new InputError(inspector.issues);
  const broken = breaches(problem, allocation);
  if (broken.length > 0) throw new ConstraintError(broken);
  return allocation;
}
