import { range } from "../../base/integers.ts";
import type { RuleRow, ScenarioReport } from "../../lab/simulation/scenarios.ts";
import type { Simulation } from "../../lab/simulation/simulate.ts";
import { asPercent, describeScenario, describeSource } from "../../lab/study/wording.ts";
import { tableLines } from "../../messages/text.ts";

/** A table whose first column holds names and whose others hold figures. */
export const figureTable = (rows: readonly string[][]) => tableLines(rows, range(rows[0].length).slice(1));

export function gainText({ gain, gainMargin }: RuleRow): string {
  if (gain === null) return "-";
  return asPercent(gain, 1) + (gainMargin === null ? "" : ` ±${(gainMargin * 100).toFixed(1)}`);
}

export const withMargin = (value: number, margin: number | null = null) =>
  value.toFixed(3) + (margin === null ? "" : ` ±${margin.toFixed(3)}`);

const GROUPS = { exaggerating: "Exaggerators", tricking: "Tricksters", guessing: "Guessers" };

function trickFirstChoices({ honestFirstChoice, groupFirstChoice = 0 }: RuleRow): string | undefined {
  return honestFirstChoice === undefined
    ? undefined
    : `${asPercent(honestFirstChoice)} to ${asPercent(groupFirstChoice)}`;
}

function columnsOf({ rules, ...scenario }: ScenarioReport): [string, (row: RuleRow) => string | undefined][] {
  const [, group = "Answerers"] = Object.entries(GROUPS).find(([doing]) => doing in scenario) ?? [];
  const hasUnplaced = rules.some(({ placed }) => placed < 1);
  const isMisread = rules.some(({ inversions, trueInversions }) => inversions !== trueInversions);
  return [
    ["Rule", ({ rule }) => rule],
    ["Gain", gainText],
    ["Value", ({ meanValue }) => meanValue.toFixed(3)],
    [group, ({ groupValue }) => groupValue?.toFixed(3)],
    ["Others", ({ othersValue }) => othersValue?.toFixed(3)],
    [
      "Trick wins",
      ({ trickGain, trickGainMargin }) =>
        trickGain === undefined ? undefined : withMargin(trickGain, trickGainMargin),
    ],
    ["Their 1st choice", trickFirstChoices],
    ["1st choice", ({ firstChoice }) => asPercent(firstChoice)],
    ["Placed", ({ placed }) => (hasUnplaced ? asPercent(placed, 1) : undefined)],
    ["Inversions", ({ inversions }) => inversions.toFixed(1)],
    ["With none", ({ inversionFree }) => asPercent(inversionFree)],
    ["True inversions", ({ trueInversions }) => (isMisread ? trueInversions.toFixed(1) : undefined)],
  ];
}

function scenarioRows(scenario: ScenarioReport): string[][] {
  const columns = columnsOf(scenario).filter(([, cell]) => cell(scenario.rules[0]) !== undefined);
  const rows = scenario.rules.map((row) => columns.map(([, cell]) => cell(row) ?? ""));
  return [columns.map(([title]) => title), ...rows];
}

export function simulationTables({ scenarios, settings }: Simulation) {
  return scenarios.map((scenario) => ({
    name: describeScenario(scenario) || describeSource(settings),
    rows: scenarioRows(scenario),
  }));
}

function scenarioLines(scenario: ScenarioReport): string[] {
  const { found, none, undecided } = scenario.existence;
  const rest = none + undecided > 0 ? ` (none in ${none}, undecided in ${undecided})` : "";
  return [
    "",
    ...[describeScenario(scenario)].filter(Boolean),
    ...figureTable(scenarioRows(scenario)),
    `An intensity-efficient allocation exists in ${found} of ${found + none + undecided}${rest}.`,
  ];
}

export const VALUE_NOTE =
  "Value runs from 0 for a person's worst item, or no seat, to 1 for their best: by their true ratings, or by mean\nintensity where they have none.";

export function simulationText({ scenarios, baseline, best, settings }: Simulation): string {
  return [
    `${describeSource(settings)}. Seed: ${settings.seed}`,
    ...scenarios.flatMap(scenarioLines),
    "",
    VALUE_NOTE,
    `Gain runs from random priority's mean value, ${baseline.toFixed(3)}, to the best that places the most people, ${best.toFixed(3)}.`,
    `"With none" is the share of profiles without an inversion.${settings.profiles > 1 ? " ± gives a 95% interval." : ""}`,
  ].join("\n");
}

const CSV_COLUMNS = [
  ...["questions", "answering", "exaggerating", "rule", "gain", "gainMargin", "meanValue", "baseline", "best"],
  ...["groupValue", "othersValue", "firstChoice", "placed", "inversions", "inversionFree", "trueInversions"],
  ...["profiles", "found", "none", "undecided"],
  ...["tricking", "guessing", "error", "trickGain", "trickGainMargin", "groupFirstChoice", "honestFirstChoice"],
];

/** A row for each scenario and rule, under the names that the JSON uses. */
export function simulationRows({ scenarios, baseline, best, settings: { profiles } }: Simulation) {
  const rows = scenarios.flatMap(({ rules, existence, ...scenario }) =>
    rules.map((row) => {
      const cells: Record<string, string | number | null> = {
        ...scenario,
        ...row,
        ...existence,
        baseline,
        best,
        profiles,
      };
      return CSV_COLUMNS.map((name) => cells[name] ?? "");
    }),
  );
  return [CSV_COLUMNS, ...rows];
}
