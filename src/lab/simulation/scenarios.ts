import { countInversions } from "../../audit/inversions.ts";
import type { SearchOutcome } from "../../audit/verdict.ts";
import type { Control } from "../../base/control.ts";
import { placedCount } from "../../problem/allocation.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { listedLevel, type Problem } from "../../problem/problem.ts";
import type { RuleOutcome } from "../../rules/rule.ts";
import type { RuleName } from "../../rules/types.ts";
import { marginOf, mean } from "../study/estimates.ts";
import { oddsOf, runRule } from "../study/run-rule.ts";
import { ratingScaleFor } from "./exaggerate.ts";
import { asReported, groupOf, type Scenario } from "./reports.ts";
import {
  createYardstick,
  meanProspect,
  prospectOf,
  type WelfareRange,
  welfareGain,
  type Yardstick,
} from "./welfare.ts";

/** Means over the people of a profile, and then over profiles. Values are true ones, whatever was reported. */
interface Figures {
  meanValue: number;
  /** The share of people who get their true first choice. */
  firstChoice: number;
  placed: number;
  /** Counted on what people reported, as the certificate is. */
  inversions: number;
  trueInversions: number;
  /** Where only some people are set apart: their mean value, and that of the others. */
  groupValue?: number;
  othersValue?: number;
  /** Where some use the trick: their share of first choices, and what it would be had all been honest. */
  groupFirstChoice?: number;
  honestFirstChoice?: number;
  /** What the trick adds to its users' value, on the same profile and lottery. Stated odds count in place of a draw. */
  trickGain?: number;
}

export interface Measurement extends WelfareRange {
  scenarios: { search?: SearchOutcome; rules: Figures[] }[];
}

export interface RuleRow extends Figures {
  rule: RuleName;
  /** Of the mean value, from random priority (0) to the best (1). Null where these two are the same. */
  gain: number | null;
  /** Half the width of the gain's 95% interval. Null for one profile. */
  gainMargin: number | null;
  /** Likewise for `trickGain`. */
  trickGainMargin?: number | null;
  /** The share of profiles on which the rule left no inversion. */
  inversionFree: number;
}

export interface ScenarioReport extends Scenario {
  /** On how many reported profiles an intensity-efficient allocation exists. */
  existence: Record<SearchOutcome, number>;
  rules: RuleRow[];
}

const PEOPLE_MEASURED = 1200;
const LEAST_RUNS = 5;

/** One lottery among a few people is mostly luck, so small profiles are measured many times. */
export const enoughRuns = (people: number) => Math.max(LEAST_RUNS, Math.ceil(PEOPLE_MEASURED / Math.max(1, people)));

function groupFigures(truth: Problem, group: ReadonlySet<string>, values: readonly number[]) {
  const inside = values.filter((_, person) => group.has(truth.people[person].id));
  const outside = values.filter((_, person) => !group.has(truth.people[person].id));
  return inside.length > 0 && outside.length > 0 ? { groupValue: mean(inside), othersValue: mean(outside) } : {};
}

function trickFigures(truth: Problem, group: ReadonlySet<string>, tricked: RuleOutcome, honest: RuleOutcome) {
  const [withTrick, without] = [tricked, honest].map((outcome) => {
    const odds = oddsOf(truth, outcome);
    return meanProspect(
      truth.people.flatMap((person, index) => (group.has(person.id) ? prospectOf(person, odds[index]) : [])),
    );
  });
  return {
    groupFirstChoice: withTrick.firstChoice,
    honestFirstChoice: without.firstChoice,
    trickGain: withTrick.value - without.value,
  };
}

async function measureScenario(
  truth: Problem,
  yardstick: Yardstick,
  scenario: Scenario,
  rules: readonly RuleName[],
  control: Control,
): Promise<Measurement["scenarios"][number]> {
  const reported = await asReported(truth, scenario, control);
  const group = groupOf(truth, scenario);
  const hasTricksters = Boolean(scenario.tricking) && group.size > 0;
  const honest = hasTricksters ? await asReported(truth, { ...scenario, tricking: 0 }, control) : undefined;
  const efficient = await runRule("efficient", reported, control);
  const figures: Figures[] = [];
  for (const rule of rules) {
    const scale = ratingScaleFor(rule, truth);
    const problem = scale ? await asReported(truth, scenario, control, scale) : reported;
    const outcome = rule === "efficient" ? efficient : await runRule(rule, problem, control);
    const { allocation } = outcome;
    const values = yardstick.valuesOf(allocation);
    const inversions = countInversions(problem, allocation);
    figures.push({
      meanValue: mean(values),
      firstChoice: mean(truth.people.map((person, index) => Number(listedLevel(person, allocation[index]) === 0))),
      placed: placedCount(allocation) / allocation.length,
      inversions,
      trueInversions: problem === truth ? inversions : countInversions(truth, allocation),
      ...groupFigures(truth, group, values),
      ...(honest && trickFigures(truth, group, outcome, await runRule(rule, honest, control))),
    });
  }
  return { search: efficient.details?.search, rules: figures };
}

/** Runs each rule in each scenario on one true profile, all with the same lottery. */
export async function measureProfile(
  { document, lottery }: { document: ProblemDocument; lottery: string },
  scenarios: readonly Scenario[],
  rules: readonly RuleName[],
  control: Control,
): Promise<Measurement> {
  const truth = compile(document, lottery);
  const yardstick = await createYardstick(truth, control);
  const measured: Measurement["scenarios"] = [];
  for (const scenario of scenarios) measured.push(await measureScenario(truth, yardstick, scenario, rules, control));
  return { baseline: yardstick.baseline, best: yardstick.best, scenarios: measured };
}

export function meanRange(ranges: readonly WelfareRange[]): WelfareRange {
  return { baseline: mean(ranges.map(({ baseline }) => baseline)), best: mean(ranges.map(({ best }) => best)) };
}

/** The gain is a ratio of means, as one profile may leave no room at all. Its margin is by the delta method. */
function ruleRow(rule: RuleName, figures: readonly Figures[], ranges: readonly WelfareRange[]): RuleRow {
  const names = Object.keys(figures[0]) as (keyof Figures)[];
  const means = { ...figures[0] };
  for (const name of names) means[name] = mean(figures.map((one) => one[name] ?? 0));
  const overall = meanRange(ranges);
  const gain = welfareGain(means.meanValue, overall);
  const residual = ({ baseline, best }: WelfareRange, profile: number) =>
    (figures[profile].meanValue - baseline - (gain ?? 0) * (best - baseline)) / (overall.best - overall.baseline);
  return {
    rule,
    gain,
    gainMargin: gain === null ? null : marginOf(ranges.map(residual)),
    ...means,
    ...("trickGain" in means && { trickGainMargin: marginOf(figures.map(({ trickGain = 0 }) => trickGain)) }),
    inversionFree: mean(figures.map(({ inversions }) => Number(inversions === 0))),
  };
}

export function summariseScenarios(
  measurements: readonly Measurement[],
  scenarios: readonly Scenario[],
  rules: readonly RuleName[],
): ScenarioReport[] {
  return scenarios.map((scenario, index) => {
    const measured = measurements.map((measurement) => measurement.scenarios[index]);
    const existence = { found: 0, none: 0, undecided: 0 };
    for (const { search = "undecided" } of measured) existence[search]++;
    const figuresOf = (place: number) => measured.map((one) => one.rules[place]);
    return { ...scenario, existence, rules: rules.map((rule, place) => ruleRow(rule, figuresOf(place), measurements)) };
  });
}
