import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withAnswer } from "../../src/formats/layout/hints.ts";
import { readValidated } from "../../src/formats/read-problem.ts";
import { readGroups, readItems, readPairs, readRoster } from "../../src/formats/side-tables.ts";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { expand } from "../../src/problem/document.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { issuesOf, read, source } from "./support.ts";

const CHOICES = "name,1st choice,2nd choice\nAl Li,Art,Bio\nBo Xu,Bio,Law\nCy Do,Law,Art\nDi Ra,Art,Law";
const LIMITS = "group,capacity\nNg,2\nOz,3";

const itemsWith = async (items, options) => (await read(CHOICES, { items, ...options })).document.items.map(expand);
const field = async (name, ...given) => (await itemsWith(...given)).map((item) => item[name]);
const question = async (options, input = CHOICES) => (await issuesOf(read(input, options)))[0];
const table = (header, ...columns) =>
  [header, ...["Art", "Bio", "Law"].map((item, at) => [item, ...columns.map((cells) => cells[at])].join())].join("\n");

describe("seats", () => {
  test.each(["nb_max", "Max. Teilnehmer", "Liczba miejsc", "定員", "How many students at most (max)?", "Xyzzy"])(
    "under %s",
    async (header) => {
      const { document, notes } = await read(CHOICES, { items: table(`Aihe,Huone,${header}`, "NSN", [1, 3, 2]) });
      expect(document.items.map(({ capacity }) => capacity)).toEqual([1, 3, 2]);
      expect(notes.join("\n")).toMatch(/was read as the capacity.*Not used in items.csv: column "Huone"/s);
    },
  );

  test.each(["Credits", "Year", "Max score"])("%s are none, and are named", async (header) => {
    const { document, notes } = await read(CHOICES, { items: table(`item,${header}`, [2, 3, 3]) });
    expect([document.items, notes.join()]).toEqual([["Art", "Bio", "Law"], expect.stringContaining(header)]);
  });

  test.each(["item,Dept,Stars", "item,capacity,Break min"])("the last of %s is not guessed", async (header) => {
    expect(
      (await question({ items: table(header, header.includes("Dept") ? "XYX" : [9, 9, 9], [4, 5, 3]) })).option,
    ).toBe("role");
  });

  test("numbers that seat too few, or that have a rival, are asked about", async () => {
    expect((await question({ items: table("Aihe,Huone,Xy", "NSN", [1, 1, 1]) })).choices).toEqual([
      "items:C=capacity",
      "items:none=capacity",
    ]);
    const items = table("Aihe,Zz,Xy", [1, 2, 1], [2, 4, 3]);
    expect((await question({ items })).choices[0]).toBe("items:C=capacity");
    expect((await question({ items, role: "items:C=capacity" })).choices).toEqual(["items:B=min", "items:B=ignored"]);
    expect(await field("min", items, { role: ["items:C=capacity", "items:B=min"] })).toEqual([1, 2, 1]);
    expect(await field("capacity", items, { capacity: 5 })).toEqual([5, 5, 5]);
  });
});

describe("items", () => {
  test.each(["Talo,Aihe\nN,Art\nN,Bio\nS,Law", "Talo,Aihe,capacity\nNord,Art,1\nSud,Bio,1\nOst,Law,1"])(
    "go by the column that the choices name: %j",
    async (items) =>
      expect(await field("id", `${items.includes("capacity") ? items : items.replace("Aihe", "Project")}`)).toEqual([
        "Art",
        "Bio",
        "Law",
      ]),
  );

  test("keep their codes, and gain the title that the choices name", async () => {
    expect(await itemsWith("Tunnus,Aihe\nP1,Art\nP2,Bio\nP3,Law")).toEqual([
      { id: "P1", label: "Art" },
      { id: "P2", label: "Bio" },
      { id: "P3", label: "Law" },
    ]);
  });

  test.each([
    ["active", [1, 0, 1]],
    ["Verfügbar", ["ja", "nein", "ja"]],
    ["Offered this year", ["x", "", "x"]],
    ["Cancelled?", ["", "yes", "no"]],
    ["Not running", ["", "x", ""]],
    ["Status", ["Pending", "Withdrawn", ""]],
    ["Zz", ["open", "cancelled", "open"]],
  ])("are off offer under %s: %j", async (header, cells) => {
    expect(await field("capacity", table(`item,capacity,${header}`, [2, 2, 2], cells))).toEqual([2, 0, 2]);
  });

  test("that are left share the people, where the table gives no seats", async () => {
    expect(await field("capacity", table("item,active", [1, 0, 1]))).toEqual([2, 0, 2]);
  });

  test.each([
    ["item,capacity,Notes", ["Bring a coat", "withdrawn in May", ""], "items:C=withdrawn"],
    ["Aihe,Paikat,Käytössä", [1, 0, 1], "items:C=active"],
  ])("may be off offer under %s", async (header, cells, role) => {
    const items = table(header, [2, 2, 2], cells);
    expect((await question({ items })).choices).toEqual([role, "items:C=ignored"]);
    expect(await field("capacity", items, { role })).toEqual([2, 0, 2]);
  });

  test.each(["Needs a lab", "Open source", "Fieldwork"])("stay on offer whatever they say to %s", async (header) => {
    expect(await field("capacity", table(`item,capacity,${header}`, [2, 2, 2], ["yes", "no", "yes"]))).toEqual([
      2, 2, 2,
    ]);
  });
});

