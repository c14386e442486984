import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { range } from "../../src/base/integers.ts";
import { createRandom } from "../../src/base/random.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { MaxTree } from "../../src/rules/priority/max-tree.ts";
import { prioritySwap } from "../../src/rules/priority-swap.ts";
import { probabilisticSerial } from "../../src/rules/probabilistic-serial.ts";
import { randomPriority } from "../../src/rules/random-priority.ts";
import { caseNamed, spell } from "../support/cases.ts";
import { ranked } from "../support/documents.ts";
import { feasibleProblems, STRICT, shuffled } from "../support/generate.ts";
import { LONG, scaled } from "../support/scale.ts";
import { run } from "./support.ts";

const rowsOf = (document, order) => order.map((id) => document.people.findIndex((person) => person.id === id));

describe("random priority", () => {
  test.each([
    ["seats, ties and short lists", {}],
    ["crowds", { people: 6, items: 4 }],
    ["pins and bans", { pins: true }],
    ["nested groups", { people: 5, items: 5, groups: "nested", pins: true }],
    ["overlapping groups without ties", { groups: "overlapping", ties: false, pins: true }],
  ])("gives each in turn their best possible level, with %s", (_, features) => {
    for (const { seed, document, twin } of feasibleProblems(scaled(20), features)) {
      const { items, order } = run(randomPriority, document, { seed });
      let left = twin.feasible;
      for (const i of rowsOf(document, order)) {
        const best = Math.min(...left.map((x) => twin.rank(i, x[i])));
        left = left.filter((x) => twin.rank(i, x[i]) === best);
      }
      expect(left, seed).toContainEqual(items);
      expect(twin.isParetoEfficient(items), seed).toBe(true);
    }
  });

  test("moves a long chain of indifferent people for the last one", () => {
    const items = range(3000).map((item) => `i${item}`);
    const people = items.map((id, index) => ({ id, ranking: [items.slice(index, index + 2)] }));
    people[2999].ranking = [[items[0]]];
    expect(run(randomPriority, { items, people }, { order: items }).items).toEqual([...items.slice(1), items[0]]);
  });

  test("moves somebody out of a full inner group, within a full outer one", () => {
    const document = {
      items: [
        { id: "a", groups: { inner: 1, outer: 1 } },
        { id: "b", groups: { inner: 1, outer: 1 } },
        { id: "c", groups: { outer: 1 } },
        { id: "d", capacity: 1, groups: { outer: 1 } },
      ],
      groups: [
        { id: "inner", capacity: 1 },
        { id: "outer", capacity: 2 },
      ],
      people: ranked("", [["a", "c"]], "b", "d").people,
    };
    for (const seed of "12345678") {
      expect(run(randomPriority, document, { seed, order: ["1", "2", "3"] }).items).toEqual(["c", "b", null]);
    }
  });

  test("lets each of three identical people win about a third of 3,000 seeds", LONG, () => {
    const wins = [0, 0, 0];
    const document = ranked("abc", "abc", "abc", "abc");
    for (const seed of range(3000)) wins[run(randomPriority, document, { seed: String(seed) }).items.indexOf("a")]++;
    for (const count of wins) expect(Math.abs(count - 1000)).toBeLessThan(90);
  });

  test("refuses by name what it cannot honour", () => {
    expect(() => run(randomPriority, ranked([{ id: "a", min: 1 }], "a"))).toThrow(/cannot take minimum sizes/);
    const items = [1, 0.5].map((load, item) => ({ id: "ab"[item], capacity: 2, groups: { G: load } }));
    const tied = { ...ranked(items, [["a", "b"]], "ab"), groups: [{ id: "G", capacity: 1 }] };
    expect(() => run(randomPriority, tied)).toThrow(/ties together with group limits/);
  });

  test("names every fault of a given order at once", () => {
    const document = { items: ["a"], people: ["Ann", "Bob", "Cy"].map((id) => ({ id, ranking: ["a"] })) };
    expect(() => run(randomPriority, document, { order: ["Ann", "Ann", "Bobb"] })).toThrow(
      /"Ann" more than once.\n.*"Bobb".*Did you mean "Bob"\?\n.*leaves out "Bob" and "Cy"/,
    );
    expect(() => run(randomPriority, document, { order: "Ann" })).toThrow(InputError);
  });
});

