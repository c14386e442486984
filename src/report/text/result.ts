import { groupBy } from "../../base/collections.ts";
import { Seating } from "../../explain/seating.ts";
import { choicesReceived } from "../../explain/statistics.ts";
import { COMMAND } from "../../messages/faces.ts";
import { oneLine, percent, type Section, sectionsText, tableLines } from "../../messages/text.ts";
import { caveatOf, describeVerdict } from "../../messages/verdict.ts";
import { peopleCount } from "../../messages/words.ts";
import { ownAllocation } from "../../problem/allocation.ts";
import type { Allocation, Problem } from "../../problem/problem.ts";
import type { SwapStep } from "../../rules/run/details.ts";
import type { Result } from "../../rules/types.ts";
import { remarksOn } from "../remarks.ts";
import { allocationRows, choiceBands, itemName, loadRows, moveRows, offListLabel, personName } from "../rows.ts";

const LONGEST_BAR = 30;
/** Exact fractions can run to thousands of digits. */
const LONGEST_FRACTION = 13;

function choicesSection(problem: Problem, allocation: Allocation): Section {
  const [received, people] = [choicesReceived(problem, allocation), problem.people.length];
  const rows = choiceBands(received, received.offList > 0 ? offListLabel(problem, allocation) : "").map(
    ({ label, count }) => [
      label,
      String(count),
      percent(count, people),
      "█".repeat(Math.ceil((LONGEST_BAR * count) / people)),
    ],
  );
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

function priceLines(problem: Problem, { prices = [] }: Result): string[] {
  const dear = prices.filter(({ price }) => price > 0);
  const rows = dear.map(({ item, price }) => [itemName(problem, item), price.toFixed(3)]);
  const rest = dear.length < prices.length ? ` ${dear.length > 0 ? "The other items" : "All items"} were free.` : "";
  return prices.length > 0
    ? [...tableLines(rows, [1]), `Each is for a certain seat, out of a budget of 1.${rest}`]
    : [];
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
  const allocation = ownAllocation(problem, result);
  const moves = moveRows(problem, result.changes?.moves ?? []);
  const caveat = caveatOf(result, COMMAND);
  const loads = loadRows(problem, allocation, result);
  return sectionsText([
    { heading: "Prices", lines: priceLines(problem, result) },
    { heading: "Chances before the draw", lines: shareLines(problem, result) },
    { heading: "Steps of the mechanism", lines: traceLines(problem, result) },
    {
      heading: "Allocation",
      lines: tableLines([["Person", "Item", "Choice"], ...allocationRows(problem, allocation, result)]),
    },
    { heading: "Moves", lines: moves.length > 0 ? tableLines([["Person", "From", "To"], ...moves]) : [] },
    { heading: "Loads", lines: tableLines(loads, loads[0] && [...loads[0].keys()].slice(1)) },
    choicesSection(problem, allocation),
    ...remarksOn(new Seating(problem, allocation), result, COMMAND),
    {
      heading: "Verdict",
      lines: [
        ...(caveat ? [caveat] : []),
        describeVerdict(result),
        `Rule: ${result.rule}. Seed: ${oneLine(result.seed)}`,
      ],
    },
  ]);
}
