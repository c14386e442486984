import { InputError } from "../../base/errors.ts";
import { nearest } from "../../base/nearest.ts";
import { nameIssue } from "../../messages/issues/names.ts";
import { listedLevel, NONE, type Person, type Problem } from "../../problem/problem.ts";
import type { Recalled } from "../recall.ts";
import { choiceOf } from "../statistics.ts";
import { type ExplanationFacts, type ItemChoice, labelOf } from "./explanation.ts";
import { Reasons } from "./reasons.ts";

function named(problem: Problem, item: number): Omit<ItemChoice, "choice"> {
  return { item: problem.items[item].id, label: labelOf(problem, item) };
}

function outcomeOf(person: Person, item: number, received: ItemChoice | null): ExplanationFacts["outcome"] {
  if (!received) return { code: person.listed.length > 0 ? "no-seat" : "nothing-listed" };
  if (person.isKept) return { code: "kept", label: received.label };
  const ownLevel = listedLevel(person, item);
  const isJoint = person.preference.levels.filter((level) => level === ownLevel).length > 1;
  return { code: person.pin === NONE ? "got" : "placed", label: received.label, choice: received.choice, isJoint };
}

/** What the comparisons of strength rest on. The holders' side is said here where it would be repeated again and again. */
function notesOnComparisons({ result }: Recalled, person: Person, missed: ExplanationFacts["missed"]) {
  const bases = missed.flatMap(({ reasons }) => reasons.flatMap((reason) => ("basis" in reason && reason.basis) || []));
  if (bases.length === 0) return [];
  const notes: ExplanationFacts["notes"] = [{ code: "source", source: person.preference.source }];
  const [theirs, other] = new Set(bases.map(({ theirs }) => theirs));
  if (bases.length > 2 && !other) notes.push({ code: "basis", theirs });
  if (result.rule !== "utilitarian") notes.push({ code: "own-steps" });
  return notes;
}

function notesOnMethod({ problem, result }: Recalled, reasons: Reasons, index: number): ExplanationFacts["notes"] {
  const { rule, changes, kept, prices } = result;
  const { pin, isKept } = problem.people[index];
  if (isKept) return [{ code: "second-round", youKept: true }];
  const { movedUp } = reasons.rivalry.before;
  const notes: ExplanationFacts["notes"] = kept?.length ? [{ code: "second-round", youKept: false }] : [];
  if (movedUp?.size) notes.push({ code: "freed-seats", youMoved: movedUp.has(index) });
  else if (changes) notes.push({ code: "late-change" });
  if (pin !== NONE) return notes;
  if (rule && !changes) notes.push({ code: "rule", rule });
  if (prices) notes.push({ code: "chances", chances: reasons.chances.all(index) }, { code: "improved-draw" });
  return problem.tiers > 1 ? [...notes, { code: "tiers" }] : notes;
}

function ofAnswered(recalled: Recalled, reasons: Reasons, index: number): ExplanationFacts {
  const { problem, allocation } = recalled;
  const [person, own] = [problem.people[index], allocation[index]];
  const received = own === NONE ? null : { ...named(problem, own), choice: choiceOf(person, own) };
  const ownLevel = listedLevel(person, own);
  const missed: ExplanationFacts["missed"] = [];
  for (const [place, item] of person.listed.entries()) {
    const choice = choiceOf(person, item);
    if (person.preference.levels[place] === ownLevel || choice === null) break;
    missed.push({ ...named(problem, item), choice, reasons: reasons.against(index, item) });
  }
  return {
    status: received ? "placed" : "unplaced",
    received,
    outcome: outcomeOf(person, own, received),
    missed,
    notes: [...notesOnMethod(recalled, reasons, index), ...notesOnComparisons(recalled, person, missed)],
  };
}

function ofUnanswered({ problem, allocation }: Recalled, person: string, leftover?: string | null): ExplanationFacts {
  const pinned = problem.personIndex.get(person);
  const item = pinned === undefined ? (problem.itemIndex.get(leftover as string) ?? NONE) : allocation[pinned];
  const received = item === NONE ? null : { ...named(problem, item), choice: null };
  const code = pinned === undefined ? "unanswered-leftover" : "unanswered-placed";
  const outcome: ExplanationFacts["outcome"] = received ? { code, label: received.label } : { code: "unanswered" };
  return { status: "unanswered", received, outcome, missed: [], notes: [] };
}

function unknownPerson({ personIndex, unanswered }: Problem, person: string): InputError {
  const suggestion = nearest(person, [...personIndex.keys(), ...unanswered.map(({ id }) => id)]);
  return new InputError([nameIssue("unknown-person", { person, suggestion })]);
}

/** Prepares once, and then finds what any number of people may be told. */
export function factFinder(recalled: Recalled): (person: string) => ExplanationFacts {
  const { problem, result } = recalled;
  const reasons = new Reasons(recalled);
  const silent = new Set(problem.unanswered.map(({ id }) => id));
  const seats = new Map([...result.assignment, ...(result.unanswered ?? [])].map(({ person, item }) => [person, item]));
  return (person) => {
    if (silent.has(person)) return ofUnanswered(recalled, person, seats.get(person));
    const index = problem.personIndex.get(person);
    if (index === undefined) throw unknownPerson(problem, String(person));
    return ofAnswered(recalled, reasons, index);
  };
}
