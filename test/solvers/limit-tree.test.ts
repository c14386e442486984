import { expect, test } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { limitTree, obeysLimits } from "../../src/solvers/limit-tree.ts";
import type { LimitTree } from "../../src/solvers/model.ts";
import { scaled } from "../support/scale.ts";
import { anyLimits, groupOf, limitsOf, times } from "./tasks.ts";
import { allows } from "./twin.ts";

function treeAllows({ parent, lower, upper }: LimitTree, counts: Int32Array): boolean {
  const flow = new Int32Array(parent.length);
  flow.set(counts);
  for (let node = 0; node < parent.length - 1; node++) flow[parent[node]] += flow[node];
  return flow.every((count, node) => count >= lower[node] && count <= upper[node]);
}

test("a tree allows all that its limits do, and nothing else when it is exact", () => {
  const random = createRandom("trees");
  const everyCount = times(5 ** 4, (code) => Int32Array.from(times(4, (digit) => Math.floor(code / 5 ** digit) % 5)));
  for (let trial = 0; trial < scaled(60); trial++) {
    const limits = anyLimits(random, 4);
    const tree = limitTree(limits);
    const wrong = everyCount.find((counts) => {
      const allowed = allows(limits, counts);
      return (
        obeysLimits(limits, counts) !== allowed || ((allowed || tree.exact) && treeAllows(tree, counts) !== allowed)
      );
    });
    expect(wrong, `trial ${trial}`).toBeUndefined();
    expect(tree.parent.every((parent, node) => parent > node || node === tree.parent.length - 1)).toBe(true);
  }
});

test.each([
  ["nested groups", true, { groups: [groupOf(4, [0, 1, 2]), groupOf(3, [0, 1]), groupOf(3, [1, 0])] }],
  ["one common load", true, { groups: [groupOf(7, [0, 1], [2, 2])] }],
  ["an overlap that cannot bind", true, { groups: [groupOf(4, [0, 1]), groupOf(6, [1, 2])] }],
  ["closing with a minimum of 1", true, { minimum: [1, 1, 1], mayClose: [1, 1, 0] }],
  ["closing with a minimum of 2", false, { minimum: [2, 0, 0], mayClose: [1, 0, 0] }],
  ["an overlap", false, { groups: [groupOf(4, [0, 1]), groupOf(4, [1, 2])] }],
  ["unequal loads", false, { groups: [groupOf(7, [0, 1], [1, 2])] }],
])("%s: exact is %s", (_, exact, more) => {
  expect(limitTree(limitsOf([3, 3, 3], more)).exact).toBe(exact);
});

test("a group that is overfull with no rows allows nothing", () => {
  expect(treeAllows(limitTree(limitsOf([3], { groups: [groupOf(-1, [0])] })), Int32Array.of(0))).toBe(false);
});