describe("supervisors", () => {
  const groupsOf = async (...given) => (await field("groups", ...given)).map((groups) => Object.keys(groups).join());
  const NAMES = ["Ng", "Oz", "Ng"];

  test("are the column that the limits name, under any header", async () => {
    const groups = "Nro,Vastuu,Xy\n1,Ng,2\n2,Oz,3\n3,Pi,3";
    expect(await groupsOf(table("item,Group,Zz", "ABA", NAMES), { groups })).toEqual(NAMES);
  });

  test("may have their names in two columns", async () => {
    const names = ["Ann Ng", "Ann Oz", "Ann Ng"];
    const groups = "First name,Surname,Max\nAnn,Ng,2\nAnn,Oz,3";
    expect(await groupsOf(table("item,Lecturer", names), { groups })).toEqual(names);
  });

  test("a second marker is none, and a further column of them is asked about", async () => {
    const items = (header) => table(`item,supervisor,${header}`, NAMES, ["Oz", "Ng", ""]);
    expect(await groupsOf(items("Second marker"), { groups: LIMITS })).toEqual(NAMES);
    expect((await question({ items: items("Zz"), groups: LIMITS })).choices[0]).toBe("items:C=group");
  });

  test("a department that the limits and the roster have too raises no question", async () => {
    const options = { groups: "supervisor,capacity,Dept\nNg,2,EE\nOz,3,CS", roster: "name,Dept\nAl Li,EE\nBo Xu,CS" };
    expect(await groupsOf(table("item,supervisor,Dept", NAMES, ["EE", "CS", "CS"]), options)).toEqual(NAMES);
  });

  test("one who is listed twice is asked about", async () => {
    const groups = source(`${LIMITS}\nNG,0.5`);
    const [issue] = await issuesOf(readGroups(groups));
    const limit = async (choice) => (await readGroups(groups, withAnswer({}, issue, choice))).groups[0].capacity;
    expect([issue.row, ...(await Promise.all(issue.choices.map(limit)))]).toEqual([4, 2, 0.5, 2.5]);
  });

  test("have a minimum and an address", async () => {
    expect((await readGroups(source("group,capacity,min,email\nNg,3,1,ng@x.org\nOz,2,,"))).groups).toEqual([
      { id: "Ng", capacity: 3, min: 1, email: "ng@x.org" },
      { id: "Oz", capacity: 2 },
    ]);
  });
});

