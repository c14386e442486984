import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readProblem } from "../../src/index.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { randomProblem } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

const seats = ({ assignment }) => Object.fromEntries(assignment.map(({ person, item }) => [person, item]));

test("a latecomer of the first tier takes no published seat, though without one they would come first", async () => {
  const document = {
    items: [{ id: "a", capacity: 1 }],
    people: [
      { id: "early", ranking: ["a"], priority: 2 },
      { id: "late", ranking: ["a"], priority: 1 },
    ],
  };
  const previous = [{ person: "early", item: "since removed" }];
  expect(seats(await allocate(document, { previous }))).toEqual({ early: "a", late: null });
  expect(seats(await allocate(document))).toEqual({ early: null, late: "a" });
});

describe("minimums that cannot be met", () => {
  const clashOf = (document) => allocate(document).catch(({ issues }) => issues);

  test("name the group, the tags that keep people out, and who is left", async () => {
    const issues = await clashOf({
      items: [
        { id: "a", capacity: 3, openTo: ["Law"], groups: { Ng: 1 } },
        { id: "b", capacity: 3, groups: { Rao: 1 } },
      ],
      groups: [
        { id: "Ng", capacity: 3, min: 2 },
        { id: "Rao", capacity: 3, min: 1 },
      ],
      people: ["law", "arts", "arts"].map((tag, at) => ({ id: `p${at}`, ranking: ["a", "b"], tags: [tag] })),
    });
    expect(issues.map(({ message }) => message)).toEqual([
      "These constraints cannot all be met:",
      '"a" is open only to "Law".',
      '"Ng" has a minimum of 2 over "a".',
      'Only 1 person ("p0") can be given it.',
    ]);
  });

  test("are named by a set that clashes, and from which none can be dropped", async () => {
    let clashes = 0;
    for (let seed = 0; seed < scaled(120); seed++) {
      const document = randomProblem(seed, {
        people: 3,
        items: 3,
        groups: "overlapping",
        groupMinimums: true,
        eligibility: true,
      });
      if (bruteForce(document).feasible.length > 0) continue;
      const named = (await clashOf(document)).filter(({ code }) => code.startsWith("clashing-"));
      const isFeasibleUnder = (issues) => {
        const has = (kind, id) =>
          issues.some(({ code, item, group }) => code === `clashing-${kind}` && (item ?? group) === id);
        const items = document.items.map(({ id, capacity, openTo, groups }) => ({
          id,
          groups,
          capacity: has("seats", id) ? capacity : 99,
          openTo: has("eligibility", id) ? openTo : [],
        }));
        const groups = document.groups.map(({ id, capacity, min }) => ({
          id,
          capacity: has("group-limit", id) ? capacity : 99,
          min: has("group-minimum", id) ? min : 0,
        }));
        return bruteForce({ ...document, items, groups }).feasible.length > 0;
      };
      expect(isFeasibleUnder(named), `seed ${seed}`).toBe(false);
      for (const at of named.keys()) expect(isFeasibleUnder(named.toSpliced(at, 1)), `seed ${seed}`).toBe(true);
      clashes++;
    }
    expect(clashes).toBeGreaterThan(20);
  });
});

test("priority over lists too long to compare exactly is refused", async () => {
  const items = Array.from({ length: 2500 }, (_, at) => `i${at}`);
  const people = Array.from({ length: 200 }, (_, at) => ({
    id: `p${at}`,
    ranking: at < 2 ? items.slice(at) : [items[at]],
    priority: Math.max(1, at),
  }));
  await expect(allocate({ items, people }, { rule: "borda" })).rejects.toThrow("too long to compare exactly");
});

describeWithData("the Manchester term", () => {
  const source = (name) => ({ name: `${name}.csv`, bytes: readFileSync(dataPath(`manchester/${name}.csv`)) });

  test.each([
    ["priority alone", false, [15, 290, 15, 217]],
    ["eligibility too", true, [5, 130, 2.5, 91.75]],
  ])("with %s gives the totals of an integer program, and is certified", async (_, isEligibility, totals) => {
    const read = await readProblem(source("choices"), {
      items: source("items"),
      groups: source("groups"),
      roster: source("roster"),
    });
    const items = read.document.items.map((item) => (isEligibility ? item : { ...item, openTo: undefined }));
    const document = { ...read.document, items };
    const got = seats(await allocate(document, { rule: "borda" }));
    const tiers = [1, 2].map((tier) => document.people.filter(({ id, priority }) => priority === tier && got[id]));
    const scoreOf = ({ id, ranking }) => 1 - ranking.indexOf(got[id]) / Math.max(1, ranking.length - 1);
    const scores = tiers.map((tier) => tier.reduce((total, person) => total + scoreOf(person), 0));
    expect([...tiers.map(({ length }) => length), ...scores]).toEqual(totals);
    expect(await allocate(document)).toMatchObject({ search: "found", intensityEfficient: "yes", inversions: 0 });
  });
});
