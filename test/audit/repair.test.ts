import { describe, expect, test } from "vitest";
import { paretoRepair } from "../../src/audit/pareto.ts";
import { safeImprovement } from "../../src/audit/plain-improvement.ts";
import { createControl } from "../../src/base/control.ts";
import { createRandom } from "../../src/base/random.ts";
import { toAllocation, toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { feasibleProblems } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

describe.each([
  ["limits that nest", { groups: "nested", minimums: "fixed" }],
  ["limits that do not", { groups: "overlapping", minimums: "closing", pins: true }],
])("under %s", (_, features) => {
  const cases = [...feasibleProblems(scaled(25), { people: 5, items: 4, groupMinimums: true, ...features })].flatMap(
    ({ seed, document, twin }) => {
      const problem = compile(document);
      const read = (allocation) => twin.fromAssignment(toAssignment(problem, allocation));
      const some = createRandom(seed)
        .shuffle([...twin.feasible])
        .slice(0, 4);
      return some.map((x) => ({
        seed,
        twin,
        problem,
        read,
        x,
        allocation: toAllocation(problem, twin.toAssignment(x)),
      }));
    },
  );

  test("a repair ends Pareto-efficient, with nobody worse off", async () => {
    for (const { seed, twin, problem, read, x, allocation } of cases) {
      const repaired = await paretoRepair(problem, allocation, createControl());
      const y = read(repaired.allocation);
      expect([repaired.isParetoEfficient, twin.isFeasible(y), twin.isParetoEfficient(y)], seed).toEqual([
        true,
        true,
        true,
      ]);
      expect(repaired.allocation === allocation || twin.paretoDominates(y, x), seed).toBe(true);
    }
  });

  test("no search is needed to see a free seat that somebody prefers, or an exchange", () => {
    for (const { seed, twin, problem, read, x, allocation } of cases) {
      const isPlain = (y) => y.filter((a, i) => a !== x[i]).length === 1 || y.toSorted().join() === x.toSorted().join();
      const improved = safeImprovement(problem, allocation);
      if (improved) expect(twin.isFeasible(read(improved)) && twin.paretoDominates(read(improved), x), seed).toBe(true);
      else
        expect(
          twin.feasible.filter((y) => isPlain(y) && twin.paretoDominates(y, x)),
          seed,
        ).toEqual([]);
    }
  });
});
