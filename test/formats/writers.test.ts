import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import readExcelFile from "read-excel-file/universal";
import { describe, expect, onTestFinished, test } from "vitest";
import { checkResultExtension, saveProblem } from "../../src/cli/output-file.ts";
import { readAllocation } from "../../src/formats/read-allocation.ts";
import { writeProblem } from "../../src/formats/write/problem.ts";
import { writeResult } from "../../src/formats/write/result.ts";
import { writeCsv } from "../../src/formats/write/table.ts";
import { problemDigest } from "../../src/problem/digest.ts";
import { issuesOf, read, source, spell, textOf } from "./support.ts";

const FACTS = {
  version: 1,
  rule: "efficient",
  seed: "=s",
  paretoEfficient: "yes",
  intensityEfficient: "yes",
  inversions: 0,
  notes: ["Mind."],
};
const PROBLEM = {
  items: [{ id: "a", capacity: 2, label: "Art", min: 1, mayClose: true, groups: { Ng: 1 / 3, "O: z": 1 } }, "b", "c"],
  people: [
    { id: "ann", name: "Ann", ranking: [["b", "c"], "a"] },
    { id: "007", ranking: ["b"], holds: "c" },
    { id: "cy", ranking: [] },
  ],
  groups: [
    { id: "Ng", capacity: 1 },
    { id: "O: z", capacity: 2 },
  ],
  pins: [{ person: "007", item: "b" }],
  bans: [{ person: "ann", item: "c" }],
  roster: ["ann", "007", { id: "dee", name: "Dee" }],
};
const RESULT = {
  ...FACTS,
  assignment: [
    { person: "ann", item: "a" },
    { person: "007", item: "b" },
    { person: "cy", item: null },
  ],
  unanswered: [{ person: "dee", item: "c" }],
};

describe("results", () => {
  test("as CSV", async () => {
    expect(textOf({ bytes: await writeResult(PROBLEM, RESULT, "csv") }).split("\n")).toEqual([
      "person,item,name,choice,status,label",
      "ann,a,Ann,2,placed,Art",
      "007,b,,1,pinned,",
      "cy,,,,no seat,",
      "dee,c,Dee,,did not answer,",
      "",
    ]);
  });

  test("as a workbook, with the verdict", async () => {
    const sheets = await readExcelFile((await writeResult(PROBLEM, RESULT, "xlsx")).buffer);
    expect(sheets[0].data[2].slice(0, 4)).toEqual(["007", "b", null, 1]);
    expect(sheets[2].data).toEqual(
      expect.arrayContaining([
        ["verdict", expect.stringMatching(/^Proved intensity-efficient/)],
        ["seed", "=s"],
        ["note", "Mind."],
      ]),
    );
  });

  test("formulae are guarded, numbers are not, and Excel is told of UTF-8", () => {
    expect(writeCsv([["=1+1", "-5", -5, "@a", " +b", "'x", "a;b", null]])).toBe("'=1+1,'-5,-5,'@a,' +b,'x,\"a;b\",\n");
    expect(writeCsv([["é"]])).toBe("\ufeffé\n");
  });

  async function expectRoundTrip(ids, format) {
    const document = { items: ids, people: ids.map((id) => ({ id, ranking: [] })) };
    const assignment = ids.map((person, at) => ({ person, item: ids[at + 1] ?? null }));
    const bytes = await writeResult(document, { ...FACTS, assignment }, format);
    expect((await readAllocation(source(bytes, `out.${format}`), document)).assignment).toEqual(assignment);
  }

  test.each(["csv", "tsv", "xlsx", "json"])("%s is read back exactly", async (format) => {
    const awkward = [
      "=1+1",
      "'=1+1",
      "-5",
      "'x",
      "x",
      " x",
      "X",
      "007",
      "7",
      "é",
      "e\u0301",
      'a, "b"',
      "a\nb",
      "a\tb",
      "_x0041_",
      "<&>",
    ];
    await expectRoundTrip([...awkward, "a\u0001b", "person", "__proto__", "did not answer", "Total"], format);
    const id = fc
      .string({ unit: fc.constantFrom(..."a1'=-,;|\" \n"), minLength: 1, maxLength: 5 })
      .filter((text) => text.trim());
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(id, { minLength: 1, maxLength: 5 }), (ids) => expectRoundTrip(ids, format)),
      { seed: 1, numRuns: format === "xlsx" ? 25 : 300 },
    );
  });

  test.each(["csv", "xlsx", "json"])("%s keeps those who did not answer apart", async (format) => {
    const { assignment, unanswered } = await readAllocation(
      source(await writeResult(PROBLEM, RESULT, format), "out"),
      PROBLEM,
    );
    expect({ assignment, unanswered }).toEqual({ assignment: RESULT.assignment, unanswered: RESULT.unanswered });
  });
});

