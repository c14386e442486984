import { createControl } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import { labIssue } from "../messages/issues/lab.ts";
import { type Census, type CensusOptions, censusStudy } from "./census/census.ts";
import { type Manipulation, manipulateStudy } from "./manipulation/manipulate.ts";
import type { ManipulateOptions } from "./manipulation/settings.ts";
import { type SimulateOptions, type Simulation, simulateStudy } from "./simulation/simulate.ts";
import { OptionChecks } from "./study/option-checks.ts";
import { conduct, type Job, type RunOptions, type Study, type StudyName } from "./study/study.ts";

export type StudyRequest =
  | ({ study: "census"; people: number } & CensusOptions)
  | ({ study: "simulate" } & SimulateOptions)
  | ({ study: "manipulate" } & ManipulateOptions);

export type StudyReport = Census | Simulation | Manipulation;

type AnyStudy = Study<object, { effort: number }, unknown, StudyReport>;

const STUDIES: Record<StudyName, AnyStudy> = {
  census: censusStudy,
  simulate: simulateStudy,
  manipulate: manipulateStudy,
};

export function studyNamed(name: StudyName): AnyStudy {
  const checks = new OptionChecks();
  checks.oneOf("study", name, Object.keys(STUDIES));
  checks.throwIfAny();
  return STUDIES[name];
}

export function runStudy({ study, ...options }: StudyRequest & RunOptions): Promise<StudyReport> {
  return conduct(studyNamed(study), options);
}

/** What a runner's workers call. The job and its value are plain data. */
export async function runJob(job: Job): Promise<unknown> {
  if (!job?.plan?.settings) throw new InputError([labIssue("job-altered", {})]);
  const { study, plan, unit } = job;
  return studyNamed(study).runUnit(plan, unit, createControl({ effort: plan.settings.effort }));
}
