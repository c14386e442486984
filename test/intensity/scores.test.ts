import { expect, test } from "vitest";
import { sum } from "../../src/base/integers.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { positionsOn } from "../../src/intensity/relation/positions.ts";
import { bordaScores, intensityRankScores, meanIntensityScores } from "../../src/intensity/scores.ts";
import { sampleStrictRelation } from "../../src/intensity/theory/strict.ts";
import { levelOf, namesOf, randomWeakOrder, spansOf, statementOf } from "./twins.ts";

const SCORES = [bordaScores, intensityRankScores, meanIntensityScores];
const on = (scale, statement) => positionsOn(scale, readPreference(statement).relation);
const valuesOf = ({ numerators, denominator }) => [...numerators].map((numerator) => numerator / denominator);

test.each(["canonical", "midrank"])("%s positions and their scores follow the definitions", (scale) => {
  const random = createRandom(scale);
  for (let trial = 0; trial < 100; trial++) {
    const levels = 2 + random.below(6);
    const statement = randomWeakOrder(levels, random);
    const positions = on(scale, statement);
    let smaller = 0;
    for (const [index, tie] of statement.gaps.toReversed().entries()) {
      const midrank = smaller + (tie.length + 1) / 2;
      const expected = scale === "canonical" ? (index + 1) / statement.gaps.length : midrank / spansOf(levels).length;
      for (const [p, q] of tie.map((gap) => gap.map(levelOf))) {
        expect([positions.position(p, q), positions.position(q, p), positions.position(p, p)]).toEqual([
          expected,
          -expected,
          0,
        ]);
      }
      smaller += tie.length;
    }
    const all = [...namesOf(levels).keys()];
    const totals = all.map((p) => sum(all.map((q) => positions.numerator(p, q))));
    expect(SCORES.map((score) => valuesOf(score(positions)))).toEqual([
      all.map((p) => (levels - 1 - p) / (levels - 1)),
      all.map((p) => Math.max(...all.map((q) => positions.position(p, q)))),
      totals.map((total) => (total - totals.at(-1)) / (totals[0] - totals.at(-1))),
    ]);
  }
});

test("on a strict relation the scales agree, and canonical numerators are the paper's integers", () => {
  const spans = sampleStrictRelation(6, createRandom("strict"));
  const [canonical, midrank] = ["canonical", "midrank"].map((scale) => on(scale, statementOf(6, spans)));
  expect(spans.map(([p, q]) => canonical.numerator(p, q))).toEqual(spans.map((_, index) => 15 - index));
  expect(spans.map(([p, q]) => midrank.position(p, q))).toEqual(spans.map(([p, q]) => canonical.position(p, q)));
});

test("a single level scores 1, and an empty list has no scores", () => {
  for (const score of SCORES) {
    expect(valuesOf(score(on("midrank", { ranking: [["a", "b"]] })))).toEqual([1]);
    expect(valuesOf(score(on("canonical", { ranking: [] })))).toEqual([]);
  }
});

test("rankings of one length share their scores", () => {
  for (const score of SCORES) {
    expect(score(on("midrank", { ranking: [..."abc"] }))).toBe(score(on("midrank", { ranking: [..."zyx"] })));
  }
});
