import { describe, expect, test } from "vitest";
import { wordedFor } from "../../src/messages/all.ts";
import { COMMAND } from "../../src/messages/faces.ts";
import { issuesOf, read, spell } from "./support.ts";

const inCommand = (issue) => wordedFor(COMMAND, issue);

const ABC = "item,code,capacity\nArt,A1,1\nBiology,A2,1\nChess,A3,1";
const BOTH = "ann: Art > Biology > Chess | bob: Chess > Art > Biology";
const GRID = ["ann,1,2,3", "bob,2,3,1"];
const CHOICES = ["ann,Art,Biology,Chess", "bob,Chess,Art,Biology"];

describe("a column a choice", () => {
  test.each([
    "person,1st choice,2nd choice,3rd choice",
    "Student,First,Second,Third",
    "name,pref_1,pref_2,pref_3",
    "id,Choice #1,Choice #2,Choice #3",
    "Name,Erstwunsch,Zweitwunsch,Drittwunsch",
    "Nom,Vœu 1,Vœu 2,Vœu 3",
    "Nombre,Primera opción,Segunda opción,Tercera opción",
    "氏名,第1希望,第2希望,第3希望",
    "who,Project 1,Project 2,Project 3",
    "opiskelija,1.,2.,3.",
    "person,favourite,backup,last resort",
    "person,1st choice (see notes),2nd choice,3rd choice",
    "person,ranking,,",
    "person,ranking",
  ])("headed %s", async (header) => {
    expect(spell((await read([header, ...CHOICES])).document)).toBe(BOTH);
  });

  test.each([
    ["in any order of columns", ["3rd choice,person,1st choice,2nd choice", "c,ann,a,b"], "ann: a > b > c"],
    ["with numbers as items", ["person,choice 1,choice 2", "ann,2,1", "bob,1,2"], "ann: 2 > 1 | bob: 1 > 2"],
    ["with ids as written", ["person,choice 1,choice 2", "007,1.0,01", "7,1,"], "007: 1.0 > 01 | 7: 1"],
    ["with gaps and repeats", ["person,choice 1,choice 2,choice 3", "ann,a,,a", "bob,,b,n/a"], "ann: a | bob: b"],
    ["with an empty list", ["person,choice 1,choice 2", "ann,a,b", "bob,,"], "ann: a > b | bob:"],
    ["with one choice", ["person,choice", "ann,a", "bob,b"], "ann: a | bob: b"],
    ["with no header", CHOICES, BOTH],
    [
      "with no header and little in common",
      ["ann,a,b,c", "bob,a,d,e", "cy,d,f,g"],
      "ann: a > b > c | bob: a > d > e | cy: d > f > g",
    ],
    [
      "with items that sound like a header",
      ["person,ranking", "ann,Seminar,Workshop,Office"],
      "ann: Seminar > Workshop > Office",
    ],
    ["with no ids", ["1st choice,2nd choice", "a,b", "b,a"], "1: a > b | 2: b > a"],
    [
      "with names that sound like ranks",
      ["person,choice 1,choice 2", "ann,2nd floor,1st floor"],
      "ann: 2nd floor > 1st floor",
    ],
    ["with numbered names", ["person,choice 1,choice 2", "ann,2. Maps,1. Tides"], "ann: 2. Maps > 1. Tides"],
    [
      "with special words as ids",
      ["person,choice 1,choice 2", "__proto__,constructor,__proto__"],
      "__proto__: constructor > __proto__",
    ],
    ["with reasons between", ["person,1st choice,Why this 1st choice?,2nd choice", "ann,a,fun,b"], "ann: a > b"],
    ["with an empty last choice", ["person,choice 1,choice 2", "ann,1,", "bob,2,"], "ann: 1 | bob: 2"],
    [
      "with several ticks in a cell",
      ["person,choice 1,choice 2", "ann,a;b,c", "bob,b,a", "cy,c,"],
      "ann: a=b > c | bob: b > a | cy: c",
    ],
    [
      "with a name made of other names",
      ["person,choice 1,choice 2,choice 3", 'ann,"Art, Law",Art,Law'],
      "ann: Art, Law > Art > Law",
    ],
  ])("%s", async (_, lines, expected) => {
    expect(spell((await read(lines)).document)).toBe(expected);
  });

  test("a missing column is pointed out", async () => {
    const { notes } = await read(["person,1st choice,2nd choise,3rd choice", "ann,a,b,c"]);
    expect(notes).toEqual([expect.stringContaining('before "3rd choice"'), expect.stringContaining('"2nd choise"')]);
  });

  test("other spellings are one item, and a likely slip is pointed out", async () => {
    const lines = [
      "person,choice 1",
      "a,Café",
      "b,Café",
      "c,cafe ",
      "d,Bridges",
      "e,Bridges",
      "f,Bridges",
      "g,Bridgse",
    ];
    const { document, notes } = await read(lines);
    expect(document.items).toEqual(["Bridges", "Bridgse", "Café"]);
    expect(notes).toEqual([
      expect.stringContaining('"cafe" as "Café"'),
      expect.stringContaining('"Bridgse" ("Bridges"?)'),
    ]);
  });
});

