import { expect, test } from "vitest";
import { compile } from "../../src/problem/compile.ts";
import { problemDigest } from "../../src/problem/digest.ts";
import { issuesOf } from "../support/issues.ts";

const sound = { items: ["apple", "pear"], people: [{ id: "P", ranking: ["apple", "pear"] }] };

const faultsOf = (document) => issuesOf(() => compile(document));

test("every fault is reported at once, with its place", () => {
  expect(
    faultsOf({
      items: [{ id: "apple", capacity: -1 }, { id: "pear", capcity: 2 }, "apple"],
      people: [
        { id: "P", ranking: ["aple"] },
        { id: "Q", ratings: { pear: Number.NaN } },
        { id: 7, ranking: [] },
      ],
      pins: [{ person: "R", item: "pear" }],
    }),
  ).toMatchObject([
    { path: "items[0].capacity", item: "apple" },
    { path: "items[1]", suggestion: "capacity" },
    { path: "items[2]", message: 'The item "apple" appears twice.' },
    { path: "people[0].ranking", person: "P", item: "aple", suggestion: "apple" },
    { person: "Q", message: expect.stringContaining("NaN") },
    { path: "people[2]" },
    { path: "pins[0]", person: "R" },
  ]);
});

test.each([
  [null, /must be an object/],
  [{ ...sound, version: 3 }, /version must be 1 or 2/],
  [{ people: sound.people }, /"items" must be a list/],
  [{ ...sound, items: [{ id: "apple", capacity: 1.5 }, "pear"] }, /whole number/],
  [{ ...sound, items: [{ id: "apple", capacity: null }, "pear"] }, /whole number/],
  [{ ...sound, items: [{ id: "apple", groups: { G: 1 } }, "pear"] }, /unknown group "G"/],
  [
    { ...sound, items: [{ id: "apple", groups: { G: Math.PI } }, "pear"], groups: [{ id: "G", capacity: 1 }] },
    /fraction/,
  ],
  [{ ...sound, people: [{ id: " ", ranking: [] }] }, /blank/],
  [{ ...sound, people: [{ id: "P", ranking: [], holds: "plum" }] }, /holds the unknown item/],
  [{ ...sound, settings: { seed: 7 } }, /seed must be text/],
])("a malformed document is refused: %#", (document, message) => {
  expect(faultsOf(document)).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("a field of the user's own is kept out of the problem, with a note", () => {
  expect(compile({ ...sound, course: "ECON 101" }).notes[0]).toBe('These fields were ignored: "course".');
});

test("the digest follows the meaning and not the spelling", () => {
  const respelt = {
    version: 1,
    items: [{ id: "pear", capacity: 1, label: "Pear" }, "apple"],
    people: [{ id: "P", name: "Pat", ranking: [["apple"], "pear"] }],
  };
  expect(problemDigest(respelt)).toBe(problemDigest(sound));
  const others = [
    { ...sound, people: [{ id: "P", ranking: ["pear", "apple"] }] },
    { ...sound, people: [{ id: "P", ranking: [["pear", "apple"]] }] },
    { ...sound, people: [{ id: "P", ratings: { apple: 2, pear: 1 } }] },
    { ...sound, people: [{ id: "P", ratings: { apple: 3, pear: 1 } }] },
    { ...sound, items: [{ id: "apple", capacity: 2 }, "pear"] },
    { ...sound, bans: [{ person: "P", item: "pear" }] },
  ];
  expect(new Set([sound, ...others].map(problemDigest)).size).toBe(others.length + 1);
});

test("thirds of a load add up exactly, however a spreadsheet wrote them", () => {
  const items = [{ id: "apple", capacity: 9, groups: { G: 0.666666667 } }, "pear"];
  const people = [..."PQRS"].map((id) => ({ id, ranking: [] }));
  const [limit] = compile({ items, people, groups: [{ id: "G", capacity: 2 }] }).limits.groups;
  expect(limit).toMatchObject({ capacity: 6, members: [{ load: 2 }] });
});

test("the digest follows the answers, in any order and without the skipped ones", () => {
  const [ab, bc, cd] = ["ab", "bc", "cd"].map((gap) => [...gap]);
  const digestWith = (...answers) =>
    problemDigest({ items: [..."abcd"], people: [{ id: "P", ranking: [..."abcd"], answers }] });
  const stated = digestWith({ more: ab, than: bc }, { same: [bc, cd] });
  expect(digestWith({ same: [cd, bc] }, { skip: [ab, cd] }, { more: ab, than: bc })).toBe(stated);
  expect(digestWith({ more: bc, than: ab }, { same: [bc, cd] })).not.toBe(stated);
});
