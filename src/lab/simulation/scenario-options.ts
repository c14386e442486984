import { labIssue } from "../../messages/issues/lab.ts";
import { RULES } from "../../rules/table.ts";
import type { RuleName } from "../../rules/types.ts";
import type { OptionChecks } from "../study/option-checks.ts";
import { needsRatings } from "./exaggerate.ts";
import type { Scenario } from "./reports.ts";
import { USUAL_QUESTIONS } from "./respondents.ts";

export interface ScenarioOptions {
  /** A scenario for each: people rank, and answer up to this many questions. With "all" they give all they know. */
  questions?: readonly (number | "all")[];
  /** The share of people who answer. The rest only rank. The default is 1. */
  answering?: number;
  /** A scenario for each: this share of people exaggerate their top gaps. */
  exaggerating?: readonly number[];
  /** A scenario for each: this share pick the step that ends higher on their list. With it, the default is 5 questions. */
  tricking?: readonly number[];
  /** A scenario for each: this share reply at random. */
  guessing?: readonly number[];
  /** The chance that an honest reply is the wrong way round. */
  error?: number;
}

const MOST_QUESTIONS = 10_000;

function sharesWho(doing: "exaggerating" | "tricking" | "guessing", shares: readonly number[], checks: OptionChecks) {
  return checks
    .list(`${doing}-list`, shares, (share) => checks.share(doing, share))
    .map((share): Scenario => ({ [doing]: share }));
}

function groupsOf({ answering, tricking, guessing }: ScenarioOptions, checks: OptionChecks): Scenario[] {
  const given = [answering, tricking, guessing].filter((share) => share !== undefined);
  checks.require(given.length <= 1, labIssue("several-groups-studied", {}));
  if (tricking !== undefined) return sharesWho("tricking", tricking, checks);
  if (guessing !== undefined) return sharesWho("guessing", guessing, checks);
  return [answering === undefined ? {} : { answering: checks.share("answering", answering) }];
}

export function scenariosOf(options: ScenarioOptions, rules: readonly RuleName[], checks: OptionChecks): Scenario[] {
  const { questions, answering, exaggerating, tricking, guessing, error } = options;
  const repliesVary = (tricking ?? guessing ?? error) !== undefined;
  const asks = repliesVary || (questions ?? answering) !== undefined;
  if (exaggerating !== undefined) {
    checks.require(!asks, labIssue("questions-with-exaggeration", {}));
    return sharesWho("exaggerating", exaggerating, checks);
  }
  if (!asks) return [{}];
  for (const rule of rules) {
    // An unknown name has an issue of its own.
    checks.require(!(rule in RULES && needsRatings(rule)), labIssue("answers-are-no-ratings", { rule }));
  }
  const groups = groupsOf(options, checks);
  const counts = checks.list<number | "all">(
    "questions-list",
    questions ?? [repliesVary ? USUAL_QUESTIONS : "all"],
    (count) => (count === "all" ? count : checks.whole("questions", count, 0, MOST_QUESTIONS)),
  );
  checks.require(!(repliesVary && counts.includes("all")), labIssue("replies-without-questions", {}));
  const erring = error !== undefined && { error: checks.share("error", error) };
  return counts.flatMap((count) => groups.map((group) => ({ questions: count, ...erring, ...group })));
}
