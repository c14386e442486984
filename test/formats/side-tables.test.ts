import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readAllocation } from "../../src/formats/read-allocation.ts";
import { readGroups, readItems, readPairs, readRoster } from "../../src/formats/side-tables.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { issuesOf, read, source } from "./support.ts";

const FORM = [
  "Timestamp,Email,Name,1st choice,2nd choice",
  "2026-10-05 09:00,ann@x.org,Ann Lee,a,b",
  "2026-10-05 09:00,bob@x.org,,,",
];

describe("items", () => {
  test("every column", async () => {
    const text =
      "Capacity,ITEM,Min,May close,Supervisor,Second supervisor,Title,Description\n3,a,2,yes,Ng: 0.5; Oz (1/4),Pi,Art,Paint\n0,b,,,,,,";
    expect((await readItems(source(text))).items).toEqual([
      {
        id: "a",
        capacity: 3,
        min: 2,
        mayClose: true,
        groups: { Ng: 0.5, Oz: 0.25, Pi: 1 },
        label: "Art",
        description: "Paint",
      },
      { id: "b", capacity: 0 },
    ]);
  });

  test.each([
    ["Art\nMaps, old and new\nLaw", [{ id: "Art" }, { id: "Maps, old and new" }, { id: "Law" }]],
    [
      "Art\t2\nLaw\t3",
      [
        { id: "Art", capacity: 2 },
        { id: "Law", capacity: 3 },
      ],
    ],
    ["Aihe;Paikat\nArt;2", [{ id: "Art", capacity: 2 }]],
    ["code,title,seats\nA1,Art,2.0", [{ id: "A1", label: "Art", capacity: 2 }]],
    ["item,group,load\na,Ng,0.5", [{ id: "a", groups: { Ng: 0.5 } }]],
    ["item,capacity,group\na,1,Lab (2)", [{ id: "a", capacity: 1, groups: { Lab: 2 } }]],
    ["supervisor,capacity\nNg,2", [{ id: "Ng", capacity: 2 }]],
    ["Group,Seats\nMonday,2", [{ id: "Monday", capacity: 2 }]],
    [
      "item,capacity\na,1\nb,1\nTotal,2",
      [
        { id: "a", capacity: 1 },
        { id: "b", capacity: 1 },
      ],
    ],
  ])("%j", async (text, items) => {
    expect((await readItems(source(text))).items).toEqual(items);
  });

  test("every fault", async () => {
    const issues = await issuesOf(readItems(source("item,capacity,mayClose\na,x,\nb,1,perhaps\na,1,\n,1,")));
    expect(issues.map(({ row }) => row).sort()).toEqual([2, 3, 4, 5]);
  });

  test("options fill in only what is not stated", async () => {
    const { document } = await read(FORM, {
      items: "item,capacity,min\na,,\nb,5,1\nc,0,",
      capacity: 3,
      min: 2,
      mayClose: true,
    });
    expect(document.items.map(({ capacity, min, mayClose }) => [capacity, min, mayClose])).toEqual([
      [3, 2, true],
      [5, 1, true],
      [0, undefined, true],
    ]);
  });

  test("they update a document's own, and a slip is caught", async () => {
    const problem = source(JSON.stringify({ items: [{ id: "art", min: 1 }, "law"], people: [] }), "in.json");
    expect((await read(problem, { items: "item,capacity\nArt,4" })).document.items).toEqual([
      { id: "art", min: 1, capacity: 4 },
      "law",
    ]);
    expect(await issuesOf(read(problem, { items: "item,capacity\nart,4\nlow,1" }))).toMatchObject([
      { file: "items.csv", row: 3, suggestion: "law" },
    ]);
  });

  test("they may be given as a list", async () => {
    const items = (await readItems(source("item,code,label\nx,,A\ny,B,"))).items;
    const { document } = await read(FORM, { items });
    expect([document.items, document.people[0].ranking]).toEqual([
      [{ id: "x", label: "A" }, "y"],
      ["x", "y"],
    ]);
  });
});

