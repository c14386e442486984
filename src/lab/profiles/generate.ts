import { range } from "../../base/integers.ts";
import { requireKnownOptions } from "../../base/known-options.ts";
import { LIMITS } from "../../base/limits.ts";
import { createRandom, type Random } from "../../base/random.ts";
import { columnLetters } from "../../formats/tables/column-letters.ts";
import { countGaps } from "../../intensity/gaps.ts";
import { sampleStrictRelation } from "../../intensity/theory/strict.ts";
import type { Gap, Statement } from "../../intensity/types.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import { OptionChecks } from "../study/option-checks.ts";

export const MODELS = ["impartial", "mallows", "shared", "correlated"] as const;
export const INTENSITIES = ["gaps", "ratings", "none"] as const;
export type Model = (typeof MODELS)[number];

export interface ProfileOptions {
  /** The default is "impartial". */
  model?: Model;
  /** The default is 5. */
  people?: number;
  /** The default is one a person. */
  items?: number;
  /** Seats on each item. Without it the document states none, and so has just enough for everybody. */
  capacity?: number;
  /**
   * What people give beside their ranking: a uniformly drawn strict order of "gaps", "ratings" or "none".
   * The default is "gaps", or "ratings" in the correlated model, which has no "gaps".
   */
  intensities?: (typeof INTENSITIES)[number];
  /** Mallows' φ, from 0 (one shared ranking) to 1 (impartial). The default is 0.5. */
  dispersion?: number;
  /** Between two people's utilities for an item in the correlated model, from 0 to 1. The default is 0.5. */
  correlation?: number;
  seed?: string;
}

export const PROFILE_OPTIONS = [
  "model",
  "people",
  "items",
  "capacity",
  "intensities",
  "dispersion",
  "correlation",
  "seed",
] as const;

/** Checked options, with the defaults filled in. */
export type Recipe = Omit<ProfileOptions, "seed"> &
  Required<Pick<ProfileOptions, "model" | "people" | "items" | "intensities">>;

/** Each gap is written out, which takes far more memory than a compiled one. */
export const MOST_GAPS = 5_000_000;
const MOST_ITEMS_WITH_GAPS = 200;

export function checkCapacity(capacity: number | undefined, checks: OptionChecks): { capacity?: number } {
  return capacity === undefined ? {} : { capacity: checks.whole("capacity", capacity, 1, LIMITS.people) };
}

export function checkRecipe(options: ProfileOptions, checks: OptionChecks): Recipe {
  const { model = "impartial", people = 5, items = people, capacity, dispersion, correlation } = options;
  const { intensities = model === "correlated" ? "ratings" : "gaps" } = options;
  checks.oneOf("model", model, MODELS);
  checks.oneOf("intensities", intensities, INTENSITIES);
  checks.whole("people", people, 1, LIMITS.people);
  checks.whole("items", items, 1, LIMITS.levels);
  checks.require(!(people * items > LIMITS.listEntries), labIssue("profile-too-large", { limit: LIMITS.listEntries }));
  checks.require(
    !(intensities === "gaps" && (items > MOST_ITEMS_WITH_GAPS || people * countGaps(items) > MOST_GAPS)),
    labIssue("profile-too-many-gaps", { items: MOST_ITEMS_WITH_GAPS, limit: MOST_GAPS }),
  );
  checks.require(model !== "correlated" || intensities !== "gaps", labIssue("correlated-without-gaps", {}));
  for (const [parameter, itsModel] of [["dispersion", "mallows"] as const, ["correlation", "correlated"] as const]) {
    const issue = labIssue("parameter-of-other-model", { parameter, model: itsModel });
    checks.require(options[parameter] === undefined || model === itsModel, issue);
  }
  return {
    model,
    people,
    items,
    intensities,
    ...checkCapacity(capacity, checks),
    ...(model === "mallows" && { dispersion: checks.share("dispersion", dispersion ?? 0.5) }),
    ...(model === "correlated" && { correlation: checks.share("correlation", correlation ?? 0.5) }),
  };
}

/** a … z, aa, ab …, as a spreadsheet names its columns. */
export function itemName(index: number): string {
  return columnLetters(index).toLowerCase();
}

/** Repeated insertion: each item jumps ahead of j earlier ones with odds φ^j. */
function mallowsRanking(items: readonly string[], dispersion: number, random: Random): string[] {
  const ranking: string[] = [];
  let totalOdds = 0;
  for (const item of items) {
    totalOdds = totalOdds * dispersion + 1;
    let place = ranking.length;
    for (let left = random.next() * totalOdds, odds = 1; place > 0 && left >= odds; odds *= dispersion) {
      left -= odds;
      place--;
    }
    ranking.splice(place, 0, item);
  }
  return ranking;
}

const normal = (random: Random) => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());

const toSixPlaces = (value: number) => Math.round(value * 1e6) / 1e6 + 0;

/** Distinct uniform draws from [0, 1), largest first. */
function fallingRatings(count: number, random: Random): number[] {
  const drawn = new Set<number>();
  while (drawn.size < count) drawn.add(random.below(1e6) / 1e6);
  return [...drawn].sort((a, b) => b - a);
}

function rankedStatement(recipe: Recipe, items: readonly string[], random: Random): Statement {
  const ranking =
    recipe.model === "impartial" ? random.shuffle([...items]) : mallowsRanking(items, recipe.dispersion ?? 0, random);
  if (recipe.intensities === "none" || items.length < 2) return { ranking };
  if (recipe.intensities === "gaps") {
    return { ranking, gaps: sampleStrictRelation(items.length, random).map(([p, q]): Gap => [ranking[p], ranking[q]]) };
  }
  const ratings = fallingRatings(items.length, random);
  return { ratings: Object.fromEntries(ranking.map((item, level) => [item, ratings[level]])) };
}

function correlatedStatement(recipe: Recipe, items: readonly string[], quality: number[], random: Random): Statement {
  const { correlation = 0 } = recipe;
  const rated = items.map((item, index) => {
    const utility = Math.sqrt(correlation) * quality[index] + Math.sqrt(1 - correlation) * normal(random);
    return [item, toSixPlaces(utility)] as const;
  });
  if (recipe.intensities === "ratings") return { ratings: Object.fromEntries(rated) };
  return { ranking: rated.sort((a, b) => b[1] - a[1]).map(([item]) => item) };
}

export function withCapacity(items: readonly string[], capacity?: number): ProblemDocument["items"] {
  return capacity === undefined ? items : items.map((id) => ({ id, capacity }));
}

export function drawProfile(recipe: Recipe, random: Random): ProblemDocument {
  const items = range(recipe.items).map(itemName);
  const quality = recipe.model === "correlated" ? items.map(() => normal(random)) : undefined;
  return {
    version: 1,
    items: withCapacity(items, recipe.capacity),
    people: range(recipe.people).map((index) => ({
      id: String(index + 1),
      ...(quality ? correlatedStatement(recipe, items, quality, random) : rankedStatement(recipe, items, random)),
    })),
  };
}

/** The stream from which a study with this seed draws its profile of this index. */
export const profileRandom = (seed: string, index: number) => createRandom(seed, "profile", index);

/** A random problem. The same options and seed always give the same one. */
export function generateProfile(options: ProfileOptions = {}): ProblemDocument {
  requireKnownOptions(options, PROFILE_OPTIONS);
  const checks = new OptionChecks();
  const recipe = checkRecipe(options, checks);
  const seed = checks.seed(options.seed);
  checks.throwIfAny();
  return drawProfile(recipe, profileRandom(seed, 0));
}
