import { describe, expect, test } from "vitest";
import { readProblem } from "../../src/formats/read-problem.ts";
import { issuesOf, read, spell } from "./support.ts";

const lists = async (lines, options?) => spell((await read(lines, options)).document);

describe("any column takes any role", () => {
  const FILE = ["name,login,choice 1,choice 2,Extra,Before", "Ann,a1,x,y,z,y", "Bob,b2,y,x,w,x"];

  test.each([
    [[], "a1: x > y | b2: y > x"],
    [["Extra=choice"], "a1: x > y > z | b2: y > x > w"],
    [["Extra=choice 1"], "a1: x=z > y | b2: y=w > x"],
    [["choice 1=ignored"], "a1: y | b2: x"],
    [["E,C=choice"], "a1: z > x | b2: w > y"],
    [["A=id"], "Ann: x > y | Bob: y > x"],
    [["A=id", "B=id"], "a1: x > y | b2: y > x"],
    [["none=id"], "1: x > y | 2: y > x"],
    [["E=list"], "a1: z | b2: w", { values: "items" }],
  ])("%j", async (role, expected, options = {}) => expect(await lists(FILE, { role, ...options })).toBe(expected));

  test("a grid's columns are added, left out and renamed", async () => {
    const lines = ["person,Year,a,b,c", "ann,2,5,3,1"];
    const role = ["Year=value", "c=ignored", "a=value Art"];
    expect(await lists(lines, { role, values: "ratings" })).toBe("ann: Year:2 Art:5 b:3");
  });

  test("header rows and other rows", async () => {
    const lines = ["person,choice 1", "ann,x", "bob,y"];
    expect(await lists(lines, { headerRow: "none", role: "B=choice" })).toBe("person: choice 1 | ann: x | bob: y");
    expect(await lists(lines, { skipRows: "2" })).toBe("bob: y");
  });

  test.each([
    [{ role: "B=chioce" }, "unknown-role"],
    [{ role: "choice" }, "unknown-role"],
    [{ role: "Nowhere=id" }, "unknown-column"],
    [{ headerRow: "9" }, "unknown-header-row"],
    [{ means: "x" }, "bad-meaning"],
    [{ layout: { version: 1, tables: [{ kind: "preferences" }] } }, "bad-layout"],
  ])("%j is refused", async (options, code) => expect(await issuesOf(read(FILE, options))).toMatchObject([{ code }]));
});

describe("a saved layout", async () => {
  const save = async (lines, options) => JSON.parse(JSON.stringify((await read(lines, options)).layout));
  const THIS_TERM = ["Kuka,Eka,Toka", "ann,x,y", "bob,y,x", "cy,x,99"];
  const layout = await save(THIS_TERM, { role: ["Kuka=id", "Toka,Eka=choice"], means: "99=nothing" });

  test("says each column's role, and why", async () => {
    const [table] = (await read(["person,Year,1st choice", "ann,2,x"])).layout.tables;
    expect(table).toMatchObject({ kind: "preferences", headerRows: [1], orientation: "rows", values: "items" });
    expect(table.columns).toMatchObject([
      { column: "A", role: "id", evidence: "header" },
      { column: "B", role: "ignored", evidence: "none" },
      { column: "C", role: "choice", rank: 1, evidence: "header", runnersUp: ["ignored"] },
    ]);
  });

  test("finds its columns again by their headers", async () => {
    expect(await lists(["Eka,Uusi,Kuka,Toka", "p,hello,dan,q", "99,there,eve,p"], { layout })).toBe(
      "dan: q > p | eve: p",
    );
  });

  test("asks about a column that is gone, or holds something else", async () => {
    const renamed = ["Kuka,Eka,Uusi", "dan,p,q"];
    expect(await issuesOf(read(renamed, { layout }))).toMatchObject([
      { savedHeader: "Toka", choices: ["C=choice 1", "none=choice"] },
    ]);
    expect(await lists(renamed, { layout, role: "C=choice 1" })).toBe("dan: q > p");
    const changed = ["Kuka,Eka,Toka", "dan,1,q", "eve,2,q", "fay,1,p"];
    expect(await issuesOf(read(changed, { layout }))).toMatchObject([{ code: "saved-column-changed", header: "Eka" }]);
  });

  test("is not forced on another kind of file", async () => {
    const { document, notes } = await read(["person,a,b", "ann,2,1"], { layout });
    expect(spell(document)).toBe("ann: b > a");
    expect(notes[0]).toContain("was not used");
  });

  test("keeps a grid's direction for new items, unless the file now says otherwise", async () => {
    const grid = await save(["person,a,b", "ann,5,5"], { values: "ratings" });
    expect(await lists(["person,b,c,d", "bob,1,2,3"], { layout: grid })).toBe("bob: b:1 c:2 d:3");
    const keyed = ["person,c (1 = best),d (1 = best)", "bob,1,2"];
    expect(await issuesOf(read(keyed, { layout: grid }))).toMatchObject([{ option: "values" }]);
  });
});

