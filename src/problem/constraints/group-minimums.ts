import { sortedById } from "../../base/collections.ts";
import { constraintIssue } from "../../messages/issues/constraints.ts";
import { groupLoads } from "../feasibility/loads.ts";
import { amount } from "../validation/field.ts";
import { type ConstraintKind, firstWith } from "./kind.ts";

export const groupMinimums: ConstraintKind = {
  fields: { group: { min: { ...amount("The least total load that it takes."), since: 2 } } },
  example: ({ groups }) => firstWith(groups, ({ min }) => min > 0),
  digest({ groups }) {
    const minimums = sortedById(groups ?? []).flatMap(({ id, min }) => (min ? [[id, min]] : []));
    return minimums.length > 0 ? { ofProblem: { minimums } } : {};
  },
  breaches: (problem, _, holders) =>
    groupLoads(problem, holders)
      .filter(({ isUnder }) => isUnder)
      .map(({ group, load }) => constraintIssue("group-under-minimum", { group: group.id, load, min: group.min })),
};
