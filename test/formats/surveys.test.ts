import { describe, expect, test } from "vitest";
import { fixture, issuesOf, read, spell, textOf } from "./support.ts";

describe("the sample exports", async () => {
  const reference = (await read(fixture("reference.csv"))).document;
  const orderOf = ({ ranking, ratings }) => ranking ?? Object.keys(ratings).sort((a, b) => ratings[b] - ratings[a]);

  test.each([
    ["google-choice-columns.csv", "@example.org"],
    ["google-grid-items.csv", "@example.org"],
    ["google-linear-scale.csv", "@example.org", { values: "ratings" }],
    ["google-resubmitted.csv", "@example.org"],
    ["limesurvey-codes.csv", "", { items: fixture("items.csv") }],
    ["moodle-ratingallocate.csv", ""],
    ["msforms-ranking.csv", "@example.org"],
    ["msforms-ranking.xlsx", "@example.org"],
    ["qualtrics-rank-order.csv", "@example.org"],
    ["surveymonkey-ranking.csv", "@example.org"],
  ])("%s holds the reference rankings, under a title too", async (name, domain, options = {}) => {
    expect(reference.people).toHaveLength(8);
    const titles = name.endsWith(".csv") ? ["Seminars 2027\n", "Seminars 2027,,,\nExported: 2027-03-01\n,,,\n"] : [];
    for (const input of [fixture(name), ...titles.map((title) => title + textOf(fixture(name)))]) {
      for (const items of [undefined, fixture("items.csv")]) {
        const { document } = await read(input, { items, ...options });
        expect(document.people.map((person) => [person.id, orderOf(person)])).toEqual(
          reference.people.map(({ id, ranking }) => [id + domain, ranking]),
        );
      }
    }
  });
});

const [T1, T2] = ["2026-10-05 09:00:00", "2026-10-06 09:00:00"];
const BOTH = "a@x.org: Art > Law | b@x.org: Law > Art";
const CODES = "code,item\nA1,Art\nA2,Law";
const IMPORT = Array(3).fill('"{""ImportId"":""x""}"').join();