/** The mechanism as its definition reads. */
function swapByDefinition(document, twin, start, order) {
  const x = [...start];
  const steps = [];
  for (let inPlay = rowsOf(document, order); inPlay.length > 0; ) {
    const [i] = inPlay;
    const j = inPlay.findLast(
      (j) =>
        x[i] !== null &&
        x[j] !== null &&
        twin.isFeasible(x.with(i, x[j]).with(j, x[i])) &&
        x[i] !== x[j] &&
        twin.s(j, x[i], x[j]) > twin.s(i, x[i], x[j]),
    );
    const step = { person: document.people[i].id, held: x[i] };
    steps.push(j === undefined ? step : { ...step, swappedWith: document.people[j].id, received: x[j] });
    if (j !== undefined) [x[i], x[j]] = [x[j], x[i]];
    inPlay = inPlay.filter((person) => person !== i && person !== j);
  }
  return { items: x, steps };
}

describe("the paper's mechanism", () => {
  test.each([
    ["random-priority", { ...STRICT, people: 5, items: 5, alike: true }],
    ["random-priority", { people: 6, items: 4, alike: true, pins: true, groups: "nested" }],
    ["probabilistic-serial", { people: 5, items: 4, alike: true, pins: true }],
  ])("follows its definition from %s", (start, features) => {
    let swaps = 0;
    for (const { seed, document, twin } of feasibleProblems(scaled(12), features)) {
      const { items, order, trace } = run(prioritySwap, document, { seed, start });
      const first = run(start === "random-priority" ? randomPriority : probabilisticSerial, document, { seed }).items;
      expect(twin.fromAssignment(trace.start)).toEqual(first);
      expect({ items, steps: trace.steps }, seed).toEqual(swapByDefinition(document, twin, first, order));
      swaps += trace.steps.filter((step) => step.swappedWith).length;
    }
    expect(swaps).toBeGreaterThan(scaled(3));
  });

  test("can lose Pareto efficiency, and the verdict says so", async () => {
    const { problem } = caseNamed("mechanism-loses-pareto");
    const result = await allocate(problem, { rule: "priority-swap", order: ["3", "2", "1"] });
    expect([spell(result.trace.start), spell(result.assignment), result.paretoEfficient]).toEqual(["acb", "bca", "no"]);
  });

  test("refuses an unknown start", () => {
    expect(() => run(prioritySwap, ranked("a", "a"), { start: "borda" })).toThrow(/starts from .* not "borda"/);
  });

  test("searches its tree of wishes as a scan would", () => {
    const random = createRandom("tree");
    for (const size of range(40)) {
      const values = Float64Array.from(range(size), () => random.below(10));
      const tree = new MaxTree(values);
      for (const _ of range(30)) {
        const [threshold, first, end] = [random.below(10), random.below(size + 1), random.below(size + 1)];
        const expected = range(end).findLast((index) => index >= first && values[index] > threshold);
        expect(tree.lastAbove(threshold, first, end)).toBe(expected);
        if (expected === undefined) continue;
        tree.remove(expected);
        values[expected] = -1;
      }
    }
  });
});

test.each([
  ["random priority", randomPriority, {}],
  ["the paper's mechanism", prioritySwap, { alike: true }],
  ["probabilistic serial", probabilisticSerial, {}],
])("%s ignores the order of rows and columns", (_, rule, features) => {
  for (const { seed, document } of feasibleProblems(scaled(10), { ...features, pins: true })) {
    const placements = (given) => run(rule, given, { seed }).items.map((item, row) => `${given.people[row].id}${item}`);
    expect(placements(shuffled(document, seed)).sort()).toEqual(placements(document).sort());
  }
});
