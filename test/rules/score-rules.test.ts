import { describe, expect, test } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { CASES, caseNamed, spell } from "../support/cases.ts";
import { randomProblem } from "../support/generate.ts";
import { KINDS } from "../support/kinds.ts";

const RULES = ["borda", "positional", "mean-intensity", "utilitarian"];

describe.each(KINDS)("$name", ({ count, features }) => {
  test("each score rule places the most and then reaches the highest total, whatever the seed", async () => {
    for (let seed = 0; seed < count; seed++) {
      const rule = RULES[seed % RULES.length];
      const document = randomProblem(seed, rule === "utilitarian" ? { ...features, kinds: ["ratings"] } : features);
      const twin = bruteForce(document);
      if (twin.feasible.length === 0) continue;
      const best = twin.best(rule);
      for (const lottery of ["x", "y"]) {
        const result = await allocate(document, { rule, seed: lottery });
        const x = twin.fromAssignment(result.assignment);
        expect(best, `${rule}, seed ${seed}`).toContainEqual(x);
        expect(result.score).toBeCloseTo(twin.score(rule, x), 8);
        expect(result.paretoEfficient).toBe("yes");
      }
    }
  });

  test("a late change keeps the most seats, then places the most, then moves the fewest, then has the highest total", async () => {
    for (let seed = 0; seed < count / 3; seed++) {
      const document = randomProblem(seed, features);
      const twin = bruteForce(document);
      if (twin.feasible.length === 0) continue;
      const random = createRandom("earlier", seed);
      const earlier = document.people.map(() => document.items[random.below(document.items.length + 1)]?.id ?? null);
      const moved = (x) => x.filter((item, i) => earlier[i] !== null && item !== earlier[i]).length;
      const result = await allocate(document, { rule: "borda", previous: twin.toAssignment(earlier) });
      const best = twin.best("borda", twin.leastChanged(earlier));
      expect(best, `seed ${seed}`).toContainEqual(twin.fromAssignment(result.assignment));
      expect(result.changes.moves.filter(({ from }) => from !== null)).toHaveLength(moved(best[0]));
    }
  });
});

test.each(CASES)("$name: positional and Borda give the stated allocations", async ({ problem, expected }) => {
  for (const rule of ["positional", "borda"]) {
    for (const seed of ["1", "2", "3", "4"]) {
      expect(expected[rule]).toContain(spell((await allocate(problem, { rule, seed })).assignment));
    }
  }
});

test("a utilitarian allocation can be intensity-dominated", async () => {
  const result = await allocate(caseNamed("utilitarian-is-dominated").problem, { rule: "utilitarian" });
  expect([spell(result.assignment), result.score, spell(result.betterAllocation)]).toEqual(["abc", 152, "bac"]);
});

test("utilitarian refuses rankings by name", async () => {
  await expect(allocate(CASES[0].problem, { rule: "utilitarian" })).rejects.toThrow(/needs ratings.*"1"/);
});

test("rounded scores come with a bound, and still tell apart ratings closer than the rounding", async () => {
  const people = [
    { id: "P", ratings: { a: 1e-30, b: 0, c: -1e300 } },
    { id: "Q", ratings: { a: 0, b: 1e-30, c: -1e300 } },
  ];
  for (let seed = 0; seed < 10; seed++) {
    const result = await allocate({ items: ["a", "b", "c"], people }, { rule: "utilitarian", seed: String(seed) });
    expect([spell(result.assignment), result.paretoEfficient]).toEqual(["ab", "yes"]);
    expect(result.notes.join()).toMatch(/rounded.*at most/);
  }
});
