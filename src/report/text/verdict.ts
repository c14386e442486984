import { inversionsOf } from "../../audit/inversions.ts";
import type { Verdict } from "../../audit/verdict.ts";
import { COMMAND } from "../../messages/faces.ts";
import { namesOf, oneLine, type Section, sectionsText, tableLines } from "../../messages/text.ts";
import { caveatOf, describeVerdict } from "../../messages/verdict.ts";
import { peopleCount } from "../../messages/words.ts";
import { toAssignment } from "../../problem/allocation.ts";
import { type Allocation, listedLevel, type Problem } from "../../problem/problem.ts";
import { changesBetween } from "../../rules/run/changes.ts";
import { moveRows } from "../rows.ts";

const MOST_INVERSIONS = 5;

function describeInversion({ people, items }: Problem, allocation: Allocation, pair: readonly number[]): string {
  const levelsFor = (index: number, other: number) =>
    [allocation[other], allocation[index]].map((item) => listedLevel(people[index], item));
  const wish = (index: number, other: number) => {
    const [theirs, own] = levelsFor(index, other);
    return people[index].positions.position(theirs, own);
  };
  const [one, other] = pair.toSorted((a, b) => people[a].tier - people[b].tier);
  const isByTier = people[one].tier < people[other].tier && wish(one, other) > 0;
  const [keener, holder] = isByTier || wish(one, other) >= wish(other, one) ? [one, other] : [other, one];
  const [who, whom] = [keener, holder].map((index) => namesOf([people[index]]));
  const [own, wanted] = [keener, holder].map((index) => namesOf([items[allocation[index]]]));
  if (wish(holder, keener) > 0) return `${who} (on ${own}) and ${whom} (on ${wanted}) would both rather swap.`;
  if (isByTier) return `${who} wants ${wanted}, over ${own}, and has priority over ${whom}, who holds it.`;
  return `${who} wants ${wanted}, over ${own}, more than ${whom}, who holds it.`;
}

function inversionLines(problem: Problem, allocation: Allocation, total: number): string[] {
  if (!(total > 0)) return [];
  const lines: string[] = [];
  for (const pair of inversionsOf(problem, allocation)) {
    if (lines.push(describeInversion(problem, allocation, pair)) === MOST_INVERSIONS) break;
  }
  return total > lines.length ? [...lines, `… and ${total - lines.length} more.`] : lines;
}

function betterSection(problem: Problem, allocation: Allocation, verdict: Verdict): Section {
  const { moves } = changesBetween(toAssignment(problem, allocation), verdict.betterAllocation ?? []);
  const fewer = verdict.betterPlacesFewer ? `, but it places ${peopleCount(verdict.betterPlacesFewer)} fewer` : "";
  const how = verdict.paretoEfficient === "no" ? "leave nobody worse off" : "give an allocation that beats this one";
  return {
    heading: `These changes ${how}${fewer}`,
    lines: moves.length > 0 ? tableLines([["Person", "From", "To"], ...moveRows(problem, moves)]) : [],
  };
}

/** The plain account of a verdict on anybody's allocation, with the evidence against it. */
export function summariseVerdict(problem: Problem, allocation: Allocation, verdict: Verdict): string {
  const caveat = caveatOf({ assignment: toAssignment(problem, allocation) }, COMMAND);
  return sectionsText([
    betterSection(problem, allocation, verdict),
    {
      heading: "Who wants a swap more than the holder",
      lines: inversionLines(problem, allocation, verdict.inversions),
    },
    { heading: "Assumptions and notes", lines: problem.notes.map(oneLine) },
    { heading: "Verdict", lines: [...(caveat ? [caveat] : []), describeVerdict({ ...verdict, tiers: problem.tiers })] },
  ]);
}
