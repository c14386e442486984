import { InputError } from "../../base/errors.ts";
import { range } from "../../base/integers.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import { asPercent, describeScenario, describeSource } from "../study/wording.ts";
import type { RuleRow } from "./scenarios.ts";
import type { Simulation } from "./simulate.ts";

const WIDTH = 860;
const MARGIN = 20;
const TOP = 92;
const ROW = 26;
const BAR = 16;

interface Panel {
  title: string;
  left: number;
  width: number;
  colour: string;
  /** The axis reaches at least this far. */
  reach: number;
  barOf(row: RuleRow): { value: number | null; margin?: number | null };
  label(value: number, isTick: boolean): string;
}

const PANELS: Panel[] = [
  {
    title: "Welfare gained, from random priority to the best",
    left: 200,
    width: 320,
    colour: "#3d8bbf",
    reach: 1,
    barOf: ({ gain, gainMargin }) => ({ value: gain, margin: gainMargin }),
    label: (value, isTick) => asPercent(value, isTick ? 0 : 1),
  },
  {
    title: "Mean inversions, as reported",
    left: 610,
    width: 180,
    colour: "#d0812b",
    reach: 1,
    barOf: ({ inversions }) => ({ value: inversions }),
    label: (value, isTick) => (isTick ? String(Number(value.toFixed(2))) : value.toFixed(1)),
  },
];

// No user's text reaches the chart: rules, models and numbers are all that it names.
const text = (x: number, y: number, words: string, style = "") => `<text x="${x}" y="${y}" ${style}>${words}</text>`;
const line = (x1: number, y1: number, x2: number, y2: number, colour: string) =>
  `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="${colour}"/>`;

/** Round numbers that cover the span in at most six steps. */
function ticksOver(low: number, high: number): number[] {
  const rough = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  return range(Math.ceil(high / step) - first + 1).map((index) => (first + index) * step);
}

function drawPanel(panel: Panel, rows: readonly { row: RuleRow; y: number }[], bottom: number): string[] {
  const bars = rows.map(({ row, y }) => ({ y, ...panel.barOf(row) }));
  const values = bars.map(({ value }) => value ?? 0);
  const lowerEnds = bars.map(({ value, margin }) => (value ?? 0) - (margin ?? 0));
  const ticks = ticksOver(Math.min(0, ...lowerEnds), Math.max(panel.reach, ...values));
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  const x = (value: number) =>
    Math.round(panel.left + (panel.width * (Math.min(high, Math.max(low, value)) - low)) / (high - low));
  const axis = ticks.flatMap((tick) => [
    line(x(tick), TOP, x(tick), bottom, tick === 0 ? "#666" : "#e2e2e2"),
    text(x(tick), bottom + 16, panel.label(tick, true), 'text-anchor="middle" font-size="11" fill="#555"'),
  ]);
  const marks = bars.flatMap(({ y, value, margin }) => {
    if (value === null) return text(x(0) + 6, y + 4, "nothing to gain");
    const [from, to] = [x(Math.min(0, value)), x(Math.max(0, value))];
    return [
      `<rect x="${from}" y="${y - BAR / 2}" width="${to - from}" height="${BAR}" fill="${panel.colour}"/>`,
      ...(margin ? [line(x(value - margin), y, x(value + margin), y, "#111")] : []),
      text(Math.max(to, x(value + (margin ?? 0))) + 6, y + 4, panel.label(value, false)),
    ];
  });
  return [text(panel.left, TOP - 10, panel.title, 'font-weight="bold"'), ...axis, ...marks];
}

/** A standalone SVG of each rule's welfare gain and inversions, in each scenario. */
export function simulationChart(simulation: Simulation): string {
  if (simulation?.study !== "simulate") throw new InputError([labIssue("chart-without-simulation", {})]);
  const { scenarios, settings } = simulation;
  const labels: string[] = [];
  const rows: { row: RuleRow; y: number }[] = [];
  let y = TOP - ROW / 2;
  for (const scenario of scenarios) {
    const heading = describeScenario(scenario);
    if (heading) {
      y += ROW;
      labels.push(text(MARGIN, y + 8, heading, 'font-weight="bold"'));
    }
    for (const row of scenario.rules) {
      y += ROW;
      rows.push({ row, y });
      labels.push(text(MARGIN, y + 4, row.rule));
    }
  }
  const bottom = y + ROW / 2;
  const height = bottom + 36;
  const whiskers = settings.profiles > 1 ? " Lines are 95% intervals." : "";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#111">`,
    "<title>Welfare gained and inversions, by rule</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(MARGIN, 30, "Rules side by side", 'font-size="18" font-weight="bold"'),
    text(MARGIN, 50, `${describeSource(settings)}.${whiskers}`, 'font-size="12" fill="#555"'),
    ...labels,
    ...PANELS.flatMap((panel) => drawPanel(panel, rows, bottom)),
    "</svg>\n",
  ].join("\n");
}
