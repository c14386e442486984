// Everyday files that are easy to misread, and answers that must settle no more than they say.
import { describe, expect, test } from "vitest";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { issuesOf, read, source, spell } from "./support.ts";

const lists = async (input, options = {}) => spell((await read(input, options)).document);
const asked = async (input, options = {}) => (await issuesOf(read(input, options)))[0];
const ids = async (input, options = {}) => (await read(input, options)).document.people.map(({ id }) => id);

const ITEMS = ["Kites", "Maps", "Tides", "Bees", "Glass"];
const ROWS = [
  "Ana Ruiz,Kites,Maps,Tides",
  "Bo Lind,Maps,Bees,Kites",
  "Cy Okoro,Tides,Kites,Glass",
  "Di Marsh,Bees,Glass,Maps",
  "Eli Stone,Kites,Tides,Bees",
  "Fay Wong,Glass,Maps,Tides",
  "Gus Hale,Maps,Kites,Glass",
  "Hal Berg,Tides,Bees,Maps",
];
const HEADER = "name,choice 1,choice 2,choice 3";
const CELLS = ROWS.map((row) => row.split(","));
const NAMES = CELLS.map(([name]) => name);
const GRID = [
  `name,${ITEMS}`,
  ...CELLS.map((cells) => [cells[0], ...ITEMS.map((item) => (cells.includes(item) ? cells.indexOf(item) : ""))].join()),
];

describe("a column of lists", () => {
  test.each([";", " > "])("keeps its order at %j though most people name one item", async (sign) => {
    const table = ["name,ranking", ...NAMES.map((name, at) => `${name},${ITEMS[at % 5]}`), `Ida,Maps${sign}Kites`];
    expect(await lists(table)).toContain("Ida: Maps > Kites");
    expect(await lists(table, { items: ITEMS })).toContain("Ida: Maps > Kites");
  });
});

test("a name keeps its comma in a list parted by commas, if its pieces never part", async () => {
  const row = ([name, ...own], at) => `${name},"${own.toSpliced(at % 4, 0, "Rust, Go and Zig").join(", ")}"`;
  expect(await lists(["name,ranking", ...CELLS.map(row)])).toContain("Bo Lind: Maps > Rust, Go and Zig > Bees > Kites");
});

describe("an item whose title is a question", () => {
  const titled = GRID.with(0, GRID[0].replace("Tides", "Why do bees dance?"));
  const survey = (rows) => rows.map((row, at) => `${at === 0 ? "Timestamp" : `2025-09-01 10:0${at}`},${row}`);

  test("fills the holes in the ranks", async () => {
    const worded = titled.map((row) => row.replace(/,(\d)/g, (_, rank) => `,${["1st", "2nd", "3rd"][rank - 1]}`));
    for (const table of [survey(titled), worded])
      expect(await lists(table)).toContain("Ana Ruiz: Kites > Maps > Why do bees dance?");
  });

  test("is asked about among ratings", async () => {
    const rated = survey([
      titled[0],
      ...NAMES.map((name, at) => [name, ...ITEMS.map((_, k) => 1 + ((at * (1 + (k % 4)) + k * k) % 5))].join()),
    ]);
    expect((await asked(rated, { values: "ratings" })).choices).toEqual(["E=value", "E=ignored"]);
    expect(await lists(rated, { values: "ratings", role: "E=value" })).toContain("Why do bees dance?:5");
  });
});

test.each([
  ["absent,,", "absent=nothing", ""],
  ["krank,krank,krank", "krank=nothing", ""],
  ["Maps oder Glass,Bees,Kites", "oder=tie", " Maps=Glass > Bees > Kites"],
  ["Maps (please!),Bees,Kites", "Maps (please!)=Maps", " Maps > Bees > Kites"],
])("the typed answer %s makes no item", async (cells, means, ranking) => {
  const table = [HEADER, ...ROWS.with(1, `Bo Lind,${cells}`)];
  expect((await asked(table)).choices[0]).toBe(means);
  expect(await lists(table, { means })).toContain(`Bo Lind:${ranking} |`);
});