const EXPORTS = {
  "Google, a grid with the choices as rows": [
    [
      "Timestamp,Email Address,Year,Pick [1st choice],Pick [2nd choice],Comments",
      `${T1},a@x.org,2,Art,Law,"Art, please"`,
      `${T2},b@x.org,3,Law,Art,`,
    ],
    BOTH,
  ],
  "Google in German": [
    [
      "Zeitstempel,E-Mail-Adresse,Reihenfolge [Art],Reihenfolge [Law]",
      "05.10.2026 09:00:00,a@x.org,1. Wahl,2. Wahl",
      "06.10.2026 09:00:00,b@x.org,2. Wahl,1. Wahl",
    ],
    BOTH,
  ],
  "Google in a language that keener does not know": [
    [
      "Időbélyeg,Cím,Évfolyam,Sorrend [Art],Sorrend [Law]",
      "2026.10.05. 9:00:00,a@x.org,3,1. hely,2. hely",
      "2026.10.06. 9:00:00,b@x.org,1,2. hely,1. hely",
    ],
    BOTH,
  ],
  "Google, with a second grid about something else": [
    [
      "Timestamp,Username,Order [Art],Order [Law],The course was [fun],The course was [hard]",
      `${T1},a@x.org,1,2,Agree,Agree`,
      `${T2},b@x.org,2,1,Disagree,Agree`,
    ],
    BOTH,
  ],
  "Google, scales among other numbers": [
    [
      "Timestamp,Email,How many siblings do you have?,How keen are you on Project 1?,How keen are you on Project 2?,Shoe size",
      `${T1},a@x.org,2,9,4,40`,
    ],
    "a@x.org: Project 1:9 Project 2:4",
    { values: "ratings" },
  ],
  "Google, scales titled by their items": [
    ["Timestamp,Email,Art,Law,How did you find this form?", `${T1},a@x.org,9,4,2`],
    "a@x.org: Art:9 Law:4",
    { values: "ratings" },
  ],
  "Google, scales worded one by one": [
    ["Timestamp,Email,Do you like Art?,And how about Law?,Shoe size", `${T1},a@x.org,9,4,40`],
    "a@x.org: Art:9 Law:4",
    { values: "ratings", items: CODES },
  ],
  "Google, with sections that ask the same": [
    [
      "Timestamp,Email,1st choice,2nd choice,1st choice,2nd choice",
      `${T1},a@x.org,Art,Law,,`,
      `${T2},b@x.org,,,Law,Art`,
    ],
    BOTH,
  ],
  "Google, a quiz with a score and a partner's address": [
    [
      "Timestamp,Partner's email,Email Address,Score,What is your first choice?,What is your second choice?",
      `${T1},p@x.org,a@x.org,0 / 0,Art,Law`,
      `${T2},q@x.org,b@x.org,0 / 0,Law,Art`,
    ],
    BOTH,
  ],
  "Google, with the items in two grids": [
    ["Timestamp,Email,Arts [Art],Arts [Maps],Rest [Law],Rest [Tides]", `${T1},a@x.org,2,,1,3`],
    "a@x.org: Law > Art > Tides",
    { choiceColumns: "Arts,Rest" },
  ],
  "Google, anonymous": [
    ["Timestamp,Year,1st choice,2nd choice", `${T1},2,Art,Law`, `${T2},2,Law,Art`],
    "1: Art > Law | 2: Law > Art",
  ],
  "Google, with a number asked for": [
    ["Timestamp,Your name,Student ID number,1st choice", `${T1},Ann,007,Art`],
    "007: Art",
  ],
  "Microsoft, anonymous, with tick boxes": [
    [
      "ID,Start time,Completion time,Email,Name,Days free,Seminars",
      `1,${T1},${T1},anonymous,,Mon;Tue;,Art;Law;`,
      `2,${T2},${T2},anonymous,,Tue;,Law;Art;`,
    ],
    "1: Art > Law | 2: Law > Art",
  ],
  "Microsoft, anonymous, with a name asked for": [
    [
      "Id,Start time,Completion time,Email,Name,Name2,Rank these",
      `1,${T1},${T1},anonymous,,Ann,Art;Law`,
      `2,${T2},${T2},anonymous,,Bob,Law;Art`,
    ],
    "Ann: Art > Law | Bob: Law > Art",
  ],
  "Microsoft in French": [
    [
      "ID;Heure de début;Heure de fin;Adresse de messagerie;Nom;Classez",
      `1;${T1};${T1};a@x.org;Ann;"Art;Law;"`,
      `2;${T2};${T2};b@x.org;Bob;"Law;Art;"`,
    ],
    BOTH,
  ],
  "Microsoft, a Likert grid": [
    [
      "ID,Completion time,Email,Art,Law",
      `1,${T1},a@x.org,1st choice,2nd choice`,
      `2,${T2},b@x.org,2nd choice,1st choice`,
    ],
    BOTH,
  ],
  "Microsoft, a quiz": [
    [
      "ID,Completion time,Email,Total points,1st choice,Points - 1st choice,Feedback - 1st choice,2nd choice,Points - 2nd choice",
      `1,${T1},a@x.org,,Art,0,,Law,0`,
      `2,${T2},b@x.org,,Law,0,,Art,0`,
    ],
    BOTH,
  ],
  "Qualtrics with labels, a preview, a display order and an unfinished retry": [
    [
      "StartDate,Status,Finished,ResponseId,RecipientEmail,Q2,Q1_1,Q1_2,Q1_DO_1,Q1_DO_2",
      "Start Date,Response Type,Finished,Response ID,Recipient Email,Year?,Drag - to order - Art,Drag - to order - Law,Drag - Display Order - Art,Drag - Display Order - Law",
      IMPORT,
      `${T1},Survey Preview,True,R_0,,1,1,2,1,2`,
      `${T1},IP Address,True,R_1,a@x.org,2,1,2,2,1`,
      `${T1},IP Address,True,R_2,b@x.org,3,2,1,1,2`,
      `${T2},IP Address,False,R_3,a@x.org,2,2,1,2,1`,
      `${T2},IP Address,False,R_4,,2,-99,-99,2,1`,
    ],
    BOTH,
  ],
  "Qualtrics in a workbook's two rows, in Spanish, anonymous": [
    [
      "StartDate,ResponseId,RecipientEmail,Q1_1,Q1_4",
      "Fecha de inicio,ID de respuesta,Correo,Ordena - Art,Ordena - Law",
      `${T1},R_1,,1,2`,
      `${T1},R_2,,2,1`,
    ],
    "R_1: Art > Law | R_2: Law > Art",
  ],
  "Qualtrics with a question a choice": [
    [
      "StartDate,Q1,Q2,Q3",
      "Start Date,Your email address:,First choice,Second choice",
      IMPORT,
      `${T1},a@x.org,Art,Law`,
      `${T1},b@x.org,Law,Art`,
    ],
    BOTH,
  ],
  "Qualtrics with the choices as a matrix's rows, in numbers": [
    [
      "StartDate,RecipientEmail,Q1_1,Q1_2",
      "Start Date,Recipient Email,Pick - 1st choice,Pick - 2nd choice",
      IMPORT,
      `${T1},a@x.org,1,2`,
      `${T1},b@x.org,2,1`,
    ],
    BOTH,
    { items: "number,item\n1,Art\n2,Law" },
  ],
  "Qualtrics sliders": [
    [
      "StartDate,RecipientEmail,Q1_1,Q1_2",
      "Start Date,Recipient Email,Keen? - Art - old,Keen? - Art - new",
      IMPORT,
      `${T1},a@x.org,80,35`,
    ],
    "a@x.org: Art - old:80 Art - new:35",
    { values: "ratings" },
  ],
  "SurveyMonkey with other questions and N/A": [
    [
      "Respondent ID,Start Date,Email Address,About you,,Year,Rank them,,,Anything else?",
      ",,,Name,Email Address,Response,Art,Law,Maps,Open-Ended Response",
      `11,${T1},,Ann,a@x.org,2,1,2,N/A,no`,
      `12,${T1},,Bob,b@x.org,3,2,1,,`,
    ],
    BOTH,
  ],
  "SurveyMonkey with a question a choice": [
    [
      "Respondent ID,Start Date,Email Address,First choice,Second choice",
      ",,,Response,Response",
      `11,${T1},a@x.org,Art,Law`,
      `12,${T1},b@x.org,Law,Art`,
    ],
    BOTH,
  ],
  "SurveyMonkey with a column for each answer": [
    [
      "Respondent ID,Start Date,Email Address,Rank them,,,",
      ",,,Art - 1,Art - 2,Law - 1,Law - 2",
      `11,${T1},a@x.org,1,,,2`,
      `12,${T1},b@x.org,,2,1,`,
    ],
    BOTH,
  ],
  "SurveyMonkey tick boxes": [
    [
      "Respondent ID,Start Date,Email Address,Which would you take?,,",
      ",,,Art,Law,Maps",
      `11,${T1},a@x.org,Art,,Maps`,
      `12,${T1},b@x.org,,Law,`,
    ],
    "a@x.org: Art=Maps | b@x.org: Law",
  ],
  "LimeSurvey in full text, with abandoned visits": [
    [
      "Response ID,Date submitted,Last page,Start language,Seed,Access code,Order them [Rank 1],Order them [Rank 2]",
      `1,${T1},1,en,5,tA,Art,Law`,
      "2,,0,en,6,,,",
      "3,,1,en,7,ta,Law,",
      "4,,1,en,8,tA,Law,",
    ],
    "tA: Art > Law | ta: Law",
  ],
  "LimeSurvey with codes beside the answers": [
    ["id,submitdate,token,S[1],S[2]", "1,1980-01-01 00:00:00,t1,Law [A2],Art [A1]"],
    "t1: Law > Art",
    { items: CODES },
  ],
  "LimeSurvey with codes and text in the headers": [
    [
      "id. Response ID,submitdate. Date submitted,seed. Seed,token. Token,S[1]. Order [Rank 1],S[2]. Order [Rank 2]",
      `1,${T1},77,t1,Law,Art`,
    ],
    "t1: Law > Art",
  ],
  "LimeSurvey with numbers as codes": [
    ["id,submitdate,token,S[1],S[2],S[3]", `1,${T1},t1,2,3,1`],
    "t1: Law > Maps > Art",
    { items: "code,item\n1,Art\n2,Law\n3,Maps" },
  ],
  "LimeSurvey, an array of numbers": [
    ["id,submitdate,token,S[SQ001],S[SQ002]", `1,${T1},t1,5,3`],
    "t1: Art:5 Law:3",
    { items: "code,item\nSQ001,Art\nSQ002,Law", values: "ratings" },
  ],
  "LimeSurvey with neither dates nor tokens": [
    ["id,lastpage,startlanguage,seed,S[1],S[2]", "4,1,en,77,A2,A1"],
    "4: Law > Art",
    { items: CODES },
  ],
  "Moodle's yes, maybe and no": [
    [
      "ID,Username,Art,Art - Text,Art - Allocation,Law,Law - Text,Law - Allocation",
      "1,ann,5,Yes,No,3,Maybe,No",
      "2,bob,0,No,No,5,Yes,Yes",
      "3,cy,,Unrated,No,,Unrated,No",
    ],
    "ann: Art:5 Law:3 | bob: Law:5 | cy:",
  ],
  "Moodle's Likert scale": [
    [
      "ID,Username,Art,Art - Text,Art - Allocation,Law,Law - Text,Law - Allocation",
      "1,ann,1,1,No,2,2 - Highly appreciated,No",
    ],
    "ann: Art:1 Law:2",
  ],
  "Moodle's ranks in German": [
    [
      "ID,Anmeldename,Vorname,Art,Art - Text,Art - Zuteilung,Law,Law - Text,Law - Zuteilung",
      "1,ann,Ann,1,2. Wahl,Nein,2,1. Wahl,Nein",
      "2,bob,Bob,2,1. Wahl,Nein,0,-,Nein",
    ],
    "ann: Law > Art | bob: Art",
  ],
  "Moodle's points, with an item called Time": [
    ["ID,Username,Name,Name - Text,Name - Allocation,Time,Time - Text,Time - Allocation", "1,ann,70,70,No,30,30,No"],
    "ann: Name:70 Time:30",
  ],
};

