import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { PROBLEM_SCHEMA } from "../../src/problem/validation/schema.ts";
import { validateProblem } from "../../src/problem/validation/validate.ts";
import { randomProblem } from "../support/generate.ts";
import { issuesOf } from "../support/issues.ts";
import { scaled } from "../support/scale.ts";

const fitsSchema = new Ajv({ strict: true, allowUnionTypes: true }).compile(PROBLEM_SCHEMA);

const full = {
  items: [
    { id: "a", capacity: 2, min: 1, mayClose: true, groups: { G: 1 }, openTo: ["x"], label: "A", description: "" },
    "b",
    "c",
  ],
  groups: [{ id: "G", capacity: 2, min: 1, email: "g@example.org" }],
  people: [
    { id: "P", name: "Pat", holds: "a", tags: ["x"], priority: 1, ranking: ["a", ["b"]], choices: [2, null] },
    { id: "Q", ranking: ["a", "b"], gaps: [["a", "b"]] },
    {
      id: "R",
      ranking: ["a", "b", "c"],
      answers: [
        { more: ["a", "b"], than: ["b", "c"] },
        {
          skip: [
            ["a", "b"],
            ["b", "c"],
          ],
        },
      ],
    },
    { id: "S", ratings: { a: -1.5 } },
  ],
  pins: [{ person: "P", item: "a" }],
  bans: [{ person: "Q", item: "b" }],
  roster: ["P", { id: "T", name: "Tam", tags: ["y"], priority: 2 }],
  settings: {
    rule: "borda",
    seed: "s",
    effort: 2,
    seatUnanswered: true,
    moveUp: true,
    previous: [{ person: "P", item: null }],
    keep: { assignment: [{ person: "U", item: "c" }] },
  },
};

const VALUES = [undefined, null, true, -1, 0.5, 3, "", "zz", [], ["zz"], [7], {}, { id: "zz" }];

/** Faults of meaning, which no schema can see. */
const BEYOND_SCHEMA =
  /^(unknown-|gap-(of|rev|rep|under)|gaps-missing|bad-choice-numbers|repeated-id|item-ranked-again)/;

/** The value with each of its parts in turn replaced or removed. */
function* variantsOf(value) {
  yield* VALUES;
  if (typeof value !== "object" || value === null) return;
  for (const [key, part] of Object.entries(value)) {
    for (const variant of variantsOf(part))
      yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: variant });
  }
}

test.each([1, 2, undefined])("the schema and the validator agree on every small change, at version %s", (version) => {
  const verdicts = new Set();
  for (const variant of variantsOf({ ...full, version })) {
    const document = JSON.parse(JSON.stringify(variant ?? null));
    const codes = issuesOf(() => validateProblem(document)).map(({ code }) => code);
    if (codes.length > 0 && codes.every((code) => BEYOND_SCHEMA.test(code))) continue;
    expect(fitsSchema(document), `${codes} ${JSON.stringify(document)}`).toBe(codes.length === 0);
    verdicts.add(codes.length === 0);
  }
  expect(verdicts.size).toBe(2);
});

test("generated problems fit the schema", () => {
  const features = { pins: true, groups: "overlapping", minimums: "closing", tiers: 3, eligibility: true };
  for (let seed = 0; seed < scaled(5); seed++) {
    expect(fitsSchema(JSON.parse(JSON.stringify(randomProblem(seed, features)))), String(seed)).toBe(true);
  }
});

test("both refuse fields that exclude each other", () => {
  for (const more of [{ ratings: { a: 1 } }, { gaps: [], answers: [] }]) {
    const document = { items: ["a"], people: [{ id: "P", ranking: ["a"], ...more }] };
    expect([fitsSchema(document), issuesOf(() => validateProblem(document))[0].code]).toEqual([
      false,
      "fields-exclude",
    ]);
  }
});
