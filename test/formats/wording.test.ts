import { describe, expect, test } from "vitest";
import { readAllocation } from "../../src/formats/read-allocation.ts";
import { issuesOf, read, source, spell } from "./support.ts";

/** A form's export with these questions, and a row of answers each from a@x.org, b@x.org and so on. */
const form = (questions, ...answers) => [
  ["Timestamp", "Email Address", ...questions].map((title) => `"${title}"`).join(),
  ...answers.map((cells, at) => `2026-10-0${at + 1} 09:00:00,${"abc"[at]}@x.org,${cells}`),
];
const lists = async (lines, options?) => spell((await read(lines, options)).document).replaceAll("@x.org", "");
const asked = async (lines, options?) => (await issuesOf(read(lines, options))).map(({ option }) => option);

const CHOICES = ["Art,Law,Zoo", "Zoo,Art,Law", "Law,Zoo,Art"];
const IN_ORDER = "a: Art > Law > Zoo | b: Zoo > Art > Law | c: Law > Zoo > Art";

describe("a column a choice", () => {
  test.each([
    ["Favourite topic", "Second favourite topic", "Third favourite topic"],
    ["Preferred seminar", "Second choice", "Third choice"],
    ["First choice", "Second choice", "Last choice"],
    ["Top choice", "Backup", "Second backup"],
    ["First choice", "First alternative", "Second alternative"],
    ["Seminar", "Alternative 1", "Alternative 2"],
    ["Wunschseminar", "Ersatzwunsch 1", "Ersatzwunsch 2"],
    ["1st choice (not your 2nd choice)", "If your 1st choice is full, your 2nd choice", "3rd choice"],
    ["Your top three choices: choice 1", "Your top three choices: choice 2", "Your top three choices: choice 3"],
    ["Pick your top 3 choices - 1st", "Pick your top 3 choices - 2nd", "Pick your top 3 choices - 3rd"],
    ["Pick [Most preferred]", "Pick [2nd]", "Pick [Least preferred]"],
    ["Förstahandsval", "Andrahandsval", "Tredjehandsval"],
  ])("%s, %s, %s", async (...questions) => {
    expect(await lists(form(questions, ...CHOICES))).toBe(IN_ORDER);
  });

  test.each(["Least favourite", "Which do you not want?", "Assigned"])("%s is no choice", async (title) => {
    const lines = form(["1st choice", "2nd choice", title], ...CHOICES);
    expect(await lists(lines)).toBe("a: Art > Law | b: Zoo > Art | c: Law > Zoo");
  });

  test("nor is the least favourite among choices without numbers", async () => {
    const lines = form(["Favourite project", "Next favourite project", "Least favourite project"], ...CHOICES);
    expect(await lists(lines)).toBe("a: Art > Law | b: Zoo > Art | c: Law > Zoo");
  });

  test("sections of which nobody answered two are one question", async () => {
    const questions = ["BSc 1st choice", "BSc 2nd choice", "MSc 1st choice", "MSc 2nd choice"];
    expect(await lists(form(questions, "Art,Law,,", ",,Zoo,Art"))).toBe("a: Art > Law | b: Zoo > Art");
    expect(await asked(form(questions, "Art,Law,,", "Law,Art,Zoo,Art"))).toEqual(["choiceColumns"]);
    const grids = ["Rank BSc [Art]", "Rank BSc [Law]", "Rank MSc [Zoo]", "Rank MSc [Sea]"];
    expect(await lists(form(grids, "2,1,,", ",,1,2"))).toBe("a: Law > Art | b: Zoo > Sea");
  });

  test("words under headers with nothing in common may be a scale", async () => {
    const lines = form(["Art", "Law", "Zoo"], "High,Low,Medium", "Low,High,Medium");
    expect(await asked(lines)).toEqual(["scale"]);
    expect(await lists(lines, { scale: "High,Medium,Low" })).toBe("a: Art > Zoo > Law | b: Law > Zoo > Art");
  });

  test.each(["No third choice", "I don’t mind", "None of the above", "-- Please select --"])(
    "%s is no item",
    async (cell) => {
      const { document } = await read(form(["1st choice", "2nd choice"], "Art,Law", `Law,${cell}`));
      expect(document).toMatchObject({ items: ["Art", "Law"], people: [{}, { ranking: ["Law"] }] });
    },
  );

  test("a yes or no about each choice is no second ranking", async () => {
    const questions = [
      "1st choice",
      "Met the tutor of your 1st choice?",
      "2nd choice",
      "Met the tutor of your 2nd choice?",
    ];
    expect(await lists(form(questions, "Art,Yes,Law,No", "Law,No,Art,No"))).toBe("a: Art > Law | b: Law > Art");
  });

  test("a name with a comma makes no list", async () => {
    const lines = ['p,Art,"Maps, old"', 'q,Law,"Maps, old"', 'r,"Maps, old",Art', "s,Art,Law"];
    expect(await lists(lines)).toBe("p: Art > Maps, old | q: Law > Maps, old | r: Maps, old > Art | s: Art > Law");
  });
});

