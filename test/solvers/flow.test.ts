import { munkres } from "munkres";
import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { createRandom, type Random } from "../../src/base/random.ts";
import { bestAssignment, largestScore } from "../../src/solvers/assign.ts";
import { limitTree } from "../../src/solvers/limit-tree.ts";
import type { AssignmentTask } from "../../src/solvers/model.ts";
import { scaled } from "../support/scale.ts";
import { canImprove } from "./optimality.ts";
import { groupOf, limitsOf, type Row, someOf, taskOf, times, withWishes } from "./tasks.ts";
import { achieved } from "./twin.ts";

async function solve(task: AssignmentTask) {
  const outcome = await bestAssignment(task, createControl());
  expect(outcome.status).toBe("optimal");
  return outcome.columnOf;
}

/** Scores up to `top`, from independent to identical, or a row's number times a column's. */
function scorer(random: Random, rows: number, columns: number, top: number) {
  const quality = times(columns, () => random.next());
  const shared = [0, 0.5, 0.95, 1, undefined][random.below(5)];
  return (row: number, column: number) => {
    if (shared === undefined) return Math.round((top * row * column) / (rows * columns));
    return Math.round(top * (shared * quality[column] + (1 - shared) * random.next()));
  };
}

/** Nested limits, and minimums and required rows that one planted assignment meets. */
function nestedTask(random: Random): AssignmentTask {
  const [rows, columns] = [1 + random.below(150), 1 + random.below(random.below(2) ? 20 : 130)];
  const share = [0.05, 0.3, 1][random.below(3)];
  const lists = times(rows, () => someOf(random, columns, share));
  const plantedShare = random.next();
  const planted = lists.map((list) => (random.next() < plantedShare ? list[0] : undefined));
  const used = (members: number[]) => planted.filter((column) => members.includes(column)).length;
  const spare = 1 + Math.ceil((random.below(3) * rows) / columns);
  const blocks = [3, 9].flatMap((size) => times(Math.floor(columns / size), (at) => times(size, (i) => at * size + i)));
  const limits = limitsOf(
    times(columns, (column) => used([column]) + random.below(spare)),
    {
      minimum: times(columns, (column) => (random.below(4) ? 0 : used([column]))),
      groups: blocks.filter(() => !random.below(3)).map((block) => groupOf(used(block) + random.below(spare), block)),
    },
  );
  const unscored = lists.map((list): Row => list.map((column) => [column, 0]));
  const { edges, favoured } = withWishes(random, taskOf(unscored, limits), 0);
  const required = Uint8Array.from(planted, (column) => Number(column !== undefined && !random.below(3)));
  const task = { edges, limits, favoured, required };
  const scoreOf = scorer(random, rows, columns, [0, 9, 1000, largestScore(task)][random.below(4)]);
  return { ...task, score: Float64Array.from(lists.flatMap((list, row) => list.map((c) => scoreOf(row, c)))) };
}

test("no cycle improves the result under nested limits, with scores up to the largest", async () => {
  const random = createRandom("nested");
  for (let trial = 0; trial < scaled(40); trial++) {
    const task = nestedTask(random);
    const tree = limitTree(task.limits);
    const columnOf = await solve(task);
    expect(tree.exact).toBe(true);
    expect(achieved(task, columnOf), `trial ${trial}`).toBeDefined();
    expect(canImprove(task, tree, columnOf), `trial ${trial}`).toBe(false);
  }
});

test("the check for improving cycles finds one", () => {
  const task = taskOf(
    times(2, (row): Row => times(2, (column) => [column, row * column])),
    limitsOf([1, 1]),
  );
  expect(canImprove(task, limitTree(task.limits), Int32Array.of(1, 0))).toBe(true);
  expect(canImprove(task, limitTree(task.limits), Int32Array.of(-1, 1))).toBe(true);
});

test("totals agree with munkres on cloned seats, in any order of rows", async () => {
  const random = createRandom("munkres");
  for (let trial = 0; trial < scaled(6); trial++) {
    const [rows, columns, seats] = [20 + random.below(130), 10 + random.below(100), 1 + random.below(3)];
    const scoreOf = scorer(random, rows, columns, [5, 200, 1e9][trial % 3]);
    const lists = times(rows, (row): Row => times(columns, (column) => [column, scoreOf(row, column)]));
    const costs = lists.map((list) => list.flatMap(([, score]) => times(seats, () => -score)));
    const pairs = munkres(costs);
    const best = [pairs.length, 0, pairs.reduce((total, [row, seat]) => total - costs[row][seat], 0)];
    for (const order of [lists, random.shuffle(lists.map((list) => random.shuffle([...list])))]) {
      const task = taskOf(order, limitsOf(times(columns, () => seats)));
      expect(achieved(task, await solve(task)), `trial ${trial}`).toEqual(best);
    }
  }
});

test.each([6, 2000, 20_000])("a chain of %i rows gives up the largest scores to place one more", async (size) => {
  const limits = limitsOf(times(size, () => 1));
  const chain = (top: number) => {
    const link = (row: number): Row => times(2, (next) => [row + next, next ? 0 : top]);
    return taskOf([...times(size - 1, link), [[0, 0]]], limits);
  };
  const top = largestScore(chain(0));
  expect(top).toBeGreaterThan(1e9);
  expect([...(await solve(chain(top)))]).toEqual(times(size, (row) => (row + 1) % size));
});

test("no rows, empty rows and columns without seats", async () => {
  expect([...(await solve(taskOf([], limitsOf([]))))]).toEqual([]);
  expect([...(await solve(taskOf([[], [[0, 5]], [[1, 0]]], limitsOf([0, 2 ** 31 - 1]))))]).toEqual([-1, -1, 1]);
});
