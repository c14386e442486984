import { expect, test } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { checkIntensityFunction } from "../../src/intensity/theory/axioms.ts";
import { issuesOf } from "../support/issues.ts";

const items = ["b", "a", "c"];

function brokenAxioms(s) {
  const all = [...s.keys()];
  const pairs = all.flatMap((a) => all.map((b) => [a, b]));
  return [
    pairs.some(([a, b]) => pairs.some(([c, d]) => s[a][b] >= s[c][d] && s[d][c] < s[b][a])) && "reversal",
    pairs.some(([a, b]) => all.some((c) => s[a][b] >= s[b][a] !== s[a][c] >= s[b][c])) && "translocation consistency",
  ].filter(Boolean);
}

test("a function gets its canonical form, whatever its scale", () => {
  const values = [
    [1, 0.5, 30],
    [2, 1, 99],
    [0.1, 0.01, 1],
  ];
  expect(checkIntensityFunction({ items, values })).toEqual({
    holds: true,
    skewSymmetric: false,
    strict: true,
    canonical: {
      items,
      values: [
        [0, -1, 2],
        [1, 0, 3],
        [-2, -3, 0],
      ],
    },
    statement: {
      ranking: ["a", "b", "c"],
      gaps: [
        ["a", "c"],
        ["b", "c"],
        ["a", "b"],
      ],
    },
  });
});

test("a breach names its witness", () => {
  const { breaches } = checkIntensityFunction({
    items,
    values: [
      [0, 2, 4],
      [-2, 0, 5],
      [-4, -5, 0],
    ],
  });
  expect(breaches.map(({ message }) => message)).toEqual(['s("b", "a") > s("a", "b"), but s("b", "c") < s("a", "c").']);
});

test("verdicts agree with the axioms tried on every pair, and the canonical form keeps the order", () => {
  const random = createRandom("axioms");
  const verdicts = new Set();
  for (let trial = 0; trial < 1000; trial++) {
    const ids = [..."abcd"].slice(0, 1 + random.below(4));
    const utilities = ids.map(() => random.below(5));
    const values = utilities.map((u) => utilities.map((v) => u - v));
    const [a, b, nudge] = [random.below(ids.length), random.below(ids.length), random.below(3) - 1];
    values[a][b] += nudge;
    if (random.below(2)) values[b][a] -= nudge;
    const { breaches = [], canonical } = checkIntensityFunction({ items: ids, values });
    expect(breaches.map(({ axiom }) => axiom)).toEqual(brokenAxioms(values));
    verdicts.add(String(brokenAxioms(values)));
    if (!canonical) continue;
    const sizes = [...new Set(values.flat())].sort((x, y) => x - y);
    expect(canonical.values.flat()).toEqual(
      values.flat().map((value) => sizes.indexOf(value) - (sizes.length - 1) / 2),
    );
  }
  expect(verdicts.size).toBe(4);
});

test("malformed functions are refused, with every place", () => {
  const paths = (given) => issuesOf(() => checkIntensityFunction(given)).map(({ path }) => path);
  expect(paths(null)).toEqual(["items"]);
  expect(paths({ items, values: [] })).toEqual(["values"]);
  expect(paths({ items: ["a", "a"], values: [[0], [NaN, 0]] })).toEqual(["items[1]", "values[0]", "values[1][0]"]);
});
