import { sortedById } from "../../base/collections.ts";
import { createRandom, type Random } from "../../base/random.ts";
import { readPreference } from "../../intensity/read/preference.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import { problemDigest } from "../../problem/digest.ts";
import { expand, type ProblemDocument } from "../../problem/document.ts";
import type { OptionChecks } from "../study/option-checks.ts";
import type { Plan } from "../study/study.ts";
import {
  checkCapacity,
  checkRecipe,
  drawProfile,
  PROFILE_OPTIONS,
  type ProfileOptions,
  profileRandom,
  type Recipe,
  withCapacity,
} from "./generate.ts";
import { restrictedTo } from "./statements.ts";

/** Where a study's profiles come from: a generator, or `document`. */
export interface SourceOptions extends ProfileOptions {
  /** Studied whole, or in random samples of `people` × `items` when either is given. Samples have no constraints. */
  document?: ProblemDocument;
  /** How many profiles to draw. A whole document is run this many times, each with another lottery. */
  profiles?: number;
}

export const SOURCE_OPTIONS = ["document", "profiles", ...PROFILE_OPTIONS] as const;

export type ProfileSource =
  | ({ kind: "generated" } & Recipe)
  | { kind: "whole" | "sampled"; digest: string; people: number; items: number; capacity?: number };

export interface SourceSettings {
  source: ProfileSource;
  profiles: number;
  seed: string;
}

const GENERATOR_OPTIONS = ["model", "intensities", "dispersion", "correlation"] as const;
const MOST_PROFILES = 100_000;

function documentSource(document: ProblemDocument, options: SourceOptions, checks: OptionChecks): ProfileSource {
  const digest = problemDigest(document);
  const misplaced = GENERATOR_OPTIONS.filter((name) => options[name] !== undefined);
  checks.require(misplaced.length === 0, labIssue("generator-options-with-problem", { names: misplaced }));
  const { people = document.people.length, items = document.items.length, capacity } = options;
  if (options.people === undefined && options.items === undefined) {
    checks.require(people > 0, labIssue("study-without-people", {}));
    checks.require(capacity === undefined, labIssue("capacity-for-whole-problem", {}));
    return { kind: "whole", digest, people, items };
  }
  return {
    kind: "sampled",
    digest,
    people: checks.whole("people-in-sample", people, 1, document.people.length),
    items: checks.whole("items-in-sample", items, 1, document.items.length),
    ...checkCapacity(capacity, checks),
  };
}

export function checkSource(
  options: SourceOptions,
  defaults: Pick<Recipe, "people" | "items" | "intensities"> & {
    profiles: number;
    runsOfWhole(people: number): number;
  },
  checks: OptionChecks,
): SourceSettings {
  const { document, model, people = defaults.people } = options;
  const items = options.items ?? options.people ?? defaults.items;
  const intensities = options.intensities ?? (model === "correlated" ? "ratings" : defaults.intensities);
  const source: ProfileSource =
    document === undefined
      ? { kind: "generated", ...checkRecipe({ ...options, people, items, intensities }, checks) }
      : documentSource(document, options, checks);
  const { profiles = source.kind === "whole" ? defaults.runsOfWhole(source.people) : defaults.profiles } = options;
  return {
    source,
    profiles: checks.whole("profiles", profiles, 1, MOST_PROFILES),
    seed: checks.seed(options.seed),
  };
}

/** In a random order that owes nothing to the order given. */
export function shuffledById<Entry extends { id: string }>(entries: readonly Entry[], random: Random): Entry[] {
  return random.shuffle(sortedById(entries));
}

/** A study's profile of this index, and the seed of its lottery. */
export function profileOf({ settings: { source, seed }, document }: Plan<SourceSettings>, index: number) {
  const lottery = `${seed}/${index}`;
  if (source.kind === "generated") return { document: drawProfile(source, profileRandom(seed, index)), lottery };
  if (!document) throw new Error("The plan lacks its problem.");
  if (source.kind === "whole") return { document, lottery };

  const random = createRandom(seed, "sample", index);
  const allItems = document.items.map((item) => expand<{ id: string }>(item));
  const items = new Set(shuffledById(allItems, random).flatMap(({ id }, place) => (place < source.items ? [id] : [])));
  const people = shuffledById(document.people, random)
    .slice(0, source.people)
    .map((person) => ({ id: person.id, ...restrictedTo(readPreference(person), items) }));
  const sample: ProblemDocument = { version: 1, items: withCapacity([...items], source.capacity), people };
  return { document: sample, lottery };
}
