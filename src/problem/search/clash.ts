import { groupBy } from "../../base/collections.ts";
import type { Control } from "../../base/control.ts";
import { ConstraintError, type Issue } from "../../base/errors.ts";
import { sum } from "../../base/integers.ts";
import { clashIssue } from "../../messages/issues/clash.ts";
import { bestAssignment } from "../../solvers/assign.ts";
import { columnsUnderMinimums, obeysLimits } from "../../solvers/limit-tree.ts";
import type { AssignmentTask, GroupLimit } from "../../solvers/model.ts";
import { countsOf } from "../allocation.ts";
import { expand, type ItemDocument } from "../document.ts";
import { NONE, type Problem } from "../problem.ts";
import { isOpenTo } from "../tags.ts";

type Constraint =
  | { kind: "pin" | "ban"; person: number; item: number }
  | { kind: "capacity" | "minimum" | "eligibility"; item: number }
  | { kind: "group-limit" | "group-minimum"; group: number };

// In list entries looked at. When it runs out the set still clashes, but a smaller one may too.
const SHRINKING_EFFORT = 2e7;
const EFFORT_OF_A_TRY = 20_000;
const FEWEST_TRIES = 100;

function constraintsOf({ people, items, groups, personIndex, itemIndex }: Problem): Constraint[] {
  const constraints: Constraint[] = [];
  for (const person of personIndex.values()) {
    if (people[person].pin !== NONE) constraints.push({ kind: "pin", person, item: people[person].pin });
    for (const item of people[person].bans) {
      const isBan = item === people[person].pin || isOpenTo(items[item], people[person]);
      if (isBan) constraints.push({ kind: "ban", person, item });
    }
  }
  for (const item of itemIndex.values())
    if (items[item].openTo.length > 0) constraints.push({ kind: "eligibility", item });
  for (const group of groups.keys()) if (groups[group].min > 0) constraints.push({ kind: "group-minimum", group });
  for (const item of itemIndex.values()) if (items[item].min > 0) constraints.push({ kind: "minimum", item });
  for (const item of itemIndex.values()) constraints.push({ kind: "capacity", item });
  for (const group of groups.keys()) constraints.push({ kind: "group-limit", group });
  return constraints;
}

/** The groups with those of their limits and minimums that are among the constraints. */
function groupsWith({ limits, people }: Problem, constraints: readonly Constraint[]): GroupLimit[] {
  const byGroup = groupBy(constraints, (constraint) => ("group" in constraint ? constraint.group : undefined));
  return Array.from(byGroup, ([group, own]) => {
    const { capacity, minimum, members } = limits.groups[group];
    const has = (kind: Constraint["kind"]) => own.some((constraint) => constraint.kind === kind);
    const noLimit = people.length * sum(members.map(({ load }) => load));
    return { members, capacity: has("group-limit") ? capacity : noLimit, minimum: has("group-minimum") ? minimum : 0 };
  });
}

/** The problem under these constraints alone. Dropping one only ever adds allocations. */
function taskWith(problem: Problem, constraints: readonly Constraint[]): AssignmentTask {
  const { people, items, limits } = problem;
  const capacity = new Int32Array(items.length).fill(people.length);
  const minimum = new Int32Array(items.length);
  const required = new Uint8Array(people.length);
  const isRestricted = new Uint8Array(items.length);
  const banned = new Set<number>();
  for (const constraint of constraints) {
    if (constraint.kind === "pin") required[constraint.person] = 1;
    else if (constraint.kind === "ban") banned.add(constraint.person * items.length + constraint.item);
    else if (constraint.kind === "eligibility") isRestricted[constraint.item] = 1;
    else if (constraint.kind === "capacity") capacity[constraint.item] = limits.capacity[constraint.item];
    else if (constraint.kind === "minimum") minimum[constraint.item] = limits.minimum[constraint.item];
  }
  const groups = groupsWith(problem, constraints);
  const inMinimum = columnsUnderMinimums({ groups });
  const start = [0];
  const column: number[] = [];
  for (const [index, person] of people.entries()) {
    const { listed, pin } = person;
    for (const item of required[index] ? [pin] : new Set([...listed, pin])) {
      // Only a pin or a minimum can force anybody on to an item.
      const matters = required[index] || minimum[item] > 0 || inMinimum.has(item);
      if (!matters || banned.has(index * items.length + item)) continue;
      if (item === pin || !isRestricted[item] || isOpenTo(items[item], person)) column.push(item);
    }
    start.push(column.length);
  }
  return {
    edges: { start: Int32Array.from(start), column: Int32Array.from(column) },
    limits: { capacity, minimum, mayClose: limits.mayClose, groups },
    score: new Float64Array(column.length),
    required,
  };
}

