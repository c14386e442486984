import { describe, expect, it } from "vitest";
import { writeWorkbook } from "../../src/formats/write/table.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { restrict } from "../../src/round/answers/statement.ts";
import { toDeadline } from "../../src/round/deadline.ts";
import { RULE_NAMES } from "../../src/rules/table.ts";
import { answer, describeOnBoth, itemsByPerson, oneRound, openRound, publish, run, serve } from "./support.ts";

async function emptyRound(storage) {
  const owner = await (await serve(storage)).coordinator();
  const path = `/rounds/${(await owner.post("/rounds", { title: "Projects" })).id}`;
  return {
    owner,
    path,
    paste: (kind, text, rest) => owner.post(`${path}/imports`, { kind, source: { text }, ...rest }),
  };
}

describeOnBoth("a round", (newStorage) => {
  it("starts with the defaults and a seed that cannot be changed", async () => {
    const { owner, path } = await emptyRound(await newStorage());
    const round = await owner.get(path);
    expect(round).toMatchObject({
      phase: "preparing",
      rule: "efficient",
      questions: 5,
      freeLists: false,
      linksAreLocal: true,
    });
    expect((await owner.call("PATCH", path, { seed: "mine" })).code).toBe("invalid");
    expect((await owner.post("/rounds", { title: "Other" })).seed).not.toBe(round.seed);
    expect((await owner.get("/rounds")).map(({ title }) => title)).toEqual(["Other", "Projects"]);
    expect((await owner.get("/rules")).map(({ summary }) => summary.length > 20)).toEqual(RULE_NAMES.map(() => true));

    expect((await owner.patch(path, { questions: 3, revision: round.revision })).seed).toBe(round.seed);
    expect((await owner.call("PATCH", path, { questions: 4, revision: round.revision })).code).toBe("stale");
  });

  it("refuses a bad plan with every error at once", async () => {
    const { owner, path } = await oneRound(await newStorage());
    const items = [{ id: "a", capacity: -1 }, { id: "b", groups: { lab: 1 } }, { id: "b" }, { id: "c" }];
    const { json } = await owner.call("PATCH", path, { items, pins: [{ person: "anne", item: "a" }] });
    expect(json.error.issues).toHaveLength(4);
    expect(json.error.issues.at(-1).suggestion).toBe("ann");
    const pin = { person: "ann", item: "a" };
    expect((await owner.call("PATCH", path, { pins: [pin], bans: [pin] })).text).toMatch(/both pinned to and banned/);
    expect((await owner.call("PATCH", path, { pins: [pin, { ...pin, item: "b" }] })).text).toMatch(/pinned to both/);
  });

  it("previews an upload without applying it, with every error at once", async () => {
    const { owner, path, paste } = await emptyRound(await newStorage());
    const preview = (text) => owner.post(`${path}/imports/preview`, { kind: "items", source: { text } });
    const bad = "item,capacity\nArt,many\nLaw,-2\nOak,3\n";
    expect((await preview(bad)).issues.map(({ row }) => row)).toEqual([2, 3]);
    await expect(paste("items", bad)).rejects.toThrow(/400/);
    expect(await preview("item\tcapacity\nArt\t2\nLaw\t1\n")).toMatchObject({
      issues: [],
      table: {
        columns: ["Item", "Seats"],
        rows: [
          ["Art", "2"],
          ["Law", "1"],
        ],
        total: 2,
      },
      counts: { added: 2, changed: 0, removed: 0 },
    });
    expect((await owner.get(path)).items).toEqual([]);
  });

  it("merges uploads of items, limits, pins and bans into what is there", async () => {
    const { owner, path, paste } = await emptyRound(await newStorage());
    const workbook = await writeWorkbook([
      {
        name: "People",
        rows: [
          ["id", "name"],
          ["007", "Zoë"],
          ["__proto__", "Pat"],
        ],
      },
    ]);
    await owner.post(`${path}/imports`, {
      kind: "roster",
      source: { name: "r.xlsx", base64: Buffer.from(workbook).toString("base64") },
    });
    expect((await paste("items", "item,capacity,supervisor\nArt,2,Kim\nLaw,1,Kim\n")).notes.join()).toMatch(
      /No limit.*Kim/,
    );
    await paste("items", "item,capacity\nLaw,4\n");
    await paste("groups", "group,capacity\nKim,2\n");
    await paste("pins", "person,item\nZoë,art\n");
    await paste("bans", "person,item\n__proto__,Law\n");
    expect(await owner.get(path)).toMatchObject({
      items: [
        { id: "Art", capacity: 2 },
        { id: "Law", capacity: 4, groups: { Kim: 1 } },
      ],
      groups: [{ id: "Kim", capacity: 2 }],
      pins: [{ person: "007", item: "Art" }],
      bans: [{ person: "__proto__", item: "Law" }],
    });
    await expect(paste("pins", "person,item\nnobody,Art\n")).rejects.toThrow(/400/);
  });

  it("keeps links and answers through a new roster, and withdraws those it leaves out", async () => {
    const { owner, path, person } = await oneRound(await newStorage());
    await answer(person.bob, ["a", "b", "c"]);
    const request = { kind: "roster", source: { text: "id,name\nann,Ann Lee\ncy,\ndee,Dee\n" }, replace: true };
    expect((await owner.call("POST", `${path}/imports`, request)).json.error.issues).toEqual([
      { code: "people-affected", how: "withdrawn", people: ["bob"], message: '1 person will be withdrawn: "bob".' },
    ]);
    expect((await owner.post(`${path}/imports`, { ...request, confirm: true })).counts).toEqual({
      added: 1,
      changed: 1,
      removed: 1,
    });
    expect(await owner.get(`${path}/people`)).toMatchObject([
      { id: "ann", name: "Ann Lee", email: "ann@example.org", link: person.ann.link },
      { id: "bob", withdrawn: true, answeredBy: "self" },
      { id: "cy", name: "Name-cy", withdrawn: false },
      { id: "dee" },
    ]);
  });

  it("allocates finished preferences, asking for the option that it cannot guess", async () => {
    const { owner, path, paste } = await emptyRound(await newStorage());
    const text = "id,Art,Law,Oak\np,9,8.5,1\nq,9,2,1\nr,1,2,9\n";
    const { issues } = await owner.post(`${path}/imports/preview`, { kind: "preferences", source: { text } });
    expect(issues[0].option).toBe("values");
    await paste("preferences", text, { options: { values: "ratings" } });
    expect(itemsByPerson(await publish(owner, path))).toEqual({ p: "Law", q: "Art", r: "Oak" });
    const [p] = await owner.get(`${path}/people`);
    expect((await owner.get(`${path}/people/${p.key}/view`)).answer).toMatchObject({
      ranking: ["Art", "Law", "Oak"],
      question: null,
    });
  });

  it("fits uploaded preferences to the round's items and people, and asks before replacing an answer", async () => {
    const { owner, path, person } = await oneRound(await newStorage());
    await answer(person.ann, ["a", "b", "c"]);
    const { items } = await owner.get(path);
    const text = "email,Choice 1,Choice 2\nann@example.org,b,a\nbob@example.org,c,a\n";
    const request = { kind: "preferences", source: { text } };
    expect((await owner.call("POST", `${path}/imports`, request)).text).toMatch(/saved answer replaced/);
    await owner.post(`${path}/imports`, { ...request, confirm: true });
    expect(itemsByPerson(await run(owner, path))).toEqual({ ann: "b", bob: "c", cy: null });
    expect((await owner.get(path)).items).toEqual(items);
  });

  it("recognises items, limits and people that a later file names in another way", async () => {
    const { owner, path, paste } = await emptyRound(await newStorage());
    await paste("preferences", "email,Choice 1,Choice 2\nann@example.org,A1,A2\nbob@example.org,A1,oak\n");
    await paste("items", "code,item,capacity,group\nA1,Art,2,Kim\nA2,Law,1,Kim\nA3,Oak,1,\nA4,Sea,1,\n");
    await paste("groups", "group,capacity\nKIM,2\n");
    await paste("roster", "id,name,email\n1,Ann Lee,Ann@example.org\n2,Cy,cy@example.org\n");
    const { items, groups } = await owner.get(path);
    expect(items.map(({ id, label, capacity }) => [id, label, capacity])).toEqual([
      ["A1", "Art", 2],
      ["A2", "Law", 1],
      ["oak", undefined, 1],
      ["Sea", undefined, 1],
    ]);
    expect(groups).toEqual([{ id: "Kim", capacity: 2 }]);
    expect(await owner.get(`${path}/people`)).toMatchObject([
      { id: "ann@example.org", name: "Ann Lee", answeredBy: "upload" },
      { id: "bob@example.org", email: "bob@example.org" },
      { id: "2", answeredBy: null },
    ]);
  });

  it("keeps apart those that only share a title or an address, and says who is left with one seat", async () => {
    const { paste } = await emptyRound(await newStorage());
    await paste("items", "item,label\nP1,Robots\n");
    const { counts, notes } = await paste("items", "item,label,capacity\nP2,Robots,3\n");
    expect([counts.added, notes]).toEqual([
      1,
      [expect.stringMatching(/"P1", which will have 1 each/), expect.stringMatching(/same name.*"Robots"/)],
    ]);
    await paste("roster", "id,email\nann,home@example.org\n");
    expect((await paste("roster", "id,email\nbob,home@example.org\n")).counts.added).toBe(1);
  });

  it("takes addresses from an export, and from a mail program's line of recipients", async () => {
    const { owner, path, paste } = await emptyRound(await newStorage());
    await paste("preferences", "Username,Email address,Choice 1,Choice 2\ns1,ann@example.org,Art,Law\n");
    await paste("roster", '"Lee, Bob" <bob@example.org>; Cy Rao <cy@example.org>, dee@example.org;');
    expect((await owner.get(`${path}/people`)).map(({ name, email }) => [name, email])).toEqual([
      ["", "ann@example.org"],
      ["Lee, Bob", "bob@example.org"],
      ["Cy Rao", "cy@example.org"],
      ["", "dee@example.org"],
    ]);
  });

  it("allocates the equal share of seats that it shows, and keeps it once published", async () => {
    const plan = { items: [{ id: "a" }, { id: "b" }], people: ["ann", "bob", "cy"] };
    const { owner, path, person } = await oneRound(await newStorage(), plan);
    for (const id of ["ann", "bob"]) await answer(person[id], ["a", "b"]);
    expect((await owner.get(`${path}/demand`)).map(({ seats }) => seats)).toEqual([2, 2]);
    expect(itemsByPerson(await publish(owner, path))).toEqual({ ann: "a", bob: "a", cy: null });
    expect((await owner.get(`${path}/runs/1`)).outdated).toBe(false);
    await owner.patch(person.cy.path, { withdrawn: true });
    expect(itemsByPerson(await run(owner, path, { fewestMovesFrom: 1 }))).toEqual({ ann: "a", bob: "a" });
  });

  it("shows demand, and writes links for mail merge in which text stays text", async () => {
    const owner = await (await serve(await newStorage(), { publicUrl: "http://example.org/seminars" })).coordinator();
    const { path, person } = await openRound(owner, {
      listLength: 2,
      people: ["ann", "bob", "cy", "dee"],
      title: 'Été "26"\\/',
    });
    await answer(person.ann, ["a", "b"]);
    await answer(person.bob, ["a", "c"]);
    await owner.patch(person.cy.path, { name: "=1+1" });
    await owner.patch(person.dee.path, { withdrawn: true });
    expect((await owner.get(path)).linksAreLocal).toBe(false);
    expect(
      (await owner.get(`${path}/demand`)).map(({ item, seats, first, listed }) => [item, seats, first, listed]),
    ).toEqual([
      ["a", 1, 2, 2],
      ["b", 1, 0, 1],
      ["c", 1, 0, 1],
    ]);

    expect((await owner.get(`${path}/links.csv`)).match(/http:\/\/example.org\/seminars\/p#\w{40}/g)).toHaveLength(3);
    const { text, headers } = await owner.call("GET", `${path}/links.csv?only=unanswered`);
    expect(text.trim().split(/\r?\n/).slice(1)).toEqual([expect.stringMatching(/^cy,"?'=1\+1"?,cy@example.org,http/)]);
    expect(headers.get("content-disposition")).toBe(
      `attachment; filename="_t_-26-reminder-links.csv"; filename*=UTF-8''%C3%A9t%C3%A9-26-reminder-links.csv`,
    );
    expect((await owner.get(`${path}/links.xlsx`)).slice(0, 2)).toBe("PK");
  });
});

describe("a deadline", () => {
  it.each([
    ["2030-01-15T17:00", "Europe/London", "2030-01-15T17:00"],
    ["2030-07-15T17:00", "Europe/London", "2030-07-15T16:00"],
    ["2030-07-15T17:00", "Asia/Kathmandu", "2030-07-15T11:15"],
    ["2030-01-15T23:59", "America/St_Johns", "2030-01-16T03:29"],
    ["2030-10-27T02:30", "Europe/Paris", "2030-10-27T01:30"],
    ["2030-03-31T03:00", "Europe/Paris", "2030-03-31T01:00"],
  ])("of %s in %s is %s in UTC", (local, timeZone, utc) => {
    expect(toDeadline({ local, timeZone }).at).toBe(`${utc}:00.000Z`);
  });

  it.each([
    ["2030-03-31T02:30", "Europe/Paris", /skip that time/],
    ["2030-02-30T12:00", "UTC", /date and time/],
    ["Friday", "UTC", /date and time/],
    ["2030-01-15T17:00", "Europe/Atlantis", /no time zone/],
  ])("of %s in %s is refused", (local, timeZone, cause) => {
    expect(() => toDeadline({ local, timeZone })).toThrow(cause);
  });
});

describe("a statement without an item", () => {
  const withoutB = (statement) => restrict(statement, (item) => item !== "b");

  it("keeps what was said of its level through an item tied with it", () => {
    const answers = [{ more: ["a", "b"], than: ["b", "d"] }];
    expect(withoutB({ ranking: ["a", ["b", "c"], "d"], answers })).toEqual({
      ranking: ["a", "c", "d"],
      answers: [{ more: ["a", "c"], than: ["c", "d"] }],
    });
  });

  it("keeps the order of the other gaps", () => {
    const gaps = [
      ["a", "d"],
      ["b", "d"],
      ["c", "d"],
      ["a", "c"],
      [
        ["a", "b"],
        ["b", "c"],
      ],
    ];
    const { relation } = readPreference(withoutB({ ranking: ["a", "b", "c", "d"], gaps }));
    expect([relation.denseRank(0, 1), relation.denseRank(1, 2), relation.denseRank(0, 2)]).toEqual([1, 2, 3]);
  });
});
