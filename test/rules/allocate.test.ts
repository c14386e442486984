import { describe, expect, test } from "vitest";
import { ConstraintError } from "../../src/base/errors.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { caseNamed, spell } from "../support/cases.ts";
import { ranker } from "../support/documents.ts";
import { randomProblem, shuffled } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

const RULES = ["efficient", "positional", "borda", "mean-intensity"];
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const sorted = ({ assignment }) => [...spell(assignment)].sort().join("");

describe.each(RULES)("%s", (rule) => {
  test("two people accept only one seat", async () => {
    const result = await allocate({ items: ["a", "b"], people: [ranker("P", "a"), ranker("Q", "a")] }, { rule });
    expect(sorted(result)).toBe("-a");
    expect(result.intensityEfficient).toBe("yes");
  });

  test.each([6, 2000])("a chain of %i people is wholly placed", async (size) => {
    const people = many(size, (i) => (i < size ? ranker(`p${i}`, `${i}`, `${i + 1}`) : ranker("last", "1")));
    const { assignment } = await allocate({ items: many(size, String), people }, { rule });
    expect(assignment.map(({ item }) => item)).toEqual(many(size, (i) => String((i % size) + 1)));
  });

  test("an item without seats gets nobody", async () => {
    const items = [
      { id: "a", capacity: 0 },
      { id: "b", capacity: 3 },
    ];
    expect(sorted(await allocate({ items, people: many(2, (i) => ranker(`p${i}`, "a", "b")) }, { rule }))).toBe("bb");
  });

  test("eight people share six seats", async () => {
    const items = [..."abc"].map((id) => ({ id, capacity: 2 }));
    const people = many(8, (i) => ranker(`p${i}`, "a", "b", "c"));
    expect(sorted(await allocate({ items, people }, { rule }))).toBe("--aabbcc");
  });

  test("three identical people each win about a third of the seeds", async () => {
    const problem = { items: [..."abc"], people: many(3, (i) => ranker(`p${i}`, "a", "b", "c")) };
    const wins = [0, 0, 0];
    for (let seed = 0; seed < 3 * scaled(100); seed++) {
      wins[spell((await allocate(problem, { rule, seed: String(seed) })).assignment).indexOf("a")]++;
    }
    // Four standard deviations.
    for (const count of wins) expect(Math.abs(count - scaled(100))).toBeLessThan(4 * Math.sqrt((2 / 3) * scaled(100)));
  });

  test("minimum sizes give 2+2, or 4+0 where an item may close, and never 3+1", async () => {
    const people = [...many(3, (i) => ranker(`p${i}`, "a", "b")), ranker("q", "b", "a")];
    const items = (mayClose) => ["a", "b"].map((id) => ({ id, min: 2, capacity: 4, mayClose }));
    for (const seed of many(8, String)) {
      expect(sorted(await allocate({ items: items(false), people }, { rule, seed }))).toBe("aabb");
      expect(["aabb", "aaaa"]).toContain(sorted(await allocate({ items: items(true), people }, { rule, seed })));
    }
  });
});

test.each([...RULES, "random-priority"])("%s: shuffled rows and columns change nothing", async (rule) => {
  const constraints = rule === "random-priority" ? {} : { groups: "overlapping" };
  const byPerson = ({ assignment, betterAllocation, ...rest }) => ({
    ...rest,
    assignment: new Set(assignment),
    betterAllocation: new Set(betterAllocation),
  });
  for (let seed = 0; seed < scaled(4); seed++) {
    const document = randomProblem(seed, { people: 12, items: 6, alike: seed % 2, ...(seed % 4 === 0 && constraints) });
    expect(byPerson(await allocate(shuffled(document, seed), { rule }))).toEqual(
      byPerson(await allocate(document, { rule })),
    );
  }
});

test("nobody, nothing and empty lists are ordinary problems", async () => {
  expect((await allocate({ items: [], people: [] })).assignment).toEqual([]);
  expect(await allocate({ items: ["a"], people: [ranker("P")] })).toMatchObject({
    search: "found",
    assignment: [{ person: "P", item: null }],
  });
});

test("ids that objects inherit are ordinary ids", async () => {
  const document = JSON.parse(`{ "items": ["__proto__", "constructor"], "people": [
    { "id": "__proto__", "ratings": { "__proto__": 2, "constructor": 1 } },
    { "id": "toString", "ranking": ["constructor", "__proto__"] } ] }`);
  expect((await allocate(document)).assignment).toEqual([
    { person: "__proto__", item: "__proto__" },
    { person: "toString", item: "constructor" },
  ]);
});

test("a document's settings apply unless the caller says otherwise", async () => {
  const document = { ...caseNamed("two-want-the-same").problem, settings: { rule: "borda", seed: "announced" } };
  expect(await allocate(document)).toMatchObject({ rule: "borda", seed: "announced" });
  expect(await allocate(document, { rule: "positional", seed: "" })).toMatchObject({ rule: "positional", seed: "" });
});

test("a request that the rule cannot honour is refused", async () => {
  const { problem } = caseNamed("two-want-the-same");
  await expect(allocate(problem, { rule: "bord" })).rejects.toThrow('Did you mean "borda"?');
  await expect(allocate(problem, { order: ["1", "2", "3"] })).rejects.toThrow("efficient cannot take a priority order");
  await expect(allocate(problem, { rule: "random-priority", previous: [] })).rejects.toThrow("cannot take a previous");
  await expect(allocate(problem, { effort: -1 })).rejects.toThrow("effort");
});

