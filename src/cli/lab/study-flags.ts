import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { INTENSITIES, MODELS, type ProfileOptions } from "../../lab/profiles/generate.ts";
import type { ShardPlace } from "../../lab/shards.ts";
import { parseCount, parseNumber } from "../flags.ts";
import { type TableFlags, withTableFlags } from "../table-files.ts";

export function parseShare(text: string): number {
  const share = text.endsWith("%") ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text);
  if (share < 0 || share > 1) throw new InvalidArgumentError("It must be from 0 to 1, or from 0% to 100%.");
  return share;
}

function parseSize(text: string): Size {
  const [, people, items = people] = /^(\d+)(?:[x×](\d+))?$/i.exec(text.trim()) ?? [];
  if (!people) throw new InvalidArgumentError("Write people by items, such as 120x8, or one number for both.");
  return { people: Number(people), items: Number(items) };
}

function parseShard(text: string): ShardPlace {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new InvalidArgumentError("Write i/n with i from 1 to n, such as 3/10.");
  return { index, count };
}

const MOST_WORKERS = 1024;

function parseWorkers(text: string): number {
  const workers = parseCount(text);
  if (workers < 1 || workers > MOST_WORKERS) throw new InvalidArgumentError(`It must be from 1 to ${MOST_WORKERS}.`);
  return workers;
}

interface Size {
  people: number;
  items: number;
}

export interface ProfileFlags extends Omit<ProfileOptions, keyof Size> {
  size?: Size;
}

export function withModelFlags(command: Command): Command {
  return command
    .addOption(new Option("--model <name>", "how preferences are drawn (default: impartial)").choices(MODELS))
    .option(
      "--dispersion <phi>",
      "for mallows: from 0, one shared ranking, to 1, impartial (default: 0.5)",
      parseNumber,
    )
    .option(
      "--correlation <rho>",
      "for correlated: the correlation of two people's utilities (default: 0.5)",
      parseNumber,
    )
    .option("--seed <text>", "keys everything that is drawn (default: 1)");
}

export function withProfileFlags(command: Command, defaults: { size: string; intensities: string }): Command {
  const intensities = `what people give beside a ranking (default: ${defaults.intensities})`;
  return withModelFlags(command)
    .option("--size <PEOPLExITEMS>", `the size of a profile, such as 120x8 (default: ${defaults.size})`, parseSize)
    .addOption(new Option("--intensities <kind>", intensities).choices(INTENSITIES));
}

export function profileOptionsFrom(flags: ProfileFlags): ProfileOptions {
  const { model, dispersion, correlation, seed, size, intensities, capacity } = flags;
  return { model, dispersion, correlation, seed, intensities, capacity, ...size };
}

export interface OutputFlags extends TableFlags {
  json?: boolean;
  chart?: string;
}

function parseChartName(name: string): string {
  if (!/\.svg$/i.test(name)) throw new InvalidArgumentError("The chart is an SVG, so its name must end in .svg.");
  return name;
}

export function withChartFlag(command: Command): Command {
  return command.option("--chart <file>", "draw the simulation as an SVG chart", parseChartName);
}

export interface RunFlags extends OutputFlags {
  effort?: number;
  workers: number;
  shard?: ShardPlace;
}

export function withRunFlags(command: Command): Command {
  const shard = new Option("--shard <i/n>", "do only the ith of n shares of the work, and print it for `lab merge`");
  const workers = new Option("--workers <count>", "threads to use; the figures do not depend on it");
  return withTableFlags(command)
    .option("--effort <times>", "search each profile this many times as long (default: 1)", parseNumber)
    .addOption(workers.argParser(parseWorkers).default(availableParallelism(), "all cores"))
    .addOption(shard.argParser(parseShard).conflicts(["csv", "latex", "chart"]))
    .option("--json", "print JSON");
}
