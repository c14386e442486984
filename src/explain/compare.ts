import { type ControlOptions, createControl } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { SMALL_PROBLEM, TimeIsUp, unlessTimeIsUp } from "../base/overtime.ts";
import { ruleIssue } from "../messages/issues/rules.ts";
import { ruleNote } from "../messages/notes/rules.ts";
import { ownAllocation } from "../problem/allocation.ts";
import { compileKeeping } from "../problem/compile.ts";
import type { ProblemDocument } from "../problem/document.ts";
import type { Problem } from "../problem/problem.ts";
import { allocateCompiled } from "../rules/allocate.ts";
import { DEFAULT_RULE, RULE_NAMES, RULES, ruleNamed } from "../rules/table.ts";
import type { AllocateOptions, Result, RuleName } from "../rules/types.ts";
import type { ComparedRule, Comparison } from "./comparison.ts";
import { informedCount, intensityEffect, performanceOf, priorityEffect, type Study } from "./effects.ts";

export type { Comparison };

export interface CompareOptions extends ControlOptions, Pick<AllocateOptions, "keep"> {
  /** One seed serves every rule. The default is as for `allocate`. */
  seed?: string;
  /** The default is all of them. */
  rules?: readonly RuleName[];
  /** The rule to run on rankings alone, and without priority, as well. The default is "efficient", as it is for a rule that cannot. */
  rule?: RuleName;
}

/** The pace of the slower rules. One is not begun if the limit would leave it no result worth comparing. */
const ENTRIES_A_SECOND = 120_000;

function comparedRule(problem: Problem, result: Result): ComparedRule {
  const { rule, paretoEfficient, intensityEfficient, inversions, search, shortfall, cutShort } = result;
  return {
    rule,
    summary: RULES[rule].summary,
    ...performanceOf(problem, ownAllocation(problem, result), inversions),
    paretoEfficient,
    intensityEfficient,
    ...(search && { search }),
    ...(shortfall?.people && { mayPlaceMore: shortfall.people }),
    ...(cutShort && { cutShort }),
  };
}

function notesOn({ notes, people, document }: Problem): string[] {
  const isAssumed = people.some(({ preference }) => preference.source === "ranking" && preference.relation.levels > 2);
  return [
    ...notes,
    ...(isAssumed ? [ruleNote("compared-by-rankings", {}).message] : []),
    ...(document.settings?.previous ? [ruleNote("compared-afresh", {}).message] : []),
  ];
}

/** Runs the rules side by side under one seed, and finds whom the intensities and priority moved. */
export async function compare(document: ProblemDocument, options: CompareOptions = {}): Promise<Comparison> {
  requireKnownOptions(options, ["seed", "rules", "rule", "keep", ...CONTROL_OPTIONS]);
  return compareCompiled(compileKeeping(document, options.keep, options.seed), options);
}

/** `compare` for a caller that has compiled the problem, and so has settled the seed and who keeps a seat. */
export async function compareCompiled(
  compiled: Problem,
  options: Omit<CompareOptions, "seed" | "keep">,
): Promise<Comparison> {
  const { rules = RULE_NAMES, effort, signal, finishEarly, onProgress } = options;
  const { document } = compiled;
  const problem = { ...compiled, document: { ...document, settings: { effort: document.settings?.effort } } };
  if (!Array.isArray(rules) || rules.length === 0) throw new InputError([ruleIssue("no-rules-to-compare", {})]);
  const names = [...new Set(rules.map(ruleNamed))];
  const asked = ruleNamed(options.rule ?? document.settings?.rule ?? DEFAULT_RULE);
  // Made here, so that a bad effort is the caller's fault and does not pass for a refusal by every rule.
  const clock = createControl({ effort, signal, finishEarly }, problem.options);
  const entries = problem.options.column.length;
  async function hasTime(): Promise<boolean> {
    if (entries < SMALL_PROBLEM) return true;
    return !clock.isPast("work", entries / ENTRIES_A_SECOND) && clock.checkpoint({ stage: "Comparing", spent: 0 });
  }
  const run = (rule: RuleName, label: string, variant: Problem = problem) =>
    allocateCompiled(variant, {
      rule,
      effort,
      signal,
      finishEarly,
      onProgress: onProgress && (({ stage, spent }) => onProgress({ stage: `${label}: ${stage}`, spent })),
      isBrief: true,
    });

  // Passes over everybody come before the runs, which may take all the time there is.
  const [notes, isInformed] = [notesOn(compiled), informedCount(problem) > 0];
  const results = new Map<RuleName, Result>();
  const reasons = new Map<RuleName, string>();
  for (const rule of names.toSorted((a, b) => Number(b === asked) - Number(a === asked))) {
    try {
      const result = results.size === 0 || (await hasTime()) ? await run(rule, rule) : undefined;
      if (result?.rule === rule) results.set(rule, result);
      else {
        clock.runOut();
        reasons.set(rule, ruleIssue("not-compared-in-time", { rule }).message);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reasons.set(rule, error.issues[0].message);
    }
  }

  /** An effect under the asked rule if that can show it, or else under the default. */
  async function study<Effect>(canShow: boolean, label: string, effectOf: Study<Effect>): Promise<Effect | undefined> {
    if (!(await hasTime())) return undefined;
    const rule = canShow && !reasons.has(asked) ? asked : DEFAULT_RULE;
    // A run that was cut short may even be by another rule, so its moves would show the time limit's effect.
    function whole(result: Result): Result {
      if (!result.cutShort) return result;
      clock.runOut();
      throw new TimeIsUp();
    }
    const rerun = (variant: Problem) => run(rule, label, variant).then(whole);
    const effect = await unlessTimeIsUp(async () =>
      effectOf(problem, whole(results.get(rule) ?? (await run(rule, rule))), rerun),
    );
    return effect === "unknown" ? undefined : effect;
  }
  const { reads, supports } = RULES[asked];
  const intensities = isInformed && (await study(reads === "intensities", "rankings alone", intensityEffect));
  const priority = problem.tiers > 1 && (await study(supports.includes("priority"), "no priority", priorityEffect));
  return {
    seed: problem.seed,
    people: problem.people.length,
    rules: names.flatMap((rule) => results.get(rule) ?? []).map((result) => comparedRule(problem, result)),
    refused: names.flatMap((rule) => (reasons.has(rule) ? { rule, reason: reasons.get(rule) as string } : [])),
    intensities: intensities || null,
    ...(priority && { priority }),
    ...(clock.cutShort && { cutShort: true }),
    notes,
  };
}