describe("groups", () => {
  const items = "item,group\na,Ng\nb,oz";

  test("alone", async () => {
    expect((await readGroups(source("name,capacity\nNg,1.5\nOz,0"))).groups).toEqual([
      { id: "Ng", capacity: 1.5 },
      { id: "Oz", capacity: 0 },
    ]);
  });

  test("items take the spelling of the limits", async () => {
    const { document } = await read(FORM, { items, groups: "supervisor,capacity\nNg,1\nOz,1" });
    expect(document.items[1]).toEqual({ id: "b", groups: { Oz: 1 } });
  });

  test("a cell may name two, and a name may hold a comma", async () => {
    const { document } = await read(FORM, {
      items: 'item,group\na,"Ng, Oz"\nb,"Lee, A"',
      groups: 'group,capacity\nNg,1\nOz,1\n"Lee, A",1',
    });
    expect(document.items.map(({ groups }) => groups)).toEqual([{ Ng: 1, Oz: 1 }, { "Lee, A": 1 }]);
  });

  test("without limits they are dropped, with a note", async () => {
    const { document, notes } = await read(FORM, { items });
    expect([document.items, notes]).toEqual([["a", "b"], [expect.stringContaining("the option groups")]]);
  });

  test("a limit that is missing, or that could bind nothing, is a fault", async () => {
    const groups = "group,capacity\nNg,1";
    expect(await issuesOf(read(FORM, { items, groups }))).toMatchObject([{ file: "items.csv", row: 3, group: "oz" }]);
    expect(await issuesOf(read(FORM, { groups }))).toMatchObject([{ file: "groups.csv" }]);
  });

  test("a load that only validation refuses is led back to its row", async () => {
    const options = { items: "item,group\na,Ng\nb,Ng: 0.12345678", groups: "group,capacity\nNg,1" };
    expect(await issuesOf(read(FORM, options))).toMatchObject([{ file: "items.csv", row: 3 }]);
  });
});

describe("people", () => {
  test.each([
    [
      "ID,First name,Last name,E-mail,Phone\n007,Ann,Lee,ann@x.org,1",
      { id: "007", name: "Ann Lee", email: "ann@x.org" },
    ],
    ["Ann Lee, ann@x.org", { id: "ann@x.org", name: "Ann Lee", email: "ann@x.org" }],
    ["Ann Lee <ann@x.org>", { id: "ann@x.org", name: "Ann Lee", email: "ann@x.org" }],
    ["name,email\nAnn,ann@x.org", { id: "ann@x.org", name: "Ann", email: "ann@x.org" }],
    ["s1\tAnn Lee", { id: "s1", name: "Ann Lee" }],
    ["Ann Lee", { id: "Ann Lee" }],
  ])("the roster %j", async (text, contact) => {
    expect((await readRoster(source(text))).roster).toEqual([contact]);
  });

  test("a roster is matched by address, takes over blank rows, and keeps addresses only as ids", async () => {
    const roster = "id,name,email\n1,Annie,ANN@x.org\n2,Bob,bob@x.org\n3,Cy,cy@x.org";
    const { document } = await read(FORM, { roster, pins: "person,item\n3,B", bans: "Ann Lee,a" });
    expect(document).toMatchObject({
      people: [{ id: "ann@x.org", name: "Ann Lee" }],
      roster: [{ id: "ann@x.org" }, { id: "bob@x.org", name: "Bob" }, { id: "cy@x.org", name: "Cy" }],
      pins: [{ person: "cy@x.org", item: "b" }],
      bans: [{ person: "ann@x.org", item: "a" }],
    });
  });

  test("namesakes on a roster are not mistaken for each other", async () => {
    const { document } = await read(FORM, { roster: "name,email\nAnn Lee,lee@x.org\nAnn Lee,ann@x.org" });
    expect(document.roster.map(({ id }) => id)).toEqual(["lee@x.org", "ann@x.org"]);
  });

  test("pairs, in either order", async () => {
    expect((await readPairs(source("Project,Student\na,007"), "pins")).pairs).toEqual([{ person: "007", item: "a" }]);
    expect(await issuesOf(readPairs(source("person,item\nann,"), "pins"))).toMatchObject([{ row: 2 }]);
    expect((await readPairs(source("person,item"), "pins")).pairs).toEqual([]);
    const itemsIn = async (kind) =>
      (await readPairs(source("person,item,\nann,a,b"), kind)).pairs.map(({ item }) => item);
    expect([await itemsIn("pins"), await itemsIn("bans")]).toEqual([["a"], ["a", "b"]]);
  });
});

describeWithData("real files", () => {
  const file = (name) => source(readFileSync(dataPath(name)), name);

  test("every PrefLib file holds the voters that it declares", async () => {
    const names = ["glasgow", "preflib"].flatMap((folder) =>
      readdirSync(dataPath(folder)).map((name) => `${folder}/${name}`),
    );
    for (const name of names.filter((each) => !each.endsWith(".csv"))) {
      const sides = ["items", "groups"].map((kind) => [kind, name.replace(".soi", `-${kind}.csv`)]);
      const options = Object.fromEntries(
        sides.filter(([, side]) => side !== name && names.includes(side)).map(([kind, side]) => [kind, file(side)]),
      );
      const { document, notes } = await read(file(name), options);
      expect([document.people.length, notes]).toEqual([
        Number(/VOTERS: (\d+)/.exec(readFileSync(dataPath(name), "utf8"))[1]),
        name.endsWith(".cat") ? [expect.stringContaining('under "No"')] : [],
      ]);
    }
  });

  test("WPI", async () => {
    const options = { values: "ratings", unacceptable: 0, items: file("wpi/2017-2018/project_capacity.csv") };
    const { people, items } = (await read(file("wpi/2017-2018/student_preference.csv"), options)).document;
    expect([people.length, people[0].id, items.reduce((seats, { capacity }) => seats + capacity, 0)]).toEqual([
      928,
      "1.0",
      928,
    ]);
    expect(new Set(people.flatMap(({ ratings }) => Object.values(ratings)))).toEqual(new Set([0.5, 1]));
  });

  test("the matching tutorial", async () => {
    const options = {
      items: file("matching-tutorial/projects.csv"),
      groups: file("matching-tutorial/supervisors.csv"),
    };
    const { people, groups } = (await read(file("matching-tutorial/students.csv"), options)).document;
    expect([people.length, groups.length, people[0].ranking.length, people[0].ranking[0]]).toEqual([100, 26, 16, "G2"]);
  });
});