describe("a list in a cell", () => {
  const cells = CHOICES.map((row) => `${row.replaceAll(",", ";")};`);

  test.each([
    "Rank your top 3 choices",
    "Rank 3 seminars",
    "Put your first choice on top",
    "Order them. Note: all count",
  ])("under %s", async (title) => expect(await lists(form([title], ...cells))).toBe(IN_ORDER));

  test("of codes between spaces", async () => {
    expect(await lists("student,preferences\na,P1 P12\nb,P12 P3 P1\nc,P3")).toBe(
      "a: P1 > P12 | b: P12 > P3 > P1 | c: P3",
    );
    expect(await lists("student,preferences\na,1 12\nb,12 3 1\nc,3")).toBe("a: 1 > 12 | b: 12 > 3 > 1 | c: 3");
    expect(await lists("student,preferences\na,B1 R12\nb,B1 R3")).toBe("a: B1 R12 | b: B1 R3");
  });

  test("as JSON", async () => {
    const json = CHOICES.map((row) => `"${JSON.stringify(row.split(",")).replaceAll('"', '""')}"`);
    expect(await lists(form(["Seminars"], ...json))).toBe(IN_ORDER);
  });

  test("worst first", async () => {
    const lines = form(["Order from least to most preferred"], "Art;Law;", "Law;Art;");
    expect(await asked(lines)).toEqual(["values"]);
    expect(await lists(lines, { values: "reversed" })).toBe("a: Law > Art | b: Art > Law");
  });
});

describe("a grid", () => {
  const grid = (question, ...rows) => form([`${question} [Art]`, `${question} [Law]`], ...rows);

  test.each(["Rank: your first choice gets 2", "Rank them, and give 2 to your favourite", "Ordnen (2 = am liebsten)"])(
    "%s shows that high is best",
    async (question) => expect(await lists(grid(question, "1,2"))).toBe("a: Art:1 Law:2"),
  );

  test.each([
    "Rank these, where 2 is the one you like most",
    "Rank these, with 1 as your lowest preference",
    "Rate (1 = very bad, 5 = excellent)",
    "Rate (1 = very uninterested, 5 = very interested)",
    "Rate (1 = most disliked)",
    "Rate from 1 (dislike) to 2 (like)",
  ])("%s is read to its end: high is best", async (question) => {
    expect(await lists(grid(question, "1,2"))).toBe("a: Art:1 Law:2");
  });

  test.each(["Score these: 1 is the seminar you would most like", "Rate (1 = very keen)", "Score (5 = very poor)"])(
    "%s shows that low is best",
    async (question) => expect(await lists(grid(question, "1,5"))).toBe("a: Art > Law"),
  );

  test.each(["Rank the Lower School clubs", "Rank, with 1 being the one that interests you most"])(
    "%s asks for plain ranks",
    async (question) => expect(await lists(grid(question, "2,1"))).toBe("a: Law > Art"),
  );

  test("a ranking of something else is not taken for the ratings", async () => {
    const lines = form(
      ["Interest [Art]", "Interest [Law]", "Rank what matters [Time]", "Rank what matters [Place]"],
      "9,4,1,2",
    );
    expect(await asked(lines, { values: "ratings" })).toEqual(["choiceColumns"]);
  });

  test("a column of marks beside the ranks is no item", async () => {
    const table = "student,Exam result,Art,Law\nann,67,1,2\nbob,55,2,1";
    expect(await asked(table, { values: "ranks" })).toEqual(["role"]);
    expect(await lists(table, { role: "B=ignored" })).toBe("ann: Art > Law | bob: Law > Art");
  });

  test("a cell's label is read to its end", async () => {
    const lines = grid("Seminars", "1 - Very uninterested,5 - Extremely interested");
    expect(await lists(lines)).toBe("a: Art:1 Law:5");
  });

  test.each([
    ["Rank them: the higher the number, the more you want it", "1,2"],
    ["Rank them, where 2 means yes please", "1,2"],
    ["Rate (1 = very tedious)", "1,2"],
    ["Rank from worst to best", "1,2"],
    ["Sorrend (2 = legjobb)", "1,2"],
    ["Priority score", "1,2"],
    ["Rank each on a scale", "2,2"],
  ])("%s leaves the direction open", async (question, row) => {
    expect(await asked(grid(question, row))).toEqual(["values"]);
  });

  test.each([
    ["1. How keen are you on Art?", "2. How keen are you on Law?"],
    ["Please choose.Art", "Please choose.Law"],
    ["Q01_Rank->Art", "Q01_Rank->Law"],
  ])("%s names its item", async (...questions) => {
    expect(await lists(form(questions, "2,1"), { values: "ranks" })).toBe("a: Law > Art");
  });

  test("known items are found under any wording", async () => {
    const lines = form(["How keen are you on Art?", "How keen are you on Law?", "And Zoo?"], "2,1,3");
    expect(await lists(lines, { values: "ranks", items: "item\nArt\nLaw\nZoo" })).toBe("a: Law > Art > Zoo");
  });

  test("a word that one flag settles is reported once", async () => {
    expect(await asked(grid("Pick", "1st,Never", "Never,1st"))).toEqual(["unacceptable"]);
  });
});

