import { describe, expect, it } from "vitest";
import { correctItemId, mergeItems } from "../../src/round/people/corrections.ts";
import { listsOf } from "./lists.ts";

const TITLES = ["Bridges", "Robots", "Tides"];
const listed = (header, titles, code) => [header, ...titles.map((title, at) => `${code(at + 1)},${title},2`)];
const CODED = listed("code,title,capacity", TITLES, (at) => `P${at}`);

async function answered(items) {
  const lists = await listsOf(["items", items], ["roster", "id\nada"]);
  lists.answer("ada", lists.plan.items.map(({ id }) => id).toReversed());
  return lists;
}

describe("a renumbered list of items", () => {
  it.each(["No", "#", "S/N", "id"])("moves no ranking, under %s", async (header) => {
    const numbered = (titles) => listed(`${header},Project,Seats`, titles, String);
    const lists = await answered(numbered(TITLES));
    expect((await lists.paste("items", numbered(["Kites", ...TITLES]))).counts).toMatchObject({ added: 1, removed: 0 });
    expect(lists.rankingOf("ada")).toEqual(TITLES.toReversed());
    await lists.paste("preferences", "person,Choice 1,Choice 2\nben,1,4");
    expect(lists.rankingOf("ben")).toEqual(["Kites", "Tides"]);
  });

  it("gives no new item a number that lists still hold, though the round has no record of its item", async () => {
    const lists = await answered(listed("No,Project,Seats", TITLES, String));
    lists.plan = { ...lists.plan, items: lists.plan.items.slice(0, 2) };
    await lists.paste("items", listed("No,Project,Seats", TITLES.with(2, "Kites"), String));
    expect(lists.rankingOf("ada")).toEqual(["3", "Robots", "Bridges"]);
  });

  it("is asked about where its codes and titles disagree", async () => {
    const lists = await answered(CODED);
    const shifted = listed("code,title,capacity", ["Bridges", "Kites", "Robots", "Tides"], (at) => `P${at}`);
    const issues = await lists.issues("items", shifted);
    const byName = ({ candidates, choices }) =>
      choices.at(candidates.findIndex(({ agrees }) => agrees.includes("name")));
    expect(issues.map(({ row }) => row)).toEqual([3, 4, 5]);
    await lists.paste("items", shifted, { options: { match: issues.map(byName) } });
    expect([lists.rankingOf("ada"), lists.plan.items.length]).toEqual([TITLES.toReversed(), 4]);
    expect((await lists.paste("items", shifted)).changes.total).toBe(0);
  });

  it("gives a removed item's id to no other, and back to itself", async () => {
    const lists = await answered(CODED);
    await lists.paste("items", CODED.slice(0, 3), { replace: true });
    await lists.paste("items", "code,title,capacity\nP3,Kites,2");
    expect(lists.rankingOf("ada")).toEqual(["P3", "Robots", "Bridges"]);
    await lists.paste("items", "title,capacity\nTides,2");
    expect(lists.rankingOf("ada")).toEqual(TITLES.toReversed());
  });
});

describe("a later list of items", () => {
  it.each(["P1 - Bridges,P2 - Robots", "Bridges (P1),Robots (P2)", "Bridges,Robots", "P1,P2"])(
    "knows %s",
    async (row) => {
      const lists = await listsOf(["preferences", `person,Choice 1,Choice 2\nada,${row}`], ["items", CODED]);
      expect(lists.plan.items).toMatchObject(TITLES.map((label, at) => ({ id: `P${at + 1}`, label, capacity: 2 })));
      expect(lists.rankingOf("ada")).toEqual(["Bridges", "Robots"]);
    },
  );

  it("corrects a title under its code, in lists and pins too", async () => {
    const lists = await answered("code,item\nA1,Brigdes\nA2,Robots");
    await lists.paste("pins", "person,item\nada,A1");
    expect((await lists.paste("items", "code,item\nA1,Bridges\nA2,Robots")).counts).toEqual({
      added: 0,
      changed: 1,
      removed: 0,
    });
    expect([lists.rankingOf("ada"), lists.plan.pins[0].item]).toEqual([["Robots", "Bridges"], "Bridges"]);
  });

  it("keeps what it has no column for, even when it replaces, and clears what it leaves blank", async () => {
    const lists = await listsOf(["items", "item,capacity,min,description,group\nArt,3,2,Paint,Ng\nLaw,1,,,"]);
    await lists.paste("items", "item,capacity\nArt,4", { replace: true });
    expect(lists.plan.items).toEqual([{ id: "Art", capacity: 4, min: 2, description: "Paint", groups: { Ng: 1 } }]);
    await lists.paste("items", "item,min,description,group\nArt,,,");
    expect([lists.plan.items, lists.plan.groups]).toEqual([[{ id: "Art", capacity: 4 }], []]);
  });

  it("says when two have one name", async () => {
    const { warnings } = await (await listsOf()).paste("items", "code,title\nP1,Robots\nP2,robots");
    expect(warnings).toMatchObject([{ code: "shared-title", shared: [{ ids: ["P1", "P2"] }] }]);
  });
});

