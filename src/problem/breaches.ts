import type { Issue } from "../base/errors.ts";
import { sum } from "../base/integers.ts";
import { countOf, listOf, peopleCount, quote } from "../messages/words.ts";
import { type Allocation, listedLevel, NONE, type Problem } from "./problem.ts";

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
    const has = `${quote(item)} has ${peopleCount(count)}`;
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
