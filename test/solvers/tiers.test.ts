import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { createRandom } from "../../src/base/random.ts";
import { bestAssignment } from "../../src/solvers/assign.ts";
import { dive } from "../../src/solvers/branch-and-bound/dive.ts";
import { relax } from "../../src/solvers/branch-and-bound/narrowing.ts";
import { improve } from "../../src/solvers/branch-and-bound/search.ts";
import { bestFlow } from "../../src/solvers/flow/best-flow.ts";
import { limitTree } from "../../src/solvers/limit-tree.ts";
import { scaled } from "../support/scale.ts";
import { groupOf, limitsOf, smallTask, someOf, taskOf, times, withStanding, withWishes } from "./tasks.ts";
import { achieved, bruteForce } from "./twin.ts";

test("with tiers, seated rows and groups' minimums, the solver reaches brute force's optimum", async () => {
  const random = createRandom("tiers");
  for (let trial = 0; trial < scaled(50); trial++) {
    const task = withStanding(random, smallTask(random));
    const best = bruteForce(task);
    const { status, columnOf } = await bestAssignment(task, createControl());
    expect([status, columnOf && achieved(task, columnOf)], `trial ${trial}`).toEqual([
      best ? "optimal" : "infeasible",
      best,
    ]);
    const tree = limitTree(task.limits);
    const byFlows = tree.exact && bestFlow(task, tree, 0);
    if (tree.exact) expect(byFlows && achieved(task, byFlows), `trial ${trial}`).toEqual(best);
  }
});

test("so do the integer programs by themselves", async () => {
  const random = createRandom("tiers by programs");
  const control = createControl();
  for (let trial = 0; trial < scaled(3); ) {
    const task = withStanding(random, smallTask(random));
    const root = relax(task, task.limits);
    if (!root || achieved(task, root.columnOf)) continue;
    const start = trial++ % 2 ? await dive(task, root, control) : undefined;
    const { status, columnOf } = await improve(task, root, start, control);
    const best = bruteForce(task);
    expect([status, columnOf && achieved(task, columnOf)], `trial ${trial}`).toEqual([
      best ? "optimal" : "infeasible",
      best,
    ]);
  }
});

test("past the reach of brute force, paths, flows and a mixture of them agree", () => {
  const random = createRandom("paths and flows");
  for (let trial = 0; trial < scaled(5); trial++) {
    const top = [2, 10, 1e6][trial % 3];
    const rows = times(60, () => someOf(random, 20, 0.25).map((column) => [column, random.below(top) + (column >> 2)]));
    const groups = times(4, (group) =>
      groupOf(
        8 + random.below(12),
        times(4, (at) => 4 * group + at),
      ),
    );
    const limits = limitsOf(
      times(20, () => 1 + random.below(6)),
      { groups },
    );
    const task = withStanding(random, withWishes(random, taskOf(rows, limits), 0.05));
    task.tier = task.tier.map(() => random.below(8));
    const [byFlows, ...others] = [0, 7, Infinity].map((fewRows) => {
      const columnOf = bestFlow(task, limitTree(task.limits), fewRows);
      return columnOf && [achieved(task, columnOf).join()];
    });
    expect(others, `trial ${trial}`).toEqual([byFlows, byFlows]);
  }
});
