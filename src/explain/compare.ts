import { countInversions } from "../audit/inversions.ts";
import { type ControlOptions, createControl } from "../base/control.ts";
import { InputError } from "../base/errors.ts";
import { CONTROL_OPTIONS, requireKnownOptions } from "../base/known-options.ts";
import { tiesOf } from "../intensity/ties.ts";
import { toAllocation } from "../problem/allocation.ts";
import { compile } from "../problem/compile.ts";
import type { PersonDocument, ProblemDocument } from "../problem/document.ts";
import type { Allocation, Person, Problem } from "../problem/problem.ts";
import { allocateCompiled } from "../rules/allocate.ts";
import { DEFAULT_RULE, RULE_NAMES, RULES, ruleNamed } from "../rules/table.ts";
import type { Result, RuleName } from "../rules/types.ts";
import type { ComparedRule, Comparison, IntensityEffect, Performance, RefusedRule } from "./comparison.ts";
import { choiceOf, choicesReceived, meanRating } from "./statistics.ts";

export type { Comparison };

export interface CompareOptions extends ControlOptions {
  /** One seed serves every rule. The default is as for `allocate`. */
  seed?: string;
  /** The default is all of them. */
  rules?: readonly RuleName[];
  /** The rule to run on rankings alone as well. The default is "efficient", as it is for a rule that ignores intensities. */
  rule?: RuleName;
}

export function performanceOf(problem: Problem, allocation: Allocation, inversions: number): Performance {
  return { ...choicesReceived(problem, allocation), meanRating: meanRating(problem, allocation), inversions };
}

function comparedRule(problem: Problem, result: Result): ComparedRule {
  const { rule, paretoEfficient, intensityEfficient, inversions, search, cutShort } = result;
  return {
    rule,
    summary: RULES[rule].summary,
    ...performanceOf(problem, toAllocation(problem, result), inversions),
    paretoEfficient,
    intensityEfficient,
    ...(search && { search }),
    ...(cutShort && { cutShort }),
  };
}

function rankingAlone({ id, holds }: PersonDocument, { preference }: Person): PersonDocument {
  return { id, holds, ranking: tiesOf(preference) };
}

async function intensityEffect(problem: Problem, informed: number, result: Result, options: ControlOptions) {
  const { document, seed, people, personIndex, items } = problem;
  const ranked = document.people.map((person) => rankingAlone(person, people[personIndex.get(person.id) as number]));
  const plain = await allocateCompiled(compile({ ...document, people: ranked }, seed), {
    ...options,
    rule: result.rule,
  });
  const [before, after] = [toAllocation(problem, plain), toAllocation(problem, result)];
  const moves = [...personIndex]
    .filter(([, index]) => before[index] !== after[index])
    .map(([person, index]) => ({
      person,
      from: items[before[index]]?.id ?? null,
      to: items[after[index]]?.id ?? null,
      fromChoice: choiceOf(people[index], before[index]),
      toChoice: choiceOf(people[index], after[index]),
    }));
  const rankingsAlone = performanceOf(problem, before, countInversions(problem, before));
  return { rule: result.rule, informed, rankingsAlone, moves } satisfies IntensityEffect;
}

function notesOn({ notes, people }: Problem, { settings }: ProblemDocument): string[] {
  const ranked = people.filter(({ preference }) => preference.source === "ranking" && preference.relation.levels > 2);
  return [
    ...notes,
    ranked.length > 0 && "Where people gave only a ranking, each step down their list counts as equally big.",
    settings?.previous && "Every rule starts afresh here, without regard to the previous allocation.",
  ].filter((note) => typeof note === "string");
}

/** Runs the rules side by side under one seed, and finds whom the intensities moved. */
export async function compare(document: ProblemDocument, options: CompareOptions = {}): Promise<Comparison> {
  requireKnownOptions(options, ["seed", "rules", "rule", ...CONTROL_OPTIONS]);
  return compareCompiled(compile(document, options.seed), options);
}

/** `compare` for a caller that has compiled the problem, and so has settled the seed. */
export async function compareCompiled(compiled: Problem, options: Omit<CompareOptions, "seed">): Promise<Comparison> {
  const { rules = RULE_NAMES, rule, effort, signal, finishEarly, onProgress } = options;
  const { document } = compiled;
  const problem = { ...compiled, document: { ...document, settings: { effort: document.settings?.effort } } };
  if (!Array.isArray(rules) || rules.length === 0)
    throw new InputError("Name at least one rule to compare, in a list.");
  const names = new Set(rules.map(ruleNamed));
  const asked = ruleNamed(rule ?? document.settings?.rule ?? DEFAULT_RULE);
  const controlFor = (name: string): ControlOptions => ({
    effort,
    signal,
    finishEarly,
    onProgress: onProgress && (({ stage, spent }) => onProgress({ stage: `${name}: ${stage}`, spent })),
  });
  // A bad effort is the caller's fault, and must not pass for a refusal by every rule.
  createControl({ effort });

  const results = new Map<RuleName, Result>();
  const refused: RefusedRule[] = [];
  for (const name of names) {
    try {
      results.set(name, await allocateCompiled(problem, { ...controlFor(name), rule: name }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push({ rule: name, reason: error.issues[0].message });
    }
  }

  const informed = problem.people.filter(({ preference }) => preference.source !== "ranking").length;
  let intensities: IntensityEffect | null = null;
  if (informed > 0) {
    const studied = RULES[asked].reads === "intensities" ? asked : DEFAULT_RULE;
    const result = results.get(studied) ?? (await allocateCompiled(problem, { ...controlFor(studied), rule: studied }));
    intensities = await intensityEffect(problem, informed, result, controlFor("rankings alone"));
  }
  return {
    seed: problem.seed,
    people: problem.people.length,
    rules: Array.from(results.values(), (result) => comparedRule(problem, result)),
    refused,
    intensities,
    notes: notesOn(problem, document),
  };
}
