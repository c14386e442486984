import type { Control } from "../base/control.ts";
import { ConstraintError, type Issue } from "../base/errors.ts";
import { sum } from "../base/integers.ts";
import { clashIssue } from "../messages/issues/clash.ts";
import { bestAssignment } from "../solvers/assign.ts";
import { obeysLimits } from "../solvers/limit-tree.ts";
import type { AssignmentTask } from "../solvers/model.ts";
import { countsOf } from "./allocation.ts";
import { NONE, type Problem } from "./problem.ts";

type Constraint =
  | { kind: "pin" | "ban"; person: number; item: number }
  | { kind: "capacity" | "minimum"; item: number }
  | { kind: "group"; group: number };

// In list entries looked at. When it runs out the set still clashes, but a smaller one may too.
const SHRINKING_EFFORT = 2e7;
const EFFORT_OF_A_TRY = 20_000;

function constraintsOf({ people, items, groups, personIndex, itemIndex }: Problem): Constraint[] {
  const constraints: Constraint[] = [];
  for (const person of personIndex.values()) {
    if (people[person].pin !== NONE) constraints.push({ kind: "pin", person, item: people[person].pin });
    for (const item of people[person].bans) constraints.push({ kind: "ban", person, item });
  }
  for (const item of itemIndex.values()) if (items[item].min > 0) constraints.push({ kind: "minimum", item });
  for (const item of itemIndex.values()) constraints.push({ kind: "capacity", item });
  for (const group of groups.keys()) constraints.push({ kind: "group", group });
  return constraints;
}

/** The problem under these constraints alone. Dropping one only ever adds allocations. */
function taskWith({ people, items, limits }: Problem, constraints: readonly Constraint[]): AssignmentTask {
  const capacity = new Int32Array(items.length).fill(people.length);
  const minimum = new Int32Array(items.length);
  const required = new Uint8Array(people.length);
  const groups = [];
  const banned = new Set<number>();
  for (const constraint of constraints) {
    if (constraint.kind === "group") groups.push(limits.groups[constraint.group]);
    else if (constraint.kind === "pin") required[constraint.person] = 1;
    else if (constraint.kind === "ban") banned.add(constraint.person * items.length + constraint.item);
    else if (constraint.kind === "capacity") capacity[constraint.item] = limits.capacity[constraint.item];
    else minimum[constraint.item] = limits.minimum[constraint.item];
  }
  const start = [0];
  const column: number[] = [];
  for (const [person, { listed, pin }] of people.entries()) {
    for (const item of required[person] ? [pin] : new Set([...listed, pin])) {
      // Only a pin or a minimum can force anybody on to an item.
      const matters = required[person] || minimum[item] > 0;
      if (matters && !banned.has(person * items.length + item)) column.push(item);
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
  let tries = Math.max(30, (SHRINKING_EFFORT * control.effort) / costOfTry);
  for (let run = 2 ** Math.floor(Math.log2(clashing.length)); run >= 1; run /= 2) {
    for (let end = clashing.length; end > 0 && tries > 0; end -= run, tries--) {
      const rest = [...clashing.slice(0, Math.max(0, end - run)), ...clashing.slice(end)];
      if ((await bestAssignment(taskWith(problem, rest), control)).status === "infeasible") clashing = rest;
    }
  }
  return clashing;
}

function describe({ people, items, groups }: Problem, constraint: Constraint): Issue {
  if (constraint.kind === "group") {
    const { id, capacity, members } = groups[constraint.group];
    return clashIssue("clashing-group-limit", {
      group: id,
      capacity,
      items: members.map(({ item }) => items[item].id).sort(),
    });
  }
  const { id: item, capacity, min, mayClose } = items[constraint.item];
  if ("person" in constraint) {
    return clashIssue(`clashing-${constraint.kind}`, { person: people[constraint.person].id, item });
  }
  if (constraint.kind === "capacity") return clashIssue("clashing-seats", { item, capacity });
  return clashIssue("clashing-minimum", { item, min, mayClose });
}

/** People's lists are no constraint, but a user must hear when they are what starves the minimum sizes. */
function describeDemand({ people, items }: Problem, clashing: readonly Constraint[]): Issue[] {
  const starved = new Set(clashing.flatMap((each) => (each.kind === "minimum" ? [each.item] : [])));
  const willing = people.filter(({ listed, pin }) => starved.has(pin) || listed.some((item) => starved.has(item)));
  if (willing.length >= sum(Array.from(starved, (item) => items[item].min))) return [];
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
  const pinned = Int32Array.from(people, ({ pin }) => pin);
  const fits = obeysLimits({ ...limits, minimum: new Int32Array(items.length) }, countsOf(problem, pinned));
  if (!fits || people.some(({ pin, bans }) => bans.has(pin))) throw await clashError(problem, control);
}
