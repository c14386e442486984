import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { TimeIsUp } from "../../src/base/overtime.ts";
import { createRandom } from "../../src/base/random.ts";
import { timeLimitOf } from "../../src/cli/time-limit.ts";
import { solveProgram } from "../../src/solvers/mip.ts";
import { LONG } from "../support/scale.ts";

test("work that never looks at the clock is stopped, and other work gives its result or its own error", () => {
  const { runFor } = timeLimitOf(1000);
  const forever = () => {
    for (;;);
  };
  expect(() => runFor(0.01, forever)).toThrow(TimeIsUp);
  expect(() => runFor(0, () => 1)).toThrow(TimeIsUp);
  expect(runFor(1e9, () => runFor(1000, () => 7))).toBe(7);
  expect(() => runFor(1000, () => JSON.parse("{"))).toThrow(SyntaxError);
});

/** Cornuéjols and Dawande's market split, with slack: any choice is a solution, and no search proves the best one soon. */
function marketSplit(rows) {
  const [random, choices] = [createRandom("split"), 10 * rows];
  const constraints = Array.from({ length: rows }, (_, row) => {
    const weights = Array.from({ length: choices }, () => random.below(100));
    const half = weights.reduce((a, b) => a + b) >> 1;
    return { terms: [...weights.entries(), [choices + row, 1]], lower: half, upper: half };
  });
  const variables = [...Array(choices).fill({ upper: 1, integer: true }), ...Array(rows).fill({ gain: -1 })];
  return { variables, constraints };
}

test("HiGHS is stopped from outside, what it had found is kept, and the next program is solved", LONG, async () => {
  const limit = timeLimitOf(1000);
  const finishEarly = { secondsLeft: limit.secondsLeft, runFor: (_, work) => limit.runFor(1, work) };
  const [program, control] = [marketSplit(8), createControl({ finishEarly })];
  const { status, values, bound } = await solveProgram(program, { control });
  expect([status, bound, control.cutShort]).toEqual(["feasible", Infinity, true]);
  for (const { terms, upper } of program.constraints) {
    expect(terms.reduce((total, [at, weight]) => total + weight * values[at], 0)).toBeCloseTo(upper);
  }
  const next = await solveProgram({ variables: [{ gain: 2, upper: 3 }], constraints: [] });
  expect(next).toMatchObject({ status: "optimal", objective: 6 });
});
