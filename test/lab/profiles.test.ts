import { describe, expect, test } from "vitest";
import { range } from "../../src/base/integers.ts";
import { generateProfile, itemName, MODELS } from "../../src/lab/profiles/generate.ts";
import { compile } from "../../src/problem/compile.ts";

function shares(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1 / values.length);
  return counts;
}

describe.each(MODELS)("the %s model", (model) => {
  test("gives valid strict profiles that depend on the seed alone", () => {
    for (const items of [1, 2, 5, 30]) {
      const options = { model, people: 7, items, seed: "s" };
      const problem = compile(generateProfile(options));
      expect(problem.people.map(({ preference }) => preference.relation.levels)).toEqual(Array(7).fill(items));
      expect(generateProfile(options)).toEqual(problem.document);
    }
    expect(generateProfile({ model, seed: "1" })).not.toEqual(generateProfile({ model, seed: "2" }));
  });

  test("can leave out the intensities", () => {
    expect(Object.keys(generateProfile({ model, intensities: "none" }).people[0])).toEqual(["id", "ranking"]);
  });
});

test("impartial people have each of the 12 strict relations on three items equally often", () => {
  const { people } = generateProfile({ people: 12_000, items: 3 });
  const seen = shares(people.map(({ gaps }) => String(gaps)));
  expect(seen.size).toBe(12);
  for (const share of seen.values()) expect(Math.abs(share - 1 / 12)).toBeLessThan(0.01);
});

test("a Mallows ranking has odds φ to the power of its distance from a, b, c", () => {
  const { people } = generateProfile({ model: "mallows", dispersion: 0.5, people: 20_000, items: 3 });
  const seen = shares(people.map(({ ranking }) => ranking.join("")));
  for (const [ranking, distance] of Object.entries({ abc: 0, bac: 1, acb: 1, bca: 2, cab: 2, cba: 3 })) {
    expect(Math.abs(seen.get(ranking) - 0.5 ** distance / 2.625)).toBeLessThan(0.012);
  }
});

test("one shared ranking leaves the intensities free", () => {
  const { people } = generateProfile({ model: "shared", people: 300, items: 4 });
  expect(new Set(people.map(({ ranking }) => ranking.join("")))).toEqual(new Set(["abcd"]));
  expect(new Set(people.map(({ gaps }) => String(gaps))).size).toBe(16);
});

test.each([0, 0.3, 1])("utilities have the correlation %d that was asked for", (correlation) => {
  const { items, people } = generateProfile({ model: "correlated", correlation, people: 2, items: 5000 });
  const [first, second] = people.map(({ ratings }) => items.map((item) => ratings[item]));
  const product = (a, b) => a.reduce((total, value, index) => total + value * b[index], 0);
  const measured = product(first, second) / Math.sqrt(product(first, first) * product(second, second));
  expect(Math.abs(measured - correlation)).toBeLessThan(0.04);
});

test("items have distinct names past z", () => {
  expect([25, 26, 701, 702].map(itemName)).toEqual(["z", "aa", "zz", "aaa"]);
  expect(new Set(range(5000).map(itemName)).size).toBe(5000);
});

test("bad options are all named at once", () => {
  expect(() => generateProfile({ model: "malows", people: 0, items: 2.5, correlation: 1, seed: 3 })).toThrow(
    /Did you mean "mallows".*number of people.*number of items.*Only the correlated.*seed must be text/s,
  );
  expect(() => generateProfile({ people: 5000, items: 100 })).toThrow(/Ask for ratings/);
});
