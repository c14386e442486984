import { describe, expect, it } from "vitest";
import { standingOf } from "../../src/round/people/details.ts";
import { listsOf } from "./lists.ts";

const NAMES = ["Ada Okafor", "Ben Lind", "Cleo Marin", "Dev Rao"];
const addressOf = (name) => `${name.split(" ")[0].toLowerCase()}@x.org`;
const ROSTER = ["id,name,email", ...NAMES.map((name, at) => `s${at + 1},${name},${addressOf(name)}`)];
const EXPORT = ["Name,Email,Choice 1,Choice 2", ...NAMES.map((name) => `${name},${addressOf(name)},Art,Law`)];
const keysByName = ({ people }) => Object.fromEntries(people.map(({ name, key }) => [name, key]));
const withRow = (row, text) => ROSTER.with(row, text);

describe("a row counter", () => {
  const columns = { "Name,Email": (name) => `${name},${addressOf(name)}`, Name: (name) => name, Email: addressOf };

  it.each(["No", "#", "S/N", "id"].flatMap((header) => Object.keys(columns).map((rest) => [header, rest])))(
    "under %s, beside %s, hands nobody's place to another",
    async (header, rest) => {
      const numbered = (names) => [`${header},${rest}`, ...names.map((name, at) => `${at + 1},${columns[rest](name)}`)];
      const lists = await listsOf(["roster", numbered(NAMES)]);
      const before = lists.people.map(({ key, name, email }) => ({ key, name, email }));
      const { counts } = await lists.paste("roster", numbered(NAMES.toSpliced(1, 0, "Zoe Tan")));
      expect(counts).toEqual({ added: 1, changed: 0, removed: 0 });
      expect(lists.people.slice(0, 4)).toMatchObject(before);
    },
  );

  it.each([
    ["roster", "No,Jina\n"],
    ["roster", "序号,名字\n"],
    ["items", ""],
    ["items", "No,Mradi\n"],
  ])("is never all that is read of %s under the header %j", async (kind, header) => {
    const numbered = (names) => header + names.map((name, at) => `${at + 1},${name}`).join("\n");
    const lists = await listsOf([kind, numbered(["Baraka", "Imani", "Zuri"])]);
    await lists.paste(kind, numbered(["Baraka", "Amani", "Imani", "Zuri"]));
    const { name, label } = [...lists.people, ...lists.plan.items].find(({ id }) => id === "2");
    expect(name ?? label).toBe("Imani");
  });

  it("gives way to student numbers under an unknown header", async () => {
    const lists = await listsOf(["roster", "No,NIM\n1,240017\n2,240018\n3,240019"]);
    const before = lists.people.map(({ key, id }) => ({ key, id }));
    const { counts } = await lists.paste("roster", "No,NIM\n1,240016\n2,240017\n3,240018\n4,240019");
    expect([counts, lists.people.slice(0, 3)]).toMatchObject([{ added: 1, changed: 0 }, before]);
    expect(lists.people[3].id).not.toBe("4");
  });

  it("is asked about where a row was overwritten in place, and not where a name was completed", async () => {
    const lists = await listsOf(["roster", "No,Name\n1,Ada Okafor\n2,Ben\n3,Cleo Marin"]);
    expect(await lists.issues("roster", "No,Name\n1,Ada Okafor\n2,Zoe Tan")).toMatchObject([
      { code: "who-is-this", row: 3 },
    ]);
    expect((await lists.paste("roster", "No,Name\n1,Ada Okafor\n2,Ben Lind")).counts.changed).toBe(1);
  });

  it("that is headed as an id takes a changed surname, and never doubles its number without asking", async () => {
    const lists = await listsOf(["roster", "id,name\n1,Ada Okafor\n2,Ben Lind"]);
    expect((await lists.paste("roster", "id,name\n2,Ben Berg")).warnings).toMatchObject([{ code: "taken-as-same" }]);
    expect(await lists.issues("roster", "id,name\n2,Zoe Tan")).toMatchObject([{ code: "who-is-this" }]);
    expect((await lists.paste("roster", "No,Name\n1,Zoe Tan\n2,Ada Berg")).counts).toMatchObject({
      added: 2,
      changed: 0,
    });
  });

  it.each([
    ["an address", "2,Ben Lind,lind@x.org", []],
    ["a name", "2,Robert Berg,ben@x.org", ["taken-as-same"]],
  ])("that has not moved bears out the rest of a row when %s is corrected", async (_, row, codes) => {
    const numbered = ["No,Name,Email", ...NAMES.map((name, at) => `${at + 1},${name},${addressOf(name)}`)];
    const lists = await listsOf(["items", "Art"], ["roster", numbered]);
    lists.answer("2", ["Art"]);
    const { counts, warnings } = await lists.paste("roster", numbered.with(2, row));
    expect([counts, warnings.map(({ code }) => code)]).toEqual([{ added: 0, changed: 1, removed: 0 }, codes]);
  });

  it("tells namesakes apart only while each is still in place", async () => {
    const roster = "No,Name\n1,Cleo Marin\n2,Wei Li\n3,Wei Li";
    const lists = await listsOf(["roster", roster]);
    expect((await lists.paste("roster", roster)).changes.total).toBe(0);
    for (const changed of ["1,Cleo Marin\n2,Wei Li", "1,Cleo Marin\n2,Zoe Tan\n3,Wei Li\n4,Wei Li"]) {
      expect((await lists.issues("roster", `No,Name\n${changed}`))[0]).toMatchObject({ code: "who-is-this" });
    }
  });

  it("that is headed as an id takes a new name or title, with a word, until an answer is at stake", async () => {
    const lists = await listsOf(["items", "id,label\n1,Art\n2,Law"], ["roster", "id,name\n1,Ada\n2,Bob"]);
    const said = [{ code: "taken-as-same" }];
    expect((await lists.paste("roster", "id,name\n1,Ada\n2,Robert")).warnings).toMatchObject(said);
    expect((await lists.paste("items", "id,label\n1,Art\n2,Torts")).warnings).toMatchObject(said);
    lists.answer("2", ["2"]);
    expect(await lists.issues("roster", "id,name\n1,Ada\n2,Zoe")).toMatchObject([{ code: "who-is-this" }]);
    expect(await lists.issues("items", "id,label\n1,Art\n2,Clay")).toMatchObject([{ code: "who-is-this" }]);
  });

  it("says so where it alone joins two names that are merely alike", async () => {
    const lists = await listsOf(["roster", "No,Name\n1,Ada Okafor\n2,Dan Smith"]);
    const { warnings } = await lists.paste("roster", "No,Name\n1,Ada Okafor\n2,Daniela Smithson");
    expect(warnings).toMatchObject([{ code: "taken-as-same" }]);
  });

  it("names nobody in a pin once it could mean two", async () => {
    const lists = await listsOf(
      ["items", "Art"],
      ["roster", "No,Name\n1,Ada\n2,Ben"],
      ["roster", "No,Name\n1,Ben\n2,Ada"],
    );
    expect(await lists.issues("pins", "person,item\n1,Art")).toMatchObject([{ code: "ambiguous-number" }]);
  });

  it("does not match anonymous responses to a roster", async () => {
    const lists = await listsOf(["roster", "No,Name\n1,Ada\n2,Ben"]);
    const issues = await lists.issues("preferences", "Choice 1,Choice 2\nArt,Law\nLaw,Art");
    expect(issues).toMatchObject([{ option: "idColumn" }]);
  });
});