test("names that differ only in the number of their choice are asked about", async () => {
  const table = [HEADER, ...CELLS.map((cells) => cells.map((cell, at) => (at ? `${at}. ${cell}` : cell)).join())];
  expect((await asked(table)).code).toBe("one-item-or-two");
});

test.each(["1 Punkt,2 Punkte,3 Punkte", "*,**,***", "Low priority,Medium priority,High priority"])(
  "under %s the best choice may stand last",
  async (titles) => {
    const table = [`name,${titles}`, ...ROWS];
    expect((await asked(table)).choices).toEqual(["reversed", "items"]);
    expect(await lists(table, { values: "reversed" })).toContain("Ana Ruiz: Tides > Maps > Kites");
  },
);

test("a choice worth one point is kept, and a hated item is no choice", async () => {
  const points = ["name,3 points,2 points,1 point", ...ROWS];
  expect((await asked(points)).choices).toEqual(["B,C,D", "D,C,B"]);
  expect(await lists(points, { choiceColumns: "B,C,D" })).toContain("Ana Ruiz: Kites > Maps > Tides");
  expect(await lists(["name,Love,Like,Hate", ...ROWS], { values: "items" })).toContain("Ana Ruiz: Kites > Maps |");
});

test("a typed line names its person before a colon", async () => {
  const typed = CELLS.map(([name, ...own]) => `${name}: ${own.join(", ")}`);
  expect(await lists(typed)).toBe(await lists([HEADER, ...ROWS]));
  expect(await ids(ROWS.map((row) => `7a: ${row}`))).toContain("7a: Ana Ruiz");
});

test("a lowest age is no minimum of people", async () => {
  const items = ["Kurs,Mindestalter,Plätze", ...ITEMS.map((item, at) => `${item},${7 + at},12`)].join("\n");
  expect((await read([HEADER, ...ROWS], { items })).document.items[0]).toEqual({ id: "Kites", capacity: 12 });
});

test("a few people's plain files raise no question", async () => {
  const pairs =
    "email,item,rank\na@x.org,Art I,1\na@x.org,Law 2,2\nb@x.org,Art II,1\nb@x.org,Law 2,2\nc@x.org,Art I,1\nc@x.org,Law 1,2\nd@x.org,Art II,1\nd@x.org,Law 1,2";
  expect(await lists(pairs)).toContain("b@x.org: Art II > Law 2");
  const rated = "name,P1,P2,P3\nann,2,3,1\nbob,1,3,0\ncy,1,1,2";
  expect(await lists(rated, { values: "ratings" })).toContain("ann: P1:2 P2:3 P3:1");
  const tutors =
    "Camper,Grade,ranking\nXin,7,Ruth Ash > Peter Hall\nMay,8,Alice Moor > Peter Hall\nMax,7,Peter Hall > Alice Moor\nRaj,7,Peter Hall > Ruth Ash";
  expect(await lists(tutors)).toContain("Xin: Ruth Ash > Peter Hall");
  const numbered = [
    "Prénom,Nom,Keuze 1,Keuze 2",
    ...[...Array(12).keys()].map(
      (at) => `${["Ana", "Kim", "Tom"][at % 3]},${["Ash", "Oz", "Wu", "Ng"][at % 4]},${at + 3},${20 - at}`,
    ),
  ];
  expect(await lists(numbered)).toContain("Ana Ash: 3 > 20");
  const dashes = "name,choice 1,choice 2\na,Oslo,Rome\nb,Rome,Paris\nc,Paris,Oslo\nd,New York,-\ne,Oslo,New York";
  expect(await lists(dashes)).toContain("e: Oslo > New York");
});

