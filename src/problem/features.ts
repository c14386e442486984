import { InputError } from "../base/errors.ts";
import { quote } from "../messages/words.ts";
import { NONE, type Problem } from "./problem.ts";

function first<Entry extends { id: string }>(
  entries: readonly Entry[],
  has: (entry: Entry) => boolean,
): string | undefined {
  return entries.reduce<string | undefined>(
    (least, entry) => (has(entry) && (least === undefined || entry.id < least) ? entry.id : least),
    undefined,
  );
}

/** For each feature, the id of somebody or something that has it. */
const EXAMPLES = {
  ties: ({ people }) => first(people, ({ listed, preference }) => preference.relation.levels < listed.length),
  "short lists": ({ people, items }) => first(people, ({ listed }) => listed.length < items.length),
  "several seats": ({ items }) => first(items, ({ capacity }) => capacity > 1),
  pins: ({ people }) => first(people, ({ pin }) => pin !== NONE),
  bans: ({ people }) => first(people, ({ bans }) => bans.size > 0),
  "group limits": ({ groups }) => first(groups, ({ members }) => members.length > 0),
  "minimum sizes": ({ items }) => first(items, ({ min, mayClose }) => min > (mayClose ? 1 : 0)),
} satisfies Record<string, (problem: Problem) => string | undefined>;

export type Feature = keyof typeof EXAMPLES;

export function hasFeature(problem: Problem, feature: Feature): boolean {
  return EXAMPLES[feature](problem) !== undefined;
}

/** A rule that cannot honour a feature must refuse it by name, never ignore it. */
export function refuseFeatures(problem: Problem, rule: string, features: readonly Feature[]): void {
  const issues = features.flatMap((feature) => {
    const example = EXAMPLES[feature](problem);
    if (example === undefined) return [];
    return [{ message: `${rule} cannot take ${feature}, which this problem has (see ${quote(example)}).` }];
  });
  if (issues.length > 0) throw new InputError(issues);
}

/** Whether everybody with a choice orders their gaps by width alone, over the same number of levels. */
export function isUniformlyLinear({ people }: Problem): boolean {
  const relations = people.map(({ preference }) => preference.relation).filter(({ levels }) => levels > 1);
  return relations.every(({ isLinear, levels }) => isLinear && levels === relations[0].levels);
}
