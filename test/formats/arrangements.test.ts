// Tables that must be put together, cut apart or sorted before they have a row for each person.
import { describe, expect, test } from "vitest";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { CHOICES, followed, GIVEN, ITEMS, LISTS, PEOPLE, RIGHT, rows, seatsIn } from "./clubs.ts";
import { issuesOf, read, source, spell } from "./support.ts";

const [HEADER, ...BODY] = CHOICES;
const LISTED = { items: ["item", ...ITEMS].join("\n") };
const spelt = async (reading) => spell((await reading).document);
const workbook = async (sheets) =>
  source(
    await writeWorkbook(
      Object.entries(sheets).map(([name, lines]) => ({ name, rows: lines.map((line) => line.split(",")) })),
    ),
    "in.xlsx",
  );

describe("pairs whose person is named once", () => {
  const pairs = (cells) =>
    LISTS.flatMap((list, at) => list.map((item, place) => cells(place ? "" : PEOPLE[at], item, place + 1).join()));
  test.each([
    ["under a header", ["Oppilas,Sija,Kerho", ...pairs((person, item, rank) => [person, rank, item])]],
    ["under none", pairs((...cells) => cells)],
    [
      "on a row of their own",
      ["Oppilas,Kerho,Sija", ...pairs((person, item, rank) => [person && `${person}\n`, item, rank])],
    ],
  ])("%s", async (_, lines) => expect(await spelt(read(lines))).toBe(RIGHT));

  test("a class that is named once is no person", async () => {
    expect(await spelt(read([`Luokka,${HEADER}`, ...BODY.map((row, at) => `${at % 4 ? "" : `7${at}`},${row}`)]))).toBe(
      RIGHT,
    );
  });
});

describe("tied items in one choice's cell", () => {
  test.each([
    [" / ", {}],
    [" tai ", {}],
    ["=", LISTED],
  ])("joined by %j", async (sign, options) => {
    const lines = [HEADER, ...rows(([a, b, c], at) => (at % 3 ? [a, b, c] : [a + sign + b, c, ""]))];
    const { document, layout } = await followed(lines, options, "several-in-one");
    const tied = LISTS.map(([a, b, c], at) => (at % 3 ? [a, b, c] : [[a, b], c]));
    expect(document.people.map(({ ranking }) => ranking)).toEqual(tied);
    expect((await read(lines, { ...options, layout })).document).toEqual(document);
  });

  test("a joint course is none, if somebody lists it beside its parts", async () => {
    const lines = [
      "name,choice 1,choice 2",
      "a,Art & Law,Art",
      "b,Law,Law & Maps",
      "c,Maps,Art & Law",
      "d,Law & Maps,Art & Law",
      "e,Art,Law & Maps",
    ];
    expect((await read(lines)).document.items).toHaveLength(5);
  });
});

describe("a sheet for each class", () => {
  const swapped = ["Oppilas,Vaihe 2,Vaihe 1,Vaihe 3", ...rows(([a, b, c]) => [b, a, c]).slice(4)];
  test("is joined by its headers, beside a sheet of items", async () => {
    const Kerhot = ["Kerho,Paikat", ...ITEMS.map((item, at) => `${item},${(at % 3) + 1}`)];
    const file = await workbook({ "7a": ["Luokka 7a", "", ...CHOICES.slice(0, 5)], "7b": swapped, Kerhot });
    const { document } = await followed(file, {}, "several-sheets");
    expect([spell(document), seatsIn(document)]).toEqual([RIGHT, [1, 2, 3, 1, 2]]);
  });

  test("a fault names its own sheet and row", async () => {
    const file = await workbook({ "7a": CHOICES.slice(0, 5), "7b": [...swapped, "Ulla Aho,Xylo,Savi,Kuoro"] });
    expect(await issuesOf(read(file, { ...LISTED, sheet: "7a/7b" }))).toMatchObject([
      { file: 'in.xlsx, sheet "7b"', row: 6 },
    ]);
    expect(await spelt(read(file, { ...LISTED, sheet: "7a/7b", skipRows: "106" }))).toBe(RIGHT);
    for (const sheet of ["A:D", "7a!X:Z", "7a/7a"])
      expect(await issuesOf(read(file, { sheet }))).toMatchObject([{ code: "unknown-part" }]);
  });
});

