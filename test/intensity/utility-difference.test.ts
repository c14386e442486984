import { expect, test } from "vitest";
import { sum } from "../../src/base/integers.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { gapsBySize } from "../../src/intensity/relation/relation.ts";
import { listStrictRelations } from "../../src/intensity/theory/strict.ts";
import { testUtilityDifference } from "../../src/intensity/theory/utility-difference.ts";
import { scaled } from "../support/scale.ts";
import { gapsIn, levelOf, midranksOf, named, namesOf, randomWeakOrder, statementOf } from "./twins.ts";

/** Checks whichever proof comes back. */
async function isRepresentable(statement) {
  const { representable, utilities, witness } = await testUtilityDifference(statement);
  const { relation } = readPreference(statement);
  if (representable) {
    expect(readPreference({ ratings: utilities }).items).toEqual(statement.ranking);
    expect(midranksOf({ ratings: utilities })).toEqual(midranksOf(statement));
    return true;
  }
  expect(witness.some(({ more, times }) => more && times > 0)).toBe(true);
  for (const entry of witness) {
    const [first, second] = gapsIn(entry).map((gap) => relation.denseRank(...gap.map(levelOf)));
    expect(Math.sign(first - second)).toBe(entry.more ? 1 : 0);
  }
  for (let step = 0; step < relation.levels - 1; step++) {
    const covers = ([better, worse]) => Number(levelOf(better) <= step && step < levelOf(worse));
    const [first, second] = [0, 1].map((side) =>
      sum(witness.map((entry) => entry.times * covers(gapsIn(entry)[side]))),
    );
    expect(first).toBeLessThanOrEqual(second);
  }
  return false;
}

test.each([
  [3, 2],
  [4, 10],
  [5, 114],
])("of the strict relations on %i items, %i have utilities", async (levels, expected) => {
  let count = 0;
  for (const spans of listStrictRelations(levels)) count += Number(await isRepresentable(statementOf(levels, spans)));
  expect(count).toBe(expected);
});

test("relations with ties get a proof one way or the other", async () => {
  const random = createRandom("ties");
  const verdicts = new Set();
  for (let trial = 0; trial < scaled(30); trial++)
    verdicts.add(await isRepresentable(randomWeakOrder(2 + random.below(4), random)));
  expect(verdicts.size).toBe(2);
});

test("utilities are found again from the order that they give", async () => {
  const random = createRandom("utilities");
  for (const [items, spread] of [
    [6, 20],
    [10, 100],
    [20, 1000],
    [30, 1e4],
    [30, 1e9],
  ]) {
    const { relation } = readPreference({
      ratings: Object.fromEntries(namesOf(items).map((id) => [id, random.below(spread)])),
    });
    const gaps = gapsBySize(relation).map((tie) => tie.map(named));
    expect(await isRepresentable({ ranking: namesOf(relation.levels), gaps })).toBe(true);
  }
});

test("ratings are their own utilities", async () => {
  const ratings = { a: 0.3, b: 0.2, c: 0.2 };
  expect(await testUtilityDifference({ ratings })).toEqual({ representable: true, utilities: ratings });
});
