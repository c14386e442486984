import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { range, sum } from "../../src/base/integers.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { restrictedTo } from "../../src/lab/profiles/statements.ts";
import { simulationChart } from "../../src/lab/simulation/chart.ts";
import { measureProfile } from "../../src/lab/simulation/scenarios.ts";
import { simulate } from "../../src/lab/simulation/simulate.ts";
import { createYardstick, welfareGain } from "../../src/lab/simulation/welfare.ts";
import { compile } from "../../src/problem/compile.ts";
import { RULE_NAMES } from "../../src/rules/table.ts";
import { bruteForce } from "../support/brute-force.ts";
import { caseNamed } from "../support/cases.ts";
import { randomProblem, shuffled } from "../support/generate.ts";
import { LONG } from "../support/scale.ts";

const byRule = ({ rules }) => Object.fromEntries(rules.map((row) => [row.rule, row]));

test("the best welfare is the highest mean of range-normalised ratings", async () => {
  for (const seed of range(60)) {
    const document = randomProblem(seed, { kinds: ["ratings"] });
    const twin = bruteForce(document);
    const worth = (item, person) => {
      if (item === null) return 0;
      const { ratings } = document.people[person];
      const [low, high] = [Math.min(...Object.values(ratings)), Math.max(...Object.values(ratings))];
      return high === low ? 1 : (ratings[item] - low) / (high - low);
    };
    const totals = twin.feasible.filter((x) => twin.placed(x) === twin.mostPlaced).map((x) => sum(x.map(worth)));
    const { best } = await createYardstick(compile(document), createControl());
    expect(best).toBeCloseTo(Math.max(...totals) / document.people.length, 6);
  }
});

test("the gain runs from random priority to the best, and is null where they meet", () => {
  expect([0.5, 0.75, 1].map((value) => welfareGain(value, { baseline: 0.5, best: 1 }))).toEqual([0, 0.5, 1]);
  expect(welfareGain(1, { baseline: 1, best: 1 })).toBeNull();
});

test("figures worked by hand: whoever minds b less should take it", async () => {
  const people = [
    { id: "1", ratings: { a: 10, b: 2, c: 0 } },
    { id: "2", ratings: { a: 5, b: 4, c: 0 } },
    { id: "3", ratings: { a: 0, b: 1, c: 2 } },
  ];
  const report = await simulate({ document: { items: ["a", "b", "c"], people }, rules: ["efficient", "borda"] });
  const { efficient, borda } = byRule(report.scenarios[0]);
  expect(report.baseline).toBeCloseTo(2.5 / 3, 2);
  expect(efficient.meanValue).toBeCloseTo(2.8 / 3);
  expect(efficient.gain).toBeCloseTo(1);
  expect(efficient.firstChoice).toBeCloseTo(2 / 3);
  expect(efficient.inversions).toBe(0);
  expect(Math.abs(borda.gain)).toBeLessThan(1.5 * borda.gainMargin);
  expect(Math.abs(borda.inversions - 0.5)).toBeLessThan(0.08);
});

test("every rule runs, and those that use intensities gain the most", LONG, async () => {
  const [scenario] = (await simulate({ people: 24, items: 6, profiles: 40, rules: RULE_NAMES })).scenarios;
  const rows = byRule(scenario);
  expect(rows.efficient.gain).toBeGreaterThan(rows.positional.gain);
  expect(rows.positional.gain).toBeGreaterThan(rows.borda.gain);
  for (const rule of ["random-priority", "top-trading-cycles"]) {
    expect(Math.abs(rows[rule].gain)).toBeLessThan(2 * rows[rule].gainMargin);
  }
  expect(scenario.existence).toEqual({ found: 40, none: 0, undecided: 0 });
});

test("seats that cannot be dealt for trading are not blamed on what people hold", async () => {
  const document = generateProfile({ people: 4, items: 4, intensities: "none" });
  const shortLists = { ...document, people: document.people.map(({ id }) => ({ id, ranking: ["a", "b"] })) };
  for (const source of [{ people: 4, items: 2, capacity: 1 }, { document: shortLists }]) {
    await expect(simulate({ ...source, rules: ["top-trading-cycles"] })).rejects.toThrow(/^Nobody holds an item/);
  }
});

test("a profile without an efficient allocation is counted, though efficient is not among the rules", async () => {
  const report = await simulate({ document: caseNamed("none-exists").problem, profiles: 3, rules: ["borda"] });
  expect(report.scenarios[0].existence).toEqual({ found: 0, none: 3, undecided: 0 });
});

