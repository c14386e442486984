// A manipulation study's options, checked and filled in with defaults.
import { createControl } from "../../base/control.ts";
import { LIMITS } from "../../base/limits.ts";
import { labIssue } from "../../messages/issues/lab.ts";
import { compile } from "../../problem/compile.ts";
import type { ProblemDocument } from "../../problem/document.ts";
import type { RuleName } from "../../rules/types.ts";
import { checkSource, SOURCE_OPTIONS, type SourceOptions, type SourceSettings } from "../profiles/source.ts";
import type { Scenario } from "../simulation/reports.ts";
import { USUAL_QUESTIONS } from "../simulation/respondents.ts";
import { type ScenarioOptions, scenariosOf } from "../simulation/scenario-options.ts";
import { enoughRuns } from "../simulation/scenarios.ts";
import { OptionChecks } from "../study/option-checks.ts";
import { checkRules, runRule, unlessRefused } from "../study/run-rule.ts";
import type { Plan } from "../study/study.ts";
import { ALL_TACTICS, TACTICS, type Tactic } from "./misreports.ts";

export interface ManipulateOptions extends SourceOptions, Pick<ScenarioOptions, "tricking" | "guessing" | "error"> {
  rules?: readonly RuleName[];
  /** The kinds of false report to try. The default is all but the trick, or with `questions` all. */
  tactics?: readonly Tactic[];
  /** People rank and answer this many questions, in place of giving all that they know. */
  questions?: number;
  /** How many people of each profile try to gain, one at a time. */
  tested?: number;
  /** The one person of a whole document who tries. */
  person?: string;
  /** The most reports that a person tries. The search is exhaustive when they have no more than this. */
  reports?: number;
  /** How many lotteries choose a report. Four times as many fresh ones then measure it. */
  lotteries?: number;
  /** The shares of people who exaggerate at once, at which welfare is measured. An empty list leaves that out. */
  exaggerating?: readonly number[];
  effort?: number;
}

export interface ManipulateSettings extends SourceSettings {
  rules: RuleName[];
  tactics: Tactic[];
  questions?: number;
  error?: number;
  tested: number;
  person?: string;
  reports: number;
  lotteries: number;
  scenarios: Scenario[];
  /** On how many profiles, or lotteries of a whole problem, the scenarios are measured. */
  welfareProfiles: number;
  effort: number;
}

export const MANIPULATE_OPTIONS = [
  ...SOURCE_OPTIONS,
  "rules",
  "tactics",
  "tested",
  "person",
  "reports",
  "lotteries",
  "questions",
  "exaggerating",
  "tricking",
  "guessing",
  "error",
] as const;

const SCORE_RULES: RuleName[] = ["efficient", "positional", "borda"];
const LOTTERY_RULES: RuleName[] = ["priority-swap", "random-priority"];
const DEFAULT_SOURCE = { people: 3, items: 3, intensities: "ratings", profiles: 20, runsOfWhole: () => 1 } as const;
const DEFAULT_SHARES = [0, 0.25, 0.5, 0.75, 1];
export const MOST_PEOPLE_OF_SMALL = 6;
const MOST_UNITS = 1_000_000;
const TESTED_A_DRAWN_PROFILE = 3;

/** The default search narrows as each run of a rule grows dearer. */
function searchFor(people: number): { tested: number; reports: number; lotteries: number } {
  if (people <= MOST_PEOPLE_OF_SMALL) return { tested: people, reports: 2000, lotteries: people <= 3 ? 12 : 24 };
  return people <= 500 ? { tested: 20, reports: 32, lotteries: 6 } : { tested: 6, reports: 16, lotteries: 3 };
}

/** Some constraints are beyond random priority, and so beyond the welfare measure that starts from it. */
async function allowsLottery(document: ProblemDocument): Promise<boolean> {
  return (await unlessRefused(runRule("random-priority", compile(document, ""), createControl()))) !== undefined;
}

function checkTested(
  { person, tested, document }: ManipulateOptions,
  { source }: SourceSettings,
  checks: OptionChecks,
) {
  if (person === undefined) {
    const count = checks.whole(
      "tested",
      tested ?? (source.kind === "whole" ? searchFor(source.people).tested : TESTED_A_DRAWN_PROFILE),
      1,
      LIMITS.people,
    );
    return { tested: Math.min(count, source.people) };
  }
  checks.require(tested === undefined, labIssue("person-with-tested", {}));
  checks.require(source.kind === "whole", labIssue("person-in-drawn-profiles", {}));
  if (document) checks.oneOf("person", person, document.people.map(({ id }) => id).sort());
  return { tested: 1, person };
}

/** Crowds exaggerate, or use the trick where there are questions. An empty list of shares asks for none. */
function crowdsOf(
  options: ManipulateOptions,
  rules: RuleName[],
  hasLottery: boolean,
  checks: OptionChecks,
): Scenario[] {
  const { questions, exaggerating, tricking, guessing, error } = options;
  const shares = exaggerating ?? tricking ?? guessing ?? (hasLottery ? DEFAULT_SHARES : []);
  const crowds = shares?.length === 0 ? undefined : shares;
  const who =
    questions === undefined
      ? { exaggerating: crowds }
      : { exaggerating, guessing, tricking: guessing ? tricking : crowds };
  const asked = { questions: questions === undefined ? undefined : [questions], error };
  // The questions are checked even where no crowd answers them.
  const scenarios = scenariosOf({ ...asked, ...(crowds && who) }, rules, checks);
  return crowds ? scenarios : [];
}

export const countTrials = ({ profiles, tested, rules }: ManipulateSettings) => profiles * tested * rules.length;

export async function planManipulation(options: ManipulateOptions): Promise<Plan<ManipulateSettings>> {
  const checks = new OptionChecks();
  const { document } = options;
  const drawn = checkSource(options, DEFAULT_SOURCE, checks);
  const { kind, people } = drawn.source;
  const hasLottery = !document || kind !== "whole" || (await allowsLottery(document));
  const {
    tricking,
    guessing,
    error,
    reports = searchFor(people).reports,
    lotteries = searchFor(people).lotteries,
  } = options;
  const rules = checkRules(options.rules ?? (hasLottery ? [...SCORE_RULES, ...LOTTERY_RULES] : SCORE_RULES), checks);
  const questions = options.questions ?? ((tricking ?? guessing ?? error) === undefined ? undefined : USUAL_QUESTIONS);
  const tactics = checks.list("tactics", options.tactics ?? (questions ? ALL_TACTICS : TACTICS), (tactic) =>
    checks.oneOf("tactic", tactic, ALL_TACTICS),
  );
  const scenarios = crowdsOf({ ...options, questions }, rules, hasLottery, checks);
  const settings = {
    ...drawn,
    rules,
    tactics,
    ...(questions !== undefined && { questions, error }),
    ...checkTested(options, drawn, checks),
    reports: checks.whole("reports", reports, TACTICS.length, 100_000),
    lotteries: checks.whole("lotteries", lotteries, 1, 100_000),
    scenarios,
    welfareProfiles: scenarios.length === 0 ? 0 : Math.max(drawn.profiles, enoughRuns(people)),
    effort: checks.effort(options.effort),
  };
  checks.require(!(countTrials(settings) > MOST_UNITS), labIssue("too-many-trials", { limit: MOST_UNITS }));
  checks.throwIfAny();
  return { settings, document };
}
