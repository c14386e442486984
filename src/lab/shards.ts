import { version } from "../../package.json";
import { InputError, type Issue } from "../base/errors.ts";
import { digest } from "../base/hash.ts";
import { range } from "../base/integers.ts";
import { requireKnownOptions } from "../base/known-options.ts";
import { isSameData } from "../base/same-data.ts";
import { labIssue } from "../messages/issues/lab.ts";
import { type StudyReport, type StudyRequest, studyNamed } from "./jobs.ts";
import { OptionChecks } from "./study/option-checks.ts";
import { type Plan, type RunOptions, requireStudyOptions, runUnits, type StudyName } from "./study/study.ts";

/** The `index`th, from 1, of `count` shares of a study's work. */
export interface ShardPlace {
  index: number;
  count: number;
}

export interface Shard extends ShardPlace {
  /** The version that made it. Another version may give other figures. */
  keener: string;
  study: StudyName;
  settings: Plan["settings"];
  parts: unknown[];
  checksum: string;
}

const MOST_SHARDS = 100_000;

function checksumOf({ keener, study, settings, index, count, parts }: Omit<Shard, "checksum">): string {
  return digest([JSON.stringify([keener, study, settings, index, count, parts])]);
}

/** Runs every `count`th unit of a study, for `mergeShards` to put together. */
export async function runShard(request: StudyRequest & RunOptions, place: ShardPlace): Promise<Shard> {
  requireKnownOptions(place, ["index", "count"]);
  const { index, count } = place;
  const checks = new OptionChecks();
  checks.whole("shards", count, 1, MOST_SHARDS);
  checks.throwIfAny();
  checks.whole("shard", index, 1, count);
  checks.throwIfAny();
  const study = studyNamed(request?.study);
  requireStudyOptions(request, ["study", ...study.optionNames]);
  const plan = await study.plan(request);
  const units = range(study.countUnits(plan.settings)).filter((unit) => unit % count === index - 1);
  const parts = await runUnits(study, plan, units, request);
  const shard = { keener: version, study: study.name, settings: plan.settings, index, count, parts };
  return { ...shard, checksum: checksumOf(shard) };
}

function flawOf(shard: Shard, file: string): Issue | undefined {
  if (typeof shard?.checksum !== "string") return labIssue("shard-incomplete", { file });
  if (shard.keener !== version)
    return labIssue("shard-of-other-version", { file, made: String(shard.keener), version });
  if (shard.checksum !== checksumOf(shard)) return labIssue("shard-altered", { file });
  return undefined;
}

function differences(shard: Shard, first: Shard): string[] {
  if (shard.study !== first.study) return ["study"];
  const [own, other] = [shard, first].map(
    ({ settings, count }): Record<string, unknown> => ({ ...settings, "number of shards": count }),
  );
  return Object.keys({ ...own, ...other }).filter((key) => !isSameData(own[key], other[key]));
}

function setIssues(shards: readonly Shard[], nameOf: (place: number) => string): Issue[] {
  const issues: Issue[] = [];
  const places = new Map<number, number>();
  for (const [place, shard] of shards.entries()) {
    const file = nameOf(place);
    const differing = differences(shard, shards[0]);
    const earlier = places.get(shard.index);
    if (differing.length > 0) issues.push(labIssue("shard-differs", { file, first: nameOf(0), differing }));
    else if (earlier === undefined) places.set(shard.index, place);
    else issues.push(labIssue("shard-repeated", { file, index: shard.index, earlier: nameOf(earlier) }));
  }
  const { count } = shards[0];
  const missing = range(count).flatMap((index) => (places.has(index + 1) ? [] : index + 1));
  if (missing.length > 0) issues.push(labIssue("shards-missing", { missing, count }));
  return issues;
}

/** The very report that the study gives in one piece. `names` are what errors call the shards. */
export function mergeShards(shards: readonly Shard[], names: readonly string[] = []): StudyReport {
  if (!Array.isArray(shards) || shards.length === 0) throw new InputError([labIssue("no-shards", {})]);
  const nameOf = (place: number) => names[place] ?? `shards[${place}]`;
  const flaws = shards.flatMap((shard, place) => flawOf(shard, nameOf(place)) ?? []);
  const issues = flaws.length > 0 ? flaws : setIssues(shards, nameOf);
  if (issues.length > 0) throw new InputError(issues);

  const inOrder: Shard[] = shards.toSorted((a, b) => a.index - b.index);
  const { settings, count } = inOrder[0];
  const study = studyNamed(inOrder[0].study);
  const parts = range(study.countUnits(settings)).map((unit) => inOrder[unit % count].parts[Math.floor(unit / count)]);
  return study.summarise(settings, parts);
}
