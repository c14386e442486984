import { describe, expect, test } from "vitest";
import { recall } from "../../src/explain/recall.ts";
import { Seating } from "../../src/explain/seating.ts";
import { findShortages } from "../../src/explain/shortages.ts";
import { describeShortage } from "../../src/report/shortages.ts";
import { given, ranker, seat } from "../support/documents.ts";
import { SHAPES, situations } from "./situations.ts";

function shortagesOf(document, result) {
  const { problem, allocation } = recall(document, result);
  const seating = new Seating(problem, allocation);
  const row = (person) => document.people.findIndex(({ id }) => id === problem.people[person].id);
  return findShortages(seating).map((shortage) => ({
    kind: shortage.kind,
    unplaced: shortage.unplaced.map(row),
    rivals: shortage.rivals.map(row),
    items: shortage.items.map((item) => problem.items[item].id),
    text: describeShortage(seating, shortage),
  }));
}

describe("every shortage is true by the definitions", () => {
  test.each(Object.entries(SHAPES))("with %s", async (_, features) => {
    for await (const { document, truth, result, x } of situations(features, 2)) {
      const shortages = shortagesOf(document, result);
      expect(shortages.flatMap(({ unplaced }) => unplaced).sort()).toEqual([...x.keys()].filter((i) => x[i] === null));
      const canJoin = (i) =>
        truth.feasible.some((y) => y[i] !== null && x.every((a, j) => a === null || y[j] !== null));
      for (const { kind, unplaced, rivals, items, text } of shortages) {
        expect(text).not.toMatch(/undefined|NaN|: $|at least [01] /);
        if (kind === "room-elsewhere") expect(unplaced.every(canJoin), text).toBe(true);
        if (kind !== "crowded") continue;
        expect(rivals).toEqual(expect.arrayContaining(unplaced));
        expect(truth.feasible.every((y) => rivals.every((i) => y[i] === null || items.includes(y[i])))).toBe(true);
        expect(unplaced.some((i) => items.some((a) => truth.isFeasible(x.with(i, a))))).toBe(false);
        if (features.minimums === undefined) {
          const seated = (y) => rivals.filter((i) => y[i] !== null).length;
          expect(
            truth.feasible.every((y) => seated(y) <= seated(x)),
            text,
          ).toBe(true);
        }
      }
    }
  });
});

const texts = (document, places) => shortagesOf(document, given(places)).map(({ text }) => text);

test("names a Hall set, and nobody outside it", () => {
  const document = {
    items: [seat("a"), seat("b")],
    people: [ranker("P", "a"), ranker("Q", "a"), ranker("R", "a", "b")],
  };
  expect(texts(document, { P: "a", Q: null, R: "b" })).toEqual(["Q: P and Q accept only a, which has one seat."]);
});

test("claims no shortage where a rule merely left somebody out", () => {
  const document = { items: [seat("a"), seat("b")], people: [ranker("P", "a", "b"), ranker("Q", "a")] };
  expect(texts(document, { P: "a", Q: null })).toEqual([expect.stringContaining("does not place the most people")]);
});

test.each([
  ["a pin", { pins: [{ person: "P", item: "a" }] }, "Q accepts only a, which has one seat, taken by a pin for P."],
  ["a ban", { bans: [{ person: "Q", item: "a" }] }, "Q is banned from a."],
  [
    "a group limit",
    { items: [seat("a", { capacity: 2, groups: { Okafor: 1 } })], groups: [{ id: "Okafor", capacity: 1 }] },
    "P and Q accept only a. The limit of 1 for Okafor leaves no room on a.",
  ],
  [
    "a closed item",
    {
      items: [seat("a"), seat("b", { capacity: 3, min: 3, mayClose: true })],
      people: [ranker("P", "a"), ranker("Q", "b")],
    },
    "Q accepts only b. b is closed, and needs at least 3 people to run.",
  ],
  [
    "an item without seats",
    { items: [seat("a"), seat("b", { capacity: 0 })], people: [ranker("P", "a"), ranker("Q", "b")] },
    "b has no seats.",
  ],
  ["an empty list", { people: [ranker("P", "a"), ranker("Q")] }, "they listed no item that they would accept."],
])("names %s behind a shortage", (_, change, text) => {
  const document = { items: [seat("a")], people: [ranker("P", "a"), ranker("Q", "a")], ...change };
  expect(texts(document, { P: "a", Q: null })).toEqual([`Q: ${text}`]);
});
