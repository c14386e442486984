import { expect, test } from "vitest";
import { range } from "../../src/base/integers.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { manipulate } from "../../src/lab/manipulation/manipulate.ts";
import { everyMisreport, someMisreports, TACTICS } from "../../src/lab/manipulation/misreports.ts";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { levelPairs, sortedTies } from "../../src/lab/profiles/statements.ts";
import { RULE_NAMES } from "../../src/rules/table.ts";
import { bruteForce } from "../support/brute-force.ts";
import { caseNamed } from "../support/cases.ts";
import { randomProblem, shuffled } from "../support/generate.ts";
import { LONG, scaled } from "../support/scale.ts";

const singly = (letters) => [...letters].map((letter) => [letter]);

function meaningOf(statement) {
  const preference = readPreference(statement);
  const { relation } = preference;
  return JSON.stringify([sortedTies(preference), levelPairs(relation.levels).map((gap) => relation.denseRank(...gap))]);
}

test("the exhaustive list holds every possible report once", () => {
  const meanings = everyMisreport(singly("abcd")).map(({ statement }) => meaningOf(statement));
  const listed = new Set(meanings);
  expect(listed.size).toBe(meanings.length);
  expect(everyMisreport(singly("abc"))).toHaveLength(6 * 3 + 12 + 7);
  const random = createRandom("reports");
  for (const _ of range(3000)) {
    const items = [..."abcd"].filter((_, place) => place === 0 || random.below(4) > 0);
    const ratings = Object.fromEntries(items.map((item) => [item, random.below(9)]));
    expect(listed.has(meaningOf({ ratings }))).toBe(true);
  }
});

test.each([undefined, [-10, 10]])("sampled reports on the scale %j are valid and rightly named", (scale) => {
  for (const truth of [singly("abcdefg"), [["a", "b"], ["c"], ["d", "e"]], singly("ab"), [["a", "b"]], [["a"]]]) {
    const setting = { truth, byDemand: truth.flat().reverse(), scale, random: createRandom("sample") };
    const misreports = someMisreports(setting, TACTICS, 60);
    for (const { tactic, statement } of misreports) {
      const preference = readPreference(statement);
      expect(preference.items.length < truth.flat().length).toBe(tactic === "cut");
      expect(JSON.stringify(sortedTies(preference)) === JSON.stringify(truth)).toBe(tactic === "exaggerate");
      expect(preference.ratings?.every((rating) => Math.abs(rating) <= 10)).toBe(scale && true);
    }
    if (truth.length > 2) expect(new Set(misreports.map(({ tactic }) => tactic))).toEqual(new Set(TACTICS));
  }
});

test("the paper's mechanism rewards an exaggerated intensity in half of the priority orders", async () => {
  const { problem: document } = caseNamed("two-want-the-same");
  const options = { document, person: "2", rules: ["priority-swap"], tactics: ["exaggerate"], exaggerating: [] };
  const [{ truthful, largest, exhaustive }] = (await manipulate(options)).rules;
  expect([exhaustive, truthful.firstChoice, largest.firstChoice]).toEqual([true, 0, 0.5]);
  expect(largest.statement).toEqual({ ranking: [..."abc"], gaps: document.people[0].gaps });
});

test("the best report under positional is the best by brute force", LONG, async () => {
  let gainers = 0;
  for (const seed of range(12)) {
    const document = generateProfile({ model: "mallows", people: 3, intensities: "ratings", seed: String(seed) });
    const [{ ratings }, ...others] = document.people;
    const [low, high] = [Math.min(...Object.values(ratings)), Math.max(...Object.values(ratings))];
    const outcomes = everyMisreport(singly("abc")).map(({ statement }) =>
      bruteForce({ ...document, people: [{ id: "1", ...statement }, ...others] })
        .best("positional")
        .map(([item]) => (item === null ? 0 : (ratings[item] - low) / (high - low))),
    );
    const options = { document, person: "1", rules: ["positional"], exaggerating: [] };
    const [{ truthful, meanGain, largest }] = (await manipulate(options)).rules;
    // The lottery chooses among a report's optima.
    expect(truthful.value + meanGain).toBeGreaterThan(Math.max(...outcomes.map((one) => Math.min(...one))) - 1e-9);
    expect(truthful.value + meanGain).toBeLessThan(Math.max(...outcomes.flat()) + 1e-9);
    if (largest) gainers++;
  }
  expect(gainers).toBeGreaterThan(3);
});

test("luck is never taken for gain where honesty is safe", LONG, async () => {
  const safe = { lotteries: 3, exaggerating: [] };
  const reports = [
    await manipulate({ ...safe, rules: ["random-priority", "top-trading-cycles"], model: "mallows", profiles: 4 }),
    await manipulate({ ...safe, rules: ["random-priority", "top-trading-cycles"], people: 12, items: 6, profiles: 3 }),
    await manipulate({ ...safe, rules: ["borda", "probabilistic-serial"], tactics: ["exaggerate"], profiles: 4 }),
  ];
  for (const seed of range(scaled(1))) {
    const document = randomProblem(seed, { alike: true });
    reports.push(await manipulate({ ...safe, document, rules: ["random-priority"], reports: 40 }));
  }
  for (const { meanGain, gainers, largest } of reports.flatMap(({ rules }) => rules)) {
    expect([meanGain, gainers, largest]).toEqual([0, 0, undefined]);
  }
});

test("a larger problem is sampled, says so, and finds that cutting wins a first choice", async () => {
  const options = { model: "correlated", people: 20, items: 5, profiles: 2, lotteries: 2, rules: ["efficient"] };
  const [gaming] = (await manipulate({ ...options, exaggerating: [] })).rules;
  expect(gaming).toMatchObject({ exhaustive: false, tested: 6 });
  expect(gaming.truthful.firstChoice).toBeLessThan(1);
  expect(gaming.tactics.find(({ tactic }) => tactic === "cut").firstChoice).toBe(1);
});

test("every rule can be studied, in any order of rows, with the welfare of a crowd", LONG, async () => {
  const document = generateProfile({ model: "mallows", people: 12, items: 3, intensities: "ratings" });
  const options = { rules: RULE_NAMES, tested: 2, lotteries: 2, exaggerating: [1] };
  const report = await manipulate({ ...options, document });
  expect(report.scenarios[0].rules.map(({ rule }) => rule)).toEqual(RULE_NAMES);
  expect(await manipulate({ ...options, document: shuffled(document, 3) })).toEqual(report);
});

test("with minimum sizes, the defaults leave out whatever needs random priority", async () => {
  const document = { ...caseNamed("two-want-the-same").problem, items: [{ id: "a", min: 1 }, "b", "c"] };
  const { rules, scenarios } = await manipulate({ document, lotteries: 2 });
  expect([rules.map(({ rule }) => rule), scenarios]).toEqual([["efficient", "positional", "borda"], []]);
  await expect(manipulate({ document, rules: ["priority-swap"] })).rejects.toThrow(/minimum sizes/);
});

test("bad options are refused by name", async () => {
  const document = generateProfile();
  await expect(manipulate({ document, person: "66", tactics: ["lie"], lotteries: 0 })).rejects.toThrow(
    /no tactic "lie".*no person "66".*number of lotteries/s,
  );
  await expect(manipulate({ people: 2, items: 1000 })).rejects.toThrow(/Study smaller samples/);
  await expect(manipulate({ person: "1" })).rejects.toThrow(/only in a whole problem/);
});
