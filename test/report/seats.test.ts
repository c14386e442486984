import { expect, test } from "vitest";
import { seats } from "../../src/explain/seats/seats.ts";
import { COMMAND } from "../../src/messages/faces.ts";
import { caveatOf } from "../../src/messages/verdict.ts";
import { htmlReport } from "../../src/report/html.ts";
import { supervisorLists } from "../../src/report/supervisors.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { bruteForce } from "../support/brute-force.ts";
import { given, ranked, ranker, seat } from "../support/documents.ts";
import { feasibleProblems } from "../support/generate.ts";
import { scaled } from "../support/scale.ts";

/** The most placed, and then the most better off, with one more at `id` and nobody worse off. */
function gainByBruteForce(document, x, list, id) {
  const more = document[list].map((entry) => (entry.id === id ? { ...entry, capacity: entry.capacity + 1 } : entry));
  const twin = bruteForce({ ...document, [list]: more });
  const gains = twin.feasible
    .filter((y) => twin.paretoDominates(y, x))
    .map((y) => ({
      [list.slice(0, -1)]: id,
      placed: twin.placed(y) - twin.placed(x),
      betterOff: y.filter((item, i) => twin.rank(i, item) < twin.rank(i, x[i])).length,
    }));
  return gains.sort((a, b) => b.placed - a.placed || b.betterOff - a.betterOff).slice(0, 1);
}

test.each([
  ["seats and ties", 60, { pins: true, eligibility: true }],
  ["supervisors", 60, { groups: "nested", groupMinimums: true, minimums: "fixed", tiers: 2 }],
  ["shared and half loads", 25, { groups: "overlapping", minimums: "closing" }],
])("each raise is the most that one more seat can gain, with %s", async (_, count, features) => {
  let found = 0;
  for (const { seed, document } of feasibleProblems(scaled(count), { ...features, people: 4, items: 4, alike: true })) {
    const result = await allocate(document, { rule: "borda", seed });
    const x = result.assignment.map(({ item }) => item);
    const expected = ["items", "groups"].flatMap((list) =>
      (document[list] ?? []).flatMap(({ id }) => gainByBruteForce(document, x, list, id)),
    );
    const { raises, isPartial } = await seats(document, result);
    expect(new Set(raises), seed).toEqual(new Set(expected));
    expect(raises).toEqual(raises.toSorted((a, b) => b.placed - a.placed || b.betterOff - a.betterOff));
    expect(isPartial).toBeUndefined();
    found += raises.length;
  }
  expect(found).toBeGreaterThan(10);
});

const department = {
  items: [
    { id: "a", label: "<Kites>", capacity: 5, groups: { Ng: 1 } },
    { id: "b", capacity: 5, groups: { Ng: 0.5 } },
    { id: "c", capacity: 2, groups: { Rao: 1 } },
  ],
  groups: [
    { id: "Ng", capacity: 2.5, min: 1, email: "ng@example.org" },
    { id: "Rao", capacity: 4 },
  ],
  people: [{ ...ranker("P", "a"), name: "Pat" }, ranker("Q", "c")],
  roster: ["quiet"],
};
const seated = { assignment: given({ P: "a", Q: "c" }), unanswered: given({ quiet: "c" }) };

test("what is left counts groups' limits and leftover seats", async () => {
  expect(await seats(department, seated)).toEqual({
    items: [
      { id: "a", taken: 1, left: 1 },
      { id: "b", taken: 0, left: 3 },
      { id: "c", taken: 2, left: 0 },
    ],
    groups: [
      { id: "Ng", load: 1, left: 1.5 },
      { id: "Rao", load: 2, left: 2 },
    ],
    raises: [],
  });
});

test("a seat helps on an item with room, where all on a closing item must come at once", async () => {
  const items = [seat("a"), seat("b", { capacity: 2, min: 2, mayClose: true })];
  const { raises } = await seats({ ...ranked("ab", "ab", "ab"), items }, given({ 1: "b", 2: "b" }));
  expect(raises).toEqual([{ item: "a", placed: 0, betterOff: 2 }]);
});

test("a seat is not credited with what could be had for nothing", async () => {
  const document = { ...ranked("abc", "ab", "ac", "cb"), items: [..."abc"].map((id) => seat(id)) };
  expect(await seats(document, given({ 1: "a", 2: null, 3: "b" }))).toMatchObject({
    withoutRaise: { betterOff: 1 },
    raises: expect.arrayContaining([expect.objectContaining({ item: "a" })]),
  });
});

test("each supervisor's list has their own people and addresses, as text", () => {
  const page = supervisorLists(department, seated, { contacts: [{ id: "P", email: "pat@example.org" }] });
  const [, ng, rao] = page.split("<section");
  expect(ng).toMatch(/The load is 1, the minimum is 1, and the limit is 2.5.*Pat \(P\).*&#60;Kites.*pat@example.org/s);
  expect(rao).toMatch(/>Q<.*>quiet</s);
  expect(rao).not.toContain("Pat");
  expect(() => supervisorLists(ranked("a", "a"), given({ 1: "a" }))).toThrow(/no groups/);
});

test("what is not proved leads the verdict, and never counts more than have no seat", async () => {
  const document = ranked("ab", "a", "a", "a");
  const result = await allocate(document);
  expect(caveatOf(result)).toBe("1 of 3 people has no seat.");
  const doubted = { ...result, effort: 2, shortfall: { people: 120, moves: 0, score: 0 } };
  expect(caveatOf(doubted, COMMAND)).toMatch(/^It is not proved .* up to 1 more .* use --effort 20\.$/);
  expect(caveatOf({ ...doubted, cutShort: true }, COMMAND)).toContain("--time-limit");
  expect(await htmlReport(document, doubted, { comparison: false })).toMatch(
    /It is not proved that.*Proved intensity/s,
  );
});