describe("people", () => {
  const twice = (one, other) => [
    "Timestamp,Email,Child's name,1st choice",
    `2026-10-01 09:00:00,p@x.org,${one},Art`,
    `2026-10-02 09:00:00,p@x.org,${other},Law`,
  ];

  test("two children on a parent's address are not taken for one", async () => {
    expect(await asked(twice("Ada Okafor", "Ben Okafor"))).toEqual(["repeats"]);
    expect(await lists(twice("Ada", "Ben"), { idColumn: "C" })).toBe("Ada: Art | Ben: Law");
    expect(await lists(twice("Bob", "Robert"), { repeats: "last" })).toBe("p: Law");
    expect(await lists(twice("B. Okafor", "okafor benjamin"))).toBe("p: Law");
  });

  test.each(["Name of child", "Student first name", "Pupil's surname"])("%s tells siblings apart", async (title) => {
    const [header, ...rows] = twice("Ada", "Ben");
    expect(await asked([header.replace("Child's name", title), ...rows])).toEqual(["repeats"]);
  });

  test("namesakes in two classes are not taken for one", async () => {
    const lines = (other) => [
      "Timestamp,Name,Class,1st choice",
      "2026-10-01 09:00:00,Al Li,7a,Art",
      `2026-10-02 09:00:00,Al Li,${other},Law`,
    ];
    expect(await asked(lines("7b"))).toEqual(["repeats"]);
    expect(await lists(lines("7 A"))).toBe("Al Li: Law");
  });

  test("details under one question name the person", async () => {
    const { document } = await read([
      "Respondent ID,Start Date,About you,,Rank these,",
      ",,Name,Student ID,Art,Law",
      "1,2026-10-01 09:00:00,Ada,0077,2,1",
    ]);
    expect(document.people).toEqual([{ id: "0077", name: "Ada", ranking: ["Law", "Art"] }]);
  });

  test("somebody else's address is no id", async () => {
    const header = "Timestamp,Name,Email of the person you want to work with,1st choice";
    expect(await lists([header, "2026-10-01 09:00:00,Ada,ben@x.org,Art"])).toBe("Ada: Art");
  });

  test("totals and footnotes are nobody", async () => {
    const table = "person,Art,Law\nann,1,2\nMax,2,1\nTotal,3,3\nAverage,1.5,1.5\n\nExported on 5 Oct 2026";
    expect(await lists(table)).toBe("ann: Art > Law | Max: Law > Art");
  });

  test("a row of seats is nobody", async () => {
    const table = "person,Art,Law\nCapacity,2,1\nann,1,2\nMax,2,1";
    expect((await read(table)).document.items).toEqual([
      { id: "Art", capacity: 2 },
      { id: "Law", capacity: 1 },
    ]);
    expect(await asked(table.replace("2,1", "2,"))).toEqual(["items"]);
    expect(await lists(table, { items: "item,capacity\nArt,2\nLaw,1" })).toBe("ann: Art > Law | Max: Law > Art");
  });

  test.each(["1. Your name:", "Please write your name as on your card", "University username"])("%s", async (title) => {
    expect(await lists([`Timestamp,${title},1st choice`, "2026-10-01 09:00:00,ada,Art"])).toBe("ada: Art");
  });

  test("a row for each project is refused", async () => {
    const [{ message }] = await issuesOf(read("Project,Ann,Bob\nArt,1,2\nLaw,2,1"));
    expect(message).toContain("a row for each item");
  });
});