test("questions add welfare, judged by the truth, and leave Borda alone", LONG, async () => {
  const options = { people: 24, items: 6, profiles: 15, rules: ["efficient", "borda"] };
  const [none, some, all] = (await simulate({ ...options, questions: [0, 3, "all"] })).scenarios.map(byRule);
  expect(some.efficient.gain).toBeGreaterThan(none.efficient.gain);
  expect(all).toEqual(byRule((await simulate(options)).scenarios[0]));
  expect(none.efficient.inversions).toBe(0);
  expect(none.efficient.trueInversions).toBeGreaterThan(0);
  expect(none.borda.meanValue).toBe(all.borda.meanValue);
});

test("the interviews of one large profile leave room for a signal", async () => {
  const document = generateProfile({ people: 120, items: 4, intensities: "ratings" });
  const stages = [];
  const control = createControl({ onProgress: ({ stage }) => stages.push(stage) });
  await measureProfile({ document, lottery: "1" }, [{ questions: 2 }], ["borda"], control);
  expect(stages.filter((stage) => stage === "Interviewing")).toHaveLength(2);
});

test("those who answer are told apart from those who only rank", async () => {
  const options = { people: 20, items: 5, profiles: 4, rules: ["efficient"], questions: [2] };
  const [{ meanValue, groupValue, othersValue }] = (await simulate({ ...options, answering: 0.25 })).scenarios[0].rules;
  expect(0.25 * groupValue + 0.75 * othersValue).toBeCloseTo(meanValue, 10);
  const nobody = await simulate({ ...options, answering: 0 });
  expect(nobody.scenarios[0].rules).toEqual((await simulate({ ...options, questions: [0] })).scenarios[0].rules);
});

test("exaggeration pays those who do it, and costs everybody", LONG, async () => {
  const options = { model: "correlated", people: 24, items: 6, profiles: 20, rules: ["efficient", "utilitarian"] };
  const [honest, some, all] = (await simulate({ ...options, exaggerating: [0, 0.25, 1] })).scenarios.map(byRule);
  expect(some.efficient.groupValue).toBeGreaterThan(some.efficient.othersValue);
  for (const rule of options.rules) expect(all[rule].gain).toBeLessThan(honest[rule].gain - 0.2);
});

test.each(["ratings", "gaps", "none"])("samples with %s owe nothing to the order of rows", async (intensities) => {
  const document = generateProfile({ people: 30, items: 7, intensities });
  const options = { people: 10, items: 4, profiles: 4, questions: [1, "all"], answering: 0.5 };
  const report = await simulate({ ...options, document });
  expect(await simulate({ ...options, document: shuffled(document, 1) })).toEqual(report);
  expect((await simulate({ ...options, document, seed: "2" })).best).not.toBe(report.best);
});

test("a sample keeps the order of the gaps that are left", () => {
  const gaps = ["ad", "bd", "cd", "ac", "ab", "bc"].map((gap) => [...gap]);
  const kept = restrictedTo(readPreference({ ranking: [..."abcd"], gaps }), new Set("acd"));
  expect(kept).toEqual({ ranking: [..."acd"], gaps: ["ad", "cd", "ac"].map((gap) => [...gap]) });
});

test("the chart has two bars a row, and copes where there is nothing to gain", async () => {
  const chart = simulationChart(await simulate({ profiles: 2, questions: [0, "all"], rules: ["borda", "efficient"] }));
  expect(chart.match(/<rect x=/g)).toHaveLength(8);
  const trivial = simulationChart(await simulate({ people: 1, items: 2, profiles: 2 }));
  expect(trivial).toContain("nothing to gain");
  expect(chart + trivial).not.toMatch(/NaN|undefined|Infinity|width="-/);
});

test("bad options are refused by name", async () => {
  const document = generateProfile();
  await expect(simulate({ rules: ["bord"], profiles: 0, questions: [-1], answering: 2 })).rejects.toThrow(
    /number of profiles.*Did you mean "borda".*share who answer.*number of questions/s,
  );
  await expect(simulate({ document, model: "shared", people: 6 })).rejects.toThrow(/take model.*from 1 to 5, not 6/s);
  await expect(simulate({ questions: [1], exaggerating: [1] })).rejects.toThrow(/not both/);
  await expect(simulate({ document: { ...document, items: [{ id: "a", min: 1 }, ..."bcde"] } })).rejects.toThrow(
    /measured from random priority.*minimum sizes/s,
  );
});
