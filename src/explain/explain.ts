import { InputError } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { oneLine, sectionsText } from "../messages/text.ts";
import { didYouMean, ordinal, quote } from "../messages/words.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import { listedLevel, NONE, type Person, type Problem } from "../problem/problem.ts";
import type { SavedResult } from "../rules/types.ts";
import type { Explanation, ItemChoice, MissedItem } from "./explanation.ts";
import { Reasons } from "./reasons.ts";
import { type Recalled, recall } from "./recall.ts";
import { choiceOf } from "./statistics.ts";
import { BASIS_NOTES, BASIS_SENTENCES, RULE_NOTES, SOURCE_NOTES } from "./wording.ts";

export type { Explanation };
export type Explainer = (person: string) => Explanation;

function itemChoice({ items }: Problem, item: number, choice: number | null): ItemChoice | null {
  return item === NONE ? null : { item: items[item].id, label: oneLine(items[item].label || items[item].id), choice };
}

function outcomeOf(person: Person, received: ItemChoice | null): string {
  if (!received) {
    return person.listed.length > 0
      ? "You did not get a seat."
      : "You did not get a seat, as you listed no item that you would accept.";
  }
  const { label, choice } = received;
  const isShared = person.preference.levels.filter((level) => level + 1 === choice).length > 1;
  const which =
    choice === null ? "which was not on your list" : `your ${isShared ? "joint " : ""}${ordinal(choice)} choice`;
  return `${person.pin === NONE ? "You got" : "The coordinator placed you on"} ${label}, ${which}.`;
}

/** Says what each comparison rests on: after each, or in one note where it would be repeated again and again. */
function tellBasis(missed: readonly MissedItem[]): string | undefined {
  const compared = missed.flatMap(({ reasons }) => reasons).filter(({ basis }) => basis);
  const [shared, other] = new Set(compared.map(({ basis }) => basis?.theirs));
  if (compared.length > 2 && shared && !other) return BASIS_NOTES[shared];
  for (const reason of compared) {
    if (reason.basis) reason.text += ` ${BASIS_SENTENCES[reason.basis.yours][reason.basis.theirs]}`;
  }
  return undefined;
}

function explainAnswered({ problem, allocation, result }: Recalled, reasons: Reasons, index: number): Explanation {
  const person = problem.people[index];
  const received = itemChoice(problem, allocation[index], choiceOf(person, allocation[index]));
  const ownLevel = listedLevel(person, allocation[index]);
  const missed: MissedItem[] = [];
  for (const [place, item] of person.listed.entries()) {
    const level = person.preference.levels[place];
    if (level === ownLevel) break;
    missed.push({
      ...(itemChoice(problem, item, null) as ItemChoice),
      choice: level + 1,
      reasons: reasons.against(index, item),
    });
  }
  const isCompared = missed.some((entry) => entry.reasons.some(({ basis }) => basis));
  const basisNote = tellBasis(missed);
  const notes = [
    result.rule && person.pin === NONE && !result.changes && RULE_NOTES[result.rule],
    result.changes && "This allocation follows a late change, and moves as few people as it can from the earlier one.",
    isCompared && SOURCE_NOTES[person.preference.source],
    basisNote,
    isCompared &&
      result.rule !== "utilitarian" &&
      "How much somebody wants one item over another is judged by how big that step is among the steps in their own list.",
  ];
  return {
    person: person.id,
    status: received ? "placed" : "unplaced",
    received,
    outcome: outcomeOf(person, received),
    missed,
    notes: notes.filter((note) => typeof note === "string"),
  };
}

function explainUnanswered({ problem, allocation }: Recalled, person: string, leftover?: string | null): Explanation {
  const pinned = problem.personIndex.get(person);
  const item = pinned === undefined ? problem.itemIndex.get(leftover as string) : allocation[pinned];
  const received = itemChoice(problem, item ?? NONE, null);
  const seat = pinned === undefined ? `You got a seat that was left over, on` : "The coordinator placed you on";
  const outcome = `We had no answer from you. ${received ? `${seat} ${received.label}.` : "You did not get a seat."}`;
  return { person, status: "unanswered", received, outcome, missed: [], notes: [] };
}

function unknownPerson({ personIndex, unanswered }: Problem, person: string): InputError {
  const named = [...personIndex.keys(), ...unanswered.map(({ id }) => id)];
  const suggestion = nearest(String(person), named);
  return new InputError([
    { message: `There is no person ${quote(String(person))}.${didYouMean(suggestion)}`, person, suggestion },
  ]);
}

export function explainerOf(recalled: Recalled): Explainer {
  const { problem, result } = recalled;
  const reasons = new Reasons(recalled);
  const silent = new Set(problem.unanswered.map(({ id }) => id));
  const seats = new Map([...result.assignment, ...(result.unanswered ?? [])].map(({ person, item }) => [person, item]));
  return (person) => {
    if (silent.has(person)) return explainUnanswered(recalled, person, seats.get(person));
    const index = problem.personIndex.get(person);
    if (index === undefined) throw unknownPerson(problem, person);
    return explainAnswered(recalled, reasons, index);
  };
}

/** Prepares once, and then explains to any number of people. */
export function createExplainer(document: ProblemDocument, result: SavedResult | Assignment): Explainer {
  return explainerOf(recall(document, result));
}

/** Why a person did not get each item that they preferred, in words for them that name nobody else. */
export async function explain(
  document: ProblemDocument,
  result: SavedResult | Assignment,
  person: string,
): Promise<Explanation> {
  return createExplainer(document, result)(person);
}

/** An explanation as plain text, fit to paste into a reply. */
export function summariseExplanation({ outcome, missed, notes }: Explanation): string {
  const sections = sectionsText([
    ...missed.map(({ label, choice, reasons }) => ({
      heading: `Why not ${label}, your ${ordinal(choice)} choice?`,
      lines: reasons.map(({ text }) => text),
    })),
    { heading: "How it was decided", lines: notes },
  ]);
  return `${outcome}\n\n${sections}`.trimEnd();
}
