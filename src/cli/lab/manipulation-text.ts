import { profileLines, statementText } from "../../formats/write/notation.ts";
import type { RuleGaming } from "../../lab/manipulation/gaming.ts";
import type { Manipulation } from "../../lab/manipulation/manipulate.ts";
import type { Tactic } from "../../lab/manipulation/misreports.ts";
import { asPercent, describeSource } from "../../lab/study/wording.ts";
import { quote, withCommas } from "../../messages/words.ts";
import { figureTable, gainText, VALUE_NOTE, withMargin } from "./simulation-text.ts";

const MOST_STEPS_SHOWN = 10;

const DOING: Record<Tactic, string> = {
  exaggerate: "exaggerating",
  reorder: "reordering",
  tie: "tying",
  cut: "cutting",
  trick: "the trick",
};

function gainRows(rules: readonly RuleGaming[]): string[][] {
  return [
    ["Rule", "Search", "Can gain", "Mean gain", "Largest gain"],
    ...rules.map(({ rule, exhaustive, gainers, tested, meanGain, meanGainMargin, largest }) => [
      rule,
      exhaustive ? "exhaustive" : "sampled",
      `${gainers} of ${tested}`,
      withMargin(meanGain, meanGainMargin),
      largest ? withMargin(largest.gain, largest.margin) : "none found",
    ]),
  ];
}

function firstChoiceRows(rules: readonly RuleGaming[]): string[][] {
  return [
    ["Rule", "truthful", ...rules[0].tactics.map(({ tactic }) => DOING[tactic])],
    ...rules.map(({ rule, truthful, tactics }) => [
      rule,
      ...[truthful, ...tactics].map(({ firstChoice }) => asPercent(firstChoice)),
    ]),
  ];
}

function exampleLines({ rule, largest }: RuleGaming, place: number, rules: readonly RuleGaming[]): string[] {
  if (!largest) return [];
  const { person, tactic, truthful, value, statement = {}, problem, profile } = largest;
  const isShownAbove = rules.slice(0, place).findLast((earlier) => earlier.largest)?.largest?.profile === profile;
  return [
    ...(isShownAbove ? [] : [""]),
    `Under ${rule}, ${quote(person)} goes from a value of ${truthful.value.toFixed(3)} to ${value.toFixed(3)} by ${DOING[tactic]}:`,
    `  ${statementText(statement, MOST_STEPS_SHOWN)}`,
    ...(problem && !isShownAbove ? ["where the truth is", ...profileLines(problem).map((line) => `  ${line}`)] : []),
  ];
}

function crowdTable({ scenarios, rules }: Manipulation) {
  const rows = rules
    .map(({ rule }, place) => [rule, ...scenarios.map((scenario) => gainText(scenario.rules[place]))])
    // Against itself it would show nothing but luck.
    .filter(([rule]) => rule !== "random-priority");
  if (scenarios.length === 0 || rows.length === 0) return [];
  const [{ tricking, guessing }] = scenarios;
  const doing =
    guessing !== undefined ? "reply at random" : tricking !== undefined ? "use the trick" : "exaggerate their top gaps";
  const shares = scenarios.map((each) => asPercent(each.exaggerating ?? each.tricking ?? each.guessing ?? 0));
  return [
    {
      name: `Welfare gained over random priority, by the share of people who ${doing} at once`,
      rows: [["Rule", ...shares], ...rows],
    },
  ];
}

export function manipulationTables(report: Manipulation) {
  return [
    {
      name: "What one person gains in value by their best false report, while the others tell the truth",
      rows: gainRows(report.rules),
    },
    {
      name: "How often they get their first choice, with their best report of each kind",
      rows: firstChoiceRows(report.rules),
    },
    ...crowdTable(report),
  ];
}

/** A row for each rule and tactic, under the names that the JSON uses. */
export function manipulationRows({ rules }: Manipulation) {
  const rows = rules.flatMap(({ rule, tested, truthful, tactics }) =>
    tactics.map(({ tactic, gainers, meanGain, firstChoice }) => [
      rule,
      tactic,
      tested,
      gainers,
      meanGain,
      firstChoice,
      truthful.firstChoice,
    ]),
  );
  return [["rule", "tactic", "tested", "gainers", "meanGain", "firstChoice", "truthfulFirstChoice"], ...rows];
}

function searchNote({ rules }: Manipulation): string {
  const most = withCommas(Math.max(...rules.map(({ reports, tested }) => Math.round(reports / tested))));
  return rules.every(({ exhaustive }) => exhaustive)
    ? `The search covers every report of these kinds on a person's own items, ${most} on average.`
    : `A sampled search covers some reports, about ${most} a person, so more may be possible than it finds.`;
}

export function manipulationText(report: Manipulation): string {
  const { rules, settings } = report;
  return [
    `${describeSource(settings)}. Seed: ${settings.seed}`,
    ...manipulationTables(report).flatMap(({ name, rows }) => ["", `${name}:`, ...figureTable(rows)]),
    ...rules.flatMap(exampleLines),
    "",
    VALUE_NOTE,
    searchNote(report),
    "Reports are chosen on some lotteries and measured on others. ± gives a 95% interval, and a person can gain",
    "when theirs is above zero.",
  ].join("\n");
}
