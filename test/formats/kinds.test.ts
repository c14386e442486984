// Each kind of misread file in other languages and shapes, and kinds that no sample showed.
import { describe, expect, test } from "vitest";
import { withAnswer } from "../../src/formats/layout/hints.ts";
import { issuesOf, read, spell } from "./support.ts";

const PEOPLE = [
  "Aino Koski",
  "Eero Laine",
  "Tuuli Niemi",
  "Onni Salo",
  "Venla Aho",
  "Jussi Rinne",
  "Saara Hovi",
  "Arvo Kari",
];
const ITEMS = ["Shakki", "Kuoro", "Savi", "Teatteri", "Judo"];
const LISTS = ["012", "134", "240", "301", "423", "021", "142", "310"].map((row) => [...row].map((at) => ITEMS[at]));
const spelt = (lists = LISTS, people = PEOPLE) =>
  lists.map((list, at) => `${people[at]}: ${list.join(" > ")}`).join(" | ");
const rows = (cells) => LISTS.map((list, at) => [PEOPLE[at], cells(list, at)].flat().join());
const ranks = (list) => ITEMS.map((item) => list.indexOf(item) + 1 || "");
const CHOICES = "Nimi,Eka,Toka,Kolmas";
const GRID = `Nimi,${ITEMS}`;
const CATALOGUE = { items: `item\n${ITEMS.join("\n")}` };
const SHORT = LISTS.map((list, at) => list.slice(0, [3, 1, 3, 2, 3, 1, 3, 3][at]));
const filled = (filler) => [
  "Nimi,Vaihe 1,Vaihe 2,Vaihe 3",
  ...rows((_, at) => [0, 1, 2].map((place) => SHORT[at][place] ?? filler)),
];
const pairs = (cells) =>
  LISTS.flatMap((list, at) => list.map((item, place) => cells(PEOPLE[at], item, place + 1, 3 * at + place + 1).join()));
const quiz = (first) =>
  rows((list) =>
    list.flatMap((item, at) => [
      `Frage-ID ${at + 1}`,
      `Welchen Kurs möchten Sie ${["zuerst", "danach", "zuletzt"][at]}?`,
      first(item),
      0,
    ]),
  );
const QUIZ = `Nimi,${[1, 2, 3].map((at) => `Frage-ID ${at},Frage ${at},Antwort ${at},Punkte ${at}`)}`;

