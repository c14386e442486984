import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { createRandom, type Random } from "../../src/base/random.ts";
import { aimsIn, aimsOf, ceilingsOf, countsRows } from "../../src/solvers/aims.ts";
import { bestAssignment, bestNearby, improveAssignment } from "../../src/solvers/assign.ts";
import { relax } from "../../src/solvers/branch-and-bound/narrowing.ts";
import { diveFromEstimate } from "../../src/solvers/counts/estimate.ts";
import { placeMost } from "../../src/solvers/counts/place-most.ts";
import { limitTree } from "../../src/solvers/limit-tree.ts";
import { scaled } from "../support/scale.ts";
import { smallTask, withStanding } from "./tasks.ts";
import { achieved, bruteForce, compare } from "./twin.ts";

const control = createControl();

/** Small tasks whose relaxation breaks their limits, so that the methods meant for large ones have work to do. */
function* hardTasks(random: Random, count: number) {
  for (let trial = 0; trial < scaled(count); ) {
    const task = trial % 2 ? withStanding(random, smallTask(random)) : smallTask(random);
    const root = relax(task, task.limits);
    if (root && !achieved(task, root.columnOf)) yield { task, root, name: `trial ${trial++}` };
  }
}

test("the search over counts places the most, of each tier in turn, and proves it", async () => {
  for (const { task, root, name } of hardTasks(createRandom("counts"), 16)) {
    const bound = ceilingsOf(task);
    const found = await placeMost(task, undefined, root.counts, bound, control);
    const best = await bestAssignment(task, control);
    expect(found === "infeasible", name).toBe(!bruteForce(task));
    if (found === "infeasible") continue;
    expect(achieved(task, found.columnOf), name).toBeDefined();
    const placed = (aims) => [...aims.subarray(0, aimsIn(task).filter(countsRows).length)];
    const most = placed(aimsOf(task, best.columnOf));
    for (const [at, reached] of most.entries()) expect(bound[at], name).toBeGreaterThanOrEqual(reached);
    // Seated rows and a tier are met one at a time, so with both the bound may be loose.
    if (task.seated && most.length > 2) expect(found.aims[0], name).toBe(most[0]);
    else expect([placed(found.aims), placed(bound)], name).toEqual([most, most]);
  }
});

test("a dive from estimated counts obeys the limits, and nearly always finds a way to", async () => {
  let [feasible, found] = [0, 0];
  for (const { task, root, name } of hardTasks(createRandom("estimates"), 40)) {
    const candidate = await diveFromEstimate(task, root, control);
    if (candidate) expect(achieved(task, candidate.columnOf), name).toBeDefined();
    feasible += Number(bruteForce(task) !== undefined);
    found += Number(candidate !== undefined);
  }
  expect(found / feasible).toBeGreaterThan(0.9);
});

test("from any allowed assignment, its kernel leads to the optimum, and a flow nearby to nothing worse", async () => {
  const random = createRandom("kernels");
  for (let trial = 0; trial < scaled(50); ) {
    const small = trial % 2 ? withStanding(random, smallTask(random)) : smallTask(random);
    const task = { ...small, required: small.edges.start.slice(1).map(() => Number(random.below(4) > 0)) };
    const other = await bestAssignment({ ...task, score: task.score.map(() => random.below(9)) }, control);
    if (!other.columnOf || limitTree(task.limits).exact) continue;
    const { columnOf, isOptimal } = await improveAssignment(task, other.columnOf, control);
    expect([isOptimal, achieved(task, columnOf)], `trial ${trial++}`).toEqual([true, bruteForce(task)]);
    const nearby = achieved(task, bestNearby(task, other.columnOf));
    expect(compare(nearby, achieved(task, other.columnOf)), `trial ${trial}`).toBeGreaterThanOrEqual(0);
  }
});
