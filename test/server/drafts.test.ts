import { expect, it } from "vitest";
import { DAY, fromNow } from "../../src/server/db/schema.ts";
import { perform } from "../../src/server/tasks/all.ts";
import {
  answer,
  describeOnBoth,
  eventually,
  itemsByPerson,
  oneRound,
  publish,
  run,
  sharedRounds,
  sqliteStorage,
  travel,
} from "./support.ts";

const draft = (owner, path, request = {}) => run(owner, path, { compare: false, ...request });
const logOf = async (owner, path) => (await owner.get(`${path}/log`)).map(({ message }) => message);

describeOnBoth("drafts and publications", (newStorage) => {
  const round = sharedRounds(newStorage);

  /** Closed, with each person first on an item of their own. */
  async function answered(plan = {}) {
    const made = await round({ listLength: 2, ...plan });
    await answer(made.person.ann, ["a", "b"]);
    await answer(made.person.bob, ["b", "a"]);
    await answer(made.person.cy, ["c", "b"]);
    await made.owner.post(`${made.path}/close`);
    return made;
  }

  it("keeps a draft's rule and pins to itself until it is published, and takes them back with it", async () => {
    const { owner, path } = await answered();
    const pins = [{ person: "ann", item: "b" }];
    await draft(owner, path);
    const tried = await draft(owner, path, { rule: "borda", pins });
    expect(tried).toMatchObject({ trial: { rule: "borda", pins }, difference: { against: 1, moved: 2 } });
    expect(await owner.get(path)).toMatchObject({ rule: "efficient", pins: [] });
    expect((await owner.get(`${path}/runs`)).map(({ outdated }) => outdated)).toEqual([false, false]);

    expect(await owner.post(`${path}/runs/2/publish`)).toMatchObject({ rule: "borda", pins });
    expect(await owner.get(`${path}/runs`)).toMatchObject([
      { outdated: false, trial: { pins: [] } },
      { outdated: true },
    ]);
    const byHand = { person: "cy", item: "c" };
    await owner.patch(path, { pins: [...pins, byHand] });
    expect(await owner.post(`${path}/runs/1/publish`, { confirm: true })).toMatchObject({
      rule: "efficient",
      pins: [byHand],
    });
    expect(itemsByPerson(await draft(owner, path, { fewestMovesFrom: 1 }))).toEqual({ ann: "a", bob: "b", cy: "c" });
  });

  it("leaves no pin behind a move that fails, refuses two for one person, and can lift the round's own", async () => {
    const pins = [{ person: "ann", item: "b" }];
    const { owner, path } = await answered({ pins });
    expect((await draft(owner, path, { pins: [{ person: "cy", item: "b" }] })).status).toBe("failed");
    expect((await owner.get(path)).pins).toEqual(pins);
    const twice = await owner.call("POST", `${path}/runs`, {
      pins: ["a", "c"].map((item) => ({ person: "cy", item })),
    });
    expect(twice.json.error.issues).toMatchObject([{ code: "pinned-twice" }]);
    expect(twice.json.error.message).not.toContain("pins[");
    expect(itemsByPerson(await draft(owner, path, { pins: [{ person: "ann", item: null }] })).ann).toBe("a");
    expect((await owner.post(`${path}/runs/2/publish`)).pins).toEqual([]);
  });

  it("counts leaving an unlisted item for a listed one as a gain", async () => {
    const { owner, path } = await answered({ items: ["a", "b", "c", "d"] });
    await draft(owner, path, { pins: [{ person: "ann", item: "d" }] });
    expect((await draft(owner, path)).difference).toMatchObject({ moved: 1, betterOff: 1, worseOff: 0 });
  });

  it("speaks of a late change only once something was published", async () => {
    const { owner, path, person } = await answered();
    const told = async (number) => JSON.stringify(await owner.get(`${path}/runs/${number}/outcomes/${person.bob.key}`));
    await draft(owner, path);
    const early = await draft(owner, path, { fewestMovesFrom: 1, pins: [{ person: "ann", item: "b" }] });
    expect((await told(2)) + early.draft.verdict).not.toContain("late change");
    await owner.post(`${path}/runs/1/publish`);
    await draft(owner, path, { fewestMovesFrom: 1, pins: [{ person: "ann", item: "b" }] });
    expect(await told(3)).toContain("late change");
  });

  it("sets every draft against the published one, and counts a latecomer whom an old draft lacks", async () => {
    const { owner, path, person } = await answered({ items: ["a", "b", "c", "d"] });
    await publish(owner, path);
    const { key } = await owner.post(`${path}/people`, { id: "dee" });
    await owner.put(`${path}/people/${key}/answer`, { ranking: ["d", "a"] });
    await draft(owner, path, { fewestMovesFrom: 1 });
    expect((await draft(owner, path)).difference).toMatchObject({ against: 1, added: ["dee"] });
    await owner.post(`${path}/runs/2/publish`);
    expect((await owner.get(`${path}/runs/1`)).difference).toMatchObject({ against: 2, unseated: [{ person: "dee" }] });
    await owner.patch(person.cy.path, { withdrawn: true });
    expect((await draft(owner, path)).difference).toMatchObject({ against: 2, removed: ["cy"], unseated: [] });
  });

  it("gives no published seat to a latecomer when an item closes", async () => {
    const { owner, path } = await answered();
    await publish(owner, path);
    const { key } = await owner.post(`${path}/people`, { id: "dee" });
    await owner.put(`${path}/people/${key}/answer`, { ranking: ["c", "b"] });
    await owner.patch(path, {
      items: [
        { id: "b", capacity: 2 },
        { id: "c", capacity: 1 },
      ],
      confirm: true,
    });
    const late = await draft(owner, path, { fewestMovesFrom: 1 });
    expect(itemsByPerson(late)).toEqual({ ann: "b", bob: "b", cy: "c", dee: null });
  });

  it("moves people up into a freed seat, with nobody worse off", async () => {
    const { owner, path, person } = await round({ listLength: 3 });
    for (const each of Object.values(person)) await answer(each, ["a", "b", "c"]);
    const seats = itemsByPerson(await publish(owner, path));
    await owner.patch(person[Object.keys(seats).find((id) => seats[id] === "a")].path, { withdrawn: true });
    const still = await draft(owner, path, { fewestMovesFrom: 1 });
    expect(still).toMatchObject({ draft: { figures: { paretoEfficient: "no" } }, difference: { moves: [] } });
    const up = await draft(owner, path, { fewestMovesFrom: 2, moveUp: true });
    expect(up).toMatchObject({
      draft: { figures: { paretoEfficient: "yes", choices: [1, 1] } },
      difference: { worseOff: 0 },
    });
  });

  it("saves impossible pins and minimums, and a new list length, with a warning", async () => {
    const { owner, path } = await answered();
    const codes = async (change) => (await owner.patch(path, change)).warnings.map(({ code }) => code);
    expect(await codes({ pins: ["ann", "bob"].map((person) => ({ person, item: "a" })) })).toEqual(["pins-over-seats"]);
    expect((await owner.get(path)).warnings[0].message).toContain("Name-ann");
    expect(await codes({ pins: [], items: ["a", "b", "c"].map((id) => ({ id, capacity: 2, min: 2 })) })).toEqual([
      "minimums-over-people",
    ]);
    expect(await codes({ items: ["a", "b", "c"].map((id) => ({ id })), listLength: 3 })).toEqual([
      "list-length-changed",
    ]);
    expect(await codes({ listLength: 7 })).toEqual([]);
  });

  it("logs the closing at the deadline once, at its own time and in its place", async () => {
    const { owner, path } = await round();
    const local = fromNow(120_000).slice(0, 16);
    await owner.patch(path, { deadline: { local, timeZone: "UTC" } });
    travel(180_000);
    expect((await owner.get(`${path}/log`))[0]).toMatchObject({
      code: "round-closed-at-deadline",
      at: `${local}:00.000Z`,
    });
    await owner.patch(path, { deadline: { local: fromNow(DAY).slice(0, 16), timeZone: "UTC" } });
    const [reopened, , closed, set] = await logOf(owner, path);
    expect([reopened, closed, set]).toEqual([
      "Reopened the round.",
      "The round closed at its deadline.",
      expect.stringMatching(/^Set the deadline/),
    ]);
  });

  it("gives loads, what priority cost, where a seat would help, and each supervisor's list", async () => {
    const items = ["a", "b", "c"].map((id) => ({ id, capacity: 2, groups: { [id === "c" ? "Rao" : "Ng"]: 1 } }));
    const groups = [
      { id: "Ng", capacity: 1 },
      { id: "Rao", capacity: 2, min: 1 },
    ];
    const { owner, path, person } = await answered({ items, groups });
    await owner.patch(person.bob.path, { priority: 1 });
    const { room, comparison } = (await run(owner, path, {})).draft;
    expect(room.groups).toMatchObject([
      { id: "Ng", load: 1, left: 0 },
      { id: "Rao", load: 1, left: 1, min: 1 },
    ]);
    expect(room.items.map(({ left }) => left)).toEqual([0, 0, 1]);
    expect(room.advice[0]).toBe("One more for Ng would place 1 more person.");
    expect(comparison.priority[0]).toContain("priority");
    expect(await owner.get(`${path}/runs/1/files/supervisors.html`)).toMatch(
      /Ng.*bob@example.org.*Rao.*cy@example.org/s,
    );
    await owner.delete(person.ann.path);
    expect(await owner.get(`${path}/runs/1/files/result.csv`)).toContain("bob@example.org,Ng");
  });

  it("copies a round without its people, answers, pins or deadline", async () => {
    const groups = [{ id: "Ng", capacity: 2, min: 1, email: "ng@example.org" }];
    const items = ["a", "b", "c"].map((id) => ({ id, capacity: 1, groups: { Ng: 1 } }));
    const { owner, path } = await answered({ items, groups, questions: 3, pins: [{ person: "ann", item: "a" }] });
    await publish(owner, path);
    const copy = await owner.post(`${path}/copy`, { title: "Next term" });
    expect(copy).toMatchObject({
      title: "Next term",
      items,
      groups,
      questions: 3,
      pins: [],
      phase: "preparing",
      publication: null,
    });
    expect([copy.counts.people, copy.seed === (await owner.get(path)).seed]).toEqual([0, false]);
  });
});

it("says that a draft is waiting, and works out demand once for each state of a round", async () => {
  const asked = [];
  const run = (task, input, { onWaiting, signal } = {}) => {
    asked.push(task);
    if (task !== "solve") return perform({ task, input }, () => {});
    onWaiting(true);
    return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  };
  const { owner, path, person } = await oneRound(await sqliteStorage(), {}, { workers: { run, async close() {} } });
  const firsts = async () => (await owner.get(`${path}/demand`)).map(({ first }) => first);
  await answer(person.ann, ["a", "b", "c"]);
  expect(await Promise.all([firsts(), firsts()])).toEqual([
    [1, 0, 0],
    [1, 0, 0],
  ]);
  await answer(person.bob, ["b", "a", "c"]);
  expect(await firsts()).toEqual([1, 1, 0]);
  expect(asked.filter((task) => task === "demand")).toHaveLength(2);

  await owner.post(`${path}/runs`);
  await eventually(async () => expect((await owner.get(`${path}/runs/1`)).progress.stage).toMatch(/^Waiting/));
});