describe("rows that are nobody's", () => {
  const ranks = { values: "ranks" };

  test("a template's example is asked about", async () => {
    const table = [HEADER, "Example: John Doe,Kites,Maps,Bees", ...ROWS];
    expect((await asked(table)).choices).toEqual(["2", "2=person"]);
    expect(await ids([HEADER, "example@x.org,Kites,Maps,Bees", ...ROWS])).toHaveLength(9);
  });

  test("a header in unknown words may come again", async () => {
    const header = "Oppilas,Eka,Toka,Kolmas";
    const table = [header, ...ROWS.slice(0, 4), "", header, ...ROWS.slice(4)];
    expect(await ids(table, { values: "items" })).toEqual(NAMES);
  });

  test("Min and Max are not taken for people", async () => {
    const table = GRID.toSpliced(1, 0, "Min,1,1,1,1,1", "Max,2,3,2,3,2");
    expect((await asked(table, ranks)).choices[0]).toBe("3=seats");
    expect((await asked(table, { ...ranks, skipRows: "3=seats" })).choices[0]).toBe("2");
    expect(await ids(table, { ...ranks, skipRows: ["3=seats", "2"] })).toEqual(NAMES);
  });

  test("calling one row a person leaves the others in doubt", async () => {
    const table = [...GRID.toSpliced(3, 0, "Ida (7b)"), "Paikkoja,12,8,10,6,12"];
    expect((await asked(table, ranks)).choices).toEqual(["4", "4=person"]);
    expect((await asked(table, { ...ranks, skipRows: "4=person" })).choices[0]).toBe("11=seats");
  });

  test("rows may be named by a range, the last word counts, and nonsense is refused", async () => {
    expect(await ids([HEADER, ...ROWS], { skipRows: ["3-8", "4=person"] })).toEqual([NAMES[0], NAMES[2], NAMES[7]]);
    expect((await asked([HEADER, ...ROWS], { skipRows: "last" })).code).toBe("bad-rows");
  });
});

test("seats are read from the items' names only if they say so", async () => {
  const itemsWith = async (remark) =>
    (await read(["name,choice 1,choice 2", `ann,Art (${remark}),Law (max 5)`])).document.items[0];
  expect(await itemsWith("12 places")).toEqual({ id: "Art (12 places)", capacity: 12 });
  expect(await itemsWith("max 12 hours")).toBe("Art (max 12 hours)");
});

test("each address that siblings share takes an answer of its own", async () => {
  const table = [
    "Zeitstempel,E-Mail-Adresse,Name des Kindes,Wunsch 1,Wunsch 2,Wunsch 3",
    ...ROWS.map((row, at) => `2025-09-01 10:0${at},p${at % 6}@x.org,${row}`),
  ];
  const [repeats] = (await asked(table)).choices;
  expect(await asked(table, { repeats })).toMatchObject({ person: "p1@x.org", names: ["Bo Lind", "Hal Berg"] });
});

describe("a saved layout", () => {
  const classes = async (...ends) => {
    const sheets = ends.map((end, at) => ({
      name: `7${"abc"[at]}`,
      rows: [HEADER.split(","), ...CELLS.slice(ends[at - 1] ?? 0, end)],
    }));
    return source(await writeWorkbook(sheets), "in.xlsx");
  };

  test("joins the same sheets again, and asks when there is another", async () => {
    const { layout } = await read(await classes(4, 8), { sheet: "7a/7b" });
    expect(await ids(await classes(3, 8), { layout })).toEqual(NAMES);
    expect((await asked(await classes(3, 6, 8), { layout })).choices[0]).toBe("7a/7b/7c");
  });

  test("finds the items beside the people again", async () => {
    const beside = ["Kurs,Plätze", ...ITEMS.map((item) => `${item},2`)];
    const table = [HEADER, ...ROWS].map((row, at) => `${row},,${beside[at] ?? ","}`);
    const { layout, document } = await read(table, { sheet: "items:F:G" });
    expect((await read(table, { layout })).document).toEqual(document);
  });

  test("of other columns does not hide a sign-up sheet", async () => {
    const { layout } = await read([HEADER, ...ROWS]);
    const sheet =
      "Drachen,Karten,Bienen\nAna Ruiz,Bo Lind,Cy Okoro\nDi Marsh,Eli Stone,Ana Ruiz\nFay Wong,,Gus Hale\nHal Berg,,";
    expect((await asked(sheet, { layout })).choices[0]).toBe("names-below");
  });
});
