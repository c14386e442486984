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
import { scaled } from "../support/scale.ts";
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
      "person,item,name,choice,status,label,supervisor",
      'ann,a,Ann,2,placed,Art,"Ng; O: z"',
      "007,b,,1,pinned,,",
      "cy,,,,no seat,,",
      "dee,c,Dee,,did not answer,,",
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

  test("with numbers, addresses, loads and a sheet for each supervisor", async () => {
    const contacts = [{ id: "ann", number: "0042", email: "ann@x.org" }];
    const sheets = await readExcelFile((await writeResult(PROBLEM, RESULT, "xlsx", { contacts })).buffer);
    expect(sheets.map(({ sheet }) => sheet)).toEqual(["allocation", "items", "verdict", "loads", "Ng", "O  z"]);
    expect(sheets[0].data[1].slice(-3)).toEqual(["0042", "ann@x.org", "Ng; O: z"]);
    expect(sheets[3].data[2]).toEqual(["O: z", 1, 1, 2, 1]);
    expect(sheets[4].data).toEqual([
      ["item", "person", "label", "name", "number", "email"],
      ["a", "ann", "Art", "Ann", "0042", "ann@x.org"],
    ]);
  });

  test("the numbers and addresses are those of the files that were read", async () => {
    const roster = "No,Username,Student ID,Email\n1,ann7,100200,ann@x.org\n2,bob8,,";
    const { contacts } = await read("username,choice 1\nann7,a", { roster });
    expect(contacts).toEqual([{ id: "ann7", number: "100200", email: "ann@x.org" }]);
  });

  test("any supervisor's name makes a sheet that a spreadsheet opens, and no cell is too long", async () => {
    const ids = ["Allocation", "'History'", "a/b", "a?b", "R&D <1>", "x".repeat(40), "x".repeat(41), "[]"];
    const groups = Object.fromEntries(ids.map((id) => [id, 1]));
    const document = {
      items: [{ id: "a", groups, label: "😀".repeat(20_000) }],
      people: [{ id: "p", ranking: ["a"] }],
      groups: ids.map((id) => ({ id, capacity: 1 })),
    };
    const result = { ...FACTS, assignment: [{ person: "p", item: "a" }], kept: ["p"] };
    const bytes = await writeResult(document, result, "xlsx");
    const sheets = await readExcelFile(bytes.buffer);
    expect(sheets.slice(4).map(({ sheet }) => sheet)).toEqual([
      "Allocation (2)",
      "History (2)",
      "a b",
      "a b (2)",
      "R&D <1>",
      `${"x".repeat(30)}…`,
      `${"x".repeat(24)}… (2)`,
      "sheet",
    ]);
    expect(sheets[0].data[1][4]).toBe(`${"😀".repeat(16_383)}…`);
    expect(await readAllocation(source(bytes), document)).toEqual({ assignment: result.assignment, kept: ["p"] });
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
      { seed: 1, numRuns: scaled(format === "xlsx" ? 3 : 30) },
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
    "ID,Username,First name,Last name,Email address,Choice\n7,ann,A,L,a@x.org,Art\n8,cy,C,D,c@x.org,",
    "ID,Anmeldename,Vorname,Nachname,Wahlmöglichkeit\n7,ann,A,L,Art\n8,cy,C,D,",
    "Username,Art,Art - Text,Art - Allocation,b,b - Text,b - Allocation\n,G1,,,G2,,\nann,0,No,Yes,1,Yes,No\ncy,1,Yes,No,1,Yes,No",
    "person,a,b,c\nann,1,0,0\ncy,,,",
  ])("Moodle's downloads, and ticks: %j", async (text) => {
    expect((await readAllocation(source(text), PROBLEM)).assignment).toEqual([
      { person: "ann", item: "a" },
      { person: "cy", item: null },
    ]);
  });

  test.each([
    ["person,a,b\nann,x,x", { row: 2, code: "several-seats" }],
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

  const TERM = {
    items: [
      { id: "a", capacity: 2, openTo: ["EE", "Law, old"], groups: { Ng: 1 } },
      { id: "b", capacity: 1 },
    ],
    groups: [{ id: "Ng", capacity: 2, min: 1, email: "ng@x.org" }],
    people: [
      { id: "p", ranking: ["a", "b"], tags: ["ee"], priority: 2 },
      { id: "q", ranking: ["b"] },
    ],
  };

  test.each(["json", "xlsx"])("%s keeps tags, priority and minimums, as version 2", async (format) => {
    const { document, notes } = await again(TERM, format);
    expect([document.version, problemDigest(document), notes]).toEqual([2, problemDigest(TERM), []]);
    expect(document.groups).toEqual(TERM.groups);
    const ignored = { ...TERM, version: 1 };
    expect(problemDigest((await again(ignored, format)).document)).toBe(problemDigest(ignored));
    expect((await again({ ...PROBLEM, version: 2 }, format)).document.version).toBe(1);
  });

  test("PrefLib has no line without an order, and says so", async () => {
    const written = await writeProblem(PROBLEM, "preflib");
    expect(textOf(written)).toMatch(/NUMBER VOTERS: 2\n.*\n1: \{2,3\},1\n1: 2\n$/s);
    expect(written.notes[0]).toContain("people who list nothing");
    expect((await again(TERM, "preflib")).notes[0]).toMatch(/open to.*tags and priority/);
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
