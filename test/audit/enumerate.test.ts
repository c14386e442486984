import { describe, expect, test } from "vitest";
import { dominanceGraph } from "../../src/audit/enumerate/dot.ts";
import { enumerate } from "../../src/audit/enumerate.ts";
import { ConstraintError, InputError } from "../../src/base/errors.ts";
import { range } from "../../src/base/integers.ts";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { CASES, caseNamed, spell } from "../support/cases.ts";
import { ranked } from "../support/documents.ts";
import { feasibleProblems, randomProblem, STRICT, shuffled } from "../support/generate.ts";
import { LONG, scaled } from "../support/scale.ts";

const spelt = (list) => list.map((x) => x.map((item) => item ?? "-").join("")).sort();

function areEquivalent(twin, x, y) {
  const people = [...x.keys()];
  const flips = (i, j) => x[i] && x[j] && x[i] !== x[j] && x[i] === y[j] && x[j] === y[i];
  return people.every(
    (i) =>
      (x[i] === y[i] || people.some((j) => flips(i, j))) &&
      people.every((j) => !flips(i, j) || twin.claim(i, x[i], x[j]) === twin.claim(j, x[i], x[j])),
  );
}

const placesWhere = (list, holds) =>
  list.flatMap((x, i) => list.flatMap((y, j) => (holds(x, y, i, j) ? [[i, j]] : [])));

describe("enumerate", () => {
  test.each(CASES)("lists the sets of $name", async ({ problem, expected }) => {
    const found = await enumerate(problem);
    for (const [set, allocations] of Object.entries(expected)) expect(found[set].map(spell), set).toEqual(allocations);
  });

  test.each([
    ["seats, ties and short lists", 30, {}],
    ["near-identical rankings", 10, { people: 5, items: 4, alike: true }],
    ["the paper's domain", 10, { ...STRICT, people: 4, items: 4, alike: true }],
    ["more items than people", 10, { people: 3, items: 7 }],
    ["every constraint", 50, { pins: true, groups: "overlapping", minimums: "closing" }],
    ["tiers and eligibility", 8, { people: 4, items: 4, alike: true, tiers: 2, eligibility: true }],
    ["groups' minimums", 10, { groups: "overlapping", groupMinimums: true, tiers: 3 }],
    ["fixed minimums", 20, { minimums: "fixed", alike: true }],
  ])("agrees with brute force on %s", async (_, count, features) => {
    for (const { seed, document, twin } of feasibleProblems(scaled(count), features)) {
      const found = await enumerate(document);
      const [pareto, efficient] = [found.paretoEfficient, found.intensityEfficient].map((list) =>
        list.map(twin.fromAssignment),
      );
      expect(spelt(pareto), seed).toEqual(spelt(twin.paretoEfficient));
      expect(spelt(efficient), seed).toEqual(spelt(twin.intensityEfficient()));
      for (const rule of ["positional", "borda"])
        expect(found[rule].map(spell).sort(), seed).toEqual(spelt(twin.best(rule)));

      const equivalent = placesWhere(efficient, (x, y, i, j) => i < j && areEquivalent(twin, x, y));
      expect(found.equivalent, seed).toEqual(equivalent.slice(0, 1000));
      let classes = efficient.map((_, place) => [place]);
      for (const pair of equivalent) {
        const touches = (places) => pair.some((place) => places.includes(place));
        classes = [...classes.filter((places) => !touches(places)), classes.filter(touches).flat()];
      }
      const inOrder = (lists) => lists.map((places) => places.toSorted().join()).sort();
      expect(inOrder(found.equivalenceClasses), seed).toEqual(inOrder(classes));
      if (pareto.length <= 60) expect(found.dominance, seed).toEqual(placesWhere(pareto, twin.dominates));
      const dominant = pareto.find((x) => pareto.every((y) => y === x || twin.dominates(x, y)));
      expect(found.dominant, seed).toEqual(dominant ? twin.toAssignment(dominant) : null);
      const nearly = efficient.find((x) =>
        pareto.every((y) => twin.dominates(x, y) || (areEquivalent(twin, x, y) && twin.isIntensityEfficient(y))),
      );
      expect(found.dominantUpToEquivalence, seed).toEqual(nearly ? twin.toAssignment(nearly) : null);
    }
  });

  test.each(["none-exists", "not-homeo-monotonic-and-none"])("shows a true dominance cycle in %s", async (name) => {
    const { problem } = caseNamed(name);
    const twin = bruteForce(problem);
    const cycle = (await enumerate(problem)).cycle.map(twin.fromAssignment);
    expect(cycle.length).toBeGreaterThan(2);
    for (const [place, x] of cycle.entries()) {
      expect(twin.isParetoEfficient(x) && twin.dominates(cycle.at(place - 1), x)).toBe(true);
    }
  });

  test("lists in one order whatever the seed and the order of rows", async () => {
    const lists = async (document) =>
      (await enumerate(document)).paretoEfficient.map((x) => x.map(({ person, item }) => person + item).sort());
    for (const seed of range(50)) {
      const document = randomProblem(seed);
      expect(await lists({ ...shuffled(document, seed), settings: { seed: "other" } })).toEqual(await lists(document));
    }
  });

  test("lists all 40,320 allocations of one shared ranking", LONG, async () => {
    const found = await enumerate(generateProfile({ model: "shared", people: 8, intensities: "none" }));
    expect([found.paretoEfficient.length, found.intensityEfficient.length]).toEqual([40_320, 40_320]);
    expect([found.equivalent.length, found.moreEquivalent]).toEqual([1000, true]);
    expect(found.equivalenceClasses).toHaveLength(1);
    expect(() => dominanceGraph(found)).toThrow(/too large to read/);
  });

  test("refuses a large problem, and explains an impossible one", async () => {
    await expect(enumerate(generateProfile({ people: 30 }))).rejects.toThrow(InputError);
    const tied = ranked(
      [
        { id: "a", capacity: 18 },
        { id: "b", capacity: 18 },
      ],
      ...range(18).map(() => [["a", "b"]]),
    );
    await expect(enumerate(tied)).rejects.toThrow(/over 111,111 allocations are Pareto-efficient/);
    await expect(enumerate(ranked([{ id: "a", min: 1 }, "b"], "b"))).rejects.toThrow(ConstraintError);
  });

  test("keeps users' text as text in the graph", async () => {
    const items = ['"];\n0 -> 0 [x="', "\\N&lt;\\"];
    const graph = dominanceGraph(await enumerate(ranked(items, items, items)));
    expect(graph).toContain(String.raw`0 [label="\"]; 0 -> 0 [x=\", \\N&amp;lt;\\", penwidth=3];`);
    expect(graph.split("\n")).toHaveLength(7);
  });
});
