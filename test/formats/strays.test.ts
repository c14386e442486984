// Rows, headers and lists that pass for something else, in words that keener does not know.
import { describe, expect, test } from "vitest";
import { CHOICES, followed, GIVEN, ITEMS, LISTS, PEOPLE, RIGHT, rows, seatsIn } from "./clubs.ts";
import { read, source, spell } from "./support.ts";

describe("a row of seats among ratings", () => {
  const rated = (list, at) =>
    ITEMS.map((item, place) => (list.includes(item) ? 5 - list.indexOf(item) : 1 + ((at + place) % 2)));
  test.each([
    ["beyond the scale", [`Oppilas,${ITEMS}`, "Paikat,4,8,2,6,3", ...rows(rated, GIVEN)], [4, 8, 2, 6, 3]],
    ["saved with decimals", [`Oppilas,${ITEMS}`, "Paikat,4.0,8.0,2.0,6.0,3.0", ...rows(rated, GIVEN)], [4, 8, 2, 6, 3]],
    ["under no name", [`Oppilas,${ITEMS}`, ...rows(rated), "Maks antal,4,2,2,3,3"], [4, 2, 2, 3, 3]],
    ["for just so many", [`Oppilas,${ITEMS}`, "Paikat,1,2,2,1,2", ...rows(rated, GIVEN)], [1, 2, 2, 1, 2]],
    [
      "without a class",
      [
        `Oppilas,Luokka,${ITEMS}`,
        "Paikat,,4,2,2,3,3",
        ...rows((list, at) => [`7${"ab"[at % 2]}`, ...rated(list, at)], GIVEN),
      ],
      [4, 2, 2, 3, 3],
    ],
  ])("%s", async (_, lines, seats) => {
    const { document } = await followed(lines, { values: "ratings" }, "row-or-person");
    expect([document.people.length, seatsIn(document)]).toEqual([8, seats]);
  });

  test("with minimums above it", async () => {
    const lines = [`Oppilas,${ITEMS}`, "Vähintään,1,1,1,1,1", "Enintään,8,8,6,8,9", ...rows(rated, GIVEN)];
    const { document } = await followed(lines, { values: "ratings" }, "row-or-person", "row-or-person");
    expect([document.people.length, seatsIn(document)]).toEqual([8, [8, 8, 6, 8, 9]]);
  });
});

test.each([
  ["Luokka 7A", "Luokka 7B"],
  ["Blaue Gruppe", "Rote Gruppe"],
  ["Delfiinit", "Karhut"],
])("the headings %s and %s", async (one, other) => {
  const lines = CHOICES.toSpliced(5, 0, other);
  for (const at of [0, 1])
    expect(spell((await followed(lines.toSpliced(at, 0, one), {}, "heading-or-person")).document)).toBe(RIGHT);
});

test("people who did not answer are no headings", async () => {
  const lines = CHOICES.toSpliced(5, 0, "Jan van Berg", "Ulla Koski").toSpliced(1, 0, "Madonna");
  expect((await read(lines)).document.people).toHaveLength(11);
});

test.each(["II,I,III", "Tercih B,Tercih A,Tercih C", "志愿二,志愿一,志愿三", "Выбор Б,Выбор А,Выбор В"])(
  "choices headed %s",
  async (header) => {
    expect(spell((await read([`Oppilas,${header}`, ...rows(([a, b, c]) => [b, a, c])])).document)).toBe(RIGHT);
  },
);

describe("a list", () => {
  const typed = (entry, sign) => ["Oppilas,Lista", ...rows((list) => `"${list.map(entry).join(sign)}"`)];
  test.each([
    ["#. Tercih: @", " "],
    ["Tercih #: @", "; "],
    ["Tercih # - @", " "],
    ["第#志望：@", "、"],
    ["@", "__#__"],
    ["@", "<br>"],
    ["@", " :: "],
  ])("of %j with %j between", async (entry, sign) => {
    const lines = typed((item, at) => entry.replace("#", at + 1).replace("@", item), sign);
    expect(spell((await read(lines)).document)).toBe(RIGHT);
  });

  test.each([
    [(item) => `P${ITEMS.indexOf(item) + 1}: ${item}`, "P1: Shakki"],
    [(item) => `Lab: ${item}`, "Lab: Shakki"],
    [(item, at) => `${at + 1}. ${item}: Dr Ng`, "Shakki: Dr Ng"],
  ])("keeps a colon that belongs to the names, %#", async (entry, first) => {
    expect((await read(typed(entry, "; "))).document.people[0].ranking[0]).toBe(first);
  });
});

