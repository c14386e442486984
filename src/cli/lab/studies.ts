import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../base/errors.ts";
import type { CensusOptions } from "../../lab/census/census.ts";
import { runStudy, type StudyRequest } from "../../lab/jobs.ts";
import type { ManipulateOptions } from "../../lab/manipulation/settings.ts";
import type { SourceOptions } from "../../lab/profiles/source.ts";
import { runShard } from "../../lab/shards.ts";
import type { SimulateOptions } from "../../lab/simulation/simulate.ts";
import { parseCount, parseList } from "../flags.ts";
import { loadProblem, type ProblemFlags, withProblemFlags } from "../problem-input.ts";
import { print, printNote, progressPrinter } from "../terminal.ts";
import { showReport } from "./show-report.ts";
import {
  type ProfileFlags,
  parseShare,
  profileOptionsFrom,
  type RunFlags,
  withChartFlag,
  withModelFlags,
  withProfileFlags,
  withRunFlags,
} from "./study-flags.ts";
import { withWorkers } from "./workers.ts";

async function run(request: StudyRequest, flags: RunFlags): Promise<void> {
  await withWorkers(flags.workers, async (runner) => {
    const options = { ...request, effort: flags.effort, runner, onProgress: progressPrinter("done") };
    if (flags.shard) print(JSON.stringify(await runShard(options, flags.shard)));
    else showReport(await runStudy(options), flags);
  });
}

type SourceFlags = ProfileFlags & ProblemFlags & Pick<SourceOptions, "profiles">;

/** Without a file these would be ignored. A capacity applies to generated profiles too. */
function refuseReadingFlags(command: Command): void {
  const issues = withProblemFlags(command.createCommand())
    .options.filter((option) => option.name() !== "capacity")
    .filter((option) => command.getOptionValueSource(option.attributeName()) === "cli")
    .map(({ long }) => ({
      message: `${long} is for reading a file, and none is named.${long === "--items" ? " For a number of items, use --size." : ""}`,
    }));
  if (issues.length > 0) throw new InputError(issues);
}

async function sourceFrom(file: string | undefined, flags: SourceFlags, command: Command): Promise<SourceOptions> {
  const options = { ...profileOptionsFrom(flags), profiles: flags.profiles };
  if (file === undefined) {
    refuseReadingFlags(command);
    return options;
  }
  const { document } = await loadProblem(file, flags);
  if (flags.size)
    printNote("Note: Samples leave out the file's own seats and constraints. --capacity sets their seats.");
  return { ...options, document, capacity: flags.size ? flags.capacity : undefined };
}

function withSource(command: Command, defaults: { size: string; profiles: number }): Command {
  command.argument("[file]", "a problem to study whole, or in samples with --size; without it, profiles are generated");
  return withProfileFlags(command, { size: defaults.size, intensities: "ratings" })
    .option(
      "--profiles <count>",
      `how many to draw (default: ${defaults.profiles}), or how often to run a whole file`,
      parseCount,
    )
    .option(
      "--rules <names>",
      "the rules to study, such as efficient,borda; `keener allocate --help` lists them",
      parseList(String),
    );
}

export function defineCensus(lab: Command): void {
  const command = lab
    .command("census")
    .description("count the strict profiles that have no intensity-efficient allocation")
    .argument("[people]", "as many people as items: exact up to 4, and sampled beyond", parseCount, 4)
    .option("--samples <count>", "profiles to draw (default: 10000, or 200 beyond 8 people)", parseCount);
  withRunFlags(withModelFlags(command)).action((people: number, flags: CensusOptions & RunFlags) =>
    run({ study: "census", ...profileOptionsFrom(flags), people, samples: flags.samples }, flags),
  );
}

function parseQuestions(text: string): number | "all" {
  if (!/^(\d+|all)$/.test(text)) throw new InvalidArgumentError('Write whole numbers or "all", such as 0,3,5,all.');
  return text === "all" ? text : Number(text);
}

function withReplyFlags(command: Command): Command {
  return command
    .option("--tricking <shares>", "these shares pick the step that ends higher on their list", parseList(parseShare))
    .option("--guessing <shares>", "these shares reply at random", parseList(parseShare))
    .option("--error <chance>", "the chance that an honest reply is the wrong way round", parseShare);
}

export function defineSimulate(lab: Command): void {
  const command = lab.command("simulate").description("run rules side by side: welfare, inversions and existence");
  withSource(command, { size: "40x8", profiles: 100 })
    .option("--questions <counts>", "people rank and answer this many, such as 0,3,5,all", parseList(parseQuestions))
    .option("--answering <share>", "the share of people who answer, while the rest only rank", parseShare)
    .option("--exaggerating <shares>", "these shares of people exaggerate, such as 0,0.5,1", parseList(parseShare));
  type Flags = SourceFlags & RunFlags & Omit<SimulateOptions, keyof SourceOptions>;
  withProblemFlags(withRunFlags(withChartFlag(withReplyFlags(command)))).action(
    async (file: string | undefined, flags: Flags) => {
      const { rules, questions, answering, exaggerating, tricking, guessing, error } = flags;
      const source = await sourceFrom(file, flags, command);
      await run(
        { study: "simulate", ...source, rules, questions, answering, exaggerating, tricking, guessing, error },
        flags,
      );
    },
  );
}

export function defineManipulate(lab: Command): void {
  const command = lab.command("manipulate").description("measure what a person can gain by a false report");
  withSource(command, { size: "3x3", profiles: 20 })
    .option(
      "--tactics <names>",
      "which to try, of exaggerate, reorder, tie, cut and trick (default: all, the trick only with --questions)",
      parseList(String),
    )
    .option("--questions <count>", "people rank and answer this many, in place of giving all they know", parseCount)
    .option(
      "--tested <count>",
      "people of each profile who try in turn (default: 3, or up to 20 of a file)",
      parseCount,
    )
    .option("--person <id>", "the one person of a file who tries")
    .option("--reports <count>", "the most false reports that each tries (default: 16 to 2000, by size)", parseCount)
    .option(
      "--lotteries <count>",
      "how many choose a report; four times as many measure it (default: 3 to 24)",
      parseCount,
    )
    .option(
      "--exaggerating <shares>",
      'measure welfare when these shares exaggerate at once, or "none" (default: 0,0.25,0.5,0.75,1)',
      (text, earlier?: number[]) => (text === "none" ? [] : parseList(parseShare)(text, earlier)),
    );
  type Flags = SourceFlags & RunFlags & Omit<ManipulateOptions, keyof SourceOptions>;
  withProblemFlags(withRunFlags(withReplyFlags(command))).action(async (file: string | undefined, flags: Flags) => {
    const { rules, tactics, tested, person, reports, lotteries, questions, exaggerating, tricking, guessing, error } =
      flags;
    const reporting = { questions, exaggerating, tricking, guessing, error };
    const source = await sourceFrom(file, flags, command);
    await run(
      { study: "manipulate", ...source, rules, tactics, tested, person, reports, lotteries, ...reporting },
      flags,
    );
  });
}