describe("tables on one sheet", () => {
  const beside = (gap) => BODY.slice(0, 4).map((row, at) => row + gap + BODY[at + 4]);
  test.each([
    ["with a gap", [`${HEADER},,${HEADER}`, ...beside(",,")]],
    ["without one", [`${HEADER},${HEADER}`, ...beside(",")]],
    ["without a header", beside(",,")],
    [
      "headed by their classes",
      [`${HEADER.replace("Oppilas", "7A")},,${HEADER.replace("Oppilas", "7B")}`, ...beside(",,")],
    ],
  ])("of people, %s", async (_, lines) => expect(await spelt(followed(lines, {}, "people-beside"))).toBe(RIGHT));

  const list = ["Kerho,Paikat", ...ITEMS.map((item, at) => `${item},${at + 2}`)];
  test.each([
    ["beside", CHOICES.map((row, at) => `${row},,${list[at] ?? ""}`)],
    ["below", [...CHOICES, "", ...list]],
  ])("with the items %s", async (_, lines) => {
    const { document } = await followed(lines, {}, "items-apart");
    expect([spell(document), seatsIn(document)]).toEqual([RIGHT, [2, 3, 4, 5, 6]]);
    expect(await spelt(followed(lines, {}, ["items-apart", 1]))).toBe(RIGHT);
  });
});

describe("a sign-up sheet", () => {
  const signed = (people, places) =>
    ITEMS.map((item) => people.filter((_, at) => places.includes(LISTS[at].indexOf(item))));
  const below = (names) => [0, 1, 2, 3, 4, 5].map((row) => names.map((own) => own[row] ?? "").join());
  const levelsIn = ({ document }) =>
    Object.fromEntries(document.people.map(({ id, ranking }) => [id, ranking.map((level) => [level].flat().sort())]));
  const wanted = (people, count) =>
    Object.fromEntries(people.map((id, at) => [id, [LISTS[at].slice(0, count).sort()]]));
  test.each([
    ["with a column for each item", [`${ITEMS}`, ...below(signed(PEOPLE, [0, 1, 2]))], wanted(PEOPLE, 3)],
    [
      "with numbered places",
      [`Nr,${ITEMS}`, ...below(signed(GIVEN, [0])).map((row, at) => `${at + 1},${row}`)],
      wanted(GIVEN, 1),
    ],
    ["with a row for each item", signed(PEOPLE, [0]).map((names, at) => `${ITEMS[at]},${names}`), wanted(PEOPLE, 1)],
    [
      "with a list for each choice",
      [
        "Kerho,Vaihe 1,Vaihe 2,Vaihe 3",
        ...ITEMS.map((item, at) => [item, ...[0, 1, 2].map((place) => signed(PEOPLE, [place])[at].join(";"))].join()),
      ],
      Object.fromEntries(PEOPLE.map((id, at) => [id, LISTS[at].map((item) => [item])])),
    ],
  ])("%s", async (_, lines, levels) => {
    const reading = await followed(lines, {}, "sign-up-sheet");
    expect(levelsIn(reading)).toEqual(levels);
    expect(levelsIn(await read(lines, { layout: reading.layout }))).toEqual(levels);
  });
});

describe("a shuffled quiz", () => {
  const quiz = (questions) => [
    `Username,${[1, 2, 3].map((at) => `Question ID ${at},Question ${at},Answer ${at},Possible Points ${at}`)}`,
    ...rows((list, at) =>
      [1, 2, 3].flatMap((place) => [`Question ID ${place}`, questions[(place + at) % 3], list[(place + at) % 3], 0]),
    ),
  ];
  test("is sorted by its wording", async () => {
    expect(await spelt(read(quiz(["first", "second", "third"].map((nth) => `What is your ${nth} choice?`))))).toBe(
      RIGHT,
    );
  });

  test("or else by the user", async () => {
    const lines = quiz(["eniten", "sen jälkeen", "viimeiseksi"].map((when) => `Mitä haluat ${when}?`));
    expect(await spelt(followed(lines, {}, ["shuffled-order", 4]))).toBe(RIGHT);
  });
});
