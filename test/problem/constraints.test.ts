import { describe, expect, test } from "vitest";
import { check } from "../../src/audit/audit.ts";
import { createRandom } from "../../src/base/random.ts";
import { compile } from "../../src/problem/compile.ts";
import { problemDigest } from "../../src/problem/digest.ts";
import { accessOf } from "../../src/problem/feasibility/access.ts";
import { breaches } from "../../src/problem/feasibility/breaches.ts";
import { Occupancy } from "../../src/problem/feasibility/occupancy.ts";
import { conflictsOf } from "../../src/problem/validation/conflicts.ts";
import { versionOf } from "../../src/problem/validation/version.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { given, ranker, seat } from "../support/documents.ts";
import { randomProblem } from "../support/generate.ts";
import { issuesOf } from "../support/issues.ts";
import { scaled } from "../support/scale.ts";

const EVERYTHING = { pins: true, groups: "overlapping", minimums: "closing", eligibility: true, groupMinimums: true };

const term = {
  version: 2,
  items: [{ id: "a", capacity: 2, openTo: ["EPSE", "REACT"], groups: { Ng: 1 } }, "b"],
  groups: [{ id: "Ng", capacity: 3, min: 1, email: "ng@example.org" }],
  people: [{ ...ranker("p1", "a", "b"), tags: ["epse"], priority: 1 }, ranker("p2", "a", "b")],
};
const plain = {
  items: [{ id: "a", capacity: 2, groups: { Ng: 1 } }, "b"],
  groups: [{ id: "Ng", capacity: 3 }],
  people: [ranker("p1", "a", "b"), ranker("p2", "a", "b")],
};
const codesOf = (document) => compile(document).codedNotes.map(({ code }) => code);

describe("versions", () => {
  test("version 1 ignores the new fields with a note, however they are written", async () => {
    const old = { ...term, version: 1, people: [{ ...term.people[0], priority: "high" }, term.people[1]] };
    const [ignoring, without] = [await allocate(old), await allocate(plain)];
    expect(ignoring).toMatchObject({ digest: without.digest, assignment: without.assignment });
    expect(ignoring.notes).toEqual(['These fields were ignored: "min", "openTo", "priority" and "tags".']);
  });

  test("no version means the newest, and 2 is needed only where a new field says something", async () => {
    expect((await allocate({ ...term, version: undefined })).assignment).toEqual(given({ p1: "a", p2: "b" }));
    const needs = (change) => versionOf({ ...plain, ...change });
    expect(needs({ roster: [{ id: "p1", tags: [] }], groups: [{ id: "Ng", capacity: 3, email: "n@x.org" }] })).toBe(1);
    const changes = [{ items: term.items }, { groups: term.groups }, { roster: [{ id: "p1", priority: 0 }] }];
    expect([...changes, { settings: { keep: given({ p1: "a" }) } }].map(needs)).toEqual([2, 2, 2, 2]);
  });

  test("the digest follows what the new fields mean", () => {
    const withPeople = (...standings) => ({
      ...term,
      people: plain.people.map((person, row) => ({ ...person, ...standings[row] })),
    });
    const idle = { ...plain, version: 2, people: withPeople({ tags: ["x"], priority: 4 }, { priority: 4 }).people };
    expect(problemDigest(idle)).toBe(problemDigest(plain));
    const onRoster = { ...withPeople(), roster: [{ id: "p1", tags: ["EPSE", "Year 2"], priority: 7 }] };
    expect(problemDigest(onRoster)).toBe(problemDigest(term));
    const others = [
      plain,
      withPeople({ tags: ["EPSE"] }),
      withPeople({ priority: 1 }),
      withPeople({ tags: ["EPSE"] }, { priority: 1 }),
      { ...term, groups: plain.groups },
      { ...term, items: plain.items },
    ];
    expect(new Set([term, ...others].map(problemDigest)).size).toBe(others.length + 1);
  });

  test.each([
    [{ people: [{ ...ranker("p1"), priority: "high" }] }, "people[0].priority", /priority of "p1" must be a number/],
    [{ people: [{ ...ranker("p1"), tags: "EPSE" }] }, "people[0].tags", /list of tags/],
    [{ roster: [{ id: "p9", tags: [" "] }] }, "roster[0].tags", /tag of "p9" is blank/],
    [{ roster: [{ id: "p1", priority: 2 }] }, "people[0].priority", /disagree on the priority of "p1"/],
    [{ roster: [{ id: "p1", tags: ["REACT"] }] }, "people[0].tags", /disagree on the tags/],
    [{ groups: [{ id: "Ng", capacity: 3, min: -1 }] }, "groups[0].min", /from 0 up/],
    [{ items: [{ id: "a", opento: ["x"] }, "b"] }, "items[0]", /Did you mean "openTo"/],
  ])("a bad new field is refused with its place: %#", (change, path, message) => {
    expect(issuesOf(() => compile({ ...term, ...change }))).toMatchObject([
      { code: expect.any(String), path, message: expect.stringMatching(message) },
    ]);
  });
});

