import type { Control } from "../../base/control.ts";
import { sum } from "../../base/integers.ts";
import { compile } from "../../problem/compile.ts";
import { RULES } from "../../rules/table.ts";
import { checkRecipe, drawProfile, type ProfileOptions, profileRandom, type Recipe } from "../profiles/generate.ts";
import { type Interval, shareInterval } from "../study/estimates.ts";
import { OptionChecks } from "../study/option-checks.ts";
import { conduct, type RunOptions, requireStudyOptions, type Study } from "../study/study.ts";
import { type Count, countOnRankings, MOST_PEOPLE_EXACTLY, rankingClasses } from "./exact.ts";

export interface CensusOptions extends Pick<ProfileOptions, "model" | "dispersion" | "correlation" | "seed"> {
  /** How many profiles to draw. Giving it asks for a sample even where the count could be exact. */
  samples?: number;
  effort?: number;
}

export interface CensusSettings {
  recipe: Recipe;
  /** Absent when every profile is counted. */
  samples?: number;
  seed: string;
  effort: number;
}

/** `profiles` are all that there are when the census is exact, and those drawn when it is not. */
export interface Census extends Count {
  study: "census";
  exact: boolean;
  /** Profiles on which the search ran out of effort. They are not among `withoutEfficient`. */
  undecided: number;
  share: number;
  /** For a sample: 95% confidence for the share, whichever way the undecided profiles fall. */
  interval?: Interval;
  settings: CensusSettings;
}

type Part = Count & { undecided: number };

const SAMPLES_A_UNIT = 20;
const MOST_SAMPLES = 100_000_000;
const MOST_PEOPLE = 100;
const OPTIONS = ["samples", "model", "dispersion", "correlation", "seed"];

function countClass({ recipe }: CensusSettings, unit: number): Part {
  const { rankings, size } = rankingClasses(recipe.people)[unit];
  const count = countOnRankings(rankings);
  const weight = recipe.model === "shared" ? 1 : size;
  return {
    ...count,
    profiles: count.profiles * weight,
    withoutEfficient: count.withoutEfficient * weight,
    undecided: 0,
  };
}

async function countSample({ recipe, samples = 0, seed }: CensusSettings, unit: number, control: Control) {
  const part: Part = { profiles: 0, withoutEfficient: 0, undecided: 0 };
  for (let index = unit * SAMPLES_A_UNIT; index < samples && part.profiles < SAMPLES_A_UNIT; index++) {
    const document = drawProfile(recipe, profileRandom(seed, index));
    const { details } = await RULES.efficient.run(compile(document, seed), { control });
    part.profiles++;
    if (details?.search === "none") {
      part.withoutEfficient++;
      part.example ??= document;
    } else if (details?.search !== "found") part.undecided++;
  }
  return part;
}

export const censusStudy: Study<CensusOptions & { people: number }, CensusSettings, Part, Census> = {
  name: "census",
  activity: "Counting profiles",
  optionNames: ["people", ...OPTIONS],

  plan({ people, model, dispersion, correlation, samples, seed, effort }) {
    const checks = new OptionChecks();
    checks.whole("people", people, 2, MOST_PEOPLE);
    checks.throwIfAny();
    const recipe = checkRecipe({ people, model, dispersion, correlation }, checks);
    const countable = people <= MOST_PEOPLE_EXACTLY && ["impartial", "shared"].includes(recipe.model);
    if (!countable) samples ??= people <= 8 ? 10_000 : 200;
    const settings = {
      recipe,
      ...(samples !== undefined && { samples: checks.whole("samples", samples, 1, MOST_SAMPLES) }),
      seed: checks.seed(seed),
      effort: checks.effort(effort),
    };
    checks.throwIfAny();
    return { settings };
  },

  countUnits({ recipe, samples }) {
    if (samples !== undefined) return Math.ceil(samples / SAMPLES_A_UNIT);
    return recipe.model === "shared" ? 1 : rankingClasses(recipe.people).length;
  },

  runUnit: ({ settings }, unit, control) =>
    settings.samples === undefined ? countClass(settings, unit) : countSample(settings, unit, control),

  summarise(settings, parts) {
    const profiles = sum(parts.map((part) => part.profiles));
    const withoutEfficient = sum(parts.map((part) => part.withoutEfficient));
    const undecided = sum(parts.map((part) => part.undecided));
    const exact = settings.samples === undefined;
    const example = parts.find((part) => part.example)?.example;
    return {
      study: "census",
      profiles,
      withoutEfficient,
      undecided,
      exact,
      share: withoutEfficient / profiles,
      ...(!exact && { interval: shareInterval(withoutEfficient, undecided, profiles) }),
      settings,
      ...(example && { example }),
    };
  },
};

/** How many strict profiles of as many people as items have no intensity-efficient allocation. */
export async function census(people: number, options: CensusOptions & RunOptions = {}): Promise<Census> {
  requireStudyOptions(options, OPTIONS);
  return conduct(censusStudy, { ...options, people });
}