describe("a column an item", () => {
  test.each([
    ["person,Art,Biology,Chess", {}],
    [",Art,Biology,Chess", {}],
    ["pupil \\ club,Art,Biology,Chess", {}],
    ["person,rank_Art,rank_Biology,rank_Chess", {}],
    ["person,Art rank,Biology rank,Chess rank", {}],
    ["person,Rank 1 to 3 [Art],Rank 1 to 3 [Biology],Rank 1 to 3 [Chess]", {}],
    ["person,Rank 1-3: Art,Rank 1-3: Biology,Rank 1-3: Chess", {}],
    ["person,A1,a2,A3", { items: ABC }],
    ["person,Club Art,Club Biology,Club Chess", { items: ABC }],
  ])("headed %s", async (header, options) => {
    expect(spell((await read([header, ...GRID], options)).document)).toBe(BOTH);
  });

  const ratings = { values: "ratings" };
  test.each([
    ["tied ranks", ["person,a,b,c", "ann,1,1,3", "bob,,2,1"], { values: "ranks" }, "ann: a=b > c | bob: c > b"],
    ["short lists", ["person,a,b,c", "ann,1,,2", "bob,,1,"], {}, "ann: a > c | bob: b"],
    ["ratings that look like ranks", ["person,a,b", "ann,1,2"], ratings, "ann: a:1 b:2"],
    ["a key in the header", ["person,a (5 = best),b (5 = best)", "ann,1,2"], {}, "ann: a:1 b:2"],
    ["a key against the noun", ["person,Rank (1 = least) [a],Rank (1 = least) [b]", "ann,1,2"], {}, "ann: a:1 b:2"],
    ["a key in the corner", ["person (1 is best),a,b,c", "ann,1,1,5"], {}, "ann: a=b > c"],
    ["shared words of names", ["person,Project 1,Project 2", "ann,2,1"], {}, "ann: Project 2 > Project 1"],
    ["names with dashes", ["person,Art - lab,Art - talk,Law", "ann,2,1,3"], {}, "ann: Art - talk > Art - lab > Law"],
    ["names with brackets", ["person,Lab [Mon],Lab [Tue],Law", "ann,2,1,3"], {}, "ann: Lab [Tue] > Lab [Mon] > Law"],
    [
      "names that share a telling word",
      ["person,Film scores,Opera scores,Law", "ann,2,1,3"],
      {},
      "ann: Opera scores > Film scores > Law",
    ],
    [
      "names that a survey would use",
      ["person,Status,Language,Time,Seed", "ann,2,1,3,4"],
      {},
      "ann: Language > Status > Time > Seed",
    ],
    ["names that sound like ranks", ["person,top,middle,bottom", "ann,5,3,4"], ratings, "ann: top:5 middle:3 bottom:4"],
    ["a year beside the items", ["person,Year of study,a,b,Comments", "ann,3,2,1,hello"], {}, "ann: b > a"],
    ["a number that rules out", ["person,a,b,c", "ann,0.0,2,1"], { unacceptable: 0 }, "ann: c > b"],
    [
      "ranks in words",
      ["person,a,b,c", "ann,Second choice,1st,No thanks"],
      { unacceptable: "no thanks" },
      "ann: b > a",
    ],
    [
      "labelled numbers",
      ["person,a,b", "ann,5 - Very keen,1 - Not at all", "bob,3,2"],
      ratings,
      "ann: a:5 b:1 | bob: a:3 b:2",
    ],
    [
      "a scale of words",
      ["person,a,b,c", "ann,Yes,no,Maybe", "bob,Yes,Yes,No"],
      { scale: "Yes,Maybe,No", unacceptable: "No" },
      "ann: a > c | bob: a=b",
    ],
    ["ticks", ["person,a,b,c", "ann,x,,X", "bob,,x,"], {}, "ann: a=c | bob: b"],
    ["decimal commas", ["person;a;b", "ann;1,5;−2,25", "bob;1,250;3"], ratings, "ann: a:1.5 b:-2.25 | bob: a:1.25 b:3"],
    ["__proto__ as an item", ["person,__proto__,b", "ann,7,2"], ratings, "ann: __proto__:7 b:2"],
    ["no ids", ["a,b,c", "1,2,3", "2,1,3", "3,2,1"], {}, "1: a > b > c | 2: b > a > c | 3: c > b > a"],
    ["numbers as ids", ["seq,a,b", "10,1,2", "11,2,1"], {}, "10: a > b | 11: b > a"],
    ["items named by number", ["person,1,2,3", "ann,2,3,1"], { values: "ranks" }, "ann: 3 > 1 > 2"],
    ["choices headed by number", ["person,1,2,3", "ann,2,3,1"], { values: "items" }, "ann: 2 > 3 > 1"],
    ["numbers that can only be items", ["person,1,2", "ann,30,10"], { items: "item\n10\n30" }, "ann: 30 > 10"],
    ["a row of totals", ["person,a,b", "ann,1,2", "bob,2,1", "Total,3,3"], {}, "ann: a > b | bob: b > a"],
    ["rooms as items", ["person,101,102,103", "ann,2,3,1"], {}, "ann: 103 > 101 > 102"],
    [
      "times as items",
      ["person,2026-10-05 09:00,2026-10-05 10:00", "ann,2,1"],
      {},
      "ann: 2026-10-05 10:00 > 2026-10-05 09:00",
    ],
    [
      "an item that sounds like an aside",
      ["person,a,Index", "ann,2,1", "bob,1,2"],
      {},
      "ann: Index > a | bob: a > Index",
    ],
    ["first and last names", ["First,Last,a,b", "Ann,Lee,2,1"], {}, "Ann Lee: b > a"],
    ["a code before the name", ["Matr.,Name,a,b", "4711,ann,2,1"], {}, "ann: b > a"],
    ["a key in the cells", ["person,a,b,c", "ann,1 (most preferred),5 (least preferred),2"], {}, "ann: a > c > b"],
    ["ranks from 0", ["person,a,b", "ann,1,0", "bob,0,1"], { values: "ranks" }, "ann: b > a | bob: a > b"],
    ["a single item", ["person,a", "ann,1"], {}, "ann: a"],
  ])("with %s", async (_, lines, options, expected) => {
    expect(spell((await read(lines, options)).document)).toBe(expected);
  });

  test("an item that nobody marked is still an item", async () => {
    expect((await read(["person,a,b,c", "ann,1,,2"])).document.items).toEqual(["a", "b", "c"]);
  });
});

