import type { RuleName } from "../../rules/types.ts";
import { checkSource, profileOf, SOURCE_OPTIONS, type SourceOptions, type SourceSettings } from "../profiles/source.ts";
import { OptionChecks } from "../study/option-checks.ts";
import { checkRules } from "../study/run-rule.ts";
import { conduct, type RunOptions, type Study } from "../study/study.ts";
import type { Scenario } from "./reports.ts";
import { type ScenarioOptions, scenariosOf } from "./scenario-options.ts";
import {
  enoughRuns,
  type Measurement,
  meanRange,
  measureProfile,
  type ScenarioReport,
  summariseScenarios,
} from "./scenarios.ts";
import type { WelfareRange } from "./welfare.ts";

export interface SimulateOptions extends SourceOptions, ScenarioOptions {
  rules?: readonly RuleName[];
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

export const simulateStudy: Study<SimulateOptions, SimulateSettings, Measurement, Simulation> = {
  name: "simulate",
  activity: "Running the rules",
  optionNames: [...SOURCE_OPTIONS, "rules", "questions", "answering", "exaggerating", "tricking", "guessing", "error"],

  plan(options) {
    const checks = new OptionChecks();
    const source = checkSource(options, DEFAULT_SOURCE, checks);
    const rules = checkRules(options.rules ?? DEFAULT_RULES, checks);
    const settings = {
      ...source,
      rules,
      scenarios: scenariosOf(options, rules, checks),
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