describe("tags and priority", () => {
  const roster = (header, ...cells) =>
    [`name,${header}`, ...["Al Li", "Bo Xu", "Cy Do"].map((name, at) => `${name},${cells[at]}`)].join("\n");
  const standing = async (name, options) =>
    (await read(CHOICES, options)).document.people.map((person) => person[name]);

  test("by their headers", async () => {
    const items = table("item,open to", ["EE; cs", "", "All"]);
    const { document } = await read(CHOICES, { items, roster: roster("tags,priority", "EE;Y2,2", ",1", "CS,") });
    expect(document).toMatchObject({ version: 2, items: [{ openTo: ["EE", "cs"] }, "Bio", "Law"] });
    expect(document.people.map(({ tags, priority }) => [tags, priority]).slice(0, 3)).toEqual([
      [["EE", "Y2"], 2],
      [undefined, 1],
      [["CS"], undefined],
    ]);
  });

  test("a programme counts only where an item is open to it", async () => {
    const programmes = roster("Zz", "EE", "CS", "EE");
    expect((await read(CHOICES, { roster: programmes })).document.version).toBe(1);
    const items = table("item,Suits", ["Power (EE);Code (CS)", "Power (EE)", "Power (EE)"]);
    const { choices } = await question({ items, roster: programmes });
    const { document } = await read(CHOICES, { items, roster: programmes, role: choices[0] });
    expect([document.items[0].openTo, document.people[1].tags]).toEqual([["EE", "CS"], ["CS"]]);
  });

  test("a priority that is no number names its rows", async () => {
    const issues = await issuesOf(readRoster(source(roster("priority", "high", 2, "low"))));
    expect(issues).toMatchObject([
      { rows: [2, 4], message: expect.stringContaining('rows 2 and 4 have "high" and "low"') },
    ]);
  });

  test("any column can be the priority, and a list can come first", async () => {
    const options = { roster: roster("Class rank", 2, 1, 3), role: "roster:Class rank=priority" };
    expect(await standing("priority", options)).toEqual([2, 1, 3, undefined]);
    expect(await standing("priority", { ...options, first: source("Di Ra") })).toEqual([3, 2, 4, 1]);
    expect(await question({ first: source("Di Ro", "first.csv") })).toMatchObject({
      file: "first.csv",
      suggestion: "Di Ra",
    });
  });
});

describe("people in a language that keener does not know", () => {
  test("a roster with its names in two columns", async () => {
    const roster = "Suku,Etu,Tunnus\nLi,Al,s1\nXu,Bo,s2\nDo,Cy,s3\nLi,Ed,s4";
    const { document } = await read(CHOICES, { roster });
    expect(document.roster.map((entry) => expand(entry).id)).toEqual(["Al Li", "Bo Xu", "Cy Do", "Ed Li"]);
  });

  test("pins with the item first, and a reason", async () => {
    const { document } = await read(CHOICES, { pins: "Aihe,Syy,Kuka\nLaw,toive,Al Li\nArt,muu,Bo Xu" });
    expect(document.pins).toEqual([
      { person: "Al Li", item: "Law" },
      { person: "Bo Xu", item: "Art" },
    ]);
  });

  test("with nothing to go by, it is asked", async () => {
    expect((await issuesOf(readPairs(source("person,Zz,Xy\nann,a,b"), "pins")))[0].choices).toEqual([
      "pins:B=item",
      "pins:C=item",
    ]);
    expect((await issuesOf(readItems(source("Zz,Xy,Qq,capacity\nN,a,c,1\nN,b,d,1"))))[0].role).toBe("id");
  });
});

describe("look-alikes of lists in public projects", () => {
  test("a header above one column of codes, and none above numbered supervisors", async () => {
    expect((await readItems(source("Essay_ID\nE1\nE2\nE3"))).items.map(({ id }) => id)).toEqual(["E1", "E2", "E3"]);
    expect((await readGroups(source("Supervisor_1,2\nSupervisor_2,4\nSupervisor_3,1"))).groups).toHaveLength(3);
  });

  test("a supervisor's id and name are one supervisor", async () => {
    const items = table("project,supervisor_id,supervisor_name", ["S1", "S2", "S1"], ["Ng", "Oz", "Ng"]);
    expect((await readItems(source(items))).items[0].groups).toEqual({ Ng: 1 });
    const both = "supervisor_id,supervisor_name,capacity\nS1,Ng,2\nS2,Oz,2";
    expect((await field("groups", items, { groups: both }))[0]).toEqual({ Ng: 1 });
    expect((await field("groups", items, { groups: "supervisor_id,capacity\nS1,2\nS2,2" }))[0]).toEqual({ S1: 1 });
  });

  test("a blank limit is asked about", async () => {
    const groups = source("supervisor,capacity\nNg,2\nOz,\nPi,");
    const issues = await issuesOf(readGroups(groups));
    const limit = async (blankLimit) => (await readGroups(groups, { blankLimit })).groups[2].capacity;
    expect(issues).toMatchObject([{ rows: [3, 4], option: "blankLimit" }]);
    expect(await Promise.all([...issues[0].choices, 3].map(limit))).toEqual([9999, 0, 3]);
  });

  test("seats for each of several terms are asked about", async () => {
    const items = table("ward,term_1,term_2", [1, 1, 2], [2, 2, 2]);
    expect((await question({ items })).choices).toEqual([
      "items:C=capacity",
      "items:B=capacity",
      "items:none=capacity",
    ]);
  });

  test("a timetable's repeats are named by their title, not their day", async () => {
    const issues = await issuesOf(readItems(source("Day,Show,Capacity\nMon,Art,2\nMon,Art,2\nMon,Bio,2\nTue,Law,2")));
    expect(issues).toMatchObject([{ code: "listed-twice", item: "Art" }]);
  });
});

