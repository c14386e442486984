import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locateValues } from "../../src/formats/documents/json.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { validateProblem } from "../../src/problem/validation/validate.ts";
import { scaled } from "../support/scale.ts";
import { issuesOf, read, source, spell } from "./support.ts";

const json = (value) => source(typeof value === "string" ? value : JSON.stringify(value, null, 1), "in.json");
const NAMES = ["a", "Monday 11:00", "é"].map((name, at) => `# ALTERNATIVE NAME ${at + 1}: ${name}`);
const preflib = (...lines) => source([...NAMES, ...lines].join("\n"), "in.txt");

describe("PrefLib", () => {
  test("counts, ties, short lists and empty categories", async () => {
    const { document } = await read(preflib("2: 3, {1,2}", "1: {},2,{}", "1:"));
    expect(spell(document)).toBe("1: é > a=Monday 11:00 | 2: é > a=Monday 11:00 | 3: Monday 11:00 | 4:");
  });

  test("every bad line is named", async () => {
    const issues = await issuesOf(read(preflib("1: 1,4", "1: 1,1", "1: {1,2", "1,2,3", "1: 2")));
    expect(issues.map(({ row }) => row)).toEqual([4, 5, 6, 7]);
  });

  test("a billion voters are refused", async () => {
    expect(await issuesOf(read(preflib("1000000000: 1,2")))).toMatchObject([
      { row: 4, message: expect.stringContaining("limit") },
    ]);
  });

  test("a file cut short is pointed out", async () => {
    expect((await read(preflib("# NUMBER VOTERS: 3", "2: 1"))).notes).toEqual([expect.stringContaining("holds 2")]);
  });

  test("two alternatives of one name are refused at their line", async () => {
    expect(await issuesOf(read(preflib("# ALTERNATIVE NAME 4: a", "1: 1")))).toMatchObject([{ row: 4, item: "a" }]);
  });
});

describe("JSON", () => {
  test("a document comes back as it is", async () => {
    const document = {
      items: ["a", { id: "b", capacity: 2 }],
      people: [{ id: "p", ranking: ["b"] }],
      settings: { seed: "s" },
    };
    expect(await read(json(document))).toEqual({
      document,
      notes: [],
      summary: [],
      layout: { version: 1, tables: [] },
    });
  });

  test.each([
    ['{\n"items": ["a",],\n"people": []}', 2, "a value"],
    ['{\n"items": []\n"people": []}', 3, "a comma"],
    ['{"items": [],\n\n"people": [{"ratings": {"a": NaN}}]}', 3, "NaN"],
    ['{"items": ["a\n"]}', 1, "double quotes"],
    ['{"items": [\n', 2, "the end of the file"],
    ['{"people": [{"ratings":\n{"a": 1, "a": 2}}]}', 2, "twice"],
    [`{"items":\n${"[".repeat(100_000)}`, 2, "nesting"],
  ])("fault %# is placed by its line", async (text, row, words) => {
    expect(await issuesOf(read(json(text)))).toMatchObject([
      { file: "in.json", row, message: expect.stringContaining(words) },
    ]);
  });

  test("the walk that finds lines accepts just what JSON.parse does", () => {
    const accepts = (parse) => {
      try {
        parse();
        return true;
      } catch {
        return false;
      }
    };
    const token = fc.constantFrom("[", "]", "{", "}", ",", '"a":', '"\\""', "-", "0", "1.5", "e", "null", " ", '"');
    fc.assert(
      fc.property(fc.array(token, { maxLength: 6, size: "max" }), (tokens) => {
        const text = tokens.join("");
        expect(accepts(() => locateValues(text, ""))).toBe(accepts(() => JSON.parse(text)));
      }),
      { seed: 1, numRuns: scaled(300) },
    );
  });

  test("what is invalid keeps its path and gains its line", async () => {
    const text = '{"items": ["art"],\n"people": [\n{"id": "p",\n"ranking": ["arts"]}]}';
    expect(await issuesOf(read(json(text)))).toMatchObject([{ row: 4, path: "people[0].ranking", suggestion: "art" }]);
  });

  test.each(["null", "[]", '{"items": 3, "people": [null]}', '{"assignment": []}'])(
    "%s is refused, with any options",
    async (text) => {
      const issues = await issuesOf(read(json(text), { capacity: 2, unlisted: "last", roster: "id\nann" }));
      expect(issues[0].file).toBe("in.json");
    },
  );
});

test("a misspelt option is refused", async () => {
  expect(await issuesOf(read("person,a\nann,1", { values: "rating" }))).toMatchObject([{ option: "values" }]);
});

describe("unlisted items last", () => {
  const last = async (person, options = {}) =>
    (await read(json({ items: [..."abcde"], people: [{ id: "p", ...person }] }), { unlisted: "last", ...options }))
      .document;

  test.each([
    [{ ranking: ["c", "a"] }, "p: c > a > b=d=e"],
    [{ ranking: [] }, "p: a=b=c=d=e"],
    [{ ratings: { a: 0.9, b: 0.3, c: 0.2 } }, "p: a:0.9 b:0.3 c:0.2 d:0.1 e:0.1"],
    [{ ratings: { a: 5, b: 5, c: 5, d: 5 } }, "p: a:5 b:5 c:5 d:5 e:0"],
  ])("%j", async (person, expected) => {
    expect(spell(await last(person))).toBe(expected);
  });

  test("what was ruled out stays out", async () => {
    expect(spell(await last({ ratings: { a: 3, b: 0, c: 2, d: 0 } }, { unacceptable: 0 }))).toBe("p: a:3 c:2 e:1");
    const { document } = await read(["person,a,b,c", "p,0,1,"], { unacceptable: "0", unlisted: "last" });
    expect(spell(document)).toBe("p: b > c");
  });

  test("a full order of gaps stays valid and keeps what was said", async () => {
    const gaps = [
      ["a", "d"],
      [
        ["a", "c"],
        ["b", "d"],
      ],
      ["b", "c"],
      [
        ["a", "b"],
        ["c", "d"],
      ],
    ];
    const before = { ranking: [..."abcd"], gaps };
    const document = await last(before);
    validateProblem(document);
    const order = ({ relation }) => {
      const pairs = [
        [0, 1],
        [0, 2],
        [0, 3],
        [1, 2],
        [1, 3],
        [2, 3],
      ];
      return pairs.flatMap((x) => pairs.map((y) => Math.sign(relation.denseRank(...x) - relation.denseRank(...y))));
    };
    const after = readPreference(document.people[0]);
    expect(order(after)).toEqual(order(readPreference(before)));
    expect(after.relation.denseRank(3, 4)).toBe(1);
  });
});
