import { expect, test } from "vitest";
import { range, sum } from "../../src/base/integers.ts";
import { permutations } from "../../src/base/permutations.ts";
import { createRandom } from "../../src/base/random.ts";
import { listStrictRelations } from "../../src/intensity/theory/strict.ts";
import { census } from "../../src/lab/census/census.ts";
import { countOnRankings, rankingClasses } from "../../src/lab/census/exact.ts";
import { marginOf, shareInterval } from "../../src/lab/study/estimates.ts";
import { bruteForce } from "../support/brute-force.ts";
import { LONG, scaled } from "../support/scale.ts";

/** Straight from the definitions, for four people: every profile, allocation, rival and pair. */
function countSlowly(rankings) {
  const relations = [...listStrictRelations(4)];
  const positions = rankings.map((ranking) =>
    relations.map((gaps) => {
      const s = range(4).map(() => []);
      for (const [place, [p, q]] of gaps.entries()) {
        s[ranking[p]][ranking[q]] = 6 - place;
        s[ranking[q]][ranking[p]] = place - 6;
      }
      return s;
    }),
  );
  const all = permutations(4);
  const noneWorse = (y, x) => rankings.every((ranking, i) => ranking.indexOf(y[i]) <= ranking.indexOf(x[i]));
  const efficient = all.filter((x) => !all.some((y) => y !== x && noneWorse(y, x)));
  const pairs = range(4).flatMap((j) => range(j).map((i) => [i, j]));
  const flips = (y, x) => pairs.filter(([i, j]) => y[i] === x[j] && y[j] === x[i]).map(([i, j]) => [i, j, y[i], y[j]]);
  const rivals = efficient.map((x) => efficient.map((y) => flips(y, x)).filter((flipped) => flipped.length > 0));
  return range(16 ** 4).filter((code) => {
    const s = positions.map((tables, i) => tables[(code >> (4 * i)) & 15]);
    const dominates = (flipped) =>
      flipped.every(([i, j, a, b]) => s[i][a][b] >= s[j][a][b]) &&
      flipped.some(([i, j, a, b]) => s[i][a][b] > s[j][a][b]);
    return rivals.every((ofOne) => ofOne.some(dominates));
  }).length;
}

test("every profile of three people has an intensity-efficient allocation", async () => {
  expect(await census(3)).toMatchObject({ profiles: 1728, withoutEfficient: 0, exact: true });
});

test("626 of the 16⁴ profiles with one shared ranking have none", async () => {
  const { profiles, withoutEfficient, example } = await census(4, { model: "shared" });
  expect([profiles, withoutEfficient]).toEqual([16 ** 4, 626]);
  expect(bruteForce(example).intensityEfficient()).toEqual([]);
});

test("333,360 of all 384⁴ have none", LONG, async () => {
  expect(await census(4)).toMatchObject({ profiles: 384 ** 4, withoutEfficient: 333_360, undecided: 0 });
});

test("the classes cover every profile of rankings once", () => {
  expect([2, 3, 4].map((people) => rankingClasses(people).length)).toEqual([2, 10, 762]);
  expect(sum(rankingClasses(4).map(({ size }) => size))).toBe(24 ** 4);
});

test("the fast count agrees with the definitions, whatever people and items are called", () => {
  const random = createRandom("census");
  // Near-identical rankings are where profiles without an efficient allocation live.
  const classes = [
    ...rankingClasses(4).slice(0, scaled(2)),
    ...range(scaled(0.6)).map(() => rankingClasses(4)[random.below(762)]),
  ];
  const counts = classes.map(({ rankings }) => {
    const names = random.shuffle(range(4));
    const renamed = random.shuffle(rankings.map((ranking) => ranking.map((item) => names[item])));
    const { withoutEfficient, example } = countOnRankings(rankings);
    expect(withoutEfficient).toBe(countSlowly(renamed));
    if (example) expect(bruteForce(example).intensityEfficient()).toEqual([]);
    return withoutEfficient;
  });
  expect(counts.filter((count) => count > 0).length).toBeGreaterThan(1);
});

test("a sample's interval holds the exact share", LONG, async () => {
  const { profiles, exact, interval, example } = await census(4, { model: "shared", samples: 1010 });
  expect([profiles, exact]).toEqual([1010, false]);
  expect(interval[0]).toBeGreaterThan(0);
  expect(interval[0]).toBeLessThan(626 / 16 ** 4);
  expect(interval[1]).toBeGreaterThan(626 / 16 ** 4);
  expect(bruteForce(example).intensityEfficient()).toEqual([]);
});

test("profiles that are left undecided widen the interval and are not counted", LONG, async () => {
  const options = { model: "shared", samples: 20 };
  const [lazy, thorough] = [await census(12, { ...options, effort: 0 }), await census(12, options)];
  expect(lazy.undecided).toBeGreaterThan(0);
  expect(lazy.withoutEfficient).toBeLessThanOrEqual(thorough.withoutEfficient);
  expect(lazy.interval[1]).toBeGreaterThanOrEqual(thorough.interval[1]);
  expect(lazy.interval[0]).toBeLessThanOrEqual(thorough.interval[0]);
});

test("intervals match closed forms and printed tables", () => {
  expect(shareInterval(0, 0, 1000)).toEqual([0, expect.closeTo(1 - 0.025 ** (1 / 1000), 10)]);
  expect(shareInterval(5, 0, 10)).toEqual([expect.closeTo(0.1871, 4), expect.closeTo(0.8129, 4)]);
  expect(shareInterval(5, 5, 10)).toEqual([expect.closeTo(0.1871, 4), 1]);
  expect(shareInterval(50_000, 0, 100_000)[1]).toBeCloseTo(0.5031, 4);
  expect(marginOf([1, 2, 3, 4, 5])).toBeCloseTo(2.776 * Math.sqrt(0.5), 2);
  expect(marginOf([1])).toBeNull();
});

test.each([1, 2.5, 101, "4", undefined])("%j people are refused", async (people) => {
  await expect(census(people)).rejects.toThrow(/number of people must be a whole number from 2 to 100/);
});