/** A deletion filter (Chinneck and Dravnieks, 1991): drops ever smaller runs for as long as the rest provably clash. */
async function shrink(problem: Problem, clashing: Constraint[], control: Control): Promise<Constraint[]> {
  const costOfTry = EFFORT_OF_A_TRY + problem.options.column.length;
  const allowed = Math.max(FEWEST_TRIES, (SHRINKING_EFFORT * control.effort) / costOfTry);
  let tries = allowed;
  for (let run = 2 ** Math.floor(Math.log2(clashing.length)); run >= 1; run /= 2) {
    for (let end = clashing.length; end > 0 && tries > 0; end -= run, tries--) {
      if (!(await control.checkpoint({ stage: "Finding the constraints that clash", spent: 1 - tries / allowed })))
        return clashing;
      const rest = [...clashing.slice(0, Math.max(0, end - run)), ...clashing.slice(end)];
      if ((await bestAssignment(taskWith(problem, rest), control)).status === "infeasible") clashing = rest;
    }
  }
  return clashing;
}

function describe({ people, items, groups, document }: Problem, constraint: Constraint): Issue {
  if ("group" in constraint) {
    const { id: group, capacity, min, members } = groups[constraint.group];
    const ids = members.map(({ item }) => items[item].id).sort();
    return constraint.kind === "group-limit"
      ? clashIssue("clashing-group-limit", { group, capacity, items: ids })
      : clashIssue("clashing-group-minimum", { group, min, items: ids });
  }
  const { id: item, capacity, min, mayClose } = items[constraint.item];
  if ("person" in constraint) {
    const { id: person, isKept } = people[constraint.person];
    return clashIssue(constraint.kind === "pin" && isKept ? "clashing-kept-seat" : `clashing-${constraint.kind}`, {
      person,
      item,
    });
  }
  if (constraint.kind === "capacity") return clashIssue("clashing-seats", { item, capacity });
  if (constraint.kind === "minimum") return clashIssue("clashing-minimum", { item, min, mayClose });
  const stated = document.items.map((each) => expand<ItemDocument>(each)).find(({ id }) => id === item);
  return clashIssue("clashing-eligibility", { item, openTo: stated?.openTo ?? [] });
}

/** People's lists are no constraint, but a user must hear when they are what starves the minimums. */
function describeDemand({ people, items, groups }: Problem, clashing: readonly Constraint[]): Issue[] {
  const needs = clashing.flatMap((constraint) => {
    if (constraint.kind === "minimum") return { of: [constraint.item], people: items[constraint.item].min };
    if (constraint.kind !== "group-minimum") return [];
    const { min, members } = groups[constraint.group];
    const heaviest = members.reduce((most, { load }) => Math.max(most, load), 0);
    return members.length === 0 ? [] : { of: members.map(({ item }) => item), people: min / heaviest };
  });
  const starved = new Set(needs.flatMap(({ of }) => of));
  const willing = people.filter(
    (person) =>
      starved.has(person.pin) || person.listed.some((item) => starved.has(item) && isOpenTo(items[item], person)),
  );
  if (willing.length >= sum(needs.map(({ people }) => people))) return [];
  const ids = Array.from(starved, (item) => items[item].id);
  return [clashIssue("too-few-takers", { people: willing.map(({ id }) => id).sort(), items: ids.sort() })];
}

/** For a problem without a feasible allocation: a small set of its constraints that cannot all be met. */
export async function clashError(problem: Problem, control: Control): Promise<ConstraintError> {
  const clashing = await shrink(problem, constraintsOf(problem), control);
  return new ConstraintError([
    clashIssue("constraints-clash", {}),
    ...clashing.map((constraint) => describe(problem, constraint)),
    ...describeDemand(problem, clashing),
  ]);
}

/** Throws when the pins alone break a ban, a capacity or a group's limit. */
export async function requirePinsFit(problem: Problem, control: Control): Promise<void> {
  const { people, items, limits } = problem;
  if (people.every(({ pin }) => pin === NONE)) return;
  const pinned = Int32Array.from(people, ({ pin }) => pin);
  const groups = limits.groups.map((group) => ({ ...group, minimum: 0 }));
  const fits = obeysLimits({ ...limits, minimum: new Int32Array(items.length), groups }, countsOf(problem, pinned));
  if (!fits || people.some(({ pin, bans }) => bans.has(pin))) throw await clashError(problem, control);
}