describe("other people's allocations", () => {
  test.each([
    "Student;Allocated project\n ANN ;art\ngone;old",
    "item,person\nA,Ann\nold,gone",
    "ann,a\ngone,old",
    '[{"person": "Ann", "item": "A"}, {"person": "gone", "item": "old"}]',
  ])("%j", async (text) => {
    const { assignment } = await readAllocation(source(text), PROBLEM);
    expect(assignment).toEqual([
      { person: "ann", item: "a" },
      { person: "gone", item: "old" },
    ]);
  });

  test.each([
    ["person,item\nann,a\nAnn,b", { row: 3, person: "ann" }],
    ["person,first,second\nann,a,b", { row: 1 }],
    ['{"assignment": [{"person": 7, "item": "a"}]}', { path: "assignment[0]" }],
    ['{"people": []}', { file: "in.csv" }],
  ])("%j is refused", async (text, issue) => {
    expect(await issuesOf(readAllocation(source(text), PROBLEM))).toMatchObject([issue]);
  });
});

describe("problems", () => {
  const again = async (document, format) => {
    const { bytes, notes } = await writeProblem(document, format);
    return { notes, document: (await read(source(bytes, "out"))).document };
  };

  test.each(["json", "xlsx"])("%s keeps the constraints", async (format) => {
    const whole = { ...PROBLEM, roster: ["dee"] };
    const { document, notes } = await again(whole, format);
    expect([spell(document), notes]).toEqual([spell(whole), []]);
    expect(document).toMatchObject({ groups: whole.groups, pins: whole.pins, bans: whole.bans, roster: ["dee"] });
    expect(document.items[0]).toEqual(whole.items[0]);
  });

  test.each([
    [{ ranking: ["2", "1"] }, { ranking: ["=x", "1"] }],
    [{ ranking: ["2", "1", "=x"] }, { ranking: [] }],
    [{ ranking: [["2", "1"]] }, { ranking: ["=x"] }],
    [{ ratings: { 1: 1, 2: 2 } }, { ratings: { "=x": -0.5 } }],
  ])("CSV keeps %j", async (first, second) => {
    const document = {
      items: ["1", "2", "=x"],
      people: [
        { id: "-p", ...first },
        { id: "007", ...second },
      ],
    };
    const copy = await again(document, "csv");
    expect([problemDigest(copy.document), copy.notes]).toEqual([problemDigest(document), []]);
  });

  test("CSV says what it loses", async () => {
    expect((await again(PROBLEM, "csv")).notes[0]).toMatch(/capacities.*group limits.*pins.*roster/);
  });

  test.each([
    [["a", "b"], "soc", "1,2"],
    [["b"], "soi", "2"],
    [[["b", "a"]], "toc", "{1,2}"],
  ])("PrefLib takes the narrowest type for %j and merges lines", async (ranking, type, line) => {
    const people = [
      { id: "p", ratings: { a: 1, b: 2 } },
      { id: "q", ranking },
      { id: "r", ranking },
    ];
    const written = await writeProblem({ items: ["a", "b"], people }, "preflib");
    expect(written.extension).toBe(type);
    expect(textOf(written)).toContain("# NUMBER VOTERS: 3\n# NUMBER UNIQUE ORDERS: 2\n");
    expect(textOf(written).endsWith(`\n2: ${line}\n1: 2,1\n`)).toBe(true);
    expect((await read(source(written.bytes))).document.people[2].ranking).toEqual(["b", "a"]);
  });

  test("a file's name chooses its format", async () => {
    const folder = mkdtempSync(join(tmpdir(), "keener-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "votes.SOC");
    expect((await saveProblem(file, PROBLEM)).at(-1)).toContain(".toi");
    expect(readFileSync(file, "utf8")).toContain("# DATA TYPE: toi");
    expect(() => checkResultExtension("result.pdf")).toThrow(".xlsx");
  });
});
