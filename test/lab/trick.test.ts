import { expect, test } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { generateProfile, manipulate, simulate } from "../../src/index.ts";
import { answerTruthfully } from "../../src/intensity/questions/respondent.ts";
import { answerWithError, answerWithTrick } from "../../src/lab/simulation/respondents.ts";
import { LONG } from "../support/scale.ts";

const PROFILES = { model: "correlated", people: 30, items: 5, profiles: 6 };

test("the trick picks the step that ends higher, and error turns true replies round", () => {
  for (const person of generateProfile({ people: 10, items: 6, intensities: "ratings" }).people) {
    const { ranking, answers } = answerWithTrick(person, 5);
    expect(answers).toHaveLength(5);
    for (const { more, than } of answers) expect(ranking.indexOf(more[0])).toBeLessThan(ranking.indexOf(than[0]));
    expect(answerWithError(person, 5, 0, createRandom(1))).toEqual(answerTruthfully(person, 5));
    const size = ([better, worse]) => person.ratings[better] - person.ratings[worse];
    for (const { more, than } of answerWithError(person, 5, 1, createRandom(1)).answers) {
      expect(size(more)).toBeLessThan(size(than));
    }
  }
});

test("the trick pays under efficient, and neither under the market nor under borda", LONG, async () => {
  const { scenarios } = await simulate({ ...PROFILES, rules: ["efficient", "market", "borda"], tricking: [0, 0.2] });
  expect(scenarios.map(({ questions, tricking }) => [questions, tricking])).toEqual([
    [5, 0],
    [5, 0.2],
  ]);
  const [efficient, market, borda] = scenarios[1].rules;
  expect(efficient.trickGain).toBeGreaterThan(0.02);
  expect(market.trickGain).toBeLessThan(0.005);
  expect(borda.trickGain).toBe(0);
  expect(scenarios[0].rules[0].trickGain).toBeUndefined();
});

test("errors and random replies cost welfare", async () => {
  const gainWith = async (options) =>
    (await simulate({ ...PROFILES, rules: ["efficient"], questions: [5], ...options })).scenarios[0].rules[0].gain;
  const honest = await gainWith({});
  expect(await gainWith({ error: 0 })).toBe(honest);
  expect(await gainWith({ error: 0.3 })).toBeLessThan(honest - 0.05);
  expect(await gainWith({ guessing: [1] })).toBeLessThan(honest - 0.05);
});

test("manipulate tries the trick against honest answers", async () => {
  const options = { ...PROFILES, profiles: 3, rules: ["efficient"], questions: 5, tactics: ["trick"], lotteries: 1 };
  const { rules, scenarios } = await manipulate({ ...options, tested: 4, tricking: [] });
  expect(scenarios).toEqual([]);
  expect(rules[0]).toMatchObject({ reports: 12, largest: { tactic: "trick" } });
});

test("scenarios that clash are refused", async () => {
  await expect(simulate({ tricking: [1], guessing: [1] })).rejects.toThrow(/only one group/);
  await expect(simulate({ tricking: [1], questions: ["all"] })).rejects.toThrow(/number of questions/);
  await expect(manipulate({ tricking: [1], exaggerating: [1] })).rejects.toThrow(/not both/);
});
