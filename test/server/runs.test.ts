import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { keener } from "../support/cli.ts";
import { LONG } from "../support/scale.ts";
import {
  answer,
  describeOnBoth,
  dump,
  itemsByPerson,
  oneRound,
  publish,
  run,
  TABLES,
  temporaryFolder,
} from "./support.ts";

const view = ({ client }) => client.get("/participant");

async function expectReproduced(owner, path, { number }) {
  const file = join(temporaryFolder(), "problem.json");
  writeFileSync(file, (await owner.call("GET", `${path}/runs/${number}/files/problem.json`)).bytes);
  const { stdout, stderr } = keener(["allocate", file, "--json"]);
  expect(JSON.parse(stdout || "null"), stderr).toEqual(await owner.get(`${path}/runs/${number}/files/result.json`));
  return JSON.parse(stdout);
}

function filesIn(folder) {
  return readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "latin1"))
    .join();
}

describeOnBoth("runs", (newStorage) => {
  it("gives a draft with its verdict, the comparison and its files", async () => {
    const { owner, path, person } = await oneRound(await newStorage());
    expect((await owner.call("POST", `${path}/runs`)).code).toBe("conflict");
    await answer(person.ann, ["a", "b", "c"], ["first"]);
    await answer(person.bob, ["a", "b", "c"], ["second"]);
    await answer(person.cy, ["c", "a", "b"]);
    const { draft } = await run(owner, path, {});
    expect(draft.verdict).toMatch(/^Proved intensity-efficient/);
    expect(draft.figures).toMatchObject({ inversions: 0, choices: [2, 1], placed: 3, unplaced: 0 });
    expect(draft.comparison.rules.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["efficient", "borda"]));
    expect(draft.comparison.refused.map(({ rule }) => rule)).toContain("utilitarian");
    expect((await owner.call("POST", `${path}/runs/1/publish`)).code).toBe("conflict");

    expect(await owner.get(`${path}/runs/1/files/report.html`)).toMatch(/<h1>Seminars<\/h1>.*Name-ann/s);
    expect(await owner.get(`${path}/runs/1/files/result.csv`)).toContain("Name-bob");
    expect((await owner.get(`${path}/runs/1/files/result.xlsx`)).slice(0, 2)).toBe("PK");
  });

  it("tells each person their own state and reasons, naming nobody else", async () => {
    const people = ["ann", "bob", "cy", "dee", "eve"];
    const { owner, path, person } = await oneRound(await newStorage(), { items: ["x", "y"], people });
    for (const id of ["ann", "bob", "cy", "eve"]) await answer(person[id], ["x", "y"]);
    await owner.patch(person.eve.path, { withdrawn: true });
    await owner.post(`${path}/close`);
    const seats = itemsByPerson(await run(owner, path));
    expect(await view(person.ann)).toMatchObject({ state: "waiting", outcome: null });
    await owner.post(`${path}/runs/1/publish`);

    const on = (item) => person[people.find((id) => seats[id] === item)];
    const missed = (...items) => items.map((item) => ({ item, reason: expect.stringMatching(/\w+ \w+/) }));
    expect(await view(on("x"))).toMatchObject({ state: "placed", outcome: { choice: 1, missed: [], certified: true } });
    expect(await view(on("y"))).toMatchObject({ state: "placed", outcome: { item: { id: "y" }, missed: missed("x") } });
    expect(await view(on(null))).toMatchObject({ state: "no-seat", outcome: { item: null, missed: missed("x", "y") } });
    expect([(await view(person.dee)).state, (await view(person.eve)).state]).toEqual(["no-answer", "withdrawn"]);
    expect((await view(on("y"))).outcome).toMatchObject(await owner.get(`${path}/runs/1/outcomes/${on("y").key}`));
    for (const id of people) {
      expect(JSON.stringify(await view(person[id])).match(/\b(ann|bob|cy|dee|eve)\b/g)).toEqual([id]);
    }
  });

  it("shows what a pin costs, and which constraints clash", async () => {
    const { owner, path, person } = await oneRound(await newStorage());
    await answer(person.ann, ["a", "b", "c"]);
    await answer(person.bob, ["b", "a", "c"]);
    await answer(person.cy, ["c", "b", "a"]);
    await run(owner, path);
    const pins = [{ person: "ann", item: "b" }];
    await owner.patch(path, { pins });
    const pinned = await run(owner, path);
    expect(pinned.difference).toMatchObject({ against: 1, before: { choices: [3] }, betterOff: 0, worseOff: 2 });
    expect(pinned.difference.moves[0]).toMatchObject({
      from: { item: "a" },
      to: { person: "ann", item: "b", pinned: true },
    });

    await owner.patch(path, { pins: [...pins, { person: "cy", item: "b" }] });
    const clash = await run(owner, path);
    expect(clash).toMatchObject({ status: "failed", draft: null });
    for (const name of ["ann", "cy"]) expect(JSON.stringify(clash.issues)).toContain(name);
    await owner.post(`${path}/close`);
    expect((await owner.call("POST", `${path}/runs/3/publish`)).code).toBe("conflict");
    expect((await owner.call("POST", `${path}/runs/2/publish`)).code).toBe("needs-confirmation");
    expect((await owner.post(`${path}/runs/2/publish`, { confirm: true })).publication.run).toBe(2);
  });

  it("makes a late change with the fewest moves, which participants see only once it is published", async () => {
    const { owner, path, person } = await oneRound(await newStorage(), { listLength: 2, items: ["a", "b", "c", "d"] });
    await answer(person.ann, ["a", "c"]);
    await answer(person.bob, ["b", "d"]);
    await publish(owner, path);
    await owner.patch(person.cy.path, { exempt: true });
    await owner.post(`${path}/open`);
    expect(await view(person.ann)).toMatchObject({ state: "placed", canAnswer: true });
    await answer(person.cy, ["a"]);
    await owner.post(`${path}/close`);
    expect(await owner.get(`${path}/runs`)).toMatchObject([{ published: true, outdated: true }]);

    expect((await owner.call("POST", `${path}/runs`, { rule: "random-priority", fewestMovesFrom: 1 })).code).toBe(
      "invalid",
    );
    expect(itemsByPerson(await run(owner, path, { fewestMovesFrom: 1 }))).toEqual({ ann: "c", bob: "b", cy: "a" });
    expect([(await view(person.ann)).outcome.item.id, (await view(person.cy)).state]).toEqual(["a", "waiting"]);
    await owner.post(`${path}/runs/2/publish`);
    expect([(await view(person.ann)).outcome.item.id, (await view(person.cy)).state]).toEqual(["c", "placed"]);
    const log = (await owner.get(`${path}/log`)).map(({ message }) => message);
    expect(log.slice(0, 5)).toEqual([
      "Published draft 2.",
      "Draft 2 finished.",
      "Started draft 2 by the rule efficient, with the fewest moves from draft 1.",
      "Closed the round.",
      "Reopened the round.",
    ]);
  });

  it("exports a problem file from which the command gives the same result, late changes too", LONG, async () => {
    const ids = ["a", "b", "c", "d", "e"];
    const items = ids.map((id, index) => ({ id, capacity: 4, min: 1, ...(index < 2 && { groups: { lab: 1 } }) }));
    const people = Array.from({ length: 16 }, (_, index) => `p${index}`);
    const { owner, path, person } = await oneRound(await newStorage(), {
      items,
      people,
      groups: [{ id: "lab", capacity: 6 }],
      pins: [{ person: "p15", item: "e" }],
      bans: [{ person: "p14", item: "a" }],
      seatUnanswered: true,
    });
    const random = createRandom("reproduce");
    const replies = () => random.shuffle(["first", "second", "same", "skip"]).slice(1);
    for (const id of people.slice(0, 13)) await answer(person[id], ["a", ...random.shuffle(ids.slice(1))], replies());
    const first = await publish(owner, path);
    const { assignment, unanswered, seed } = await expectReproduced(owner, path, first);
    expect(Object.fromEntries([...assignment, ...unanswered].map(({ person, item }) => [person, item]))).toEqual(
      itemsByPerson(first),
    );
    expect(seed).toBe((await owner.get(path)).seed);
    expect(await view(person.p14)).toMatchObject({ state: "placed", outcome: { choice: null, certified: false } });

    await owner.patch(person.p0.path, { withdrawn: true });
    await owner.patch(path, { items: items.with(0, { ...items[0], capacity: 1 }) });
    const late = await run(owner, path, { fewestMovesFrom: 1, compare: false });
    expect(late.difference.removed).toEqual(["p0"]);
    expect((await expectReproduced(owner, path, late)).changes.moves).toHaveLength(late.difference.moves.length);
    await expectReproduced(owner, path, first);
  });

  it("leaves nothing of a deleted person or round, in the tables or on disk", async () => {
    const storage = await newStorage();
    const gone = "zebedee";
    const { server, owner, path, person } = await oneRound(storage, { people: ["ann", "bob", gone] });
    for (const each of Object.values(person)) await answer(each, ["a", "b", "c"], ["first"]);
    await owner.patch(path, { pins: ["ann", gone].map((id) => ({ person: id, item: "a" })) });
    expect((await run(owner, path)).status).toBe("failed");
    await owner.patch(path, { pins: [{ person: gone, item: "a" }] });
    await run(owner, path, { rule: "borda" });
    await publish(owner, path);
    await owner.patch(person[gone].path, { withdrawn: true });
    const without = await run(owner, path, { fewestMovesFrom: 3 });
    const { outcome } = await view(person.ann);
    const everything = async () => (await dump(server.database, TABLES)) + filesIn(storage.data);
    expect(await everything()).toContain(gone);

    await owner.delete(person[gone].path);
    for (const trace of [gone, person[gone].key, person[gone].link.slice(-40)])
      expect((await everything()).match(new RegExp(`.{0,80}${trace}.{0,80}`, "gs"))).toBeNull();
    expect((await view(person.ann)).outcome).toEqual(outcome);
    expect((await owner.get(`${path}/runs`)).map(({ redacted }) => redacted)).toEqual([false, true, true, true]);
    expect((await owner.call("GET", `${path}/runs/3/files/problem.json`)).code).toBe("conflict");
    expect(await owner.get(`${path}/runs/3/files/result.csv`)).toContain("Name-ann");
    await expectReproduced(owner, path, without);

    await owner.delete(path);
    expect(await dump(server.database, ["rounds", "members", "people", "runs", "seats", "log"])).toBe("");
    expect(/Name-ann|Seminars/.test(await everything())).toBe(false);
    expect((await person.ann.client.call("GET", "/participant")).code).toBe("bad-link");
  });
});
