import { STRICT } from "./generate.ts";
import { scaled } from "./scale.ts";

const DEPARTMENT = { alike: true, people: 5, items: 4, groupMinimums: true };

/** The kinds of small problem on which the audit and the rules are held to brute force: name, count, features. */
export const KINDS = [
  ["ties, seats and short lists", 25, {}],
  ["near-identical strict rankings of four", 20, { ...STRICT, alike: true, people: 4, items: 4 }],
  ["near-identical strict rankings of five", 12, { ...STRICT, alike: true, people: 5, items: 5 }],
  ["near-identical rankings with ties, seats and short lists", 15, { alike: true, people: 5, items: 5 }],
  ["pins and bans", 15, { alike: true, people: 5, items: 4, pins: true }],
  ["nested groups and fixed minimums", 15, { alike: true, people: 5, items: 4, groups: "nested", minimums: "fixed" }],
  [
    "overlapping groups and items that may close",
    12,
    { alike: true, people: 5, items: 4, pins: true, groups: "overlapping", minimums: "closing" },
  ],
  ["tiers, eligibility and groups' minimums", 6, { ...DEPARTMENT, tiers: 2, groups: "nested", eligibility: true }],
  ["tiers under limits that do not nest", 6, { ...DEPARTMENT, tiers: 3, groups: "overlapping", minimums: "closing" }],
  ["a tier each", 3, { people: 5, items: 4, tiers: "each", groups: "overlapping", pins: true }],
  ["two tiers with near-identical rankings", 4, { ...STRICT, alike: true, people: 5, items: 5, tiers: 2 }],
].map(([name, count, features]) => ({ name, count: scaled(count), features }));
