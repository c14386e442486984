import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/base/limits.ts";
import { createRandom } from "../../src/base/random.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { issuesOf } from "../support/issues.ts";
import { scaled } from "../support/scale.ts";
import { closureOf, named, namesOf, spansOf } from "./twins.ts";

const ranking = ["a", "b", "c"];
const [ab, bc, ac] = ["ab", "bc", "ac"].map((gap) => [...gap]);

describe("a statement", () => {
  test("gives levels, with ties and without empty ones, and ignores other keys", () => {
    const preference = readPreference({ id: "p", ranking: [["a", "c"], [], "__proto__"] });
    expect(preference).toMatchObject({ items: ["a", "c", "__proto__"], source: "ranking" });
    expect([...preference.levels]).toEqual([0, 0, 1]);
  });

  test("of ratings reads the same in any order of keys", () => {
    const read = (text) => readPreference({ ratings: JSON.parse(text) });
    const preference = read('{"b": 0, "__proto__": 2, "a": -0}');
    expect(preference.items).toEqual(["__proto__", "a", "b"]);
    expect([...preference.ratings]).toEqual([2, 0]);
    expect(read('{"a": 0, "b": -0, "__proto__": 2}').items).toEqual(preference.items);
  });

  test.each([{ ranking: [] }, { ratings: {} }, { ranking: ["a"], gaps: [] }, { ranking: [], answers: [] }])(
    "may be as empty as %j",
    (statement) => expect(readPreference(statement).relation).toMatchObject({ sizes: 0, isLinear: true }),
  );

  test("may name a level by any of its items", () => {
    const { relation } = readPreference({
      ranking: [["a", "x"], "b", "c"],
      gaps: [
        ["x", "c"],
        [ab, bc],
      ],
    });
    expect(relation).toMatchObject({ sizes: 2, isLinear: true });
  });

  test("with only skips is a ranking", () => {
    expect(readPreference({ ranking, answers: [{ skip: [ab, bc] }] }).source).toBe("ranking");
  });

  test.each([
    [null, undefined, /needs a "ranking" or "ratings"/],
    [{ gaps: [] }, undefined, /needs a "ranking" or "ratings"/],
    [{ ranking: "abc" }, "ranking", /must be a list/],
    [{ ranking: ["a", 7] }, "ranking[1]", /not 7/],
    [{ ranking: ["a", [["b"]]] }, "ranking[1][0]", /not a list/],
    [{ ranking: ["a", ["b", "a"]] }, "ranking[1][1]", /"a" is ranked more than once/],
    [{ ranking: namesOf(LIMITS.levels + 1) }, "ranking", /limit is 5000/],
    [{ ratings: [1] }, "ratings", /plain object/],
    [{ ratings: new Map([["a", 1]]) }, "ratings", /plain object/],
    [{ ratings: { a: "1" } }, 'ratings["a"]', /not the text "1"/],
    [{ ratings: { a: NaN } }, 'ratings["a"]', /not NaN/],
    [{ ratings: { a: Infinity } }, 'ratings["a"]', /not Infinity/],
    [{ ranking, ratings: {} }, "ranking", /not both/],
    [{ ranking, gaps: [ac, ab, bc], answers: [] }, "answers", /not both/],
    [{ ranking, gaps: {} }, "gaps", /must be a list/],
    [{ ranking, gaps: [ac, ab] }, "gaps", /lacks 1 gap: "b" over "c"/],
    [{ ranking, gaps: [ac, ab, [bc, ab]] }, "gaps[2][1]", /"a" over "b" is listed twice/],
    [{ ranking, gaps: [ac, ab, bc, ["c", "b"]] }, "gaps[3]", /wrong way round/],
    [{ ranking, gaps: [ac, ab, bc, ["a"]] }, "gaps[3]", /two ids/],
    [{ ranking, gaps: [ac, ab, bc, ["a", "B"]] }, "gaps[3]", /"B", which is not in the ranking. Did you mean "b"/],
    [{ ranking: [ab], gaps: [ab] }, "gaps[0]", /ranked equal/],
    [{ ranking, gaps: [ab, ac, bc] }, "gaps[1]", /"a" over "c" contains the gap "a" over "b"/],
    [{ ranking, gaps: [[ac, bc], ab] }, "gaps[0]", /"a" over "c" contains the gap "b" over "c"/],
    [{ ranking, answers: 3 }, "answers", /must be a list/],
    [{ ranking, answers: [null] }, "answers[0]", /An answer must be/],
    [{ ranking, answers: [{ more: ab }] }, "answers[0]", /An answer must be/],
    [{ ranking, answers: [{ more: ab, than: bc, skip: [ab, bc] }] }, "answers[0]", /An answer must be/],
    [{ ranking, answers: [{ same: [ab, ["c", "a"]] }] }, "answers[0].same[1]", /wrong way round/],
    [{ ranking, answers: [{ more: ab, than: ab }] }, "answers", /contradict/],
    [{ ranking, answers: [{ same: [ab, ac] }] }, "answers", /\(answers\[0\]\) and "a" over "c" contains "a" over "b"/],
  ])("is refused, case %#", (statement, path, message) => {
    const issues = issuesOf(() => readPreference(statement));
    expect(issues.map((issue) => issue.path)).toEqual([path]);
    expect(issues[0].message).toMatch(message);
  });

  test("of any shape is read or refused, and never crashes", () => {
    const junk = fc.anything({
      values: [fc.constantFrom("a", "b", "c", ab, bc, ac, 1, NaN, null, undefined)],
      key: fc.constantFrom("more", "than", "same", "skip", "a"),
      maxDepth: 3,
    });
    const statements = fc.record(
      { ranking: fc.oneof(fc.constant(ranking), junk), gaps: junk, answers: junk, ratings: junk },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(statements, (statement) =>
        issuesOf(() => readPreference(statement).relation.sizes).every(
          ({ message }) => message.endsWith(".") || message.endsWith("?"),
        ),
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  test("has all its faults named at once", () => {
    const statement = { ranking: ["a", "b", "a", 1], answers: [{}, { more: ab, than: bc }] };
    expect(issuesOf(() => readPreference(statement))).toHaveLength(4);
  });
});

test("random answers are refused just when they hold a cycle, and the smallest is named", () => {
  const random = createRandom("circles");
  const lengths = new Set();
  // Fewer than 1,500 trials may meet no cycle of five steps.
  for (let trial = 0; trial < Math.max(1500, scaled(150)); trial++) {
    const levels = 3 + random.below(4);
    const spans = spansOf(levels).filter(([p, q]) => q - p <= 2);
    const answers = Array.from({ length: 1 + random.below(6) }, () => {
      const [first, second] = random.shuffle(spans).map(named);
      return [{ same: [first, second] }, { skip: [first, second] }][random.below(6)] ?? { more: first, than: second };
    });
    const [issue] = issuesOf(() => readPreference({ ranking: namesOf(levels), answers }));
    const steps = issue?.message.match(/\((answers\[\d+\]|by the ranking)\)/g).length ?? Infinity;
    expect(steps).toBe(closureOf(levels, answers).smallestContradiction);
    lengths.add(steps);
  }
  expect([...lengths]).toEqual(expect.arrayContaining([2, 3, 4, 5, Infinity]));
});
