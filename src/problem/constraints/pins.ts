import { countWhere } from "../../base/collections.ts";
import { constraintIssue } from "../../messages/issues/constraints.ts";
import { problemNote } from "../../messages/notes/problem.ts";
import { expand } from "../document.ts";
import { NONE } from "../problem.ts";
import { pairs } from "../validation/field.ts";
import { type ConstraintKind, firstWith, sortedPairs } from "./kind.ts";

/** A seat kept from an earlier round is a pin too. */
export const pins: ConstraintKind = {
  fields: { document: { pins: pairs("pin", "People who must be given an item, on their list or not.") } },
  example: ({ people }) => firstWith(people, ({ pin }) => pin !== NONE),
  digest: (document) => ({ ofProblem: sortedPairs(document.pins) }),
  breaches: ({ people, items, personIndex }, allocation) =>
    [...personIndex].flatMap(([person, index]) => {
      const { pin, isKept } = people[index];
      if (pin === NONE || allocation[index] === pin) return [];
      return constraintIssue(isKept ? "kept-seat-lost" : "pin-broken", { person, item: items[pin].id });
    }),
  notes(problem) {
    const people = countWhere(problem.people, ({ isKept }) => isKept);
    if (people === 0) return [];
    const { people: answered, roster } = problem.document;
    const known = new Set([...answered, ...(roster ?? [])].map((entry) => expand(entry).id));
    const absent = countWhere(problem.people, ({ id }) => !known.has(id));
    return [problemNote("seats-kept", { people, absent })];
  },
};
