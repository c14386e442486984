import { InputError } from "../base/errors.ts";
import { constraintIssue } from "../messages/issues/constraints.ts";
import { type ConstraintKind, firstWith } from "./constraints/kind.ts";
import { CONSTRAINTS } from "./constraints/table.ts";
import type { Problem } from "./problem.ts";

/** All that sets a problem apart from the paper's, where everybody ranks every item and each item has one seat. */
const FEATURES = {
  ties: {
    example: ({ people }) => firstWith(people, ({ listed, preference }) => preference.relation.levels < listed.length),
  },
  "short lists": { example: ({ people, items }) => firstWith(people, ({ listed }) => listed.length < items.length) },
  ...CONSTRAINTS,
} satisfies Record<string, Pick<ConstraintKind, "example">>;

export type Feature = keyof typeof FEATURES;

/** What `Problem.options` and the items' seats say in full, so that whatever keeps to those honours it. */
export const FEATURES_OF_OPTIONS: readonly Feature[] = ["short lists", "several seats", "pins", "bans", "eligibility"];

/** What the optimiser and the audit honour. It is written out, so that a new kind is refused until they do. */
export const FEATURES_OF_SOLVERS: readonly Feature[] = [
  ...FEATURES_OF_OPTIONS,
  "ties",
  "minimum sizes",
  "group limits",
  "group minimums",
  "priority",
];

export function hasFeature(problem: Problem, feature: Feature): boolean {
  return FEATURES[feature].example(problem) !== undefined;
}

/** Refuses, by name, every feature of the problem that is not among those supported. None is ever ignored. */
export function requireSupported(problem: Problem, by: string, supported: readonly Feature[]): void {
  const issues = (Object.keys(FEATURES) as Feature[]).flatMap((feature) => {
    const example = supported.includes(feature) ? undefined : FEATURES[feature].example(problem);
    return example === undefined ? [] : constraintIssue("feature-refused", { by, feature, example });
  });
  if (issues.length > 0) throw new InputError(issues);
}

/** Whether everybody with a choice orders their gaps by width alone, over the same number of levels. */
export function isUniformlyLinear({ people }: Problem): boolean {
  const usual = people.find(({ positions }) => positions.levels > 1)?.positions.levels;
  return people.every(
    ({ preference: { relation } }) => relation.levels < 2 || (relation.levels === usual && relation.isLinear),
  );
}
