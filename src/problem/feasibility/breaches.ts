import type { Issue } from "../../base/errors.ts";
import { constraintIssue } from "../../messages/issues/constraints.ts";
import { CONSTRAINT_KINDS } from "../constraints/table.ts";
import { type Allocation, listedLevel, NONE, type Problem } from "../problem.ts";

/** Every constraint that an allocation breaks: people's first, then those of items and groups. */
export function breaches(problem: Problem, allocation: Allocation): Issue[] {
  const { people, items, personIndex } = problem;
  const holders = items.map((): string[] => []);
  for (const [person, index] of personIndex) holders[allocation[index]]?.push(person);
  const issues = CONSTRAINT_KINDS.flatMap((kind) => kind.breaches(problem, allocation, holders));
  const named = new Set(issues.map(({ person }) => person));
  for (const [person, index] of personIndex) {
    const item = allocation[index];
    if (item === NONE || item === people[index].pin || named.has(person)) continue;
    if (listedLevel(people[index], item) !== NONE) continue;
    issues.push(constraintIssue("not-on-list", { person, item: items[item].id }));
  }
  return [
    ...issues.filter(({ person }) => person !== undefined),
    ...issues.filter(({ person }) => person === undefined),
  ];
}