test("a reading that stops shows the table as far as it was understood", async () => {
  const { tables } = await read(["person,a,b", "ann,5,5"]).catch((error) => error);
  expect(tables).toMatchObject([{ rows: [{ row: 2, cells: ["ann", "5", "5"] }], rowCount: 1 }]);
  expect(tables[0].layout.columns.map(({ role }) => role)).toEqual(["id", "value", "value"]);
});

test("the summary says what was read from where, and names every other column", async () => {
  const lines = ["Timestamp,IP Address,Email,1st choice", "2027-03-01 09:00,192.0.2.1,a@x.org,Art"];
  expect((await read(lines, { items: "item,capacity\nArt,3" })).summary).toEqual([
    'Read the preferences from in.csv, 1 row: the time of the answer in "Timestamp"; the e-mail address in "Email"; choices in "1st choice". Not used: "IP Address".',
    'Read the items from items.csv, 1 row: the id in "item"; the seats or limit in "capacity".',
    "That makes 1 person and 1 item, with 3 seats.",
  ]);
});

test("a source may be text, a Blob or a File, but not a file's name", async () => {
  const [text, items] = ["person,1st choice\nann,Art", "item,capacity\nArt,3"];
  for (const wrap of [(own) => own, (own) => new Blob([own]), (own) => new File([own], "mine.csv")]) {
    const { document } = await readProblem(wrap(text), { items: wrap(items) });
    expect(document).toMatchObject({ items: [{ capacity: 3 }], people: [{ id: "ann", ranking: ["Art"] }] });
  }
  expect(await issuesOf(readProblem(new File([""], "mine.csv")))).toMatchObject([{ file: "mine.csv" }]);
  expect(await issuesOf(readProblem("choices.csv"))).toMatchObject([{ code: "name-for-text" }]);
});

test.each([["person,a,b\nann,1,2\nbob,2,1"], ["person,ranking\nann,a;b\nbob,b;a"]])(
  "entries are counted as they are read: %j",
  async (text) => {
    const limited = { name: "in.csv", bytes: new TextEncoder().encode(text), limits: { listEntries: 3 } };
    expect(await issuesOf(readProblem(limited))).toMatchObject([{ code: "file-over-limit", limit: 3 }]);
  },
);

test.each(["who,Kumquat,Walrus,Pebble", "who,choice_0,choice_1,choice_2"])(
  "the choices of %s count from 1",
  async (header) => {
    const file = `${header}\nann,Art,Biology,Chess\nbob,Chess,Art,Biology\ncy,Biology,Chess,Art`;
    const { layout, document } = await read(file, { values: "items" });
    expect(layout.tables[0].columns.map(({ rank }) => rank)).toEqual([undefined, 1, 2, 3]);
    expect((await read(file, { values: "items", role: "C=choice 2" })).document).toEqual(document);
    expect((await read(file, { layout })).document).toEqual(document);
  },
);
