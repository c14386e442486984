import type { RuleName } from "../../rules/types.ts";
import { checkSource, profileOf, SOURCE_OPTIONS, type SourceOptions, type SourceSettings } from "../profiles/source.ts";
import { OptionChecks } from "../study/option-checks.ts";
import { checkRules } from "../study/run-rule.ts";
import { conduct, type RunOptions, type Study } from "../study/study.ts";
import {
  enoughRuns,
  type Measurement,
  meanRange,
  measureProfile,
  type Scenario,
  type ScenarioReport,
  summariseScenarios,
} from "./scenarios.ts";
import type { WelfareRange } from "./welfare.ts";

export interface SimulateOptions extends SourceOptions {
  rules?: readonly RuleName[];
  /** A scenario for each: people rank, and answer up to this many questions. With "all" they give all they know. */
  questions?: readonly (number | "all")[];
  /** The share of people who answer. The rest only rank. The default is 1. */
  answering?: number;
  /** A scenario for each: this share of people exaggerate their top gaps. */
  exaggerating?: readonly number[];
  effort?: number;
}

export interface SimulateSettings extends SourceSettings {
  rules: RuleName[];
  scenarios: Scenario[];
  effort: number;
}

export interface Simulation extends WelfareRange {
  study: "simulate";
  scenarios: ScenarioReport[];
  settings: SimulateSettings;
}

const DEFAULT_RULES: RuleName[] = ["efficient", "mean-intensity", "positional", "borda", "priority-swap"];
const DEFAULT_SOURCE = {
  people: 40,
  items: 8,
  intensities: "ratings",
  profiles: 100,
  runsOfWhole: enoughRuns,
} as const;
const MOST_QUESTIONS = 10_000;

export function exaggerationScenarios(shares: readonly number[], checks: OptionChecks): Scenario[] {
  return checks
    .list("The shares who exaggerate", shares, (share) => checks.share("A share who exaggerate", share))
    .map((exaggerating) => ({ exaggerating }));
}

function scenariosOf({ questions, answering, exaggerating, rules }: SimulateOptions, checks: OptionChecks): Scenario[] {
  const asks = questions !== undefined || answering !== undefined;
  if (exaggerating !== undefined) {
    checks.require(!asks, "Study questions or exaggeration, not both at once.");
    return exaggerationScenarios(exaggerating, checks);
  }
  if (!asks) return [{}];
  checks.require(!rules?.includes?.("utilitarian"), "The rule utilitarian needs ratings, which answers do not give.");
  const share = answering !== undefined && { answering: checks.share("The share who answer", answering) };
  const checkCount = (count: number | "all") =>
    count === "all" ? count : checks.whole("A number of questions", count, 0, MOST_QUESTIONS);
  return checks
    .list("The numbers of questions", questions ?? ["all"], checkCount)
    .map((count) => ({ questions: count, ...share }));
}

export const simulateStudy: Study<SimulateOptions, SimulateSettings, Measurement, Simulation> = {
  name: "simulate",
  activity: "Running the rules",
  optionNames: [...SOURCE_OPTIONS, "rules", "questions", "answering", "exaggerating"],

  plan(options) {
    const checks = new OptionChecks();
    const settings = {
      ...checkSource(options, DEFAULT_SOURCE, checks),
      rules: checkRules(options.rules ?? DEFAULT_RULES, checks),
      scenarios: scenariosOf(options, checks),
      effort: checks.effort(options.effort),
    };
    checks.throwIfAny();
    return { settings, document: options.document };
  },

  countUnits: ({ profiles }) => profiles,

  runUnit: (plan, unit, control) =>
    measureProfile(profileOf(plan, unit), plan.settings.scenarios, plan.settings.rules, control),

  summarise: (settings, parts) => ({
    study: "simulate",
    ...meanRange(parts),
    scenarios: summariseScenarios(parts, settings.scenarios, settings.rules),
    settings,
  }),
};

/** Runs rules side by side on many profiles. */
export function simulate(options: SimulateOptions & RunOptions = {}): Promise<Simulation> {
  return conduct(simulateStudy, options);
}
