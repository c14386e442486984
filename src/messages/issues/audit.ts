import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, peopleCount, quote, withCommas } from "../words.ts";

export interface Size {
  people: number;
  items: number;
}

/** What there is too much of in a problem that cannot be listed. */
export type Excess = { of: "allocations" | "pareto-efficient"; most: number } | { of: "comparisons" };

const sizeOf = ({ people, items }: Size) => `${peopleCount(people)} and ${countOf(items, "item")}`;

function excessOf(excess: Excess): string {
  if (excess.of === "comparisons") return "its Pareto-efficient allocations are too many to compare";
  return excess.of === "allocations"
    ? `there are over ${withCommas(excess.most)} allocations to try`
    : `over ${withCommas(excess.most)} allocations are Pareto-efficient`;
}

export const AUDIT_ISSUES = {
  "too-large-to-list": (facts: Size & { excess: Excess }) =>
    `With ${sizeOf(facts)} this problem is too large to list: ${excessOf(facts.excess)}. The limit is about 8 people ` +
    "and 8 items, or more with short lists. allocate and check work at any size.",
  "claims-too-fine": ({ tiers, levels }: { tiers: number; levels: number }) =>
    `With ${withCommas(tiers)} tiers of priority, lists of ${withCommas(levels)} different ranks are too long to compare exactly. Use fewer tiers or shorter lists.`,
  "graph-needs-enumeration": (_: object) => "The graph is drawn from what enumerate resolves to.",
  "graph-too-large": ({ allocations, most }: { allocations: number; most: number }) =>
    `A graph of ${allocations} allocations would be too large to read. The most is ${most}.`,
  "conditions-need-square": (size: Size) =>
    `A condition of the paper needs as many people as items, and this problem has ${sizeOf(size)}.`,
  "conditions-need-seat": ({ item }: { item: string }) =>
    `A condition of the paper needs one seat an item, and ${quote(item)} has none.`,
  "bad-set-of-people": (_: object) => "The set must be a list of at least one person's id, as text.",
} satisfies Catalogue;

export const auditIssue = /* @__PURE__ */ messagesOf(AUDIT_ISSUES);