describe("read without a question", () => {
  test.each([
    ["a quiz's blocks", [QUIZ, ...quiz((item) => item)]],
    ["Python's lists", ["Nimi,Lista", ...rows((list) => `"['${list.join("', '")}']"`)]],
    ["lists in round brackets", ["Nimi,Lista", ...rows((list) => `"(${list.join(", ")})"`)]],
    ["lists with arrows", ["Nimi,Lista", ...rows((list) => list.join(" -> "))]],
    ["lists with slashes", ["Nimi,Lista", ...rows((list) => list.join("/"))]],
    ["lists with spaces", ["Nimi,Lista", ...rows((list) => list.join(" "))]],
    [
      "lists numbered without spaces",
      ["Nimi,Lista", ...rows((list) => list.map((item, at) => `${at + 1})${item}`).join(" "))],
    ],
    [
      "lists numbered with dashes",
      ["Nimi,Lista", ...rows((list) => `"${list.map((item, at) => `${at + 1} - ${item}`).join("\n")}"`)],
    ],
    ["lists with no header", rows((list) => list.join(";"))],
    ["numbered lists with no header", rows((list) => list.map((item, at) => `${at + 1}. ${item}`).join(" "))],
    ["pairs with the rank first", ["Sija,Kerho,Nimi", ...pairs((person, item, rank) => [rank, item, person])]],
    [
      "pairs with a database's row numbers",
      ["id,Nimi,Kerho,Sija", ...pairs((person, item, rank, row) => [row, person, item, rank])],
    ],
    ["pairs with no header", pairs((person, item, rank) => [person, item, rank])],
    ["a class after choices with no header", rows((list, at) => [...list, `7${"ab"[at % 2]}`])],
    ["a year and a gender before choices with no header", rows((list, at) => [1 + (at % 3), "TP"[at % 2], ...list])],
    [
      "a class before the name",
      ["Luokka,Nimi,Vaihe 1,Vaihe 2,Vaihe 3", ...rows((list) => list).map((row, at) => `7${"ab"[at % 2]},${row}`)],
    ],
    [
      "a year amid the ranks",
      [`Nimi,${ITEMS.toSpliced(2, 0, "Vuosi")}`, ...rows((list, at) => ranks(list).toSpliced(2, 0, 1 + (at % 2)))],
    ],
    [
      "a year and an age after the ranks",
      [`${GRID},Vuosi,Ikä`, ...rows((list, at) => [...ranks(list), 1 + (at % 3), 18 + at])],
    ],
    ["what each was given, after the ranks", [`${GRID},Sai`, ...rows((list) => [...ranks(list), list[0]])]],
    ["a grid with no header", rows(ranks), CATALOGUE],
    [
      "people in columns",
      [`,${PEOPLE}`, ...ITEMS.map((item, at) => [item, ...LISTS.map((list) => ranks(list)[at])].join())],
    ],
    [
      "people's choices in columns",
      [`,${PEOPLE}`, ...[0, 1, 2].map((at) => [`${at + 1}. vaihe`, ...LISTS.map((list) => list[at])].join())],
    ],
    ["lists below the names", [PEOPLE.join(), ...[0, 1, 2].map((at) => LISTS.map((list) => list[at]).join())]],
    ["a question over its items", ["Nimi,Järjestä kerhot,,,,", `,${ITEMS}`, ...rows(ranks)], CATALOGUE],
    [
      "a row of totals",
      [
        GRID,
        ...rows(ranks),
        `Yhteensä,${ITEMS.map((_, at) => LISTS.reduce((sum, list) => sum + +ranks(list)[at], 0))}`,
      ],
    ],
    ["a footnote", [GRID, ...rows(ranks), "", "Lista on tulostettu maanantaina"]],
    [
      "a copy of a column",
      [
        `${GRID},Savi.1`,
        ...rows((list, at) => (at < 4 ? [...ranks(list), ""] : [...ranks(list).with(2, ""), ranks(list)[2]])),
      ],
    ],
    [
      "an answer given again, under a name in an unknown column",
      [
        "Aika,Nimi,Vaihe 1,Vaihe 2,Vaihe 3",
        `2027-03-01 08:00,${PEOPLE[0]},Judo,Savi,Kuoro`,
        ...rows((list) => list).map((row) => `2027-03-02 09:00,${row}`),
      ],
    ],
  ])("%s", async (_, lines, options = {}) => expect(spell((await read(lines, options)).document)).toBe(spelt()));

  test.each(["0", "-1", "999", "ei valintaa", "Tyhjä", "0 - Keine Auswahl", "<Unanswered>"])(
    "%s for no choice",
    async (filler) => {
      expect(spell((await read(filled(filler))).document)).toBe(spelt(SHORT));
    },
  );

  test.each([
    [(item, at) => `K${at}: ${item}`, (_, at) => `K${at}`],
    [(item, at) => `${item} (K${at})`, (item) => item],
    [(item, at) => `${at + 10} ${item}`, (_, at) => at + 10],
    [(item) => `${item}-kerho`, (item) => `${item} kerho`],
  ])("two spellings of each item, %#", async (long, short) => {
    const named = (write) => (item) => write(item, ITEMS.indexOf(item));
    const lines = ["Nimi,Vaihe 1,Vaihe 2,Vaihe 3", ...rows((list, at) => list.map(named(at === 1 ? short : long)))];
    expect(spell((await read(lines)).document)).toBe(spelt(LISTS.map((list) => list.map(named(long)))));
  });

  test("ties in a printed list", async () => {
    expect(spell((await read(["person,ranking", 'ann,"[[a, b], c]"', 'bob,"{c,{a,b}}"'])).document)).toBe(
      "ann: a=b > c | bob: c > a=b",
    );
  });

  test("items that only sound like no choice, or like each other, stay", async () => {
    const lines = ["person,choice 1,choice 2", "a,X,C", "b,No Limits,C++", "c,C#,X", "d,C,No Limits", "e,C++,C#"];
    expect((await read(lines)).document.items).toEqual(["C", "C#", "C++", "No Limits", "X"]);
  });
});