describe("other exports of the same services", () => {
  test.each(Object.entries(EXPORTS))("%s", async (_, [lines, expected, options]) => {
    expect(spell((await read(lines, options)).document)).toBe(expected);
  });

  test("an ignored question is noted, and a service's own columns are dropped in silence", async () => {
    const { document, notes } = await read([
      "Timestamp,IP Address,Email,Year,1st choice",
      `${T1},192.0.2.1,a@x.org,2,Art`,
    ]);
    expect(notes).toEqual([expect.stringContaining('column "Year"')]);
    expect(document).toEqual({ version: 1, items: ["Art"], people: [{ id: "a@x.org", ranking: ["Art"] }] });
  });

  test("an array of answer codes is not taken for a ranking", async () => {
    const [issue] = await issuesOf(read(["id,submitdate,S[SQ001],S[SQ002]", `1,${T1},A1,A2`]));
    expect(issue).toMatchObject({ option: "scale", choices: ["A1", "A2"] });
  });
});

describe("the latest submission", () => {
  const twice = (late, early) => ["Timestamp,Email,1st choice", `"${late}",a@x.org,Art`, `"${early}",A@x.org,Law`];

  test.each([
    ["10/1/2026 8:00:00", "9/30/2026 23:10:00"],
    ["01/10/2026 08:00", "30/09/2026 23:10"],
    ["1.10.26 8:00", "2.9.26 9:00"],
    ["10/05/2026 02:00:00 PM", "10/05/2026 11:00:00 AM"],
    ["10/05/2026 01:00:00 AM", "10/05/2026 12:30:00 AM"],
    ["2026/10/25 2:10:00 AM GMT+1", "2026/10/25 2:50:00 AM GMT+2"],
    ["2026-10-05T10:00:00Z", "2026-10-05T09:59:59.900Z"],
    ["Oct 1, 2026 8:00 AM", "Sep 30, 2026 9:00 PM"],
    ["1 octobre 2026 à 08:00", "30 août 2026 à 09:00"],
    ["2026. 10. 5 오후 1:00:00", "2026. 10. 5 오전 11:00:00"],
    ["46300.5", "46299,75"],
  ])("is the one at %s, not %s", async (late, early) => {
    expect(spell((await read(twice(late, early))).document)).toBe("a@x.org: Art");
  });

  test("is asked for only when the order of day and month matters", async () => {
    const lines = twice("02/10/2026 8:00", "03/09/2026 8:00");
    expect(await issuesOf(read(lines))).toMatchObject([{ option: "dateOrder", person: "a@x.org" }]);
    expect(spell((await read(lines, { dateOrder: "dmy" })).document)).toBe("a@x.org: Art");
    expect(spell((await read(lines, { dateOrder: "mdy" })).document)).toBe("a@x.org: Law");
  });

  test("is chosen by the user where the times are equal", async () => {
    expect(await issuesOf(read(twice(T1, T1)))).toMatchObject([{ option: "repeats" }]);
    expect(spell((await read(twice(T1, T1), { repeats: "last" })).document)).toBe("a@x.org: Law");
    expect(spell((await read(twice(T1, T1), { repeats: "first" })).document)).toBe("a@x.org: Art");
  });
});
