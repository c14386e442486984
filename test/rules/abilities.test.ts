import { expect, test } from "vitest";
import { createControl } from "../../src/base/control.ts";
import { compare } from "../../src/explain/compare.ts";
import { compile } from "../../src/problem/compile.ts";
import { CONSTRAINTS } from "../../src/problem/constraints/table.ts";
import { prioritySentences } from "../../src/report/text/comparison.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { defineRule } from "../../src/rules/rule.ts";
import { RULES } from "../../src/rules/table.ts";
import { given, ranked, ranker, seat } from "../support/documents.ts";
import { feasibleProblems } from "../support/generate.ts";
import { issuesOf } from "../support/issues.ts";
import { scaled } from "../support/scale.ts";

test("a rule refuses by name each kind of constraint that it does not list", () => {
  const problem = compile({
    items: [{ id: "a", capacity: 2, min: 1, openTo: ["x"], groups: { G: 1 } }, "b"],
    groups: [{ id: "G", capacity: 2, min: 1 }],
    people: [{ ...ranker("P", "a", "b"), tags: ["x"], priority: 1 }, ranker("Q", "a", "b")],
    pins: given({ Q: "b" }),
    bans: given({ P: "b" }),
  });
  const kinds = Object.keys(CONSTRAINTS);
  for (const kind of kinds) {
    const rule = defineRule({ ...RULES.borda, name: "picky", supports: kinds.filter((other) => other !== kind) });
    expect(issuesOf(() => rule.run(problem, { control: createControl() }))).toMatchObject([
      { code: "feature-refused", message: expect.stringContaining(`picky cannot take ${kind}, which`) },
    ]);
  }
});

test("every rule either meets all constraints or refuses by name", async () => {
  const features = { groups: "nested", eligibility: true, groupMinimums: true, pins: true };
  for (const { seed, document, twin } of feasibleProblems(scaled(15), features)) {
    for (const rule of Object.values(RULES).filter(({ needs }) => !needs)) {
      const result = await allocate(document, { rule: rule.name, seed }).catch((error) => error);
      if (result.issues) expect(result.issues[0].code).toBe("feature-refused");
      else expect(twin.isFeasible(result.assignment.map(({ item }) => item)), `${rule.name} ${seed}`).toBe(true);
    }
  }
});

test("random priority gives each their best level that earlier tiers and turns leave", async () => {
  for (const { seed, document, twin } of feasibleProblems(scaled(80), { tiers: 3, eligibility: true, people: 5 })) {
    const { order, assignment } = await allocate(document, { rule: "random-priority", seed });
    const rows = order.map((id) => document.people.findIndex((person) => person.id === id));
    const priorities = rows.map((row) => document.people[row].priority ?? 9);
    expect(priorities).toEqual(priorities.toSorted());
    const [best] = rows.reduce((left, row) => {
      const rank = Math.min(...left.map((x) => twin.rank(row, x[row])));
      return left.filter((x) => twin.rank(row, x[row]) === rank);
    }, twin.feasible);
    expect(
      assignment.map(({ item }, i) => twin.rank(i, item)),
      seed,
    ).toEqual(best.map((item, i) => twin.rank(i, item)));
  }
});

test("the paper's mechanism swaps nothing away from an earlier tier", async () => {
  const mild = { id: "P", ratings: { a: 9, b: 8, c: 0 }, priority: 1 };
  const people = [mild, { id: "Q", ratings: { a: 9, b: 1, c: 0 } }];
  const options = { rule: "priority-swap", order: ["P", "Q"] };
  expect((await allocate({ items: [..."abc"], people }, options)).assignment).toEqual(given({ P: "a", Q: "b" }));
  expect((await allocate({ version: 1, items: [..."abc"], people }, options)).assignment).toEqual(
    given({ P: "b", Q: "a" }),
  );
});

test("an order may name those who did not answer, and is followed within tiers", async () => {
  const document = { ...ranked("abc", "abc", "abc", "abc"), roster: ["quiet", { id: "1", priority: 1 }] };
  const result = await allocate(document, { rule: "random-priority", order: ["3", "quiet", "2", "1"] });
  expect(result.order).toEqual(["1", "3", "2"]);
  expect(result.codedNotes.map(({ code }) => code)).toContain("order-within-tiers");
});

test("a rule that ignores what people hold says so", async () => {
  const people = [{ ...ranker("P", "a", "b"), holds: "a" }, ranker("Q", "a")];
  expect((await allocate({ items: [..."ab"], people })).notes.join()).toMatch(
    /1 person already holds an item .* efficient ignores, and 1 of them is now worse off. top-trading-cycles would/,
  );
});

test("a leftover seat beside somebody who answered and has none is pointed out", async () => {
  const document = { ...ranked("ab", "a", "a"), roster: ["quiet"] };
  expect((await allocate(document, { seatUnanswered: true })).notes.at(-1)).toMatch(
    /^Leftover seats went to 1 person who did not answer, while 1 person who did answer has no seat/,
  );
});

test("the comparison shows what priority cost the others", async () => {
  const people = [{ ...ranker("P", "a", "b"), priority: 1 }, ranker("Q", "a", "c", "b")];
  const document = { items: [seat("a"), seat("b"), seat("c", { capacity: 0 })], people: [...people, ranker("R", "a")] };
  const comparison = await compare(document, { rule: "borda" });
  expect(comparison.refused.find(({ rule }) => rule === "probabilistic-serial").reason).toMatch(/cannot take priority/);
  const [level, tiered] = await Promise.all(
    [1, 2].map((version) => allocate({ ...document, version }, { rule: "borda", seed: comparison.seed })),
  );
  const placed = ({ assignment }) =>
    [assignment.slice(0, 1), assignment.slice(1)].map((tier) => tier.filter(({ item }) => item).length);
  expect(comparison.priority.tiers.map(({ withPriority }) => withPriority.placed)).toEqual(placed(tiered));
  expect(comparison.priority.tiers.map(({ withoutPriority }) => withoutPriority.placed)).toEqual(placed(level));
  expect(comparison.priority.tiers).toMatchObject([
    { people: 1, betterOff: 1, worseOff: 0 },
    { people: 2, worseOff: 1 },
  ]);
  expect(prioritySentences(comparison)[0]).toMatch(
    /1 more first choice for the 1 person .* 1 fewer first choice for the other 2\.$/,
  );
});

test("a comparison whose time is up runs one rule on a large problem, and names the rest", async () => {
  const items = Array.from({ length: 50 }, (_, item) => `i${item}`);
  const people = Array.from({ length: 120 }, (_, row) => ranker(`p${row}`, ...items));
  const comparison = await compare({ items, people }, { rule: "borda", finishEarly: AbortSignal.abort() });
  expect(comparison).toMatchObject({ cutShort: true, rules: [{ rule: "borda" }] });
  expect(comparison.refused[0]).toEqual({ rule: "efficient", reason: "efficient was not run, since the time was up." });
});
