import { type Control, type ControlOptions, createControl } from "../../base/control.ts";
import { range } from "../../base/integers.ts";
import { requireKnownOptions } from "../../base/known-options.ts";
import type { ProblemDocument } from "../../problem/document.ts";

export type StudyName = "census" | "simulate" | "manipulate";

/** Plain data that settles every figure of a study. */
export interface Plan<Settings = { effort: number }> {
  settings: Settings;
  /** The problem that is studied or sampled. The settings hold its digest. */
  document?: ProblemDocument;
}

/**
 * A study is cut into units. Each depends on the plan and its own number alone, and their parts are summed up in
 * the order of those numbers, so it does not matter who ran which.
 */
export interface Study<Options, Settings extends { effort: number }, Part, Report> {
  name: StudyName;
  /** What it is doing, for a line of progress. */
  activity: string;
  optionNames: readonly string[];
  /** Throws an InputError that names everything wrong with the options. */
  plan(options: Options): Plan<Settings> | Promise<Plan<Settings>>;
  countUnits(settings: Settings): number;
  /** The part must come through JSON unchanged. */
  runUnit(plan: Plan<Settings>, unit: number, control: Control): Part | Promise<Part>;
  summarise(settings: Settings, parts: readonly Part[]): Report;
}

/** One unit of a study, as plain data. All jobs of a study share one `plan` object. */
export interface Job {
  study: StudyName;
  plan: Plan;
  unit: number;
}

/** Runs jobs elsewhere, such as on worker threads, by handing each to `runJob`. */
export interface Runner {
  /** How many jobs it is given at once. */
  width: number;
  run(job: Job): Promise<unknown>;
}

export interface RunOptions extends Pick<ControlOptions, "signal" | "onProgress"> {
  /** Without one, the study runs on the caller's thread. */
  runner?: Runner;
}

export function requireStudyOptions(options: unknown, names: readonly string[]): void {
  requireKnownOptions(options, [...names, "effort", "runner", "signal", "onProgress"]);
}

/** Rejects as soon as the signal fires, without waiting for the jobs that a runner has in hand. */
function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    if (signal.aborted) abort();
  });
}

export async function runUnits<Settings extends { effort: number }, Part>(
  study: Study<never, Settings, Part, unknown>,
  plan: Plan<Settings>,
  units: readonly number[],
  { runner, signal, onProgress }: RunOptions,
): Promise<Part[]> {
  const control = createControl({ signal, onProgress });
  const runUnit = (unit: number) =>
    runner
      ? (runner.run({ study: study.name, plan, unit }) as Promise<Part>)
      : study.runUnit(plan, unit, createControl({ effort: plan.settings.effort, signal }));

  const parts = new Array<Part>(units.length);
  let started = 0;
  let done = 0;
  async function work(): Promise<void> {
    try {
      while (started < units.length) {
        const place = started++;
        parts[place] = await runUnit(units[place]);
        await control.checkpoint({ stage: study.activity, spent: ++done / units.length });
      }
    } finally {
      // After a failure, the other lanes take no more work.
      started = units.length;
    }
  }
  const lanes = Math.min(runner && runner.width >= 1 ? Math.floor(runner.width) : 1, units.length);
  await unlessAborted(Promise.all(range(lanes).map(work)), signal);
  return parts;
}

export async function conduct<Options, Settings extends { effort: number }, Part, Report>(
  study: Study<Options, Settings, Part, Report>,
  options: Options & RunOptions,
): Promise<Report> {
  requireStudyOptions(options, study.optionNames);
  const plan = await study.plan(options);
  return study.summarise(plan.settings, await runUnits(study, plan, range(study.countUnits(plan.settings)), options));
}
