import { constraintIssue } from "../../messages/issues/constraints.ts";
import { pairs } from "../validation/field.ts";
import { type ConstraintKind, firstWith, sortedPairs } from "./kind.ts";

export const bans: ConstraintKind = {
  fields: { document: { bans: pairs("ban", "People who must not be given an item.") } },
  example({ document, people }) {
    const banned = new Set(document.bans?.map(({ person }) => person));
    return firstWith(people, ({ id }) => banned.has(id));
  },
  digest: (document) => ({ ofProblem: sortedPairs(document.bans) }),
  breaches({ document, personIndex, itemIndex }, allocation) {
    const broken = (document.bans ?? []).filter(({ person, item }) => {
      const index = personIndex.get(person);
      return index !== undefined && allocation[index] === itemIndex.get(item);
    });
    const itemOf = new Map(broken.map(({ person, item }) => [person, item]));
    return Array.from(itemOf, ([person, item]) => constraintIssue("ban-broken", { person, item }));
  },
};
