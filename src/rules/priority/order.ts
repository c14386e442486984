import { InputError, type Issue } from "../../base/errors.ts";
import { orderedBy, range } from "../../base/integers.ts";
import { nearest } from "../../base/nearest.ts";
import type { Message } from "../../messages/catalogue.ts";
import { ruleIssue } from "../../messages/issues/rules.ts";
import { ruleNote } from "../../messages/notes/rules.ts";
import { NONE, type Problem } from "../../problem/problem.ts";

const MOST_SUGGESTIONS = 10;

/** It may name people who did not answer, and leave out those whose seat is settled without a list. */
function givenOrder({ people, personIndex, unanswered }: Problem, given: readonly string[]): number[] {
  if (!Array.isArray(given) || given.some((id) => typeof id !== "string")) {
    throw new InputError([ruleIssue("order-not-ids", {})]);
  }
  const silent = new Set(unanswered.map(({ id }) => id));
  const issues: Issue[] = [];
  const named = new Set<string>();
  for (const person of given) {
    if (!personIndex.has(person) && !silent.has(person)) {
      const suggestion =
        issues.length < MOST_SUGGESTIONS ? nearest(person, [...personIndex.keys(), ...silent]) : undefined;
      issues.push(ruleIssue("order-names-stranger", { person, suggestion }));
    } else if (named.has(person)) issues.push(ruleIssue("order-repeats", { person }));
    else named.add(person);
  }
  const left = [...personIndex].filter(([id]) => !named.has(id));
  const missing = left.filter(([id, index]) => !people[index].isKept && !silent.has(id)).map(([id]) => id);
  if (missing.length > 0) issues.push(ruleIssue("order-leaves-out", { people: missing }));
  if (issues.length > 0) throw new InputError(issues);
  const indexes = Array.from(named, (id) => personIndex.get(id) ?? NONE).filter((index) => index !== NONE);
  return [...indexes, ...left.map(([, index]) => index).sort((a, b) => a - b)];
}

/** People first to last: by tier, and within a tier in the order given, or else in that of the seed's lottery. */
export function priorityOrder(
  problem: Problem,
  given?: readonly string[],
): { order: number[]; ids: string[]; notes: Message[] } {
  const { people, tiers } = problem;
  const asked = given === undefined ? range(people.length) : givenOrder(problem, given);
  const order =
    tiers === 1
      ? asked
      : Array.from(
          orderedBy(asked.length, (turn) => people[asked[turn]].tier),
          (turn) => asked[turn],
        );
  const choosers = (all: number[]) => all.filter((person) => people[person].pin === NONE).join();
  const isOverruled = given !== undefined && choosers(order) !== choosers(asked);
  return {
    order,
    ids: order.map((person) => people[person].id),
    notes: isOverruled ? [ruleNote("order-within-tiers", {})] : [],
  };
}
