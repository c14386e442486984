import { createControl } from "../../src/base/control.ts";
import { toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { bruteForce } from "../support/brute-force.ts";
import { randomProblem } from "../support/generate.ts";

/** A rule's details, and its items in the document's order of people. */
export function run(rule, document, { seed = "1", ...request } = {}) {
  const problem = compile(document, seed);
  const { allocation, details } = rule.run(problem, { control: createControl(), ...request });
  return { ...details, items: toAssignment(problem, allocation).map(({ item }) => item) };
}

/** Seeded small problems that have a feasible allocation, each with its brute-force twin. */
export function* feasibleProblems(count, features) {
  for (let seed = 0; seed < count; seed++) {
    const document = randomProblem(seed, features);
    const twin = bruteForce(document);
    if (twin.feasible.length > 0) yield { seed: String(seed), document, twin };
  }
}

/** People "1", "2" … with rankings spelt as letters. */
export const ranked = (items, ...rankings) => ({
  items: typeof items === "string" ? [...items] : items,
  people: rankings.map((ranking, index) => ({ id: String(index + 1), ranking: [...ranking] })),
});
