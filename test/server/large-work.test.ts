import { expect, it } from "vitest";
import { BATCH_ROWS } from "../../src/server/people/writes.ts";
import { perform } from "../../src/server/tasks/all.ts";
import { takingTurns } from "../../src/server/turns.ts";
import { answer, describeOnBoth, eventually, holderOf, oneRound, run, sqliteStorage } from "./support.ts";

/** Workers on this thread, whose results pass through `after`. */
const workersThat = (after) => ({
  workers: {
    run: async (task, input) => after(task, await perform({ task, input }, () => {})),
    async close() {},
  },
});

const roster = (text) => ({ kind: "roster", source: { text } });
const rowByRow = (batches) => batches.flatMap((batch) => JSON.parse(batch).map((row) => JSON.stringify([row])));

describeOnBoth("work that is done outside the round's lock", (newStorage) => {
  it("does not delete somebody who answers while their import is being undone", async () => {
    const meanwhile = [];
    const options = workersThat(async (task, result) => {
      if (task === "undoUpload") await meanwhile.pop()?.();
      return result;
    });
    const { owner, path } = await oneRound(await newStorage(), {}, options);
    await owner.post(`${path}/imports`, roster("id\ndee\neve"));
    const { link } = (await owner.get(`${path}/people`)).find(({ id }) => id === "dee");
    meanwhile.push(() => answer({ client: holderOf(owner.url, link) }, ["a", "b", "c"]));
    await owner.post(`${path}/imports/undo`, { confirm: true });
    expect((await owner.get(`${path}/people`)).slice(3)).toMatchObject([
      { id: "dee", withdrawn: true, answeredBy: "self" },
    ]);
  });

  it("stores a long import whole, and undoes one that replaced every answer", async () => {
    const { owner } = await oneRound(await newStorage());
    const path = `/rounds/${(await owner.post("/rounds", { title: "Long" })).id}`;
    const ids = Array.from({ length: BATCH_ROWS + 1 }, (_, at) => `s${at}`);
    const bringIn = (name, choices) => {
      const text = ["id,name,choice 1,choice 2", ...ids.map((id) => `${id},${name} ${id},${choices}`)].join("\n");
      return owner.post(`${path}/imports`, { kind: "preferences", source: { text }, confirm: true });
    };
    const stored = async () => (await owner.get(`${path}/problem.json`)).people;
    const everybody = (name, ranking) => ids.map((id) => ({ id, name: `${name} ${id}`, ranking }));
    await bringIn("Old", "art,law");
    await bringIn("New", "law,art");
    expect((await stored()).map(({ ranking }) => ranking.join())).toEqual(ids.map(() => "law,art"));
    await owner.post(`${path}/imports/undo`, { confirm: true });
    expect(await stored()).toEqual(everybody("Old", ["art", "law"]));
  });

  it("stores a draft's seats in batches, and keeps none of a draft that could not be stored whole", async () => {
    const broken = [];
    const options = workersThat((task, result) =>
      task === "solve" ? { ...result, seats: [...rowByRow(result.seats), ...broken] } : result,
    );
    const { server, owner, path, person } = await oneRound(await newStorage(), {}, options);
    await answer(person.ann, ["a", "b", "c"]);
    expect((await run(owner, path)).draft.seats.map((seat) => seat.person)).toEqual(["ann", "bob", "cy"]);
    broken.push(JSON.stringify([["nobody's key", "{}", "{}"]]));
    expect(await run(owner, path)).toMatchObject({ status: "failed", issues: [{ code: "draft-not-stored" }] });
    expect(server.faults.splice(0)).toHaveLength(1);
    expect(await server.database.sql.selectFrom("seats").select("run").execute()).toEqual(Array(3).fill({ run: 1 }));
  });
});

it("reads one large upload at a time, and lets a small one pass", async () => {
  const held = [];
  const preview = { issues: [] };
  const runTask = (task, input) =>
    input.request.source.text.length < 1000
      ? perform({ task, input }, () => {})
      : new Promise((resolve) => held.push(() => resolve({ preview })));
  const workers = {
    run: (task, input) => (task === "readUpload" ? runTask(task, input) : undefined),
    async close() {},
  };
  const { owner, path } = await oneRound(await sqliteStorage(), {}, { workers });
  const large = [1, 2].map(() => owner.post(`${path}/imports/preview`, roster("x".repeat(2 ** 20 + 1))));
  await eventually(() => expect(held).toHaveLength(1));
  await owner.post(`${path}/imports`, roster("id\ndee"));
  expect(held).toHaveLength(1);
  held[0]();
  await eventually(() => expect(held).toHaveLength(2));
  held[1]();
  expect(await Promise.all(large)).toEqual([preview, preview]);
});

it("passes a turn on in order, also after a failure", async () => {
  const inTurn = takingTurns(1);
  const order = [];
  const work = (name) => inTurn(async () => order.push(name) === 1 && Promise.reject(new Error(name)));
  const ends = await Promise.allSettled(["a", "b", "c"].map(work));
  expect([order.join(""), ends.map(({ status }) => status)]).toEqual(["abc", ["rejected", "fulfilled", "fulfilled"]]);
});
