import { audit } from "../audit/audit.ts";
import type { Verdict } from "../audit/verdict.ts";
import { createControl } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { unlessTimeIsUp } from "../base/overtime.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { ruleNote } from "../messages/notes/rules.ts";
import { readPlaces, toAssignment } from "../problem/allocation.ts";
import { compileKeeping } from "../problem/compile.ts";
import type { ProblemDocument } from "../problem/document.ts";
import type { Problem } from "../problem/problem.ts";
import { requirePinsFit } from "../problem/search/clash.ts";
import { placeUnanswered } from "../problem/search/leftovers.ts";
import type { Rule, RuleOutcome, RuleRequest } from "./rule.ts";
import { changesBetween, earlierSeats } from "./run/changes.ts";
import { runMovingUp } from "./run/move-up.ts";
import { notesOnRun } from "./run/notes.ts";
import { DEFAULT_RULE, RULES, ruleNamed, rulesThat } from "./table.ts";
import type { AllocateOptions, Result } from "./types.ts";

const REQUESTS = ["previous", "order", "start"] as const;

const OPTIONS = ["rule", "seed", "seatUnanswered", ...REQUESTS, "moveUp", "keep", ...CONTROL_OPTIONS];

function refuseUntaken(rule: Rule, options: AllocateOptions): void {
  for (const part of REQUESTS) {
    if (options[part] === undefined || rule.takes.includes(part)) continue;
    const able = rulesThat(({ takes }) => takes.includes(part));
    throw new InputError([ruleIssue("request-refused", { rule: rule.name, part, able })]);
  }
  if (options.moveUp && !options.previous) throw new InputError([ruleIssue("move-up-without-previous", {})]);
}

/** The verdict of an earlier result, if it came with one. */
function verdictIn(previous: AllocateOptions["previous"]): Verdict | undefined {
  return typeof (previous as Partial<Result>).inversions === "number" ? (previous as Result) : undefined;
}

function keptIds({ people, personIndex }: Problem): string[] {
  if (!people.some(({ isKept }) => isKept)) return [];
  return [...personIndex].flatMap(([id, index]) => (people[index].isKept ? id : []));
}

/** Odds or swaps that are half worked out give no allocation. This lottery is quick, and takes any problem that they do. */
const STAND_IN = "random-priority";

async function standIn({ name }: Rule, problem: Problem, request: RuleRequest): Promise<RuleOutcome> {
  const { notes = [], ...outcome } = await RULES[STAND_IN].run(problem, request);
  return { ...outcome, notes: [ruleNote("rule-out-of-time", { rule: name, used: STAND_IN }), ...notes] };
}

/** `allocate` for a caller that has compiled the problem, and so has settled the seed and who keeps a seat. */
export async function allocateCompiled(
  problem: Problem,
  given: Omit<AllocateOptions, "seed" | "keep"> & Pick<RuleRequest, "isBrief">,
): Promise<Result> {
  const settings = problem.document.settings ?? {};
  const options = {
    ...given,
    previous: given.previous ?? settings.previous ?? undefined,
    moveUp: given.moveUp ?? settings.moveUp,
  };
  const asked = RULES[ruleNamed(options.rule ?? settings.rule ?? DEFAULT_RULE)];
  refuseUntaken(asked, options);
  // A result is gone through again to set it beside an earlier one, or beside other rules'.
  const passes = options.previous || options.isBrief ? 2 : 1;
  const control = createControl({ ...options, effort: options.effort ?? settings.effort }, problem.options, passes);
  const before = options.previous === undefined ? undefined : readPlaces(options.previous, "previous");
  await requirePinsFit(problem, control);

  const { order, start, isBrief } = options;
  const request = { control, order, start, isBrief, ...(before && earlierSeats(problem, before)) };
  const ran = await unlessTimeIsUp(() =>
    options.moveUp ? runMovingUp(asked, problem, request) : asked.run(problem, request),
  );
  const rule = ran === "unknown" ? RULES[STAND_IN] : asked;
  const outcome = ran === "unknown" ? await standIn(asked, problem, request) : ran;
  const { allocation } = outcome;
  const verdict = outcome.verdict ?? (await audit(problem, allocation, control, outcome.isParetoEfficient));
  const assignment = toAssignment(problem, allocation);
  const seats = options.seatUnanswered ?? settings.seatUnanswered;
  const { unanswered, notes: onLeftovers } = await placeUnanswered(
    problem,
    allocation,
    seats ? { control, previous: before ?? [] } : undefined,
  );
  const changes =
    before &&
    changesBetween(before, [...assignment, ...unanswered], { before: verdictIn(options.previous), after: verdict });
  const kept = keptIds(problem);
  const notes = [
    ...problem.codedNotes,
    ...notesOnRun(problem, rule, allocation, unanswered),
    ...(outcome.notes ?? []),
    ...onLeftovers,
  ];
  return {
    version: 1,
    rule: rule.name,
    seed: problem.seed,
    digest: problem.digest,
    ...(control.effort !== 1 && { effort: control.effort }),
    scale: problem.scale,
    ...(problem.tiers > 1 && { tiers: problem.tiers }),
    ...outcome.details,
    ...verdict,
    ...(control.cutShort && { cutShort: true }),
    assignment,
    ...(kept.length > 0 && { kept }),
    ...(unanswered.length > 0 && { unanswered }),
    ...(changes && { changes }),
    notes: notes.map(({ message }) => message),
    ...(notes.length > 0 && { codedNotes: notes }),
  };
}

/** Allocates by a rule and audits the result. The same problem, seed and version always give the same one. */
export async function allocate(document: ProblemDocument, options: AllocateOptions = {}): Promise<Result> {
  requireKnownOptions(options, OPTIONS);
  return allocateCompiled(compileKeeping(document, options.keep, options.seed), options);
}