describe("rows under one id", () => {
  const timed = (people) => [
    `Aika,${CHOICES[0]}`,
    ...rows((list) => list, people).map((row, at) => `2027-03-1${at} 09:00,${row}`),
  ];
  test.each([
    ["a word among full names", timed(PEOPLE.with(1, "Nimetön").with(4, "Nimetön")), "one-person-or-several"],
    [
      "a word among addresses",
      timed(GIVEN.map((name, at) => (at < 2 ? "névtelen" : `${name}@x.fi`))),
      "one-person-or-several",
    ],
    ["a word that comes often", timed(GIVEN.map((name, at) => (at % 3 ? name : "Nimetön"))), "one-person-or-several"],
    ["namesakes", [CHOICES[0], ...rows((list) => list, PEOPLE.with(1, PEOPLE[0]))], ["unclear-repeats", 2]],
  ])("%s", async (_, lines, answer) => {
    expect((await followed(lines, {}, answer)).document.people.map(({ ranking }) => ranking)).toEqual(LISTS);
  });

  test("a later answer still replaces an earlier one", async () => {
    expect((await read(timed(PEOPLE.with(1, PEOPLE[0])))).document.people).toHaveLength(7);
  });
});

describe("a lone column of numbers beside the items", () => {
  const listed = (numbers, code = () => "") => ({
    items: ["Kerho,Koodi,Vuosi", ...ITEMS.map((item, at) => [item, code(numbers[at], at), numbers[at]])].join("\n"),
  });
  test.each([
    ["school years", CHOICES, listed([7, 8, 9, 7, 8])],
    [
      "calendar years",
      CHOICES,
      { items: ["Kerho,Vuosi", ...ITEMS.map((item, at) => `${item},202${at % 2}`)].join("\n") },
    ],
    ["the levels in their codes", CHOICES, listed([1, 3, 2, 3, 1], (year, at) => `TK${year}0${at}`)],
    [
      "what people have too",
      CHOICES.map((row, at) => `${row},${at ? 1 + (at % 3) : "Vuosi"}`),
      listed([1, 3, 2, 3, 1]),
    ],
  ])("may be %s", async (_, lines, options) => {
    expect((await followed(lines, options, ["unclear-role", 1])).document.items).toEqual(ITEMS);
  });

  test("is otherwise the seats", async () => {
    expect(seatsIn((await read(CHOICES, listed([1, 3, 2, 3, 1]))).document)).toEqual([1, 3, 2, 3, 1]);
  });
});

test("PrefLib categories in unknown words get a note", async () => {
  const names = ["Kyllä", "Ehkä", "En halua"].map((name, at) => `# CATEGORY NAME ${at + 1}: ${name}`);
  const items = [1, 2, 3].map((at) => `# ALTERNATIVE NAME ${at}: ${ITEMS[at]}`);
  const file = source(
    ["# DATA TYPE: cat", "# NUMBER ALTERNATIVES: 3", ...names, ...items, "2: 1, 2, 3"].join("\n"),
    "in.cat",
  );
  expect((await read(file)).notes.join()).toMatch(/any category, also "Ehkä" and "En halua"/);
  expect(spell((await read(file, { unacceptable: "En halua" })).document)).toBe("1: Kuoro > Savi | 2: Kuoro > Savi");
});

test("a year that the items and the roster share is asked about, unless people choose across it", async () => {
  const options = {
    items: ["item,capacity,Year", ...ITEMS.map((item, at) => `${item},2,Y${1 + (at % 2)}`)].join("\n"),
    roster: ["name,Year", ...PEOPLE.map((name, at) => `${name},Y${1 + (at % 2)}`)].join("\n"),
  };
  expect(spell((await read(CHOICES, options)).document)).toBe(RIGHT);
  const within = ["name,choice 1,choice 2", ...rows((_, at) => [ITEMS[at % 2], ITEMS[2 + (at % 2)]])];
  expect((await followed(within, options, "unclear-column")).document.items[0].openTo).toEqual(["Y1"]);
});

test.each([
  "Machine Learning,Old Maps,Game Theory,Urban Design,Solar Power,Folk Music",
  "proj1,proj2,proj3,proj4,proj5,proj6",
])("a few people's ratings of %s need no question", async (header) => {
  const lines = [`Oppilas,${header}`, "Aino,1,4,3,3,4,1", "Eero,3,2,2,3,5,3", "Tuuli,5,5,1,2,2,4"];
  expect((await read(lines, { values: "ratings" })).document.people.map(({ id }) => id)).toEqual(GIVEN.slice(0, 3));
});
