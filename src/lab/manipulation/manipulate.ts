import type { Control } from "../../base/control.ts";
import { createRandom } from "../../base/random.ts";
import { profileOf, shuffledById } from "../profiles/source.ts";
import { type Measurement, measureProfile, type ScenarioReport, summariseScenarios } from "../simulation/scenarios.ts";
import { conduct, type Plan, type RunOptions, type Study } from "../study/study.ts";
import { bestMisreport } from "./best-misreport.ts";
import { type ProfileTrial, type RuleGaming, ruleGaming } from "./gaming.ts";
import {
  countTrials,
  MANIPULATE_OPTIONS,
  type ManipulateOptions,
  type ManipulateSettings,
  MOST_PEOPLE_OF_SMALL,
  planManipulation,
} from "./settings.ts";

export interface Manipulation {
  study: "manipulate";
  rules: RuleGaming[];
  /** Welfare as more people exaggerate at once. */
  scenarios: ScenarioReport[];
  settings: ManipulateSettings;
}

async function runTrial(plan: Plan<ManipulateSettings>, unit: number, control: Control): Promise<ProfileTrial> {
  const { rules, tactics, questions, error, tested, reports, lotteries, source, person: named } = plan.settings;
  const turn = Math.floor(unit / rules.length);
  const profile = Math.floor(turn / tested);
  const { document, lottery } = profileOf(plan, profile);
  const person = named ?? shuffledById(document.people, createRandom(lottery, "tested"))[turn % tested].id;
  const rule = rules[unit % rules.length];
  const trial = await bestMisreport({
    document,
    lottery,
    person,
    rule,
    tactics,
    questions,
    error,
    reports,
    lotteries,
    control,
  });
  const isShown = trial.statement && source.kind !== "whole" && source.people <= MOST_PEOPLE_OF_SMALL;
  return { profile, ...trial, ...(isShown && { problem: document }) };
}

export const manipulateStudy: Study<ManipulateOptions, ManipulateSettings, ProfileTrial | Measurement, Manipulation> = {
  name: "manipulate",
  activity: "Trying false reports",
  optionNames: MANIPULATE_OPTIONS,
  plan: planManipulation,

  // One unit a person and rule, and then one a profile for the welfare.
  countUnits: (settings) => countTrials(settings) + settings.welfareProfiles,

  runUnit(plan, unit, control) {
    const profile = unit - countTrials(plan.settings);
    if (profile < 0) return runTrial(plan, unit, control);
    return measureProfile(profileOf(plan, profile), plan.settings.scenarios, plan.settings.rules, control);
  },

  summarise(settings, parts) {
    const { rules, scenarios } = settings;
    const trials = parts.filter((part) => "attempts" in part);
    const measurements = parts.filter((part) => "scenarios" in part);
    const trialsOf = (place: number) => trials.filter((_, unit) => unit % rules.length === place);
    return {
      study: "manipulate",
      rules: rules.map((rule, place) => ruleGaming(rule, trialsOf(place), settings)),
      scenarios: summariseScenarios(measurements, scenarios, rules),
      settings,
    };
  },
};

/** Measures what one person can gain by a false report, and what is left for everybody when many exaggerate. */
export function manipulate(options: ManipulateOptions & RunOptions = {}): Promise<Manipulation> {
  return conduct(manipulateStudy, options);
}
