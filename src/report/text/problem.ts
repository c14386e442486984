import { sum } from "../../base/integers.ts";
import { inSentence, nameOf, namesOf, oneLine, sectionsText, tableLines } from "../../messages/text.ts";
import { countOf, peopleCount } from "../../messages/words.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { NONE, type Person, type Problem } from "../../problem/problem.ts";

const SOURCES = { ranking: "ranking", answers: "ranking, answers", gaps: "ranking, all gaps", ratings: "ratings" };

function listText({ preference: { items, levels, ratings } }: Person): string {
  const entries = items.map((item, at) => {
    const link = at === 0 ? "" : levels[at] === levels[at - 1] ? " = " : " > ";
    const rating = ratings && levels[at] !== levels[at + 1] ? ` (${ratings[levels[at]]})` : "";
    return `${link}${inSentence(oneLine(item))}${rating}`;
  });
  return entries.join("") || "(accepts nothing)";
}

function itemLines({ items, itemIndex, groups, people }: Problem): string[] {
  const acceptedBy = new Int32Array(items.length);
  for (const { listed } of people) for (const item of listed) acceptedBy[item]++;
  const limits = items.map(({ min, mayClose }) => (min > 0 ? [`at least ${min}${mayClose ? " or closed" : ""}`] : []));
  for (const { id, members } of groups) {
    for (const { item, load } of members) limits[item].push(`${oneLine(id)}${load === 1 ? "" : ` × ${load}`}`);
  }
  const rows = Array.from(itemIndex.values(), (item) => [
    nameOf(items[item]),
    String(items[item].capacity),
    String(acceptedBy[item]),
    limits[item].sort().join("; "),
  ]);
  return tableLines([["Item", "Seats", "Accepted by", rows.some((row) => row[3]) ? "Limits" : ""], ...rows], [1, 2]);
}

function constraintLines({ people, personIndex, items, document }: Problem): string[] {
  const personal = [...personIndex.values()].flatMap((index) => {
    const { pin, bans, holds } = people[index];
    return [
      pin !== NONE && `is pinned to ${nameOf(items[pin])}`,
      bans.size > 0 && `is banned from ${namesOf(Array.from(bans, (item) => items[item]))}`,
      holds !== NONE && `holds ${nameOf(items[holds])}`,
    ].flatMap((fact) => (fact ? `${nameOf(people[index])} ${fact}.` : []));
  });
  return [...(document.groups ?? []).map((group) => `${nameOf(group)} has a limit of ${group.capacity}.`), ...personal];
}

/** A problem as it was understood, for a user to hold against their file. */
export function summariseProblem(document: ProblemDocument): string {
  const problem = compile(document, "");
  const { people, personIndex, items, unanswered, notes } = problem;
  const answered = [...personIndex.values()].slice(0, document.people.length).map((index) => people[index]);
  const lists = answered.map((person) => [nameOf(person), SOURCES[person.preference.source], listText(person)]);
  const seats = sum(items.map(({ capacity }) => capacity));
  return sectionsText([
    { heading: "People", lines: tableLines([["Person", "Gave", "Best first"], ...lists]) },
    { heading: "Items", lines: itemLines(problem) },
    { heading: "Constraints", lines: constraintLines(problem) },
    { heading: "Did not answer", lines: unanswered.map(nameOf) },
    {
      heading: "In all",
      lines: [
        `${peopleCount(answered.length)}, ${countOf(items.length, "item")} and ${countOf(seats, "seat")}.`,
        ...notes.map(oneLine),
      ],
    },
  ]);
}
