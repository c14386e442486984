import { groupBy } from "../../base/collections.ts";
import { sum } from "../../base/integers.ts";
import { inSentence, nameOf, namesOf, oneLine, sectionsText, tableLines } from "../../messages/text.ts";
import { countOf, peopleCount } from "../../messages/words.ts";
import { compile } from "../../problem/compile.ts";
import { expand, type ItemDocument, NO_LIMIT, type ProblemDocument } from "../../problem/document.ts";
import { NONE, type Person, type Problem } from "../../problem/problem.ts";
import { standingsOf } from "../../problem/standing.ts";
import { isOpenTo } from "../../problem/tags.ts";

const SOURCES = { ranking: "ranking", answers: "ranking, answers", gaps: "ranking, all gaps", ratings: "ratings" };

function listText({ preference: { items, levels, ratings } }: Person): string {
  const entries = items.map((item, at) => {
    const link = at === 0 ? "" : levels[at] === levels[at - 1] ? " = " : " > ";
    const rating = ratings && levels[at] !== levels[at + 1] ? ` (${ratings[levels[at]]})` : "";
    return `${link}${inSentence(oneLine(item))}${rating}`;
  });
  return entries.join("") || "(accepts nothing)";
}

function itemLines({ document, items, itemIndex, groups, people }: Problem): string[] {
  const acceptedBy = new Int32Array(items.length);
  for (const { listed } of people) for (const item of listed) acceptedBy[item]++;
  const limits = items.map(({ min, mayClose }) => (min > 0 ? [`at least ${min}${mayClose ? " or closed" : ""}`] : []));
  for (const [row, item] of [...itemIndex.values()].entries()) {
    const { openTo } = expand<ItemDocument>(document.items[row]);
    if (openTo?.length) limits[item].push(`open to ${oneLine(openTo.join(", "))}`);
  }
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

function constraintLines({ people, personIndex, items, itemIndex, document }: Problem): string[] {
  const bansOf = groupBy(document.bans ?? [], ({ person }) => person);
  const personal = [...personIndex.values()].flatMap((index) => {
    const { id, listed, pin, isKept, holds } = people[index];
    const closed = [...listed].filter((item) => item !== pin && !isOpenTo(items[item], people[index]));
    const bans = new Set(bansOf.get(id)?.map(({ item }) => itemIndex.get(item) ?? NONE));
    return [
      pin !== NONE && `${isKept ? "keeps" : "is pinned to"} ${nameOf(items[pin])}`,
      bans.size > 0 && `is banned from ${namesOf(Array.from(bans, (item) => items[item]))}`,
      closed.length > 0 && `lists ${namesOf(closed.map((item) => items[item]))}, not open to them`,
      holds !== NONE && `holds ${nameOf(items[holds])}`,
    ].flatMap((fact) => (fact ? `${nameOf(people[index])} ${fact}.` : []));
  });
  return [
    ...(document.groups ?? []).map(
      (group) =>
        `${nameOf(group)} has ${group.min ? `a minimum of ${group.min} and ` : ""}${group.capacity === NO_LIMIT ? "no limit" : `a limit of ${group.capacity}`}.`,
    ),
    ...personal,
  ];
}

/** A problem as it was understood, for a user to hold against their file. */
export function summariseProblem(document: ProblemDocument): string {
  const problem = compile(document, "");
  const { people, personIndex, items, unanswered, notes } = problem;
  const answered = [...personIndex.values()].slice(0, document.people.length).map((index) => people[index]);
  const standings = problem.document.people.map(standingsOf(problem.document));
  const columns = [
    ["Person", ...answered.map(nameOf)],
    ["Tags", ...standings.map(({ tags = [] }) => oneLine(tags.join("; ")))],
    ["Priority", ...standings.map(({ priority = "" }) => String(priority))],
    ["Gave", ...answered.map(({ preference }) => SOURCES[preference.source])],
    ["Best first", ...answered.map(listText)],
  ].filter((cells, column) => column === 0 || column > 2 || cells.slice(1).some(Boolean));
  const lists = columns[0].map((_, row) => columns.map((cells) => cells[row]));
  const seats = sum(items.map(({ capacity }) => capacity));
  return sectionsText([
    { heading: "People", lines: tableLines(lists) },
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