test("a file of groups needs a group", async () => {
  const options = { items: "item,group\nArt,Ng", groups: "group,capacity" };
  expect(await issuesOf(read("person,1st choice\nann,Art", options))).toMatchObject([{ file: "groups.csv" }]);
});

test("an allocation's unknown names come with their rows, and its totals are skipped", async () => {
  const { document } = await read("person,1st choice\nann,Robots\nbob,Tides");
  const table = source("person,item\nann,Robot\nbob,Tides\nTotal,2");
  expect(await issuesOf(readAllocation(table, document, { refuseUnknown: true }))).toMatchObject([
    { row: 2, suggestion: "Robots" },
  ]);
});

test("a roster and pins may know people by the username in their address", async () => {
  const lines = form(["1st choice"], "Art", "Law");
  const { document } = await read(lines, { roster: "username\nA\nb\nz", pins: "person,item\nb,Art" });
  expect(document).toMatchObject({ roster: ["a@x.org", "b@x.org", "z"], pins: [{ person: "b@x.org" }] });
  const reverse = await read("person,1st choice\na,Art", { roster: "email\na@x.org" });
  expect(reverse.document.roster).toEqual(["a"]);
});

test("an item may be called Gender if it stands among the items", async () => {
  expect(await lists("student,Year,Art,Gender,Law\nann,2,9,5,7", { values: "ratings" })).toBe(
    "ann: Art:9 Gender:5 Law:7",
  );
});

test("a question in capitals is no part of the items' names", async () => {
  const lines = form(["How Keen Are You On Art?", "How Keen Are You On Law?"], "2,1");
  expect(await lists(lines, { values: "ranks" })).toBe("a: Law > Art");
});

test("a form with hundreds of questions is not searched", async () => {
  const questions = Array.from({ length: 402 }, (_, at) => `Q${at >> 1} [${at % 2}]`);
  const lines = form(questions, questions.map((_, at) => ["Art", "Law"][at % 2]).join());
  expect((await issuesOf(read(lines)))[0].message).toContain("over 200 questions");
  expect(await lists(lines, { choiceColumns: "C:D" })).toBe("a: Art > Law");
});

test("a typed list has a name a line, commas and all", async () => {
  const items = "Law, Society and Power\nWar; and peace\nRobots";
  const { document } = await read("person,1st choice\nBen,Robots", {
    items,
    roster: "name\nOkafor, Ada\nLee, Bo\nNg, Cy\nBen",
  });
  expect(document).toMatchObject({ items: items.split("\n"), roster: ["Okafor, Ada", "Lee, Bo", "Ng, Cy", "Ben"] });
});

test("an unquoted comma in a name is refused, not read as two choices", async () => {
  const lines = ["person,1st choice,2nd choice", "ann,Maps, old and new,Art", "bob,Art,Law"];
  expect(await issuesOf(read(lines))).toMatchObject([{ row: 2 }]);
});

test("a misspelt option is refused", async () => {
  expect(await issuesOf(read("person,1st choice\nann,Art", { idcolumn: "A" }))).toMatchObject([
    { suggestion: "idColumn" },
  ]);
});

test("choices count on past the thousandth, though a year is no rank", async () => {
  const places = Array.from({ length: 1002 }, (_, at) => at + 1);
  const row = (id, items) => [id, ...items.map((item) => `i${item}`), "Law"].join();
  const header = ["person", ...places.map((place) => `choice ${place}`), "choice 2026"].join();
  const { document } = await read([header, row("a", places), row("b", places.toReversed())]);
  expect(document.people.map(({ ranking }) => [ranking.length, ranking.at(-1)])).toEqual([
    [1002, "i1002"],
    [1002, "i1"],
  ]);
});
