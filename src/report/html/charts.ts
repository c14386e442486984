import type { ChoicesReceived, Demand } from "../../explain/statistics.ts";
import { oneLine, percent } from "../../messages/text.ts";
import { choiceBands } from "../rows.ts";
import { html, type Markup, table } from "./markup.ts";

// The charts are tables with bars in them, so they reflow on a phone, print, and read aloud as figures.

const ITEMS_SHOWN = 15;

const width = (part: number, whole: number) => `${((100 * part) / Math.max(1, whole)).toFixed(1)}%`;

export function choicesChart(received: ChoicesReceived, offListLabel: string): Markup {
  const bands = choiceBands(received, offListLabel);
  const longest = Math.max(...bands.map(({ count }) => count));
  const rows = bands.map(({ kind, label, count }) => [
    label,
    count,
    html`<span class="share"><span class="percent">${percent(count, received.placed + received.unplaced)}</span>
<span class="track">${count > 0 && html`<span class="bar ${kind}" style="width:${width(count, longest)}"></span>`}</span></span>`,
  ]);
  return table([["Received", "People", "Share"], ...rows], { label: "Choices", style: "chart choices", numeric: [1] });
}

function demandTable(demand: readonly Demand[], longest: number, label: string): Markup {
  const rows = demand.map(({ label, seats, firstChoices, listed, placed }) => [
    oneLine(label),
    html`<span class="track" role="img" aria-label="${firstChoices} for ${seats}"><span class="seats" style="width:${width(Math.min(seats, longest), longest)}"></span>
${firstChoices > 0 && html`<span class="bar ${firstChoices > seats ? "over" : "choice"}" style="width:${width(firstChoices, longest)}"></span>`}</span>`,
    firstChoices,
    seats,
    placed,
    listed,
  ]);
  const header = ["Item", "Demand", "Put first", "Seats", "Placed", "Listed"];
  return table([header, ...rows], { label, style: "chart demand", numeric: [2, 3, 4, 5] });
}

/** The most oversubscribed first. Past a screenful, the rest fold away. */
export function demandChart(demand: readonly Demand[], people: number): Markup {
  const sorted = demand.toSorted(
    (a, b) => b.firstChoices - b.seats - (a.firstChoices - a.seats) || b.listed - a.listed,
  );
  const longest = demand.reduce(
    (most, { seats, firstChoices }) => Math.max(most, Math.min(seats, people), firstChoices),
    0,
  );
  const shown = sorted.length > ITEMS_SHOWN + 5 ? ITEMS_SHOWN : sorted.length;
  const rest = sorted.slice(shown);
  return html`<p class="legend"><span><span class="seats"></span>Seats</span>
<span><span class="bar over"></span>First choices, more than the seats</span>
<span><span class="bar choice"></span>First choices that fit</span></p>
${demandTable(sorted.slice(0, shown), longest, "Demand for each item")}
${rest.length > 0 && html`<details><summary>The other ${rest.length} items</summary>${demandTable(rest, longest, "Demand for the other items")}</details>`}`;
}
