import { expect, it } from "vitest";
import {
  answer,
  describeOnBoth,
  dump,
  holderOf,
  itemsByPerson,
  publish,
  run,
  sharedRounds,
  TABLES,
} from "./support.ts";

describeOnBoth("who is who", (newStorage) => {
  const newRound = sharedRounds(newStorage);

  async function round(plan) {
    const made = await newRound(plan);
    const { owner, path } = made;
    const paste = (kind, text, rest) => owner.post(`${path}/imports`, { kind, source: { text }, ...rest });
    return { ...made, paste, people: () => owner.get(`${path}/people`) };
  }

  async function published() {
    const made = await round();
    await answer(made.person.ann, ["a", "b", "c"]);
    await answer(made.person.bob, ["b", "a", "c"]);
    await publish(made.owner, made.path);
    return made;
  }

  it("corrects an id in pins and published seats, and takes the former one", async () => {
    const { owner, path, person } = await published();
    await owner.patch(path, { bans: [{ person: "ann", item: "c" }] });
    expect((await owner.call("PATCH", person.ann.path, { id: "bob" })).json.error.issues[0].code).toBe(
      "person-id-taken",
    );
    expect(await owner.patch(person.ann.path, { id: "s1" })).toMatchObject({
      id: "s1",
      formerIds: ["ann"],
      link: person.ann.link,
    });
    expect(await owner.patch(path, { pins: [{ person: "ann", item: "a" }] })).toMatchObject({
      pins: [{ person: "s1" }],
      bans: [{ person: "s1" }],
    });
    const update = await run(owner, path, { fewestMovesFrom: 1, compare: false });
    expect([itemsByPerson(update).s1, update.difference]).toMatchObject(["a", { moves: [], added: [], removed: [] }]);
    expect(await owner.get(`${path}/runs/2/files/result.csv`)).toMatch(/^s1,/m);
  });

  it("swaps two ids in one upload, and swaps them back", async () => {
    const { owner, path, paste, people } = await published();
    const before = await people();
    const swapped = "id,name,email\nbob,Name-ann,ann@example.org\nann,Name-bob,bob@example.org";
    await paste("roster", swapped, { options: { match: ["person:bob=ann", "person:ann=bob"] } });
    expect(itemsByPerson(await owner.get(`${path}/runs/1`))).toMatchObject({ bob: "a", ann: "b" });
    await owner.post(`${path}/imports/undo`);
    expect(await people()).toEqual(before);
  });

  it("corrects an item's id in answers and published seats, and takes the former one", async () => {
    const { owner, path, person } = await published();
    await owner.post(`${path}/items/id`, { item: "a", id: "art" });
    expect(await person.ann.client.get("/participant")).toMatchObject({
      answer: { ranking: ["art", "b", "c"], needsReview: false },
      outcome: { item: { id: "art" } },
    });
    expect((await run(owner, path, { fewestMovesFrom: 1, compare: false })).difference.moves).toEqual([]);
    expect((await owner.put(`${person.cy.path}/answer`, { ranking: ["c", "a", "b"] })).ranking).toEqual([
      "c",
      "art",
      "b",
    ]);
    expect((await owner.post(`${path}/items/merge`, { item: "b", other: "a" })).items).toHaveLength(2);
    expect((await person.ann.client.get("/participant")).answer.ranking).toEqual(["b", "c"]);
  });

  it("merges two people, whose links both work until the link is replaced", async () => {
    const { server, owner, path, person, people } = await published();
    const clash = await owner.call("POST", `${person.ann.path}/merge`, { other: person.bob.key });
    expect(clash.json.error.issues.map(({ code }) => code)).toEqual(["merge-drops-answer", "merge-drops-seat"]);
    await owner.post(`${person.cy.path}/merge`, { other: person.ann.key });
    expect((await people()).map(({ id }) => id)).toEqual(["bob", "cy"]);
    for (const { client } of [person.ann, person.cy]) {
      expect(await client.get("/participant")).toMatchObject({ name: "Name-cy", outcome: { item: { id: "a" } } });
    }
    const { link } = await owner.post(`${person.cy.path}/link`);
    expect((await person.ann.client.call("GET", "/participant")).code).toBe("bad-link");
    expect((await holderOf(server.url, link).get("/participant")).state).toBe("placed");
    expect(itemsByPerson(await owner.get(`${path}/runs/1`))).toEqual({ bob: "b", cy: "a" });
  });

  it("undoes the last import, and leaves what has happened since", async () => {
    const { server, owner, path, person, paste, people } = await round();
    await answer(person.ann, ["a", "b", "c"]);
    const text = "person,Choice 1\nann,c\nbob,c\ndee,c\neve,c";
    await paste("preferences", text, { confirm: true });
    await answer(person.bob, ["b", "a", "c"]);
    await answer({ client: holderOf(server.url, (await people())[4].link) }, ["c", "a", "b"]);
    expect((await owner.call("POST", `${path}/imports/undo`, { at: "earlier" })).code).toBe("stale");
    expect((await owner.call("POST", `${path}/imports/undo`)).code).toBe("needs-confirmation");
    expect((await owner.post(`${path}/imports/undo`, { confirm: true })).lastImport).toBe(null);
    expect((await people()).map(({ id, answeredBy, withdrawn }) => [id, answeredBy, withdrawn])).toEqual([
      ["ann", "self", false],
      ["bob", "self", false],
      ["cy", null, false],
      ["eve", "self", true],
    ]);
    expect((await person.ann.client.get("/participant")).answer.ranking).toEqual(["a", "b", "c"]);
    expect((await owner.call("POST", `${path}/imports/undo`)).code).toBe("conflict");
  });

  it("leaves no trace of an erased person in what is kept for an undo", async () => {
    const { server, owner, path, paste, people } = await round();
    await paste("roster", "id,name,email\nx1001,Quill Vane,quill@x.org");
    await paste("roster", "id,name,email\nx1002,Quill Vane,quill@x.org");
    expect(await dump(server.database, ["last_imports"])).toMatch(/x1001/);
    await owner.delete(`${path}/people/${(await people())[3].key}`);
    expect(await dump(server.database, TABLES)).not.toMatch(/x100|quill/i);
  });

  it("stores tags and priority, which decide a draft", async () => {
    const { owner, path, person } = await round({ items: [{ id: "a", capacity: 1, openTo: ["Law"] }, "b"] });
    expect(await owner.patch(person.cy.path, { tags: ["law", "LAW"], priority: 1 })).toMatchObject({
      tags: ["LAW"],
      priority: 1,
    });
    await owner.patch(person.ann.path, { tags: ["Law"] });
    expect((await owner.call("PATCH", person.ann.path, { priority: -1 })).code).toBe("invalid");
    for (const id of ["ann", "cy"]) await answer(person[id], ["a", "b"]);
    expect(itemsByPerson(await run(owner, path))).toEqual({ ann: "b", bob: null, cy: "a" });
    expect((await owner.patch(person.cy.path, { priority: null })).priority).toBe(null);
  });

  it("takes uploads that arrive together one after the other", async () => {
    const { paste, people } = await round();
    await Promise.all(["dee", "dee", "eve", "fay"].map((id) => paste("roster", `id\n${id}`)));
    expect((await people()).map(({ id }) => id).sort()).toEqual(["ann", "bob", "cy", "dee", "eve", "fay"]);
  });
});
