import { isCounted } from "../base/overtime.ts";
import { rankMoves, tallyMoves } from "../explain/moves.ts";
import type { Seating } from "../explain/seating.ts";
import { findShortages } from "../explain/shortages.ts";
import { leftoverSeats } from "../explain/statistics.ts";
import type { Face } from "../messages/faces.ts";
import { atMost, namesOf, oneLine, type Section } from "../messages/text.ts";
import { countOf, peopleCount } from "../messages/words.ts";
import { NONE, type Person } from "../problem/problem.ts";
import { RULES } from "../rules/table.ts";
import type { Move, Result } from "../rules/types.ts";
import { personWith } from "./rows.ts";
import { describeShortage } from "./shortages.ts";

const MOST_SHORTAGES = 6;

function closedLines({ problem, used }: Seating, { unanswered }: Partial<Result>): string[] {
  const opened = new Set(unanswered?.map(({ item }) => item));
  const closed = [...problem.itemIndex.values()]
    .filter((item) => used[item] === 0)
    .map((item) => problem.items[item])
    .filter(({ id, min, capacity }) => min > 0 && capacity > 0 && !opened.has(id));
  return closed.length > 0 ? [`${countOf(closed.length, "item")} will not run: ${namesOf(closed, 20)}.`] : [];
}

function unansweredLines({ problem }: Seating, result: Partial<Result>): string[] {
  const { unanswered } = problem;
  if (unanswered.length === 0) return [];
  const seated = leftoverSeats(problem, result).length;
  const lines = [`${peopleCount(unanswered.length)} on the roster did not answer: ${namesOf(unanswered)}.`];
  if (seated) lines.push(`Leftover seats went to ${seated} of them. Those seats are outside the verdict.`);
  return lines;
}

function changeLines(
  { problem }: Seating,
  { changes, movedUp, paretoEfficient, cutShort }: Partial<Result>,
  face?: Face,
): string[] {
  if (!changes) return [];
  const { moves, added, removed, verdictWorse } = changes;
  const named = (ids: readonly string[]) => namesOf(ids.map((id) => personWith(problem, id)));
  const told = (some: readonly Move[], what: string) =>
    some.length > 0 ? [`${peopleCount(some.length)} ${what}: ${named(some.map(({ person }) => person))}.`] : [];
  const { lost, gained, up, down, moved, betterOff, worseOff } = tallyMoves(rankMoves(problem, moves));
  const movers = moves.filter(({ from, to }) => from !== null && to !== null);
  const lines = [
    ...told(lost, "lost their seat"),
    ...(moved > 0
      ? told(movers, "moved")
      : [lost.length + gained.length > 0 ? "Nobody changed items." : "Nobody moved."]),
    ...told(gained, "gained a seat"),
  ];
  if (up.length + down.length > 0) lines.push(`In all, ${betterOff} better off and ${worseOff} worse off.`);
  if (movedUp?.length) lines.push(`Freed seats moved ${peopleCount(movedUp.length)} up, with nobody worse off for it.`);
  else if (movedUp && cutShort) lines.push("Nobody was moved up before the time limit.");
  else if (movedUp) lines.push("There was no freed seat to which anybody could move up.");
  if (added.length > 0) lines.push(`New: ${named(added)}.`);
  if (removed.length > 0) lines.push(`Gone: ${named(removed)}.`);
  if (verdictWorse) {
    lines.push("The verdict is worse than before. Allocating afresh may mend it, but move more people.");
  }
  if (paretoEfficient === "no" && !movedUp) {
    lines.push(`Some could move up with nobody worse off.${face ? ` To let them, add ${face.option("moveUp")}.` : ""}`);
  }
  return lines;
}

function shortfallLines({ shortfall }: Partial<Result>): string[] {
  if (!shortfall) return [];
  // That more might be placed is said ahead of the verdict.
  const { moves, score } = shortfall;
  const gains = [
    moves > 0 && `move up to ${moves} fewer`,
    score > 0 && `have a total score up to ${roundedUp(score)} higher`,
    !isCounted(score) && "have a higher total score",
  ].filter(Boolean);
  return gains.length > 0
    ? [`This is not proved to be the rule's best allocation, which may ${gains.join(", or ")}.`]
    : [];
}

/** To two significant figures, and never below the bound that it stands for. */
function roundedUp(bound: number): number {
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 1);
  return Number((Math.ceil(bound / unit - 1e-9) * unit).toPrecision(2));
}

function median(numbers: readonly number[]): number {
  return new Int32Array(numbers).sort()[numbers.length >> 1];
}

/** Lists with at most half the usual length, or half the usual number of levels. */
function unusualListLines({ problem }: Seating, { rule }: Partial<Result>): string[] {
  if (!rule || !RULES[rule].rewardsShortLists) return [];
  const everybody = [...problem.personIndex.values()].map((index) => problem.people[index]);
  const people = everybody.filter(({ listed, pin }) => listed.length > 0 && pin === NONE);
  const levelsOf = ({ preference }: Person) => preference.relation.levels;
  const usualLength = median(people.map(({ listed }) => listed.length));
  const usualLevels = median(people.map(levelsOf));
  const isShort = ({ listed }: Person) => 2 * listed.length <= usualLength;
  const isTied = (person: Person) => 2 * levelsOf(person) <= usualLevels && levelsOf(person) < person.listed.length;
  const short = people.filter(isShort);
  const tied = people.filter((person) => !isShort(person) && isTied(person));
  const lines = [
    short.length > 0 && `Short, where ${usualLength} items is usual: ${namesOf(short)}.`,
    tied.length > 0 && `Heavily tied, where ${usualLevels} distinct ranks is usual: ${namesOf(tied)}.`,
  ].filter((line) => line !== false);
  return lines.length > 0 ? [...lines, "Such lists can gain from this rule, so check that they are meant."] : [];
}

/** What a coordinator should know beside the verdict, each part kept to a few lines. Some may have none. */
export function remarksOn(seating: Seating, result: Partial<Result>, face?: Face): Section[] {
  const shortages = findShortages(seating).map((shortage) => describeShortage(seating, shortage));
  return [
    { heading: "Without a seat", lines: atMost(MOST_SHORTAGES, shortages) },
    { heading: "Closed", lines: closedLines(seating, result) },
    { heading: "No answer", lines: unansweredLines(seating, result) },
    { heading: "Since the previous allocation", lines: changeLines(seating, result, face) },
    { heading: "Short of a proof", lines: shortfallLines(result) },
    { heading: "Unusual lists", lines: unusualListLines(seating, result) },
    { heading: "Assumptions and notes", lines: result.notes?.map(oneLine) ?? [] },
  ];
}
