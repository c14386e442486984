import { expect, test } from "vitest";
import { solveProgram } from "../../src/solvers/mip.ts";

const sum = (...coefficients: number[]) => [...coefficients.entries()];

test.each([
  [false, 5],
  [true, 4],
])("x + 2y under 2x + 3y ≤ 7.5, integer: %s", async (integer, objective) => {
  const variables = [1, 2].map((gain) => ({ gain, integer }));
  const outcome = await solveProgram({ variables, constraints: [{ terms: sum(2, 3), upper: 7.5 }] });
  expect(outcome).toMatchObject({ status: "optimal", objective, bound: objective });
  expect(outcome.values[1]).toBe(objective / 2);
});

test.each([
  ["unbounded", { variables: [{ gain: 1 }], constraints: [] }],
  ["infeasible", { variables: [{ upper: 1 }], constraints: [{ terms: sum(1), lower: 2 }] }],
  ["infeasible", { variables: [{ integer: true }], constraints: [{ terms: sum(2), lower: 1, upper: 1 }] }],
  ["infeasible", { variables: [], constraints: [{ terms: [], lower: 1 }] }],
  ["optimal", { variables: [], constraints: [] }],
])("a program that is %s says so", async (status, program) => {
  expect((await solveProgram(program)).status).toBe(status);
});
