import { InputError, type Issue } from "../../base/errors.ts";
import { range } from "../../base/integers.ts";
import { nearest } from "../../base/nearest.ts";
import { didYouMean, listOf, quote } from "../../messages/words.ts";
import type { Problem } from "../../problem/problem.ts";

const MOST_NAMED = 10;

/** People's indices, first to last: in the order given, or else in that of the seed's lottery. */
export function priorityOrder({ people, personIndex }: Problem, given?: readonly string[]): number[] {
  if (given === undefined) return range(people.length);
  if (!Array.isArray(given) || given.some((id) => typeof id !== "string")) {
    throw new InputError("The priority order must be a list of people's ids, as text.");
  }
  const issues: Issue[] = [];
  const order = new Set<number>();
  for (const id of given) {
    const person = personIndex.get(id);
    if (person === undefined) {
      const suggestion = issues.length < MOST_NAMED ? nearest(id, personIndex.keys()) : undefined;
      const message = `The priority order names ${quote(id)}, who is not among the people.${didYouMean(suggestion)}`;
      issues.push({ message, person: id, suggestion });
    } else if (order.has(person)) {
      issues.push({ message: `The priority order names ${quote(id)} more than once.`, person: id });
    } else order.add(person);
  }
  const missing = [...personIndex].filter(([, person]) => !order.has(person)).map(([id]) => quote(id));
  if (missing.length > 0) issues.push({ message: `The priority order leaves out ${listOf(missing, MOST_NAMED)}.` });
  if (issues.length > 0) throw new InputError(issues);
  return [...order];
}
