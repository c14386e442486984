import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { createRandom, type Random } from "../../src/base/random.ts";
import { bestAssignment, largestScore } from "../../src/solvers/assign.ts";
import { dive } from "../../src/solvers/branch-and-bound/dive.ts";
import { relax } from "../../src/solvers/branch-and-bound/narrowing.ts";
import { improve } from "../../src/solvers/branch-and-bound/search.ts";
import { LONG, scaled } from "../support/scale.ts";
import { groupOf, limitsOf, type Row, smallTask, someOf, taskOf, times, withWishes } from "./tasks.ts";
import { achieved, bruteForce, compare } from "./twin.ts";

test("the dive obeys the limits, and HiGHS reaches brute force's optimum with or without it", async () => {
  const random = createRandom("integer programs");
  const control = createControl({ effort: 0 });
  for (let trial = 0; trial < scaled(30); ) {
    const small = smallTask(random);
    const stretch = trial % 3 ? 1 : Math.floor(largestScore(small) / 1000);
    const task = { ...small, score: small.score.map((score) => score * stretch) };
    const root = relax(task, task.limits);
    if (!root || achieved(task, root.columnOf)) continue;
    const start = trial++ % 2 ? await dive(task, root, control) : undefined;
    if (start) expect(achieved(task, start.columnOf), `trial ${trial}`).toBeDefined();
    const best = bruteForce(task);
    const outcome = await improve(task, root, start, control);
    expect(outcome.status, `trial ${trial}`).toBe(best ? "optimal" : "infeasible");
    if (best) expect(achieved(task, outcome.columnOf), `trial ${trial}`).toEqual(best);
  }
});

/** Too large for branching alone: columns that may close, and groups that overlap. */
function mediumTask(random: Random) {
  const columns = 24;
  const rows = times(90, (): Row => someOf(random, columns, 0.3).map((c) => [c, random.below(20) + c]));
  const groups = times(random.below(2) * 8, () => someOf(random, columns, 0.2)).map((members) => {
    const loads = members.map(() => 1 + random.below(2));
    return groupOf(5 * members.length, members, loads);
  });
  const minimum = times(columns, () => 4 + random.below(4));
  const capacity = minimum.map((least) => least + random.below(3));
  return withWishes(random, taskOf(rows, limitsOf(capacity, { minimum, mayClose: minimum.map(() => 1), groups })), 0);
}

test("with too little effort, the result is allowed and the optimum is within its shortfall", LONG, async () => {
  const random = createRandom("shortfall");
  let unproved = 0;
  for (let trial = 0; trial < 4; trial++) {
    const task = mediumTask(random);
    const proved = await bestAssignment(task, createControl());
    expect(proved.status).toBe("optimal");
    const best = achieved(task, proved.columnOf);
    for (const effort of [0, 0.012]) {
      const { status, columnOf, shortfall } = await bestAssignment(task, createControl({ effort }));
      const got = achieved(task, columnOf);
      const allowance = status === "optimal" ? [0, 0, 0] : [shortfall.rows, shortfall.favoured, shortfall.score];
      expect(compare(got, best)).toBeLessThanOrEqual(0);
      for (const aim of [0, 1, 2]) expect(got[aim] + allowance[aim]).toBeGreaterThanOrEqual(best[aim]);
      if (status === "feasible") unproved++;
    }
  }
  expect(unproved).toBeGreaterThan(3);
});

test("a search can be cancelled, or finished early with an allowed result", async () => {
  const task = mediumTask(createRandom("signals"));
  const early = createControl({ finishEarly: AbortSignal.abort() });
  expect(achieved(task, (await bestAssignment(task, early)).columnOf)).toBeDefined();
  expect(early.cutShort).toBe(true);

  const stop = new AbortController();
  const cancelled = createControl({ signal: stop.signal, onProgress: () => stop.abort(new Error("enough")) });
  await expect(bestAssignment(task, cancelled)).rejects.toThrow("enough");
});
