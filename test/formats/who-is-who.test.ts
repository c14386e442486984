import { expect, test } from "vitest";
import { wordedFor } from "../../src/messages/all.ts";
import { COMMAND } from "../../src/messages/faces.ts";
import { issuesOf, read } from "./support.ts";

const FORM = ["Name,Email,Choice 1,Choice 2", "Ada Okafor,ada@x.org,Art,Law", "Ben Lind,ben@home.org,Law,Art"];

test("a pin may give a username, also that of somebody who did not answer", async () => {
  const roster = "id,name,email\ns1,Ada Okafor,ada@x.org\ns3,Cleo Marin,cleo@x.org";
  const { document } = await read(["Student ID,Email,Choice 1", "s1,ada@x.org,Art", "s2,ben@x.org,Law"], {
    roster,
    pins: "person,item\nada,Art\nben,Law\ncleo,Art",
  });
  expect(document.pins.map(({ person }) => person)).toEqual(["ada@x.org", "ben@x.org", "cleo@x.org"]);
});

test("a roster's tags go by name, and not by the numbers of rows", async () => {
  const { document } = await read(["No,Name,Choice 1", "1,Ada Okafor,Art", "2,Ben Lind,Art"], {
    roster: "No,Name,tags\n1,Zoe Tan,C\n2,Ada Okafor,A\n3,Ben Lind,B",
  });
  expect(document.people.map(({ tags }) => tags)).toEqual([["A"], ["B"]]);
  expect(new Set(document.roster.map(({ id }) => id)).size).toBe(3);
});

test("a name under another address is asked about, with flags that settle it", async () => {
  const roster = "name,email,priority\nAda Okafor,ada@x.org,2\nBen Lind,ben@x.org,1";
  const [issue] = await issuesOf(read(FORM, { roster }));
  expect(wordedFor(COMMAND, issue).message).toContain("--match person:ben@home.org=ben@x.org");
  const priorities = issue.choices.map(
    async (match) => (await read(FORM, { roster, match })).document.people[1].priority,
  );
  expect(await Promise.all(priorities)).toEqual([1, undefined]);
});

test("joint supervisors are parted, and a misspelt one is refused", async () => {
  const groups = "group,capacity\nNg,1\nOkafor,1";
  const { document } = await read(FORM, { groups, items: "item,group\nArt,Dr Ng & Okafor\nLaw,Ng" });
  expect(document.items[0].groups).toEqual({ Ng: 1, Okafor: 1 });
  expect(await issuesOf(read(FORM, { groups, items: "item,group\nArt,Ng & Okafro\nLaw,Ng" }))).toMatchObject([
    { code: "unknown-group", row: 2, suggestion: "Okafor" },
  ]);
});
