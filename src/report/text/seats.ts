import type { Gain } from "../../explain/seats/gains.ts";
import type { Raise, Seats } from "../../explain/seats/seats.ts";
import { oneLine, sectionsText, tableLines } from "../../messages/text.ts";
import { countOf, peopleCount } from "../../messages/words.ts";
import type { Problem } from "../../problem/problem.ts";
import { itemName } from "../rows.ts";

/** "place 1 more person and move 2 up". */
function describeGain({ placed, betterOff }: Gain): string {
  const up = betterOff - placed;
  if (placed === 0) return `move ${peopleCount(up)} up`;
  return `place ${countOf(placed, "more person", "more people")}${up > 0 ? ` and move ${up} up` : ""}`;
}

function describeRaise(problem: Problem, raise: Raise): string {
  const where = raise.item === undefined ? `for ${oneLine(raise.group)}` : `on ${itemName(problem, raise.item)}`;
  return `One more ${where} would ${describeGain(raise)}.`;
}

/** Where one more seat would help, in sentences. */
export function raiseSentences(problem: Problem, { raises, withoutRaise, isPartial, cutShort }: Seats): string[] {
  return [
    withoutRaise &&
      `With no more seats at all, you could ${describeGain(withoutRaise)}.${raises.length > 0 ? " These gains are on top of that:" : ""}`,
    ...raises.map((raise) => describeRaise(problem, raise)),
    raises.length > 0 &&
      "Each was checked by making that change alone, and leaves nobody worse off. Together they may gain less than their sum.",
    raises.length === 0 && !isPartial && "No single seat more would help anybody, unless at another's cost.",
    cutShort && "The time limit ended the search, so a seat that was not tried may help more.",
    isPartial &&
      !cutShort &&
      `Only the likeliest seats were tried, ${raises.length > 0 ? "so another may gain more" : "and none of those helped"}.`,
  ].filter((line) => typeof line === "string");
}

/** The long lists come first, so that the advice is what stays on the screen. */
export function summariseSeats(problem: Problem, seats: Seats): string {
  const open = seats.items.filter(({ left }) => left > 0);
  const items = open.map(({ id, taken, left }) => [itemName(problem, id), String(taken), String(left)]);
  const groups = seats.groups.map(({ id, load, left }) => [oneLine(id), String(load), String(left)]);
  const shared = groups.length > 0 && open.length > 0 ? ["Items of one group share what it has left."] : [];
  return sectionsText([
    { heading: "Groups", lines: groups.length > 0 ? tableLines([["Group", "Load", "Left"], ...groups], [1, 2]) : [] },
    {
      heading: `Room is left on ${open.length} of ${countOf(seats.items.length, "item")}`,
      lines:
        open.length > 0
          ? [...tableLines([["Item", "Taken", "Left"], ...items], [1, 2]), ...shared]
          : ["None can take anybody more."],
    },
    { heading: "Where one more seat would help", lines: raiseSentences(problem, seats) },
  ]);
}
