import { expect, test } from "vitest";
import { ConstraintError, InputError } from "../../src/base/errors.ts";
import { compare } from "../../src/explain/compare.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { RULE_NAMES } from "../../src/rules/table.ts";
import { bruteForce } from "../support/brute-force.ts";
import { CONTEST, given, ranker, seat } from "../support/documents.ts";
import { randomProblem } from "../support/generate.ts";

const rankingOf = ({ id, ratings }) => {
  const values = [...new Set(Object.values(ratings))].sort((a, b) => b - a);
  return ranker(id, ...values.map((value) => Object.keys(ratings).filter((item) => ratings[item] === value)));
};

test("each row is what allocate gives under the one seed, and the moves lead from rankings alone to it", async () => {
  let moved = 0;
  for (let run = 0; run < 30; run++) {
    const document = randomProblem(run, { alike: true, people: 5, items: 4, kinds: ["ratings"] });
    const truth = bruteForce(document);
    const { seed, rules, refused, intensities } = await compare(document);
    const outcome = async (problem, rule) => truth.fromAssignment((await allocate(problem, { rule, seed })).assignment);
    expect([...rules, ...refused].map(({ rule }) => rule).sort()).toEqual([...RULE_NAMES].sort());
    for (const { rule, placed, choices, inversions, intensityEfficient } of rules) {
      const x = await outcome(document, rule);
      expect([placed, inversions]).toEqual([truth.placed(x), truth.inversions(x)]);
      expect(intensityEfficient === "yes").toBe(truth.isIntensityEfficient(x));
      expect(choices).toEqual(choices.map((_, level) => x.filter((a, i) => truth.rank(i, a) === level).length));
    }
    const x = await outcome({ ...document, people: document.people.map(rankingOf) }, "efficient");
    expect(intensities.rankingsAlone.inversions).toBe(truth.inversions(x));
    const after = document.people.map(
      ({ id }, i) => (intensities.moves.find(({ person }) => person === id) ?? { to: x[i] }).to,
    );
    expect(after).toEqual(await outcome(document, "efficient"));
    moved += intensities.moves.length;
  }
  expect(moved).toBeGreaterThan(0);
});

test("the mean rating runs from each person's lowest to their highest", async () => {
  const { rules } = await compare(CONTEST, { rules: ["efficient"] });
  expect(rules[0].meanRating).toBeCloseTo((1 + 8 / 9 + 1) / 3, 12);
});

test("rules that refuse say why, and rankings alone move nobody", async () => {
  const { refused, intensities } = await compare({ items: [seat("a", { min: 1 })], people: [ranker("P", "a")] });
  expect(refused).toContainEqual({ rule: "random-priority", reason: expect.stringContaining("minimum sizes") });
  expect(refused).toContainEqual({ rule: "utilitarian", reason: expect.stringContaining("ratings") });
  expect(intensities).toBeNull();
});

test("a previous allocation in the file binds no rule", async () => {
  const settings = { previous: given({ Ada: "c", Ben: "b", Cleo: "a" }), seed: "spring" };
  expect((await compare({ ...CONTEST, settings })).rules).toEqual((await compare(CONTEST, { seed: "spring" })).rules);
});

test("faults of the request or the constraints are errors, not refusals", async () => {
  await expect(compare(CONTEST, { effort: -1 })).rejects.toThrow(InputError);
  await expect(compare(CONTEST, { rules: ["bordo"] })).rejects.toThrow('Did you mean "borda"?');
  await expect(compare({ ...CONTEST, pins: given({ Ada: "a", Ben: "a" }) })).rejects.toThrow(ConstraintError);
});