describe("a corrected roster", () => {
  it.each([
    ["number", "s9,Ben Lind,ben@x.org", { field: "Person", before: "s2", after: "s9" }],
    ["address", "s2,Ben Lind,lind@x.org", { field: "E-mail", before: "ben@x.org", after: "lind@x.org" }],
    ["name", "s2,Ben Berg,ben@x.org", { field: "Name", before: "Ben Lind", after: "Ben Berg" }],
    ["name and address", "s2,Ben Berg,berg@x.org", { field: "Name" }, { field: "E-mail" }],
    ["blank", "s2,Ben Lind,", { field: "E-mail", before: "ben@x.org", after: "" }],
  ])("changes a %s, and shows it before and after", async (_, row, ...fields) => {
    const lists = await listsOf(["roster", ROSTER], ["items", "Art"], ["pins", "person,item\ns2,Art"]);
    const { changes } = await lists.paste("roster", withRow(2, row));
    expect(changes).toMatchObject({ entries: [{ how: "changed", fields }], total: 1 });
    expect(lists.plan.pins).toEqual([{ person: lists.people[1].id, item: "Art" }]);
  });

  it.each([
    ["an id given to a stranger", "s2,Zoe Tan,zoe@x.org"],
    ["a name alone under another number", "s9,Ben Lind,"],
    ["an address alone under another number", "s9,,ben@x.org"],
  ])("asks about %s, and does as it is told", async (_, row) => {
    const lists = await listsOf(["items", "Art"], ["roster", ROSTER]);
    lists.answer("s2", ["Art"]);
    const [{ code, choices, ...issue }, ...others] = await lists.issues("roster", withRow(2, row));
    expect([code, issue.row, choices.length, others]).toEqual(["who-is-this", 3, 2, []]);
    const sizes = choices.map(
      async (match) => (await lists.read("roster", withRow(2, row), { options: { match } })).revision.people.length,
    );
    expect(await Promise.all(sizes)).toEqual([4, 5]);
  });

  it("asks about ids that have slipped against the names, and can swap them", async () => {
    const lists = await listsOf(["roster", ROSTER]);
    const keys = keysByName(lists);
    const swapped = withRow(1, "s2,Ada Okafor,ada@x.org").with(2, "s1,Ben Lind,ben@x.org");
    const issues = await lists.issues("roster", swapped);
    expect(issues.map(({ row }) => row)).toEqual([2, 3]);
    await lists.paste("roster", swapped, { options: { match: issues.map(({ choices }) => choices[0]) } });
    expect([keysByName(lists), lists.person("Ada Okafor").id]).toEqual([keys, "s2"]);
  });

  it("asks whether a known name at a new address is a namesake", async () => {
    const lists = await listsOf(["roster", "name,email\nAda Okafor,ada@x.org"]);
    expect(await lists.issues("roster", "name,email\nAda Okafor,ao@x.org")).toMatchObject([{ code: "who-is-this" }]);
  });

  it("takes a namesake under another username for somebody new, but not a whole list under numbers", async () => {
    const usernames = ["roster", "id,name\nslee,Sam Lee\nbek,Bo Ek"];
    expect((await listsOf(usernames, ["roster", "id,name\nslee2,Sam Lee"])).people).toHaveLength(3);
    expect((await listsOf(usernames, ["roster", "id,name\n4001,Sam Lee\n4002,Bo Ek"])).people).toHaveLength(2);
    const issues = await (await listsOf(usernames)).issues("roster", "id,name\nslee2,Sam Lee\nbek,Bo Ek");
    expect(issues).toMatchObject([{ code: "who-is-this" }]);
  });

  it("does not take two on one address for one", async () => {
    for (const [one, other] of [
      ["ann", "bob"],
      ["Ann Lee", "Bob Lee"],
    ]) {
      const lists = await listsOf(
        ["roster", `id,email\n${one},home@x.org`],
        ["roster", `id,email\n${other},home@x.org`],
      );
      expect(lists.people).toHaveLength(2);
    }
    const lists = await listsOf(["roster", "No,Name,Email\n1,Ann Lee,home@x.org"]);
    expect(await lists.issues("roster", "No,Name,Email\n1,Bob Lee,home@x.org")).toMatchObject([
      { code: "who-is-this" },
    ]);
  });

  it("takes namesakes and a shared address, with a word", async () => {
    const lists = await listsOf(["roster", ROSTER]);
    const more = [...ROSTER, "s5,Ada Okafor,ao@x.org", "s6,Mia Lind,ben@x.org"];
    const { counts, warnings } = await lists.paste("roster", more);
    expect([counts.added, warnings.map(({ code }) => code)]).toEqual([2, ["shared-address", "shared-name"]]);
    expect((await lists.paste("roster", more)).changes.total).toBe(0);
  });

  it("keeps an id whose zeros a spreadsheet dropped, and knows a former one", async () => {
    const lists = await listsOf(["roster", "id,name\n00417,Ada"], ["roster", "id,name\n417,Ada"]);
    expect(lists.people).toMatchObject([{ id: "00417" }]);
    const corrected = await listsOf(
      ["roster", ROSTER],
      ["roster", withRow(2, "s9,Ben Lind,ben@x.org")],
      ["items", "Art"],
    );
    await corrected.paste("bans", "person,item\ns2,Art");
    expect(corrected.plan.bans).toEqual([{ person: "s9", item: "Art" }]);
  });
});

