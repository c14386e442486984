import { createControl } from "../../src/base/control.ts";
import { toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";

/** A rule's details, and its items in the document's order of people. */
export function run(rule, document, { seed = "1", ...request } = {}) {
  const problem = compile(document, seed);
  const { allocation, details } = rule.run(problem, { control: createControl(), ...request });
  return { ...details, items: toAssignment(problem, allocation).map(({ item }) => item) };
}