test("an allocation has breaches exactly when it is infeasible", () => {
  let feasible = 0;
  for (let seed = 0; seed < scaled(150); seed++) {
    const document = randomProblem(seed, { ...EVERYTHING, people: 3 });
    const [problem, twin, random] = [compile(document), bruteForce(document), createRandom(seed)];
    const ids = [null, ...document.items.map(({ id }) => id)];
    const drawn = Array.from({ length: 10 }, () => document.people.map(() => ids[random.below(ids.length)]));
    for (const x of [...twin.feasible.slice(0, 3), ...drawn]) {
      const allocation = new Int32Array(x.length);
      for (const [row, index] of [...problem.personIndex.values()].entries()) {
        allocation[index] = problem.itemIndex.get(x[row]) ?? -1;
      }
      const codes = breaches(problem, allocation).map(({ code }) => code);
      expect(codes.length === 0, String(seed)).toBe(twin.isFeasible(x));
      const occupancy = new Occupancy(problem.limits);
      for (const item of allocation) if (item >= 0) occupancy.change(item, 1);
      expect(occupancy.meetsMinimums).toBe(!codes.some((code) => code.includes("under-minimum")));
      feasible += Number(codes.length === 0);
    }
  }
  expect(feasible).toBeGreaterThan(100);
});

describe("eligibility", () => {
  test("acts exactly as bans on everybody else would", async () => {
    for (let seed = 0; seed < scaled(60); seed++) {
      const document = randomProblem(seed, { eligibility: true });
      const { obstacle } = accessOf(document);
      const bans = document.people.flatMap((person) =>
        document.items.flatMap(({ id }) =>
          obstacle(person, id) === "not-eligible" ? { person: person.id, item: id } : [],
        ),
      );
      for (const rule of ["efficient", "probabilistic-serial"]) {
        const { assignment, inversions } = await allocate({ ...document, version: 1, bans }, { rule, seed: "s" });
        expect(await allocate(document, { rule, seed: "s" })).toMatchObject({ assignment, inversions });
      }
    }
  });

  test("says who listed what they may not have, who has nothing left, and which tag nobody has", () => {
    const people = [term.people[0], ranker("p2", "a", "b"), ranker("p3", "a"), { ...ranker("p4"), tags: ["REACTS"] }];
    expect(compile({ ...term, people }).notes.slice(0, 3)).toEqual([
      'Nobody has the tag "REACT", to which "a" is open. Did you mean "REACTS"?',
      '2 people listed items that are not open to them, which are passed over: "p2" ("a") and "p3" ("a").',
      '1 person listed nothing that they may have, and so can get no seat: "p3".',
    ]);
    expect(codesOf({ ...term, people: plain.people })).toContain("nobody-has-tags");
  });

  test("gives way to a pin, and binds a check and leftover seats", async () => {
    const pinned = await allocate({ ...term, pins: given({ p2: "a" }) });
    expect(pinned.assignment).toEqual(given({ p1: "a", p2: "a" }));
    expect(pinned.notes.join()).toContain('A pin overrides eligibility for "p2" ("a")');
    await expect(check(term, pinned)).rejects.toThrow('"p2" has "a", which is open only to "EPSE" and "REACT".');
    const roster = ["x", "y", { id: "late", tags: ["React"] }, { id: "first", tags: ["React"], priority: 1 }];
    for (const seed of "1234") {
      const { unanswered } = await allocate({ ...term, roster }, { seatUnanswered: true, seed });
      expect(unanswered).toEqual(given({ x: null, y: null, late: null, first: "a" }));
    }
  });
});

test("a person is offered just what they could be given next", () => {
  for (let seed = 0; seed < scaled(100); seed++) {
    const { pins, ...document } = randomProblem(seed, {
      pins: true,
      groups: "overlapping",
      eligibility: true,
      people: 3,
    });
    const all = document.items.map(({ id }) => id);
    const people = document.people.map(({ id, tags }) => ({ id, tags, ranking: all }));
    const twin = bruteForce({ ...document, people });
    const x = twin.feasible.findLast(([first]) => first === null);
    const access = accessOf(
      document,
      x.map((item, row) => ({ person: people[row].id, item })),
    );
    const possible = all.filter((item) => twin.isFeasible(x.with(0, item)));
    expect(access.offered(people[0]), String(seed)).toEqual(possible);
    expect(all.filter((item) => !access.obstacle(people[0], item))).toEqual(possible);
  }
});

describe("conflicts", () => {
  test("are found only where nothing is feasible, and always where pins alone are to blame", () => {
    let found = 0;
    for (let seed = 0; seed < scaled(400); seed++) {
      const onlyPins = seed % 2 === 0;
      const document = randomProblem(seed, onlyPins ? { pins: true, groups: "overlapping" } : EVERYTHING);
      const hasConflict = conflictsOf(document, document.people.length).length > 0;
      if (hasConflict || onlyPins) expect(bruteForce(document).feasible.length === 0, String(seed)).toBe(hasConflict);
      found += Number(hasConflict);
    }
    expect(found).toBeGreaterThan(50);
  });

  test("name people and items as a coordinator knows them", () => {
    const plan = {
      items: [seat("a", { label: "Kites", groups: { Ng: 1 } }), seat("b", { min: 2 })],
      groups: [
        { id: "Ng", capacity: 1 },
        { id: "Rao", capacity: 2, min: 1 },
      ],
      roster: [{ id: "s1", name: "Ada" }, "s2"],
      pins: given({ s1: "a", s2: "a" }),
    };
    expect(conflictsOf(plan, 2).map(({ message }) => message)).toEqual([
      '"Kites (a)" has 1 seat, but "Ada (s1)" and "s2" are pinned to it.',
      '"b" must take at least 2 people, but has 1 seat.',
      '"Ng" has a limit of 1, but the pins and minimums on "Kites (a)" make a load of 2.',
      '"Rao" has a minimum of 1, but no item with a seat.',
      'The minimums and pins on "Kites (a)" and "b" need 4 people, but there are only 2.',
    ]);
  });
});