describe("an export and a roster", () => {
  const numbers = ["id,name", ...NAMES.map((name, at) => `${4001 + at},${name}`)];

  it.each([
    [
      ["preferences", EXPORT],
      ["roster", numbers],
    ],
    [
      ["roster", numbers],
      ["preferences", EXPORT],
    ],
  ])("give each person once, with their number and their address: %# first", async (...uploads) => {
    expect((await listsOf(...uploads)).people).toMatchObject(
      NAMES.map((name, at) => ({ id: `${4001 + at}`, name, email: addressOf(name), answered_by: "upload" })),
    );
  });

  it("leave the roster's names as they are", async () => {
    const lists = await listsOf(["roster", ROSTER], ["preferences", "Name,Email,Choice 1\nbenny,BEN@x.org,Art"]);
    expect(lists.people[1]).toMatchObject({ id: "s2", name: "Ben Lind", email: "ben@x.org", answered_by: "upload" });
  });

  it("do not give an answer to the owner of a mistyped number", async () => {
    const lists = await listsOf(["roster", ROSTER]);
    const issues = await lists.issues("preferences", "Student ID,Name,Choice 1\ns1,Ben Lind,Art");
    expect(issues).toMatchObject([{ code: "who-is-this", candidates: [{ id: "s1" }, { id: "s2" }] }]);
  });

  it("take pins by username", async () => {
    const lists = await listsOf(["roster", ROSTER], ["items", "Art"], ["pins", "person,item\ncleo,Art"]);
    expect(lists.plan.pins).toEqual([{ person: "s3", item: "Art" }]);
  });
});

