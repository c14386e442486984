import { expect, test } from "vitest";
import { looksLikeNotation, readNotation } from "../../src/formats/documents/notation.ts";
import { ReadingLog } from "../../src/formats/reading-log.ts";
import { writeLatex } from "../../src/formats/write/latex.ts";
import { profileLines } from "../../src/formats/write/notation.ts";
import { generateProfile, intensityTable, readProblem } from "../../src/index.ts";
import { problemDigest } from "../../src/problem/digest.ts";

const read = (text) => readNotation(text, "profile.txt", new ReadingLog()).document;

test("what is printed is read back", () => {
  for (let seed = 0; seed < 30; seed++) {
    const intensities = ["gaps", "ratings", "none"][seed % 3];
    const document = generateProfile({ people: 3, items: 2 + (seed % 7), intensities, seed: String(seed) });
    const text = profileLines(document).join("\r\n");
    expect(looksLikeNotation(text)).toBe(true);
    expect(problemDigest(read(text))).toBe(problemDigest(document));
  }
});

test("names keep their signs and spaces", () => {
  const people = [
    { id: "#1: x", ranking: ["Room 1", ['a "b" > c', "Art, old"], " (x)"] },
    { id: "Ada L", ratings: { "Room 1": 2, "Art, old": -1.5e-7 } },
    { id: "3", ranking: ["Room 1"] },
    { id: "4", ranking: [] },
  ];
  expect(read(profileLines({ people }).join("\n")).people).toEqual(people);
});

test("the paper's signs are read, and gaps alone give the ranking", () => {
  expect(read("# two\n1: b ≻ a ~ c\n\n2: (c, b) ≻ (a, b) ∼ (c, a)").people).toEqual([
    { id: "1", ranking: ["b", ["a", "c"]] },
    {
      id: "2",
      ranking: ["c", "a", "b"],
      gaps: [
        ["c", "b"],
        [
          ["a", "b"],
          ["c", "a"],
        ],
      ],
    },
  ]);
});

test.each([
  ["1: a > b\n2: a > > b", /row 2: Here a name should come, not ">"/],
  ["1: a > b > …", /a name should come, not "…"/],
  ["1: a > b, with gaps (a b)", /"," should come/],
  ["1: a 1, b", /an item and its rating/],
  ["1: a 1, a 2", /"a" is rated twice/],
])("%j is refused at its place", (text, error) => expect(() => read(text)).toThrow(error));

test.each(["id,ranking\nAda,a > b", "Note: rank a > b\nid,first,second", "10:00,Ada,a > b\n10:05,Ben,b > a"])(
  "the table %j is not taken for a profile",
  (text) => expect(looksLikeNotation(text)).toBe(false),
);

test("s is in the paper's integers on its domain, and in exact midranks elsewhere", () => {
  expect(intensityTable(read("1: (a,c) > (b,c) > (a,b)")).people[0].values).toEqual([
    [0, 1, 3],
    [-1, 0, 2],
    [-3, -2, 0],
  ]);
  const { scale, people } = intensityTable(read("1: a > b > c\n2: b > a"));
  expect([scale, people[0].values[0], people[1].values[0]]).toEqual(["midrank", [0, "1/2", "1"], [0, "-1", null]]);
});

test("text stays text in LaTeX", () => {
  const latex = writeLatex([
    {
      name: "t\n\\x",
      rows: [
        ["A & B", "n"],
        ["[\\input{x}] 5%", -0.12346],
      ],
    },
  ]);
  expect(latex).toContain("% t \\textbackslash{}x\n\\begin{tabular}{lr}");
  expect(latex).toContain("A \\& B & n \\\\");
  expect(latex).toContain("{[}\\textbackslash{}input\\{x\\}] 5\\% & $-0.1235$ \\\\");
});

test("a profile that is pasted with the text around it is not taken for a table", async () => {
  const profile = "  1: a > b > c, with gaps (a,c) > (a,b) > (b,c)\n  2: b > a > c\n";
  const table = "\nEach person's s, on the midrank scale\n  Pair    1  2\n  s(a,b)  2  1\n";
  for (const [before, first] of [
    ["The profile\n", 2],
    ["2 of 200 drawn have none: 1%.\n\nOne that has none:\n", 4],
  ]) {
    const { document, notes } = await readProblem(before + profile + table);
    expect(document.people).toEqual(read(profile).people);
    expect(notes[0]).toContain(`from lines ${first} to ${first + 1}`);
  }
  const nested = await readProblem(`  Example  of a tie\n${profile.replaceAll("  ", "    ")}  Efficient: ab.\n`);
  expect(nested.document.people).toEqual(read(profile).people);
  const titled = readProblem(`My profile\n${profile.replaceAll("  ", "")}`);
  await expect(titled).rejects.toMatchObject({ issues: [{ code: "notation-unexpected", row: 1 }] });
});
