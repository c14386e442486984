import { expect, test } from "vitest";
import { permutations } from "../../src/base/permutations.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { countStrictRelations, listStrictRelations, sampleStrictRelation } from "../../src/intensity/theory/strict.ts";
import { issuesOf } from "../support/issues.ts";
import { spansOf, statementOf } from "./twins.ts";

const orders = (list) => permutations(list.length).map((order) => order.map((place) => list[place]));

test("the counts are those behind the paper's Table 1", () => {
  expect([0, 1, 2, 3, 4, 5, 6, 7].map(countStrictRelations)).toEqual([1n, 1n, 1n, 2n, 16n, 768n, 292864n, 1100742656n]);
  for (const levels of [-1, 2.5, 1e9]) expect(issuesOf(() => countStrictRelations(levels))).toHaveLength(1);
});

test("the list holds just the orders of gaps that are valid", () => {
  const valid = orders(spansOf(4)).filter(
    (spans) => issuesOf(() => readPreference(statementOf(4, spans))).length === 0,
  );
  expect([...listStrictRelations(4)].map(String).sort()).toEqual(valid.map(String).sort());
  for (const levels of [0, 1, 2, 5]) {
    expect(new Set([...listStrictRelations(levels)].map(String)).size).toBe(Number(countStrictRelations(levels)));
  }
});

test("samples are uniform", () => {
  const random = createRandom("hook walk");
  const counts = new Map([...listStrictRelations(5)].map((spans) => [String(spans), 0]));
  for (let draw = 0; draw < 768 * 50; draw++) {
    const key = String(sampleStrictRelation(5, random));
    counts.set(key, counts.get(key) + 1);
  }
  // With 767 degrees of freedom, chi-squared passes 900 once in 1,600 times.
  expect([...counts.values()].reduce((total, count) => total + (count - 50) ** 2 / 50, 0)).toBeLessThan(900);
  expect(readPreference(statementOf(30, sampleStrictRelation(30, random))).relation.sizes).toBe(435);
});
