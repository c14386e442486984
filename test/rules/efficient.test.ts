import { describe, expect, test } from "vitest";
import { ConstraintError } from "../../src/base/errors.ts";
import { createRandom } from "../../src/base/random.ts";
import { toAllocation, toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { findCertified, findUndominated } from "../../src/rules/efficient/exact-search.ts";
import { bruteForce } from "../support/brute-force.ts";
import { unlimited } from "../support/budget.ts";
import { CASES, caseNamed, spell } from "../support/cases.ts";
import { randomGaps, randomProblem } from "../support/generate.ts";
import { KINDS } from "../support/kinds.ts";
import { LONG } from "../support/scale.ts";

function sharedRanking(people, items, seed = 0) {
  const random = createRandom("shared", seed);
  const ranking = Array.from({ length: items }, (_, index) => `i${index}`);
  return {
    items: ranking,
    people: Array.from({ length: people }, (_, index) => ({
      id: `p${index}`,
      ranking,
      gaps: randomGaps(ranking, random),
    })),
  };
}

describe.each(KINDS)("$name", ({ count, features }) => {
  test("efficient agrees with brute force", async () => {
    for (let seed = 0; seed < count; seed++) {
      const document = randomProblem(seed, features);
      const twin = bruteForce(document);
      if (twin.feasible.length === 0) {
        await expect(allocate(document), `seed ${seed}`).rejects.toThrow(ConstraintError);
        continue;
      }
      const wanted = twin.intensityEfficient().filter(twin.isFullest);
      const result = await allocate(document);
      const x = twin.fromAssignment(result.assignment);
      expect([twin.isFeasible(x), twin.isParetoEfficient(x), twin.isFullest(x)]).toEqual([true, true, true]);
      expect(result, `seed ${seed}`).toMatchObject({
        search: wanted.length > 0 ? "found" : "none",
        paretoEfficient: "yes",
        intensityEfficient: wanted.length > 0 ? "yes" : "no",
        inversions: twin.inversions(x),
      });
      expect(twin.isIntensityEfficient(x)).toBe(wanted.length > 0);
      expect(result.inversions === 0).toBe(wanted.some((y) => twin.inversions(y) === 0));
    }
  });

  test("each exact search is right by itself, from a poor start", async () => {
    for (let seed = 0; seed < count / 4; seed++) {
      const document = randomProblem(seed, features);
      const twin = bruteForce(document);
      const full = twin.paretoEfficient.filter(twin.isFullest);
      if (full.length === 0) continue;
      const problem = compile(document);
      const worst = full.reduce((a, b) => (twin.inversions(b) > twin.inversions(a) ? b : a));
      for (const [search, isWanted] of [
        [findCertified, (x) => twin.inversions(x) === 0],
        [findUndominated, twin.isIntensityEfficient],
      ]) {
        const budget = unlimited();
        const found = await search(problem, toAllocation(problem, twin.toAssignment(worst)), budget);
        const wanted = full.filter(isWanted);
        if (wanted.length === 0) expect(found, `seed ${seed}`).toBe("none");
        else expect(wanted, `seed ${seed}`).toContainEqual(twin.fromAssignment(toAssignment(problem, found)));
      }
    }
  });
});

test.each(CASES)(
  "$name: efficient finds a stated allocation or proves that there is none",
  async ({ problem, expected }) => {
    for (const seed of ["1", "2", "3"]) {
      const { search, assignment } = await allocate(problem, { seed });
      expect(search).toBe(expected.intensityEfficient.length > 0 ? "found" : "none");
      expect(search === "found" ? expected.intensityEfficient : expected.paretoEfficient).toContain(spell(assignment));
    }
  },
);

test("one shared ranking is decided well past the reach of brute force", LONG, async () => {
  const searches = new Set();
  for (let seed = 0; seed < 6; seed++) {
    const { search, intensityEfficient, inversions } = await allocate(
      sharedRanking(seed % 2 ? 36 : 14, seed % 2 ? 6 : 14, seed),
    );
    expect([intensityEfficient, inversions > 0]).toEqual(search === "found" ? ["yes", false] : ["no", true]);
    searches.add(search);
  }
  expect(searches).toEqual(new Set(["found", "none"]));
});

test("so are rankings that differ by a few swapped neighbours", LONG, async () => {
  const document = sharedRanking(18, 18);
  const random = createRandom("slips");
  for (const person of document.people) {
    const at = random.below(17);
    person.ranking = person.ranking.toSpliced(at, 2, person.ranking[at + 1], person.ranking[at]);
    person.gaps = randomGaps(person.ranking, random);
  }
  expect(await allocate(document, { effort: 0.1 })).toMatchObject({ search: "none", paretoEfficient: "yes" });
});

test("out of effort, it says undecided and is still Pareto-efficient", async () => {
  const result = await allocate(caseNamed("none-exists").problem, { effort: 0 });
  expect(result).toMatchObject({ search: "undecided", paretoEfficient: "yes" });
});

describe("a long search", () => {
  const hard = sharedRanking(200, 10);

  test("reports progress and can be cancelled", async () => {
    const cancel = new AbortController();
    const onProgress = ({ stage }) => cancel.abort(new Error(stage));
    await expect(allocate(hard, { signal: cancel.signal, onProgress })).rejects.toThrow("Removing inversions");
  });

  test("can be finished early, and says so", async () => {
    const finish = new AbortController();
    const result = await allocate(hard, { finishEarly: finish.signal, onProgress: () => finish.abort() });
    expect(result).toMatchObject({ search: "undecided", paretoEfficient: "yes", cutShort: true });
  });
});
