import { countWhere, groupBy } from "../../base/collections.ts";
import type { Message } from "../../messages/catalogue.ts";
import { ruleNote } from "../../messages/notes/rules.ts";
import { placedCount } from "../../problem/allocation.ts";
import type { Assignment } from "../../problem/document.ts";
import { type Allocation, listedLevel, NONE, type Problem } from "../../problem/problem.ts";
import type { Rule } from "../rule.ts";
import { rulesThat } from "../table.ts";

function intensityNotes({ people: everybody }: Problem): Message[] {
  const people = everybody.filter(({ isKept }) => !isKept);
  const bySource = groupBy(people, ({ preference }) => preference.source);
  const noteOn = (source: "ranking" | "answers", code: "only-rankings" | "answers-completed") => {
    const givers = bySource.get(source) ?? [];
    // With a single step there is nothing to assume.
    const isAssumed = givers.some(({ preference }) => preference.relation.levels > 2);
    return isAssumed ? [ruleNote(code, { count: givers.length, people: people.length })] : [];
  };
  return [...noteOn("ranking", "only-rankings"), ...noteOn("answers", "answers-completed")];
}

function holdingNotes({ people }: Problem, rule: string, allocation: Allocation): Message[] {
  const holders = countWhere(people, ({ holds }) => holds !== NONE);
  if (holders === 0) return [];
  const worseOff = countWhere(people.entries(), ([index, person]) => {
    if (person.holds === NONE) return false;
    const [before, now] = [listedLevel(person, person.holds), listedLevel(person, allocation[index])];
    return allocation[index] === NONE || (before !== NONE && (now === NONE || now > before));
  });
  return [
    ruleNote("holdings-ignored", { rule, holders, worseOff, able: rulesThat(({ needs }) => needs === "holdings") }),
  ];
}

function leftoverNotes({ people, personIndex }: Problem, allocation: Allocation, unanswered: Assignment): Message[] {
  const seated = countWhere(unanswered, ({ person, item }) => item !== null && !personIndex.has(person));
  const unplaced = seated > 0 ? people.length - placedCount(allocation) : 0;
  return unplaced > 0 ? [ruleNote("leftovers-while-unplaced", { seated, unplaced })] : [];
}

/** What a rule assumed or passed over, on the way to this allocation. */
export function notesOnRun(problem: Problem, rule: Rule, allocation: Allocation, unanswered: Assignment): Message[] {
  return [
    ...(rule.reads === "intensities" ? intensityNotes(problem) : []),
    ...(rule.needs === "holdings" ? [] : holdingNotes(problem, rule.name, allocation)),
    ...leftoverNotes(problem, allocation, unanswered),
  ];
}
