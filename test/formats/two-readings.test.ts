// Files that could be read in two ways are asked about, and their plain neighbours are not.
import { describe, expect, test } from "vitest";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { outcomeOf } from "./generated/sweep.ts";
import { issuesOf, read, source, spell } from "./support.ts";

const lists = async (input, options = {}) => spell((await read(input, options)).document);
const asked = async (input, options = {}) => (await issuesOf(read(input, options)))[0];

describe("a name that only ever ends a list", () => {
  const greek = ["Παιδί,Ευχή 1,Ευχή 2", "Άννα,Σκάκι,Χορός", "Νίκος,Χορός,Τίποτα", "Ελένη,Χορός,Σκάκι"];

  test("is asked about in unfamiliar words", async () => {
    expect(await asked(greek)).toMatchObject({ cell: "Τίποτα", choices: ["Τίποτα=nothing", "Τίποτα=itself"] });
    expect(await lists(greek, { means: "Τίποτα=nothing" })).toContain("Νίκος: Χορός |");
  });

  test("takes one question with its like, and a saved layout vouches only for those", async () => {
    const more = [...greek, "Μάρα,Σκάκι,Θέατρο"];
    expect((await asked(more)).choices).toEqual(["Τίποτα=nothing", "Θέατρο=nothing", "every name=itself"]);
    expect(await lists(more, { means: "Τίποτα=nothing" })).toContain("Μάρα: Σκάκι > Θέατρο");
    const { layout } = await read(more, { means: "every name=itself" });
    expect(await lists(more, { layout })).toContain("Νίκος: Χορός > Τίποτα");
    expect((await asked([...more, "Σοφία,Σκάκι,Καμία"], { layout })).cell).toBe("Καμία");
  });

  test("is an item where a list was left short, or in English", async () => {
    expect(await lists([...greek, "Μάρα,Σκάκι,"])).toContain("Νίκος: Χορός > Τίποτα");
    const english = "ann,Chess,Art\nbob,Art,Film club\ncy,Art,Chess\ndee,Yoga,Art\neve,Drama,Yoga\nfay,Chess,Drama";
    expect(await lists(english)).toContain("bob: Art > Film club");
  });
});

test("last choices that are mostly a code for none stay choices", async () => {
  const table =
    "kid,Go 1,Go 2,Go 3,Go 4\nann,Art,0,0,0\nbob,Law,Art,0,0\ncy,Art,Law,Judo,Maps\ndee,Maps,0,0,0\neve,Law,Judo,0,0";
  expect(await lists(table)).toContain("cy: Art > Law > Judo > Maps");
});

test("names that differ in an accent are two items if somebody lists both", async () => {
  expect(await lists("name,1st choice,2nd choice\nann,Pâte,Pâté\nbob,Pâté,Pâte")).toBe(
    "ann: Pâte > Pâté | bob: Pâté > Pâte",
  );
});

describe("beside ratings", () => {
  const rows = ["Άννα,2,5,1,3", "Νίκος,1,2,5,4", "Ελένη,4,3,2,5", "Μάρα,3,4,4,1"];

  test("a column that could be years is asked about in unfamiliar words alone", async () => {
    const table = ["Παιδί,Έτος,Σκάκι,Χορός,Θέατρο", ...rows];
    expect(await asked(table, { values: "ratings" })).toMatchObject({
      sign: "like-a-year",
      choices: ["B=ignored", "B=value"],
    });
    expect(await lists(table, { values: "ratings", role: "B=ignored" })).toContain("Άννα: Σκάκι:5 Χορός:1 Θέατρο:3");
    expect(await lists(["name,Art,Chess,Dance,Drama", ...rows], { values: "ratings" })).toContain(
      "Άννα: Art:2 Chess:5",
    );
  });

  test("an empty last column may be for remarks", async () => {
    const table = (last) => `name,Art,Law,${last}\nann,5,1,\nbob,2,4,`;
    expect((await asked(table("Anything to add?"), { values: "ratings" })).sign).toBe("empty");
    expect((await read(table("Maps"), { values: "ratings" })).document.items).toHaveLength(3);
  });

  test("P12 is no second column of P1", async () => {
    const table = "name,P1,P2,P12\nann,5,1,\nbob,4,2,\ncy,,3,\ndee,,1,5\neve,,2,4";
    expect(await lists(table, { values: "ratings" })).toContain("dee: P2:1 P12:5");
  });
});

describe("a grid without a header", () => {
  const items = "item,seats\nArt,2\nLaw,2\nMaps,2";

  test("may hold an item that nobody chose", async () => {
    expect(await lists("ann,1,,2\nbob,2,,1\ncy,1,,2", { items })).toBe(
      "ann: Art > Maps | bob: Maps > Art | cy: Art > Maps",
    );
  });

  test("with a column too many is settled by naming one column's item", async () => {
    const table = "ann,3,5,1,3\nbob,2,2,4,4\ncy,4,3,3,1";
    expect((await asked(table, { items, values: "ratings" })).code).toBe("column-without-header");
    expect(await lists(table, { items, values: "ratings", role: ["B=value Art", "E=ignored"] })).toContain(
      "ann: Art:3 Law:5 Maps:1",
    );
  });
});

test("seats on another sheet are asked about even when the sheet of preferences is named", async () => {
  const cells = (text) => text.split("\n").map((line) => line.split(","));
  const bytes = await writeWorkbook([
    { name: "A", rows: cells("name,1st choice,2nd choice\nann,11,12\nbob,12,13\ncy,13,11") },
    { name: "B", rows: cells("Kurssi,Tilaa\n11,4\n12,5\n13,4") },
  ]);
  expect((await asked(source(bytes, "in.xlsx"), { sheet: "A" })).choices).toEqual(["items:B", "ignored:B"]);
});

// One generated file for each further kind that was once misread.
test.each([
  5519, 6602, 7661, 12355, 15266, 17807, 22083, 26408, 31131, 40486, 101825, 104058, 110481, 149642, 213692, 706267,
  711599, 713566,
])("seed %i is not misread", async (seed) => expect((await outcomeOf(seed, false)).outcome).not.toBe("misread"));

test("pairs that start with a listed item are no turned grid", async () => {
  const pairs = ["Art,4101,1", "Law,4101,2", "Law,4102,1", "Art,4102,2", "Art,4103,1", "Law,4103,2"];
  const items = "item,seats\nArt,2\nLaw,2";
  expect(await lists(["Aihe,Kuka,Sija", ...pairs], { items })).toContain("4102: Law > Art");
});