describe("other layouts", () => {
  test.each([
    ["a list in a cell", ["person,ranking", "ann,a > b = c", "bob,c>a"], {}, "ann: a > b=c | bob: c > a"],
    ["a list with commas", ["person,preferences", 'ann,"a, b"', 'bob,"b,a"'], {}, "ann: a > b | bob: b > a"],
    [
      "a list of names with its separator",
      ["person,order", 'ann,"x; y;b"', 'bob,"b;x; y"'],
      { items: 'item\n"x; y"\nb' },
      "ann: x; y > b | bob: b > x; y",
    ],
    [
      "a list of ticks",
      ["person,Clubs", "ann,a;b", "bob,b;c", "cy,a;b;c"],
      { values: "ticks" },
      "ann: a=b | bob: b=c | cy: a=b=c",
    ],
    ["a row a rank", ["person,item,rank", "ann,a,2", "bob,a,1", "ann,b,1"], {}, "ann: b > a | bob: a"],
    ["a row a rating", ["student,project,score", "ann,a,2", "ann,b,7.5"], {}, "ann: a:2 b:7.5"],
    ["named columns", ["x,y,who,z", "a,b,ann,c"], { choiceColumns: "z,A", idColumn: "C" }, "ann: c > a"],
    ["a range of columns", ["person,a,b,c,d", "ann,9,2,1,9"], { choiceColumns: "C:D" }, "ann: c > b"],
  ])("%s", async (_, lines, options, expected) => {
    expect(spell((await read(lines, options)).document)).toBe(expected);
  });

  test("names and held items are kept, and nothing else", async () => {
    const { document } = await read(["id,name,phone,holds,choice 1,choice 2", "p1,Ann,0123,B,a,b"]);
    expect(document.people).toEqual([{ id: "p1", name: "Ann", ranking: ["a", "b"], holds: "b" }]);
  });
});

