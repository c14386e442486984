import { countWhere } from "../../base/collections.ts";
import type { Message } from "../../messages/catalogue.ts";
import { ruleNote } from "../../messages/notes/rules.ts";
import { placedCount } from "../../problem/allocation.ts";
import type { Assignment } from "../../problem/document.ts";
import { type Allocation, listedLevel, NONE, type Problem } from "../../problem/problem.ts";
import type { Rule } from "../rule.ts";
import { rulesThat } from "../table.ts";

function intensityNotes({ people: everybody }: Problem): Message[] {
  const ranked = { code: "only-rankings" as const, count: 0, isAssumed: false };
  const answered = { code: "answers-completed" as const, count: 0, isAssumed: false };
  let people = 0;
  for (const { isKept, preference } of everybody) {
    if (isKept) continue;
    people++;
    const givers = preference.source === "ranking" ? ranked : preference.source === "answers" && answered;
    if (!givers) continue;
    givers.count++;
    // With a single step there is nothing to assume.
    givers.isAssumed ||= preference.relation.levels > 2;
  }
  return [ranked, answered].flatMap(({ code, count, isAssumed }) =>
    isAssumed ? ruleNote(code, { count, people }) : [],
  );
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
