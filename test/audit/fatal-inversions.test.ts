import { expect, test } from "vitest";
import { AllocationFormula } from "../../src/audit/exact/allocation-formula.ts";
import { forbidFatalInversions } from "../../src/audit/exact/fatal-inversions.ts";
import { toAllocation } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { NONE } from "../../src/problem/problem.ts";
import { Sat } from "../../src/solvers/sat.ts";
import { bruteForce } from "../support/brute-force.ts";
import { unlimited } from "../support/budget.ts";
import { randomProblem } from "../support/generate.ts";
import { KINDS } from "../support/kinds.ts";
import { LONG } from "../support/scale.ts";

test.each(KINDS)(
  "$name: no intensity-efficient allocation holds a fatal inversion",
  LONG,
  async ({ count, features }) => {
    let ruledOut = 0;
    for (let seed = 0; seed < count / 2; seed++) {
      const document = randomProblem(seed, features);
      const twin = bruteForce(document);
      const inverted = twin.paretoEfficient.filter((x) => twin.inversions(x) > 0);
      if (inverted.length === 0) continue;
      const problem = compile(document);
      const sat = await Sat.create(unlimited());
      const formula = new AllocationFormula(problem, sat);
      forbidFatalInversions(formula);
      for (const x of inverted) {
        const places = Array.from(toAllocation(problem, twin.toAssignment(x)), (item, person) =>
          item === NONE ? formula.unplaced[person] : formula.holds(person, item),
        );
        if ((await sat.solve(places)) === "satisfiable") continue;
        expect(twin.isIntensityEfficient(x), `seed ${seed}`).toBe(false);
        ruledOut++;
      }
      sat.dispose();
    }
    expect(ruledOut).toBeGreaterThan(0);
  },
);