describe("supervisors", () => {
  const LIMITS = ["groups", "group,capacity,min,email\nNg,2,1,ng@x.org\nRao,3,,\nOkafor,1,,"];
  const orders = (cell) => {
    const items = ["items", `item,supervisor\nArt,${cell}`];
    return [
      [LIMITS, items],
      [items, LIMITS],
    ];
  };

  it.each(["Ng & Rao", "Ng and Rao", "Rao/Ng", '"Ng, Rao"'].flatMap(orders))(
    "are parted: %j, %j",
    async (...uploads) => {
      const { plan } = await listsOf(...uploads);
      expect(plan.items[0].groups).toEqual({ Ng: 1, Rao: 1 });
      expect(plan.groups).toEqual([
        { id: "Ng", capacity: 2, min: 1, email: "ng@x.org" },
        { id: "Rao", capacity: 3 },
        { id: "Okafor", capacity: 1 },
      ]);
    },
  );

  it("are asked about under another title", async () => {
    const lists = await listsOf(["groups", "group,capacity\nDr Ng,1"]);
    expect(await lists.issues("items", "item,group\na,Prof Ng")).toMatchObject([{ code: "who-is-this" }]);
  });

  it.each(orders("Okafro"))("are asked about when misspelt: %j, %j", async (first, [kind, text]) => {
    const lists = await listsOf(first);
    const [{ choices }] = await lists.issues(kind, text);
    const { revision } = await lists.read(kind, text, { options: { match: choices[1] } });
    expect(revision.plan.groups).toHaveLength(4);
    await lists.paste(kind, text, { options: { match: choices[0] } });
    expect([lists.plan.items[0].groups, lists.plan.groups.length]).toEqual([{ Okafor: 1 }, 3]);
  });

  it("are one with and without a title, and two under different numbers or letters", async () => {
    const { plan } = await listsOf(
      ["groups", "group,capacity\nDr Ng,1\nLab 1,1\nRoom A,1"],
      ["items", "item,group\na,Ng\nc,Lab 2\nd,Room B\ne,Health & Safety"],
    );
    expect(plan.items.flatMap(({ groups }) => Object.keys(groups))).toEqual([
      "Dr Ng",

      "Lab 2",
      "Room B",
      "Health & Safety",
    ]);
  });
});

describe("by hand", () => {
  it("two items become one, at the better place on each list", async () => {
    const lists = await answered(CODED);
    const answers = [{ more: ["P3", "P2"], than: ["P2", "P1"] }];
    lists.people = [{ ...lists.people[0], statement: JSON.stringify({ ranking: ["P3", "P2", "P1"], answers }) }];
    lists.take(mergeItems(lists, "P1", "P3"));
    expect(JSON.parse(lists.people[0].statement)).toEqual({ ranking: ["P1", "P2"], answers: [] });
    expect((await lists.paste("items", "title,capacity\nTides,2")).counts.added).toBe(0);
  });

  it("an item takes no id that another has or had", async () => {
    const lists = await answered(CODED);
    lists.take(correctItemId(lists, "P1", "Q1"));
    for (const id of ["P1", "P3"]) expect(() => correctItemId(lists, "P2", id)).toThrow(/another item/);
    expect(lists.rankingOf("ada")).toEqual(TITLES.toReversed());
  });
});