describe("what is ambiguous is asked, with the option that settles it", () => {
  test.each([
    ["numbers of no direction", ["person,a,b,c", "ann,1,5,5"], {}, "values", "--values"],
    ["ranks with a hole", ["person,a,b,c", "ann,1,2,3", "bob,1,3,"], {}, "values", "--values"],
    [
      "a scale called a ranking",
      ["person,Rank your interest [a],Rank your interest [b]", "ann,9,4"],
      {},
      "values",
      "--values",
    ],
    [
      "ticks called choices",
      ["Timestamp,Your choices", "46300.1,a;b", "46300.2,b", "46300.3,a;b;c"],
      {},
      "values",
      "--values ticks",
    ],
    [
      "a scale beside a favourite",
      ["Timestamp,Top choice,Rate [a],Rate [b]", "46300.1,a,9,4"],
      {},
      "choiceColumns",
      "C:D",
    ],
    ["ranks or items", ["person,1,2,3", ...GRID], {}, "values", "--values items"],
    ["ranks or items under codes", ["person,Q1_1,Q1_2,Q1_3", ...GRID], {}, "values", "--values items"],
    ["ranks or items under letters", ["person,a,b,c", ...GRID], { items: "item\n1\n2\n3" }, "values", "--values items"],
    ["words of no order", ["person,Club 1,Club 2,Club 3", "ann,Yes,No,No", "bob,No,Yes,Yes"], {}, "scale", "--scale"],
    ["a list that may be ticks", ["person,Clubs", "ann,a;b", "bob,b;c", "cy,a;b;c"], {}, "values", "--values ticks"],
    ["a rank of 0", ["person,a,b,c", "ann,0,0,1"], { values: "ranks" }, "unacceptable", "--unacceptable"],

    ["decimals or thousands", ["person;a;b", "ann;1,250;2"], { values: "ratings" }, "decimal", "decimals or thousands"],
    ["two rows and no time", ["person,choice 1", "ann,a", "ann,b"], {}, "repeats", "--repeats"],
    [
      "two questions",
      ["person,AM choice 1,AM choice 2,PM choice 1,PM choice 2", "ann,a,b,c,d"],
      {},
      "choiceColumns",
      "B:C",
    ],
    ["no question", ["person,colour,pet", "ann,red,cat"], {}, "choiceColumns", "--choice-columns"],
    ["a column that is not there", ["person,a", "ann,1"], { idColumn: "email" }, "idColumn", '"person"'],
    ["numbers without a header", ["ann,3,1,2", "bob,1,2,3"], {}, "values", "--values items"],
  ])("%s", async (_, lines, options, option, words) => {
    expect((await issuesOf(read(lines, options))).map(inCommand)).toEqual([
      expect.objectContaining({ file: "in.csv", option, message: expect.stringContaining(words) }),
    ]);
  });
});

describe("faults", () => {
  test("all come at once, across files, each with its place", async () => {
    const issues = await issuesOf(
      read(["person,choice 1,choice 2", "ann,Art,Chss", "", ",Art,", "bob,Law,Art"], {
        items: "item,capacity\nArt,-1\nChess,\nLaw,1.5",
        pins: "person,item\nanne,Art",
      }),
    );
    expect(issues.map(({ file, row, suggestion }) => [file, row, suggestion])).toEqual([
      ["items.csv", 2, undefined],
      ["items.csv", 3, undefined],
      ["items.csv", 4, undefined],
      ["in.csv", 4, undefined],
      ["in.csv", 2, "Chess"],
      ["pins.csv", 2, "ann"],
    ]);
  });

  test.each(["NaN", "Infinity", "1e999", "#DIV/0!", "about 3", "high"])("%s is not a rating", async (cell) => {
    for (const lines of [
      ["person,a,b,c", `ann,1,${cell},2`],
      ["person,a,b,c", `ann,1,2,${cell}`, "bob,1,2,3"],
      ["person,a,b", `ann,${cell},2`, "bob,1,2"],
    ]) {
      expect(await issuesOf(read(lines, { values: "ratings" }))).toEqual([
        expect.objectContaining({ row: 2, message: expect.stringContaining(cell) }),
      ]);
    }
  });

  test.each([
    ["", "empty"],
    [",,\n,,", "empty"],
    ["person,a,b", "nobody"],
    ["person,a,a\nann,1,2", "also heads"],
    ["person,a,b\nann,1,2,3", "no header"],
    ['person,choice 1\nann,"a\nbob,b', "quotation mark"],
    ["item,capacity\na,1", "--items"],
    ["item,ann,bob\na,1,2\nb,2,1", "a row for each person"],
    ["person,item,rank\nann,a,1\nann,a,2", "also in row 2"],
  ])("%j", async (text, words) => {
    expect(inCommand((await issuesOf(read(text)))[0]).message).toContain(words);
  });
});

test.each([
  [
    "Maps;Art; design;Robots;",
    "Art; design;Robots;Maps;",
    "ann: Maps > Art; design > Robots | bob: Art; design > Robots > Maps",
  ],
  ["Maps,Old, new,Robots", "Robots,Maps,Old, new", "ann: Maps > Old, new > Robots | bob: Robots > Maps > Old, new"],
  ["Maps;Art; Robots", "Robots;Art; Maps", "ann: Maps > Art > Robots | bob: Robots > Art > Maps"],
  ["Maps; Art; Robots;", "Maps; Art; Robots;", "ann: Maps > Art > Robots | bob: Maps > Art > Robots"],
])("a separator that is typed inside a name stays there, and no other does: %s", async (first, second, expected) => {
  const { document } = await read(["person,ranking", `ann,"${first}"`, `bob,"${second}"`]);
  expect(spell(document)).toBe(expected);
});