describe("a workbook's other sheets", () => {
  const workbook = async (sheets) =>
    source(
      await writeWorkbook(
        Object.entries(sheets).map(([name, text]) => ({ name, rows: text.split("\n").map((line) => line.split(",")) })),
      ),
      "in.xlsx",
    );

  test("hold the items and the limits under any names, and the rest are named", async () => {
    const items = table("Aihe,Xy,Kuka", [2, 1, 2], ["Ng", "Oz", "Ng"]);
    const file = await workbook({
      A: "Kuka,Zz\nNg,2\nOz,3",
      B: items,
      C: CHOICES,
      D: table("Project,Votes", [2, 1, 1]),
    });
    const { document, notes } = await read(file, { sheet: "C" });
    expect([document.items[0], document.groups[1]]).toEqual([
      { id: "Art", capacity: 2, groups: { Ng: 1 } },
      { id: "Oz", capacity: 3 },
    ]);
    expect(notes).toContain('Not used in in.xlsx: sheet "D".');
  });

  test("numbers that may be a tally are asked about", async () => {
    const file = await workbook({ Answers: CHOICES, Zz: table("Aihe,Xy", [2, 1, 1]) });
    const { choices } = await question({}, file);
    const first = async (sheet) => (await read(file, { sheet })).document.items[0];
    expect(await Promise.all(choices.map(first))).toEqual([{ id: "Art", capacity: 2 }, "Art"]);
  });

  test("one workbook serves as the items and as the limits", async () => {
    const file = await workbook({
      A: "Kuka,Max\nNg,2\nOz,3",
      B: table("Aihe,Max,Kuka", [2, 1, 2], ["Ng", "Oz", "Ng"]),
    });
    expect((await read(CHOICES, { items: file, groups: file })).document.groups).toHaveLength(2);
  });
});

describeWithData("Manchester's files as they were saved", () => {
  const file = (name) => source(readFileSync(dataPath(`manchester/${name}`)), name);
  const facts = ({ items, groups, people }) => ({
    items: items.map(({ id, capacity, groups, openTo }) => [
      id,
      capacity,
      groups,
      openTo?.map((tag) => tag.toUpperCase()),
    ]),
    groups,
    people: people.map(({ id, tags, priority }) => [id, tags?.[0].toUpperCase(), priority === 1]),
  });

  test("give the restated ones, by the first answer to each of keener's questions, and by their saved layout", async () => {
    const choices = file("choices.csv");
    const restated = await read(choices, {
      items: file("items.csv"),
      groups: file("groups.csv"),
      roster: file("roster.csv"),
    });
    const files = {
      items: file("as-saved/projects-22.02.22.xlsx"),
      groups: file("as-saved/staff_workload-16.03.22.csv"),
      roster: file("as-saved/students_and_courses-16.03.22.csv"),
      first: file("as-saved/two_year_students-16.03.22.csv"),
    };
    const questions = await issuesOf(read(choices, files));
    expect(questions.map(({ choices }) => choices[0])).toEqual(["items:F=openTo", "groups:first"]);
    const answered = questions.reduce((options, issue) => withAnswer(options, issue, issue.choices[0]), files);
    const { document, layout } = await readValidated(choices, answered);
    expect(facts(document)).toEqual(facts(restated.document));
    expect((await read(choices, { ...files, layout, repeats: "groups:first" })).document).toEqual(document);
  });
});
