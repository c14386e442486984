import { countWhere, sortedById } from "../../base/collections.ts";
import { problemNote } from "../../messages/notes/problem.ts";
import { standingsOf, tiersOf } from "../standing.ts";
import { amount, orNull } from "../validation/field.ts";
import { type ConstraintKind, firstWith } from "./kind.ts";

export const priority: ConstraintKind = {
  fields: {
    person: {
      priority: orNull({
        ...amount("1 comes first, equal numbers share a tier, and people with none come last."),
        since: 2,
      }),
    },
  },
  example: ({ people, tiers }) => (tiers > 1 ? firstWith(people, ({ tier }) => tier === 0) : undefined),
  digest(document) {
    const standingOf = standingsOf(document);
    if (document.people.every((person) => standingOf(person).priority === undefined)) return {};
    const { tiers, tierOf } = tiersOf(sortedById(document.people).map(standingOf));
    return tiers > 1 ? { ofProblem: { tierOf } } : {};
  },
  // Tiers say which allocation is better, and forbid none. The audit weighs them as claims.
  breaches: () => [],
  notes({ document, people, tiers }) {
    if (tiers === 1) return [];
    const standingOf = standingsOf(document);
    const without = countWhere(document.people, (person) => standingOf(person).priority === undefined);
    return [problemNote("priority-tiers", { tiers, first: countWhere(people, ({ tier }) => tier === 0), without })];
  },
};