describe("an upload that is taken with a word", () => {
  it.each([
    ["pins", "person,item\ns1,Law\ns2,Law", { code: "pins-replaced", people: ["s1"] }],
    ["items", "item,capacity,min\nArt,9,5", { code: "minimums-over-people", needed: 6, people: 4 }],
    ["roster", "id,name\ns1,\ns9,", { code: "names-kept", people: ["s1"] }],
  ])("of %s", async (kind, text, warning) => {
    const pins = "person,item\ns1,Art\ns2,Law";
    const lists = await listsOf(["roster", ROSTER], ["items", "item,capacity\nArt,2\nLaw,2"], ["pins", pins]);
    expect((await lists.paste(kind, text)).warnings).toMatchObject([warning]);
  });
});

describe("a large upload", () => {
  it("is held to its source's limit on people, and logs many bans as one entry", async () => {
    const ids = Array.from({ length: 40 }, (_, at) => `p${at}`);
    const lists = await listsOf(["roster", ["id", ...ids]], ["items", ["item", ...ids]]);
    const source = { text: ROSTER.join("\n"), limits: { people: 3 } };
    expect(await lists.issues("roster", "", { source })).toMatchObject([{ code: "file-over-limit", limit: 3 }]);
    const bans = ids.flatMap((person) => ids.map((item) => `${person},${item}`));
    expect((await lists.read("bans", ["person,item", ...bans])).revision.log).toMatchObject([{ count: 1600 }]);
  });
});

describe("tags and priority", () => {
  it("are imported, kept by a list without them, and cleared by a blank", async () => {
    const lists = await listsOf(["roster", "id,tags,priority\ns1,Law; Year 2,1\ns2,Art,2"], ["roster", ROSTER]);
    await lists.paste("roster", "id,tags,priority\ns2,,");
    expect(lists.people.slice(0, 2).map(standingOf)).toEqual([{ tags: ["Law", "Year 2"], priority: 1 }, {}]);
  });

  it("come from a list of those who are served first", async () => {
    const lists = await listsOf(["roster", ROSTER], ["first", "name\nBen Lind"], ["first", "id\ns3"]);
    const priorities = () => lists.people.map((person) => standingOf(person).priority);
    expect(priorities()).toEqual([undefined, 1, 1, undefined]);
    await lists.paste("first", "id\ns1", { replace: true });
    expect(priorities()).toEqual([1, undefined, undefined, undefined]);
    expect(await lists.issues("first", "id\ns77")).toMatchObject([{ code: "unknown-person" }]);
  });

  it("show who listed what they may not have, and who is left with nothing", async () => {
    const lists = await listsOf(["roster", "id,tags\ns1,Law\ns2,Art"], ["items", "item,open to\nTorts,Law\nClay,Art"]);
    const { warnings } = await lists.paste("preferences", "person,Choice 1,Choice 2\ns1,Clay,Torts\ns2,Torts,");
    expect(warnings).toMatchObject([
      { code: "listed-not-open", count: 2 },
      { code: "nothing-open", first: ["s2"] },
    ]);
  });
});
