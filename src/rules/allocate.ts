import { audit } from "../audit/audit.ts";
import type { Verdict } from "../audit/verdict.ts";
import { createControl } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { listOf } from "../messages/words.ts";
import { readAssignment, toAssignment } from "../problem/allocation.ts";
import { requirePinsFit } from "../problem/clash.ts";
import { compile } from "../problem/compile.ts";
import type { Assignment, ProblemDocument } from "../problem/document.ts";
import { placeUnanswered } from "../problem/leftovers.ts";
import type { Problem } from "../problem/problem.ts";
import { changesBetween, earlierAllocation } from "./changes.ts";
import { RULE_NAMES, RULES, RULES_OF_INTENSITY, ruleNamed } from "./table.ts";
import type { AllocateOptions, Result, RuleName } from "./types.ts";

const REQUESTS = { previous: "a previous result", order: "a priority order", start: "a starting rule" } as const;

const OPTIONS = ["rule", "seed", "seatUnanswered", ...Object.keys(REQUESTS), ...CONTROL_OPTIONS];

function refuseUntaken(rule: RuleName, options: AllocateOptions): void {
  for (const part of Object.keys(REQUESTS) as (keyof typeof REQUESTS)[]) {
    if (options[part] === undefined || RULES[rule].takes.includes(part)) continue;
    const able = RULE_NAMES.filter((name) => RULES[name].takes.includes(part));
    throw new InputError(`${rule} cannot take ${REQUESTS[part]}. Only ${listOf(able)} can.`);
  }
}

/** Everybody's place in an earlier result, leftover seats included, and its verdict if it came with one. */
function readPrevious(previous: NonNullable<AllocateOptions["previous"]>): { places: Assignment; verdict?: Verdict } {
  const subject = "The previous result";
  const assignment = readAssignment(previous, subject);
  const { unanswered = [], inversions } = previous as Partial<Result>;
  return {
    places: [...assignment, ...readAssignment(unanswered, subject)],
    verdict: typeof inversions === "number" ? (previous as Result) : undefined,
  };
}

function assumptionsOf({ people }: Problem, rule: RuleName): string[] {
  if (!RULES_OF_INTENSITY.includes(rule)) return [];
  const count = (source: string) => {
    const givers = people.filter(({ preference }) => preference.source === source);
    // With a single step there is nothing to assume.
    return givers.some(({ preference }) => preference.relation.levels > 2) ? givers.length : 0;
  };
  const [ranked, answered] = [count("ranking"), count("answers")];
  const who = (some: number) => (some === people.length ? "Everybody" : `${some} of the ${people.length} people`);
  return [
    ranked > 0 && `${who(ranked)} gave only a ranking, so each step down such a list counts as equally big.`,
    answered > 0 && `${who(answered)} answered questions; any steps that their answers leave open were estimated.`,
  ].filter((note) => note !== false);
}

/** `allocate` for a caller that has compiled the problem, and so has settled the seed. */
export async function allocateCompiled(problem: Problem, given: Omit<AllocateOptions, "seed">): Promise<Result> {
  const { settings = {} } = problem.document;
  const options = { ...given, previous: given.previous ?? settings.previous };
  const rule = ruleNamed(options.rule ?? settings.rule ?? "efficient");
  refuseUntaken(rule, options);
  const control = createControl({ ...options, effort: options.effort ?? settings.effort });
  const before = options.previous === undefined ? undefined : readPrevious(options.previous);
  await requirePinsFit(problem, control);

  const previous = before && earlierAllocation(problem, before.places);
  const outcome = await RULES[rule].run(problem, { control, previous, order: options.order, start: options.start });
  const verdict = outcome.verdict ?? (await audit(problem, outcome.allocation, control));
  const assignment = toAssignment(problem, outcome.allocation);
  const seats = options.seatUnanswered ?? settings.seatUnanswered;
  const unanswered = await placeUnanswered(
    problem,
    outcome.allocation,
    seats ? { control, previous: before?.places ?? [] } : undefined,
  );
  const changes =
    before && changesBetween(before.places, [...assignment, ...unanswered], { before: before.verdict, after: verdict });
  return {
    version: 1,
    rule,
    seed: problem.seed,
    digest: problem.digest,
    ...(control.effort !== 1 && { effort: control.effort }),
    scale: problem.scale,
    ...outcome.details,
    ...verdict,
    ...(control.cutShort && { cutShort: true }),
    assignment,
    ...(unanswered.length > 0 && { unanswered }),
    ...(changes && { changes }),
    notes: [...problem.notes, ...assumptionsOf(problem, rule), ...(outcome.notes ?? [])],
  };
}

/** Allocates by a rule and audits the result. The same problem, seed and version always give the same one. */
export async function allocate(document: ProblemDocument, options: AllocateOptions = {}): Promise<Result> {
  requireKnownOptions(options, OPTIONS);
  return allocateCompiled(compile(document, options.seed), options);
}
