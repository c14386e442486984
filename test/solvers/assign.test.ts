import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { createRandom } from "../../src/base/random.ts";
import { bestAssignment } from "../../src/solvers/assign.ts";
import { scaled } from "../support/scale.ts";
import { smallTask } from "./tasks.ts";
import { achieved, bruteForce } from "./twin.ts";

test("small tasks with every feature agree with brute force, even at effort 0", async () => {
  const random = createRandom("small tasks");
  for (let trial = 0; trial < scaled(300); trial++) {
    const task = smallTask(random);
    const best = bruteForce(task);
    const outcome = await bestAssignment(task, createControl({ effort: 0 }));
    expect(outcome.status, `trial ${trial}`).toBe(best ? "optimal" : "infeasible");
    if (best) expect(achieved(task, outcome.columnOf), `trial ${trial}`).toEqual(best);
  }
});
