import { describe, expect, test } from "vitest";
import { check } from "../../src/audit/audit.ts";
import { DominatorSearch } from "../../src/audit/exact/dominator.ts";
import { ParetoSearch } from "../../src/audit/exact/pareto-search.ts";
import { ConstraintError, InputError } from "../../src/base/errors.ts";
import { createRandom } from "../../src/base/random.ts";
import { toAllocation, toAssignment } from "../../src/problem/allocation.ts";
import { compile } from "../../src/problem/compile.ts";
import { bruteForce } from "../support/brute-force.ts";
import { unlimited } from "../support/budget.ts";
import { assignmentFrom, CASES, caseNamed } from "../support/cases.ts";
import { randomProblem } from "../support/generate.ts";
import { KINDS } from "../support/kinds.ts";

function expectTrueVerdict(twin, x, verdict, seed) {
  const { paretoEfficient, intensityEfficient, inversions, betterAllocation, betterPlacesFewer = 0 } = verdict;
  expect({ paretoEfficient, intensityEfficient, inversions }, `seed ${seed}, ${x}`).toEqual({
    paretoEfficient: twin.isParetoEfficient(x) ? "yes" : "no",
    intensityEfficient: twin.isIntensityEfficient(x) ? "yes" : "no",
    inversions: twin.inversions(x),
  });
  expect(betterAllocation === undefined).toBe(intensityEfficient === "yes");
  if (!betterAllocation) return;
  const y = twin.fromAssignment(betterAllocation);
  expect(twin.isFeasible(y)).toBe(true);
  expect(
    paretoEfficient === "no" ? twin.paretoDominates(y, x) : twin.isParetoEfficient(y) && twin.dominates(y, x),
  ).toBe(true);
  expect(betterPlacesFewer).toBe(Math.max(0, twin.placed(x) - twin.placed(y)));
}

describe.each(KINDS)("$name", ({ count, features }) => {
  test("check agrees with brute force", async () => {
    for (let seed = 0; seed < count; seed++) {
      const document = randomProblem(seed, features);
      const twin = bruteForce(document);
      const some = (list, most) =>
        createRandom(seed)
          .shuffle([...list])
          .slice(0, most);
      const harmless = twin.intensityEfficient().filter((x) => twin.inversions(x) > 0);
      for (const x of [...some(twin.feasible, 2), ...some(twin.paretoEfficient, 4), ...some(harmless, 2)]) {
        expectTrueVerdict(twin, x, await check(document, twin.toAssignment(x)), seed);
      }
    }
  });

  test("the SAT search yields exactly the Pareto-efficient allocations", async () => {
    for (let seed = 0; seed < count / 8; seed++) {
      const document = randomProblem(seed, features);
      if (document.pins?.some((pin) => document.bans.some((ban) => ban.person === pin.person && ban.item === pin.item)))
        continue;
      const [twin, problem] = [bruteForce(document), compile(document)];
      const search = await ParetoSearch.create(problem, unlimited());
      const { formula } = search;
      const found = [];
      for (let next = await search.next(); next !== "none"; next = await search.next()) {
        found.push(String(twin.fromAssignment(toAssignment(problem, next))));
        formula.sat.add(Array.from(next, (item, i) => (item < 0 ? -formula.unplaced[i] : -formula.holds(i, item))));
      }
      search.dispose();
      expect(found.sort(), `seed ${seed}`).toEqual(twin.paretoEfficient.map(String).sort());
    }
  });

  test("the SAT search alone finds a dominating allocation exactly when there is one", async () => {
    for (let seed = 0; seed < count / 8; seed++) {
      const document = randomProblem(seed, features);
      const [twin, problem] = [bruteForce(document), compile(document)];
      const search = new DominatorSearch(problem, unlimited());
      for (const x of twin.paretoEfficient.slice(0, 12)) {
        const found = await search.findExactly(toAllocation(problem, twin.toAssignment(x)));
        expect(found === "none", `seed ${seed}, ${x}`).toBe(twin.isIntensityEfficient(x));
        if (found !== "none") expect(twin.dominates(twin.fromAssignment(toAssignment(problem, found)), x)).toBe(true);
      }
      search.dispose();
    }
  });
});

test.each(CASES)("$name: check finds the stated sets", async ({ problem, expected }) => {
  const twin = bruteForce(problem);
  expect(twin.paretoEfficient.map((x) => x.join("")).sort()).toEqual(expected.paretoEfficient);
  for (const letters of expected.paretoEfficient) {
    expect(await check(problem, assignmentFrom(problem, letters))).toMatchObject({
      paretoEfficient: "yes",
      intensityEfficient: expected.intensityEfficient.includes(letters) ? "yes" : "no",
    });
  }
});

test("without effort, a verdict that needs a search is unknown", async () => {
  const { problem } = caseNamed("harmless-inversion");
  const assignment = assignmentFrom(problem, "cbda");
  expect(await check(problem, assignment)).toEqual({
    paretoEfficient: "yes",
    intensityEfficient: "yes",
    inversions: 1,
  });
  expect((await check(problem, assignment, { effort: 0 })).intensityEfficient).toBe("unknown");
});

test("two people who both prefer a closed item are not Pareto-efficient, though neither can move alone", async () => {
  const problem = {
    items: ["a", "b"].map((id) => ({ id, capacity: 2, min: 2, mayClose: true })),
    people: ["P", "Q"].map((id) => ({ id, ranking: ["b", "a"] })),
  };
  expect(await check(problem, assignmentFrom(problem, "aa"))).toMatchObject({
    paretoEfficient: "no",
    betterAllocation: assignmentFrom(problem, "bb"),
  });
});

describe("an allocation that is not one", () => {
  const problem = {
    items: [{ id: "apple", capacity: 1 }, "pear"],
    people: [
      { id: "P", ranking: ["apple", "pear"] },
      { id: "Q", ranking: ["apple"] },
    ],
  };
  const refusal = (...pairs) =>
    check(
      problem,
      pairs.map(([person, item]) => ({ person, item })),
    ).catch((error) => error);

  test.each([
    [InputError, /unknown item "aple". Did you mean "apple"/, ["P", "aple"], ["Q", null]],
    [InputError, /unknown person "R".*\n.*leaves out "Q"/, ["P", "apple"], ["R", null]],
    [InputError, /"P" appears twice/, ["P", "apple"], ["P", "pear"]],
    [ConstraintError, /"apple" has 2 people \("P" and "Q"\) for 1 seat/, ["P", "apple"], ["Q", "apple"]],
    [ConstraintError, /"Q" has "pear", which is not on their list/, ["P", "apple"], ["Q", "pear"]],
  ])("is refused: %#", async (type, message, ...pairs) => {
    const error = await refusal(...pairs);
    expect(error).toBeInstanceOf(type);
    expect(error.message).toMatch(message);
  });
});