describe("asked, and right once answered", () => {
  const twice = (row, at) => row.replace(/^[^,]*/, at < 6 ? "Opettaja" : "Sijainen");
  test.each([
    ["places that count down", ["Nimi,3 pistettä,2 pistettä,1 pistettä", ...rows((list) => list)], "unclear-order", 0],
    [
      "a choice under another kind of header",
      ["Nimi,Vaihe 1,Vaihe 2,Varalla", ...rows((list) => list)],
      "like-a-choice",
      0,
    ],
    [
      "an unwanted item after the choices",
      ["Nimi,Vaihe 1,Vaihe 2,Vaihe 3,Inhoaa", ...rows((list) => [...list, ITEMS.find((item) => !list.includes(item))])],
      "like-a-choice",
      1,
    ],
    ["a row of seats", [GRID, "Paikkoja,4,4,2,6,3", ...rows(ranks)], "row-or-person", 0],
    [
      "a second row of headers",
      ["Nimi,K1,K2,K3", "Kirjoita nimesi:,Mitä haluat eniten,Entä sitten,Ja vielä", ...rows((list) => list)],
      "row-or-person",
      0,
    ],
    [
      "99 for an item that was not ranked",
      [GRID, ...rows((list) => ranks(list).map((rank) => rank || 99))],
      "code-or-mark",
      0,
      { values: "ranks" },
    ],
    ["pairs without ranks", ["Nimi,Kerho", ...pairs((person, item) => [person, item])], "ordered-or-ticked", 0],
    [
      "a sentence in place of a choice",
      [
        "Nimi,Vaihe 1,Vaihe 2,Vaihe 3,Vaihe 4",
        ...rows((list, at) => [...list, at === 2 ? "Mikä tahansa muu käy hyvin." : ""]),
      ],
      "item-or-no-choice",
      0,
    ],
    [
      "a teacher's name on every row",
      ["name,Oppilas,choice 1,choice 2,choice 3", ...rows((list) => list).map((row, at) => twice(`x,${row}`, at))],
      "few-people",
      0,
    ],
    [
      "two rankings",
      [`${GRID},Aamu,Ilta`, ...rows((list, at) => [...ranks(list), 1 + (at % 2), 2 - (at % 2)])],
      "several-questions",
      0,
    ],
  ])("%s", async (_, lines, code, answer, options = {}) => {
    const [issue] = await issuesOf(read(lines, options));
    expect(issue.code).toBe(code);
    expect(spell((await read(lines, withAnswer(options, issue, issue.choices[answer]))).document)).toBe(spelt());
  });

  test("words under unlike headers may be a scale or items", async () => {
    const lines = [CHOICES, ...rows((list) => list).slice(0, 3)];
    expect(await issuesOf(read(lines))).toMatchObject([{ code: "unordered-words" }]);
    expect(spell((await read(lines, { values: "items" })).document)).toBe(spelt(LISTS.slice(0, 3)));
  });

  test("ratings under names may be by those people or of them", async () => {
    const lines = [",Ann,Bob,Cy", "Maps,5,1,3", "Judo,2,2,9", "Tides,4,7,1"];
    expect(await issuesOf(read(lines, { values: "ratings" }))).toMatchObject([{ option: "orientation" }]);
    const { document } = await read(lines, { values: "ratings", orientation: "columns" });
    expect(spell(document)).toBe("Ann: Maps:5 Judo:2 Tides:4 | Bob: Maps:1 Judo:2 Tides:7 | Cy: Maps:3 Judo:9 Tides:1");
  });
});