describe("constraints that clash", () => {
  test("two pins on one seat name both people, and nobody else", async () => {
    const document = {
      items: [..."abc"],
      people: ["Ann", "Bo", "Cy"].map((id) => ranker(id, "a", "b", "c")),
      pins: [
        { person: "Ann", item: "a" },
        { person: "Bo", item: "b" },
        { person: "Cy", item: "a" },
      ],
    };
    const error = await allocate(document, { rule: "random-priority" }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConstraintError);
    expect(error.message.split("\n").slice(1)).toEqual([
      '"Ann" is pinned to "a".',
      '"Cy" is pinned to "a".',
      '"a" has 1 seat.',
    ]);
  });

  test("a minimum that too few accept says who does", async () => {
    const items = [
      { id: "a", capacity: 3, min: 2 },
      { id: "b", capacity: 3, min: 1 },
    ];
    await expect(allocate({ items, people: [ranker("P", "a", "b"), ranker("Q", "b")] })).rejects.toThrow(
      /met:\n"a" has a minimum of 2 people and may not close.\nOnly 1 person \("P"\) can be given it.$/,
    );
  });

  test("the constraints named clash by themselves", async () => {
    let clashes = 0;
    for (let seed = 0; seed < 150; seed++) {
      const document = randomProblem(seed, {
        people: 4,
        items: 3,
        pins: true,
        groups: "overlapping",
        minimums: "closing",
      });
      const { issues } = await allocate(document).catch((error) => error);
      if (!issues) continue;
      clashes++;
      const named = (words, facts) =>
        issues.some(
          (issue) => issue.message.includes(words) && Object.entries(facts).every(([key, id]) => issue[key] === id),
        );
      const reduced = {
        people: document.people,
        items: document.items.map((item) => ({
          ...item,
          capacity: named("seat", { item: item.id }) ? item.capacity : 9,
          min: named("minimum", { item: item.id }) ? item.min : 0,
        })),
        groups: document.groups.filter(({ id }) => named("limit", { group: id })),
        pins: document.pins.filter((pin) => named("pinned", pin)),
        bans: document.bans.filter((ban) => named("banned", ban)),
      };
      expect(bruteForce(reduced).feasible, `seed ${seed}`).toEqual([]);
    }
    expect(clashes).toBeGreaterThan(20);
  });
});

describe("people who did not answer", () => {
  const document = {
    items: [
      { id: "a", capacity: 2 },
      { id: "b", capacity: 5, groups: { G: 1 } },
      { id: "closed", capacity: 5, min: 4, mayClose: true },
    ],
    groups: [{ id: "G", capacity: 1 }],
    people: [ranker("P", "a", "b")],
    roster: ["P", "X", "Y", { id: "Z", name: "Zed" }],
    bans: [
      { person: "X", item: "a" },
      { person: "X", item: "b" },
    ],
  };

  test("are listed, and change nothing for the others", async () => {
    const { unanswered, ...result } = await allocate(document);
    expect(unanswered).toEqual([..."XYZ"].map((id) => ({ person: id, item: null })));
    expect((await allocate({ ...document, roster: ["X"] })).seed).toBe(result.seed);
    expect(spell(result.assignment)).toBe("a");
  });

  test("get leftover seats within every limit, and keep them in a late change", async () => {
    const result = await allocate(document, { seatUnanswered: true });
    expect(["-ab", "-ba"]).toContain(spell(result.unanswered));
    for (const seed of many(6, String)) {
      expect((await allocate(document, { seatUnanswered: true, previous: result, seed })).changes.moves).toEqual([]);
    }
  });

  test("can be pinned", async () => {
    const result = await allocate({ ...document, pins: [..."YZ"].map((id) => ({ person: id, item: "a" })) });
    expect([spell(result.assignment), spell(result.unanswered)]).toEqual(["baa", "-aa"]);
  });
});

test("a late change lists who came, went and moved, and says when the verdict got worse", async () => {
  const items = [..."ab"].map((id) => ({ id, capacity: 1 }));
  const previous = await allocate({ items, people: [ranker("P", "a", "b"), ranker("Q", "b", "a")] });
  const result = await allocate({ items, people: [ranker("Q", "a", "b")] }, { previous });
  expect(result).toMatchObject({
    paretoEfficient: "no",
    search: "undecided",
    assignment: [{ person: "Q", item: "b" }],
  });
  expect(result.changes).toEqual({ moves: [], added: [], removed: ["P"], verdictWorse: true });
  const joined = await allocate({ items, people: [ranker("Q", "b", "a"), ranker("R", "b")] }, { previous });
  expect(joined.changes).toMatchObject({
    moves: [{ person: "Q", from: "b", to: "a" }],
    added: ["R"],
    verdictWorse: false,
  });
});

test("the note on bare rankings counts short lists too, and is left out when no list has two steps", async () => {
  const notesFor = async (...people) => (await allocate({ items: [..."abc"], people })).notes.join();
  expect(await notesFor(ranker("P", ..."abc"), ranker("Q", "a"))).toContain("Everybody gave only a ranking");
  expect(await notesFor(ranker("P", ..."ab"), ranker("Q", "a"))).not.toContain("only a ranking");
});
