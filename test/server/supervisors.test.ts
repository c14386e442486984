import { expect, it } from "vitest";
import { answer, describeOnBoth, holderOf, itemsByPerson, publish, sharedRounds } from "./support.ts";

const ALL_STAGES = { supervisorsPropose: true, supervisorsReview: true, supervisorsSeeResult: true };
const KITES = { label: "Kites", description: "", capacity: 2, openTo: [] };
/** All that is the second supervisor's alone holds the word "secret". */
const PLAN = {
  groups: [
    { id: "Ng", capacity: 3 },
    { id: "Secret Rao", capacity: 3, email: "secret@example.org" },
  ],
  items: [
    { id: "a", capacity: 1, groups: { Ng: 1 } },
    { id: "both", capacity: 1, groups: { Ng: 0.5, "Secret Rao": 0.5 } },
    { id: "secret-item", capacity: 2, groups: { "Secret Rao": 1 } },
  ],
};

async function linksOf(owner, path) {
  const { links } = await owner.get(`${path}/supervisors`);
  return links.map(({ link }) => holderOf(owner.url, link));
}

describeOnBoth("a supervisor's link", (newStorage) => {
  const round = sharedRounds(newStorage);

  async function preparing(settings = ALL_STAGES) {
    const { owner } = await round();
    const path = `/rounds/${(await owner.post("/rounds", { title: "Projects" })).id}`;
    await owner.patch(path, { ...PLAN, ...settings });
    const [ng, rao] = await linksOf(owner, path);
    const waiting = async () => (await owner.get(`${path}/supervisors`)).proposals.map(({ id }) => id);
    const decide = (body) => owner.call("POST", `${path}/supervisors/decisions`, body);
    return { owner, path, ng, rao, waiting, decide };
  }

  async function closed(settings = ALL_STAGES) {
    const { owner, path, person } = await round({
      ...PLAN,
      ...settings,
      freeLists: true,
      people: ["zoe", "ann", "secret1"],
    });
    await answer(person.zoe, ["a", "both"]);
    await answer(person.ann, ["secret-item", "both", "a"]);
    await answer(person.secret1, ["secret-item"]);
    const [ng, rao] = await linksOf(owner, path);
    const decline = (by, who, item, declined = true) =>
      by.call("PUT", "/supervisor/decline", { person: person[who].key, item, declined });
    expect((await decline(ng, "zoe", "a")).code).toBe("closed");
    await owner.post(`${path}/close`);
    return { owner, path, person, ng, rao, decline };
  }

  it("changes nothing until the coordinator accepts, and then only what the supervisor touched", async () => {
    const { owner, path, ng, waiting, decide } = await preparing();
    await ng.post("/supervisor/proposals", KITES);
    await ng.post("/supervisor/proposals", {
      item: "a",
      label: "a",
      description: "New words",
      capacity: 1,
      openTo: [],
    });
    expect((await ng.call("POST", "/supervisor/proposals", KITES)).json.error.message).toMatch(
      /called "Kites" already/,
    );
    expect((await owner.get(path)).items).toEqual(PLAN.items);

    await owner.patch(path, { items: PLAN.items.with(0, { ...PLAN.items[0], capacity: 5 }) });
    expect((await decide({ accept: await waiting() })).status).toBe(200);
    const { items } = await owner.get(path);
    expect([items[0], items[3]]).toEqual([
      { id: "a", capacity: 5, description: "New words", groups: { Ng: 1 } },
      { id: "Kites", label: "Kites", capacity: 2, groups: { Ng: 1 } },
    ]);
    expect((await ng.get("/supervisor")).proposing.proposals).toEqual([]);
    expect((await owner.get(`${path}/log`)).map(({ by }) => by)).toContain("Ng (supervisor)");
  });

  it("accepts no proposal that was edited unseen, asks about a second use of a title, and ends on opening", async () => {
    const { owner, path, ng, rao, waiting, decide } = await preparing();
    await ng.post("/supervisor/proposals", KITES);
    const [seen] = await waiting();
    await ng.post("/supervisor/proposals", { ...KITES, capacity: 9, replaces: seen });
    expect((await decide({ accept: [seen] })).code).toBe("stale");
    await decide({ reject: await waiting() });
    expect((await ng.get("/supervisor")).proposing.proposals).toMatchObject([{ isRejected: true }]);

    await rao.post("/supervisor/proposals", KITES);
    expect((await decide({ accept: await waiting() })).code).toBe("needs-confirmation");
    await decide({ accept: await waiting(), confirm: true });
    expect(new Set((await owner.get(path)).items.map(({ id }) => id)).size).toBe(5);
    await owner.post(`${path}/people`, { id: "ann" });
    await owner.post(`${path}/open`);
    expect((await ng.call("POST", "/supervisor/proposals", { ...KITES, label: "Late" })).code).toBe("closed");
  });

  it("does nothing that the coordinator has not turned on", async () => {
    const early = await preparing({});
    expect((await early.ng.call("POST", "/supervisor/proposals", KITES)).code).toBe("closed");
    const { owner, path, ng, decline } = await closed({});
    expect((await decline(ng, "zoe", "a")).code).toBe("closed");
    const before = await ng.get("/supervisor");
    await publish(owner, path);
    for (const view of [before, await ng.get("/supervisor")]) {
      expect(view).toMatchObject({ proposing: null, applicants: null, students: null });
    }
  });

  it("shows who listed a project the same however highly, and makes a decline a ban that can be undone", async () => {
    const { owner, path, person, ng, decline } = await closed();
    const { applicants } = await ng.get("/supervisor");
    expect(applicants.map(({ people }) => people.map(({ id }) => id).join())).toEqual(["ann,zoe", "ann,zoe"]);
    await owner.put(`${person.ann.path}/answer`, { ranking: ["a", "both"] });
    expect((await ng.get("/supervisor")).applicants).toEqual(applicants);

    for (const declined of [true, true, false, true]) await decline(ng, "ann", "both", declined);
    await decline(ng, "zoe", "a");
    await owner.patch(person.zoe.path, { id: "z1" });
    await owner.post(`${path}/items/id`, { item: "a", id: "a1" });
    expect((await owner.get(path)).bans).toEqual([
      { person: "ann", item: "both" },
      { person: "z1", item: "a1" },
    ]);
    await owner.patch(path, { bans: [{ person: "z1", item: "a1" }] });
    const { declines } = await owner.get(`${path}/supervisors`);
    expect(declines.map(({ item, stands }) => `${item} ${stands}`).sort()).toEqual(["a1 true", "both false"]);
    expect((await decline(ng, "ann", "both")).code).toBe("conflict");

    expect(itemsByPerson(await publish(owner, path))).toMatchObject({ ann: "a1", z1: "both" });
    expect(JSON.stringify(await owner.get(`${person.zoe.path}/view`))).toContain("or its supervisor barred you");
    expect((await decline(ng, "ann", "a1")).code).toBe("closed");
    expect((await ng.get("/supervisor")).students).toEqual([
      { item: "a1", people: [{ id: "ann", name: "Name-ann", email: "ann@example.org" }] },
      { item: "both", people: [{ id: "z1", name: "Name-zoe", email: "zoe@example.org" }] },
    ]);
    await owner.delete(person.zoe.path);
    expect(JSON.stringify([await ng.get("/supervisor"), await owner.get(`${path}/supervisors`)])).not.toContain(
      person.zoe.key,
    );
  });

  it("shows and changes nothing of another supervisor's, at any stage", async () => {
    const early = await preparing();
    await early.rao.post("/supervisor/proposals", { ...KITES, label: "Secret plan" });
    await early.rao.post("/supervisor/proposals", { ...KITES, item: "both", label: "Secret title" });
    const theirs = await early.waiting();
    const refused = [
      await early.ng.call("DELETE", `/supervisor/proposals/${theirs[0]}`),
      await early.ng.call("POST", "/supervisor/proposals", { ...KITES, replaces: theirs[0] }),
      await early.ng.call("POST", "/supervisor/proposals", { ...KITES, item: "secret-item" }),
    ];
    const shown = [await early.ng.post("/supervisor/proposals", { ...KITES, item: "both" })];
    expect(await early.waiting()).toEqual(expect.arrayContaining(theirs));

    const { owner, path, ng, rao, decline } = await closed();
    await decline(rao, "ann", "both");
    refused.push(
      await decline(ng, "ann", "secret-item"),
      await decline(ng, "secret1", "a"),
      await decline(ng, "ann", "both", false),
    );
    expect((await owner.get(path)).bans).toEqual([{ person: "ann", item: "both" }]);
    shown.push(await ng.get("/supervisor"));
    await publish(owner, path);
    shown.push(await ng.get("/supervisor"));
    expect(refused.map(({ status }) => status)).toEqual([404, 409, 404, 404, 404, 404]);
    expect(JSON.stringify([shown, refused.map(({ text }) => text)])).not.toMatch(/secret/i);
  });

  it("stops working when it is replaced, and when its supervisor is removed", async () => {
    const { owner, path, ng, rao } = await preparing();
    await owner.post(`${path}/supervisors/link`, { group: "Ng" });
    expect((await ng.call("GET", "/supervisor")).code).toBe("bad-link");
    expect((await (await linksOf(owner, path))[0].get("/supervisor")).name).toBe("Ng");
    expect((await rao.call("GET", "/participant")).code).toBe("bad-link");
    await owner.patch(path, { items: [], groups: [] });
    await owner.patch(path, PLAN);
    expect((await rao.call("GET", "/supervisor")).code).toBe("bad-link");
  });
});
