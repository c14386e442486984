// Sheets as a department types them, in words that keener does not know.
import { expect, test } from "vitest";
import { withAnswer } from "../../src/formats/layout/hints.ts";
import { outcomeOf } from "./generated/sweep.ts";
import { issuesOf, read, source, spell } from "./support.ts";

const PEOPLE = [
  "Łucja Bąk",
  "Michał Nowak",
  "Paweł Kos",
  "Zofia Kowal",
  "Igor Wróbel",
  "Ewa Lis",
  "Piotr Sowa",
  "Ola Żak",
];
const ITEMS = ["Szachy", "Chór", "Teatr", "Żagle", "Roboty"];
const SEATS = [3, 2, 4, 5, 2];
const LISTS = ["012", "134", "240", "301", "423", "021", "142", "310"].map((row) => [...row].map((at) => ITEMS[at]));
const RIGHT = LISTS.map((list, at) => `${PEOPLE[at]}: ${list.join(" > ")}`).join(" | ");
const rows = (cells) => LISTS.map((list, at) => [PEOPLE[at], cells(list, at)].flat().join("\t"));
const CHOICES = ["Uczeń\tWybór 1\tWybór 2\tWybór 3", ...rows((list) => list)];
const grid = (mark) => [
  `Uczeń\t${ITEMS.join("\t")}`,
  ...rows((list) => ITEMS.map((item) => (list.includes(item) ? mark(list.indexOf(item)) : ""))),
];
const items = (header, cells) => [header, ...ITEMS.map((item, at) => cells(item, at).join("\t"))].join("\n");
const seatsIn = ({ document }) => document.items.map(({ capacity }) => capacity);

/** The reading after one question, answered by its choice at this place. */
async function answered(input, options, code, place = 0) {
  const [issue] = await issuesOf(read(input, options));
  expect(issue.code).toBe(code);
  return read(input, withAnswer(options, issue, issue.choices[place]));
}

test.each([
  ["circled numbers", (list) => list.map((item, at) => "①②③"[at] + item).join("")],
  ["letters", (list) => list.map((item, at) => `${"abc"[at]}) ${item}`).join(" ")],
  ["Roman numerals", (list) => list.map((item, at) => `${"I".repeat(at + 1)}. ${item}`).join(" ")],
  ["bullets", (list) => `"${list.map((item) => `• ${item}`).join("\n")}"`],
  [
    "places after the names",
    (list) =>
      list
        .map((item, at) => `${item} (${at + 1})`)
        .sort()
        .join(", "),
  ],
  [
    "places out of order",
    (list) =>
      list
        .map((item, at) => `${at + 1}. ${item}`)
        .reverse()
        .join("; "),
  ],
  ["a dictionary", (list) => JSON.stringify(Object.fromEntries(list.map((item, at) => [item, at + 1]).sort()))],
  ["SharePoint's numbers", (list) => list.map((item) => `${item};#${ITEMS.indexOf(item)}`).join(";#")],
  ["each person's own separator", (list, at) => list.join([", ", "; ", ", ", " / "][at % 4])],
])("a list with %s", async (_, cell) => {
  expect(spell((await read(["Uczeń\tLista", ...rows(cell)])).document)).toBe(RIGHT);
});

