import { expect, test } from "vitest";
import { nearest, nearestField } from "../src/base/nearest.ts";

test.each([
  ["zz", ["a", "b"], undefined],
  ["p1", ["p2"], undefined],
  ["Maths", ["Music", "Drama"], undefined],
  ["Ben Okafor", ["Ada Okoro"], undefined],
  ["B", ["a", "b"], "b"],
  ["atr", ["art", "law"], "art"],
  ["Robts", ["Bridges", "Robots"], "Robots"],
  ["Tidal powre station", ["Tidal power stations"], "Tidal power stations"],
])("%s among %j suggests %s", (name, known, meant) => {
  expect(nearest(name, known)).toBe(meant);
});

test("a field is caught from further off", () => {
  const known = ["id", "ranking", "capacity"];
  const meant = ["ranks", "capcity", "ids", "zz"].map((field) => nearestField(field, known));
  expect(meant).toEqual(["ranking", "capacity", "id", undefined]);
});
