import { sortedById } from "../../base/collections.ts";
import { isRecord } from "../../base/untrusted.ts";
import { constraintIssue } from "../../messages/issues/constraints.ts";
import { groupLoads, loadDenominator } from "../feasibility/loads.ts";
import { amount, type Field } from "../validation/field.ts";
import { type ConstraintKind, firstWith } from "./kind.ts";

const loads: Field = {
  schema: {
    description: "The load that each person on it puts on each group: a simple fraction, or at most six decimals.",
    type: "object",
    additionalProperties: { type: "number", minimum: 0 },
  },
  inspect(value, part, inspector, { groups }) {
    if (!isRecord(value)) return inspector.expected(part, "loads", value);
    for (const [group, given] of Object.entries(value)) {
      const { path, item } = part;
      if (!groups.has(group)) inspector.unknown({ path, item }, "group", group, groups.keys(), "load");
      const ofLoad = { ...part, field: "load", group };
      const load = inspector.amount(ofLoad, given, "number");
      if (load !== undefined && loadDenominator(load) === undefined) inspector.expected(ofLoad, "exact-load", load);
    }
  },
};

export const groupLimits: ConstraintKind = {
  fields: {
    item: { groups: loads },
    group: { capacity: { ...amount("The greatest total load that it takes."), isRequired: true } },
  },
  example: ({ groups }) => firstWith(groups, ({ members }) => members.length > 0),
  digest: ({ groups }) => ({
    ofItem: (item) => [Object.entries(item.groups ?? {}).sort()],
    ofProblem: sortedById(groups ?? []).map(({ id, capacity }) => [id, capacity]),
  }),
  breaches: (problem, _, holders) =>
    groupLoads(problem, holders)
      .filter(({ isOver }) => isOver)
      .map(({ group, load }) =>
        constraintIssue("group-over-limit", { group: group.id, load, capacity: group.capacity }),
      ),
};