test.each([
  ["a key in the title", ["3 = najchętniej", ...grid((at) => 3 - at)], "unclear-direction"],
  ["a key below", [...grid((at) => 3 - at), "", "3 = bardzo chcę, 1 = nie chcę"], "unclear-direction"],
  [
    "pairs that count down",
    [
      "Uczeń\tKurs\tIle",
      ...LISTS.flatMap((list, at) => list.map((item, place) => `${PEOPLE[at]}\t${item}\t${3 - place}`)),
    ],
    "unclear-direction",
  ],
  ["a row of seats", grid((at) => at + 1).toSpliced(1, 0, `Ilu uczniów\t${SEATS.join("\t")}`), "row-or-person"],
  ["the items below", [...CHOICES, "", ...ITEMS.map((item, at) => `${item}\t${SEATS[at]}`)], "items-apart"],
  [
    "the items beside",
    CHOICES.map((row, at) => `${row}\t\t${["Kurs", ...ITEMS][at] ?? ""}\t${["Ilu", ...SEATS][at] ?? ""}`),
    "items-apart",
  ],
  ["more people beside", CHOICES.slice(0, 5).map((row, at) => `${row}\t\t${CHOICES[at && at + 4]}`), "people-beside"],
  ["two items in a cell", CHOICES.with(1, `${PEOPLE[0]}\tSzachy / Chór\tTeatr\t`), "several-in-one"],
  [
    "a row for each item",
    [
      "Zajęcia\tWybór 1\tWybór 2",
      ...ITEMS.map((item) =>
        [
          item,
          PEOPLE.filter((_, at) => LISTS[at][0] === item).join(", "),
          PEOPLE.filter((_, at) => LISTS[at].includes(item, 1)).join(", "),
        ].join("\t"),
      ),
    ],
    "sign-up-sheet",
  ],
])("%s is asked about", async (_, lines, code) => {
  expect((await issuesOf(read(lines)))[0].code).toBe(code);
});

test("seats with a unit, or as a range", async () => {
  const withSeats = (cell) =>
    answered(CHOICES, { items: items("Kurs\tIlu", (item, at) => [item, cell(SEATS[at])]) }, "unclear-role");
  expect(seatsIn(await withSeats((seats) => `${seats} os.`))).toEqual(SEATS);
  expect((await withSeats((seats) => `1-${seats}`)).document.items[0]).toMatchObject({ min: 1, capacity: 3 });
});

test("a total is no item", async () => {
  const listed = `${items("Kurs\tIlu", (item, at) => [item, SEATS[at]])}\nRazem\t16`;
  expect(seatsIn(await read(CHOICES, { items: listed }))).toEqual(SEATS);
});

test.each([
  ["tak", "nie"],
  ["x", ""],
  ["", "odwołane"],
])("an item marked %j or %j may be off offer", async (on, off) => {
  const listed = items("Kurs\tIlu\tRusza", (item, at) => [item, SEATS[at], at === 2 ? off : on]);
  expect(seatsIn(await answered(CHOICES, { items: listed }, "unclear-column"))).toEqual(SEATS.with(2, 0));
});

test("a supervisor who is named once, above blanks or ditto marks", async () => {
  const options = (same) => ({
    items: items("Kto\tKurs\tIlu", (item, at) => [["dr Ptak", same, same, "dr Wilk", same][at], item, SEATS[at]]),
    groups: "Kto\tPensum\ndr Ptak\t6\ndr Wilk\t4",
  });
  const groupsIn = ({ document }) => document.items.map(({ groups = {} }) => Object.keys(groups).join()).join();
  const filled = "dr Ptak,dr Ptak,dr Ptak,dr Wilk,dr Wilk";
  expect(groupsIn(await answered(CHOICES, options(""), "groups-blank"))).toBe(filled);
  expect(groupsIn(await answered(CHOICES, options(""), "groups-blank", 1))).toBe("dr Ptak,,,dr Wilk,");
  expect(groupsIn(await read(CHOICES, options("〃")))).toBe(filled);
});

test("those who share a surname stay apart", async () => {
  const names = LISTS.map(
    (_, at) =>
      `${["花子", "太郎", "一郎"][at % 3]}\t${["佐藤", "鈴木", "高橋", "田中", "伊藤", "渡辺", "山本"][at % 7]}`,
  );
  const lines = LISTS.map((list, at) => `2027-03-1${at} 09:00:00\t${names[at]}\t${list.join("\t")}`);
  const { document } = await read(["タイムスタンプ\t甲\t乙\t第1希望\t第2希望\t第3希望", ...lines]);
  expect(document.people).toHaveLength(8);
});

test("a first pair that passes for a header is asked about", async () => {
  expect((await outcomeOf(7528)).outcome).toBe("asked");
});

test("Shift JIS", async () => {
  const hex = "8e8196bc2c91e6318af3965d2c91e6328af3965d0a8db293a12c89898c802c8d878fa50a97e996d82c93a98c7c2c8f5f93b90a";
  expect(spell((await read(source(Buffer.from(hex, "hex")))).document)).toBe("佐藤: 演劇 > 合唱 | 鈴木: 陶芸 > 柔道");
});