describe("lists as a department keeps them", () => {
  const PEOPLE = "name,email,1st,2nd\nAl Li,al@x.org,Art,Bio\nBo van Xu,bo@x.org,Bio,Art";
  const documentWith = async (options) => (await read(PEOPLE, options)).document;

  test.each([
    "Min. no. of students,Max. no. of students",
    "Min group size,Max group size",
    "Minimum team size,Number of students",
  ])("sizes under %s", async (sizes) => {
    const { items } = await readItems(source(`Project,${sizes}\nArt,1,3`));
    expect(items).toEqual([{ id: "Art", min: 1, capacity: 3 }]);
  });

  test("supervisors as the items go by their names, not their addresses", async () => {
    const { items } = await readItems(source("Supervisor,Email,Vacancies\nNg,ng@x.org,2"));
    expect(items).toEqual([{ id: "Ng", capacity: 2 }]);
  });

  test("a form may show an item's code beside its title", async () => {
    const items = "Code,Title\nP1,Art\nP2,Bio\nP3,Law";
    const { document } = await read("person,1st,2nd,3rd\nann,P3 Law,P1. Art,Bio (P2)", { items });
    expect(document.people[0].ranking).toEqual(["P3", "P1", "P2"]);
  });

  test("a range of sizes is not passed over", async () => {
    expect(await issuesOf(readItems(source("Project,Team size\nArt,2-4")))).toMatchObject([{ row: 2 }]);
  });

  test.each([
    ["Title,Room\nArt,B12\nBio,B13", [undefined, undefined]],
    ["Project,Topic\nArt,Culture\nLaw,Culture", [undefined, undefined]],
    ["ID,Room,Course\n1,B12,Art\n2,B13,Bio", ["Art", "Bio"]],
    ["ID,Room\n1,Attic\n2,Cellar", ["Attic", "Cellar"]],
    ["Project,Topic\nP1,Art\nP2,Bio", ["Art", "Bio"]],
  ])("the labels of %j", async (text, labels) => {
    expect((await readItems(source(text))).items.map(({ label }) => label)).toEqual(labels);
  });

  test("an item that escapes the groups' limits is named", async () => {
    const { notes } = await read(PEOPLE, {
      items: "Supervisor,Project\nNg,Art\n,Bio",
      groups: "Name,Max projects\nNg,1",
    });
    expect(notes).toContain(`In no group, and so under no group's limit: "Bio".`);
  });

  test.each(["person,item\n", "person,Item 1,Item 2\n", "person,Banned 1,Banned 2\n", ""])(
    "every ban in a row counts, under %j",
    async (header) => {
      const { bans } = await documentWith({ bans: `${header}al@x.org,Art,Bio\nbo@x.org,Art,` });
      expect(bans.map(({ person, item }) => `${person[0]} ${item}`).sort()).toEqual(["a Art", "a Bio", "b Art"]);
    },
  );

  test("a ban's reason is no item", async () => {
    expect((await documentWith({ bans: "person,item,reason\nal,Art,Bio" })).bans).toHaveLength(1);
  });

  test.each([
    ["First name,Last name\nAl,Li\nBo,van Xu\nAl,Do", "Al Do"],
    ['Name\n"Li, Al"\n"van Xu, Bo"\n"Do, Al"', "Do, Al"],
    ["Class,Name\n7a,Al Li\n7a,Bo van Xu\n7b,Al Do", "Al Do"],
  ])("a roster of names: %j", async (roster, silent) => {
    expect((await documentWith({ roster })).roster.map((entry) => entry.id ?? entry)).toEqual([
      "al@x.org",
      "bo@x.org",
      silent,
    ]);
  });

  test.each(["", "-", "Unallocated", "(no seat)"])("an allocation by name, with %j for no seat", async (none) => {
    const table = source(`Name,Project\nAl Li,Bio\n"van Xu, Bo",${none}`);
    expect((await readAllocation(table, await documentWith({}))).assignment).toEqual([
      { person: "al@x.org", item: "Bio" },
      { person: "bo@x.org", item: null },
    ]);
  });

  test("an earlier allocation under other ids is refused", async () => {
    const [{ message }] = await issuesOf(readAllocation(source("person,item\n1001,Art"), await documentWith({})));
    expect(message).toContain("None of its people");
  });
});
