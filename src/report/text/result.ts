import { groupBy } from "../../base/collections.ts";
import { Seating } from "../../explain/seating.ts";
import { type ChoicesReceived, choicesReceived } from "../../explain/statistics.ts";
import { oneLine, percent, type Section, sectionsText, tableLines } from "../../messages/text.ts";
import { describeVerdict } from "../../messages/verdict.ts";
import { peopleCount } from "../../messages/words.ts";
import { toAllocation } from "../../problem/allocation.ts";
import type { Problem } from "../../problem/problem.ts";
import type { SwapStep } from "../../rules/details.ts";
import type { Result } from "../../rules/types.ts";
import { remarksOn } from "../remarks.ts";
import { allocationRows, choiceBands, itemName, moveRows, personName } from "../rows.ts";

const LONGEST_BAR = 30;
/** Exact fractions can run to thousands of digits. */
const LONGEST_FRACTION = 13;

function choicesSection(received: ChoicesReceived, people: number): Section {
  const rows = choiceBands(received).map(({ label, count }) => [
    label,
    String(count),
    percent(count, people),
    "█".repeat(Math.ceil((LONGEST_BAR * count) / people)),
  ]);
  return { heading: `Placed ${received.placed} of ${peopleCount(people)}`, lines: tableLines(rows, [1, 2]) };
}

function shareText(share: string): string {
  if (share.length <= LONGEST_FRACTION) return share;
  const [numerator, denominator] = share.split("/").map(BigInt);
  return `about ${(Number((numerator * 10n ** 18n) / denominator) / 1e18).toPrecision(3)}`;
}

function shareLines(problem: Problem, { shares = [] }: Result): string[] {
  const rows = Array.from(
    groupBy(shares, ({ person }) => person),
    ([person, own]) => [
      personName(problem, person),
      own.map(({ item, share }) => `${itemName(problem, item)} ${shareText(share)}`).join("; "),
    ],
  );
  return tableLines(rows);
}

function stepText(problem: Problem, { held, swappedWith, received }: SwapStep): string {
  if (held === null) return "has no seat";
  if (swappedWith === undefined) return `keeps ${itemName(problem, held)}`;
  return `gives ${itemName(problem, held)} to ${personName(problem, swappedWith)}, for ${itemName(problem, received ?? null)}`;
}

function traceLines(problem: Problem, { trace }: Result): string[] {
  const steps = trace?.steps ?? [];
  return tableLines(
    steps.map((step, index) => [`${index + 1}.`, personName(problem, step.person), stepText(problem, step)]),
    [0],
  );
}

/** The plain account of a result. The long lists come first, so that the rest is what stays on the screen. */
export function summariseResult(problem: Problem, result: Result): string {
  const allocation = toAllocation(problem, result.assignment);
  const moves = moveRows(problem, result.changes?.moves ?? []);
  return sectionsText([
    { heading: "Chances before the draw", lines: shareLines(problem, result) },
    { heading: "Steps of the mechanism", lines: traceLines(problem, result) },
    {
      heading: "Allocation",
      lines: tableLines([["Person", "Item", "Choice"], ...allocationRows(problem, allocation, result)]),
    },
    { heading: "Moves", lines: moves.length > 0 ? tableLines([["Person", "From", "To"], ...moves]) : [] },
    choicesSection(choicesReceived(problem, allocation), problem.people.length),
    ...remarksOn(new Seating(problem, allocation), result),
    { heading: "Verdict", lines: [describeVerdict(result), `Rule: ${result.rule}. Seed: ${oneLine(result.seed)}`] },
  ]);
}
