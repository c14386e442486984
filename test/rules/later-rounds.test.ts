import { describe, expect, test } from "vitest";
import { check } from "../../src/audit/audit.ts";
import { compare } from "../../src/explain/compare.ts";
import { explain } from "../../src/explain/explain.ts";
import { recall } from "../../src/explain/recall.ts";
import { compile } from "../../src/problem/compile.ts";
import { summariseResult } from "../../src/report/text/result.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { given, ranked, ranker, rater, seat } from "../support/documents.ts";
import { feasibleProblems } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

const itemsIn = ({ assignment }, { people }) =>
  people.map(({ id }) => assignment.find(({ person }) => person === id).item);

describe("a second round", () => {
  test("is the best that leaves the seated where they are, in the file or not", async () => {
    const features = { people: 5, groups: "nested", eligibility: true, tiers: 2 };
    for (const { seed, document, twin } of feasibleProblems(scaled(50), features)) {
      const x = twin.feasible[Number(seed) % twin.feasible.length];
      const keep = x.map((item, row) => ({ person: document.people[row].id, item }));
      const pinned = bruteForce({ ...document, pins: keep.filter(({ item }) => item !== null) });
      const whole = await allocate(document, { keep, seed });
      expect(pinned.isFeasible(itemsIn(whole, document)) && pinned.isFullest(itemsIn(whole, document)), seed).toBe(
        true,
      );

      const rest = { ...document, people: document.people.filter((_, row) => x[row] === null) };
      const result = await allocate(rest, { keep, seed });
      const y = itemsIn(result, document);
      expect(pinned.isFeasible(y) && pinned.isFullest(y) && pinned.isParetoEfficient(y), seed).toBe(true);
      const { paretoEfficient, intensityEfficient, inversions } = result;
      expect(await check(rest, result)).toEqual({ paretoEfficient, intensityEfficient, inversions });
      expect(recall(rest, result).isStale).toBe(false);
    }
  });

  const second = { items: [seat("a"), seat("b"), seat("c")], people: [rater("late", { a: 9, b: 2, c: 1 })] };
  const first = { assignment: given({ old: "a", out: null }), unanswered: given({ quiet: "b" }) };

  test("keeps leftover seats too, and can be explained, compared and repeated", async () => {
    const result = await allocate({ ...second, roster: ["old", "out", "quiet"] }, { keep: first });
    expect(result).toMatchObject({ kept: ["old", "quiet"], unanswered: given({ out: null }) });
    expect(result.assignment).toEqual(given({ late: "c", old: "a", quiet: "b" }));
    expect((await explain(second, { ...result, unanswered: undefined }, "old")).received.item).toBe("a");
    const comparison = await compare(second, { keep: first });
    expect(comparison.rules.map(({ choices }) => choices)).toEqual(comparison.rules.map(() => [0, 0, 1]));
    expect(comparison.intensities.moves).toEqual([]);
    const third = await allocate({ ...second, people: [ranker("later", "a")], settings: { keep: result.assignment } });
    expect(third.assignment).toEqual([...given({ later: null }), ...result.assignment]);
  });

  test("refuses what would take a kept seat away", async () => {
    const refusal = (change) => expect(allocate({ ...second, ...change }, { keep: first })).rejects;
    await refusal({ items: ["b", "c"], people: [] }).toThrow(/keeps a seat on "a", which is not among the items/);
    await refusal({ roster: ["old"], pins: given({ old: "c" }) }).toThrow('"old" is to keep "a", but is pinned to "c"');
    await refusal({ pins: given({ late: "a" }) }).toThrow(/"a" has 1 seat/);
  });
});

describe("moving up", () => {
  test.each([
    ["efficient", { tiers: 2, eligibility: true }],
    ["borda", { groups: "nested", pins: true }],
    ["mean-intensity", { groups: "overlapping", minimums: "closing" }],
  ])(
    "under %s leaves nothing to pass on and nobody worse off, and moves nobody for nothing",
    async (rule, features) => {
      let movers = 0;
      for (const { seed, document } of feasibleProblems(scaled(40), {
        ...features,
        people: 5,
        items: 4,
        alike: true,
      })) {
        const previous = await allocate(document, { rule, seed });
        const { person: gone } = previous.assignment.find(({ item }) => item !== null) ?? {};
        const stay = (entries, key) => entries?.filter((entry) => entry[key] !== gone);
        const { people, pins, bans } = document;
        const later = {
          ...document,
          people: stay(people, "id"),
          pins: stay(pins, "person"),
          bans: stay(bans, "person"),
        };
        const twin = bruteForce(later);
        if (twin.feasible.length === 0) continue;
        const x = itemsIn(await allocate(later, { rule, seed, previous }), later);
        const result = await allocate(later, { rule, seed, previous, moveUp: true });
        const y = itemsIn(result, later);
        expect(twin.isFeasible(y) && twin.isParetoEfficient(y), seed).toBe(true);
        expect(result).toMatchObject({ paretoEfficient: "yes", inversions: twin.inversions(y) });
        expect(y.filter((item, i) => twin.rank(i, item) > twin.rank(i, x[i]))).toEqual([]);
        expect(result.movedUp).toEqual(
          later.people.flatMap(({ id }, i) => (twin.rank(i, y[i]) < twin.rank(i, x[i]) ? id : [])),
        );
        const moved = (z) => z.filter((item, i) => item !== x[i]).length;
        const asGood = twin.feasible.filter((z) => z.every((item, i) => twin.rank(i, item) === twin.rank(i, y[i])));
        expect(moved(y), seed).toBe(Math.min(...asGood.map(moved)));
        movers += result.movedUp.length;
      }
      expect(movers).toBeGreaterThan(3);
    },
  );

  test("gives a freed seat to the earlier tier, and needs a previous result", async () => {
    const people = [ranker("P", "a", "b"), { ...ranker("Q", "a", "c"), priority: 1 }];
    const [document, previous] = [{ items: [..."abc"], people }, given({ gone: "a", P: "b", Q: "c" })];
    for (const seed of "1234")
      expect((await allocate(document, { previous, moveUp: true, seed })).movedUp).toEqual(["Q"]);
    await expect(allocate(document, { moveUp: true })).rejects.toThrow("Give it with the option previous.");
  });
});

test("a summary tells losing a seat from moving, and offers to move people up", async () => {
  const document = { ...ranked("abcde", "ab", "c", "d", "ae"), items: [..."abcde"].map((id) => seat(id)) };
  document.items[2].capacity = 0;
  const result = await allocate(document, { previous: given({ 1: "b", 2: "c", 3: null, 4: "gone" }) });
  const text = summariseResult(compile(document), result);
  expect(text).toContain("1 person lost their seat: 2.\n  1 person moved: 4.\n  1 person gained a seat: 3.");
  expect(text).toMatch(/Verdict\n {2}1 of 4 people has no seat.\n {2}Proved/);
  const freed = ranked("ab", "ab");
  const stayed = await allocate(freed, { previous: given({ 1: "b" }) });
  expect(summariseResult(compile(freed), stayed)).toContain("To let them, add --move-up.");
});
