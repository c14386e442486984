import { copyFileSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sql as raw } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { restore } from "../../src/server/db/backup.ts";
import { openDatabase } from "../../src/server/db/open.ts";
import {
  Client,
  describeOnBoth,
  holderOf,
  itemsByPerson,
  PASSWORD,
  run,
  serve,
  sqliteStorage,
  TABLES,
} from "./support.ts";

/** Written by version 0.1.0. Never regenerate it: add another beside it. */
const FIXTURE = fileURLToPath(new URL("../fixtures/database-0.1.0.db", import.meta.url));

async function opened(storage) {
  const database = await openDatabase(storage);
  onTestFinished(() => database.close());
  return database;
}

async function expectFixtureWorks(storage) {
  const { url } = await serve(storage);
  const ada = new Client(url);
  await ada.post("/session", { email: "ada@example.org", password: PASSWORD });
  const [round] = await ada.get("/rounds");
  const path = `/rounds/${round.id}`;
  expect(round).toMatchObject({
    title: "Seminars",
    phase: "closed",
    publication: { run: 1 },
    counts: { answered: 3, withdrawn: 1 },
  });
  const [, bob] = await ada.get(`${path}/people`);
  expect(await holderOf(url, bob.link).get("/participant")).toMatchObject({
    state: "placed",
    answer: { ranking: ["a", "b", "c"], answers: [{ more: ["b", "c"], than: ["a", "b"] }] },
    outcome: { item: { id: "b" }, missed: [{ item: "a", reason: expect.stringMatching(/^The person who has it /) }] },
  });
  expect(await ada.get(`${path}/runs/1/files/report.html`)).toContain("Name-bob");
  expect(itemsByPerson(await run(ada, path, { fewestMovesFrom: 1 }))).toEqual({
    ann: "a",
    bob: "b",
    cy: "c",
    dee: null,
  });
}

it("opens the database of version 0.1.0 in place", async () => {
  const storage = await sqliteStorage();
  copyFileSync(FIXTURE, join(storage.data, "keener.db"));
  await expectFixtureWorks(storage);
});

it("never lets a boolean reach SQLite, which would abort the process", async () => {
  const { sql } = await opened(await sqliteStorage());
  for (const value of [true, undefined, {}]) await expect(raw`select ${value}`.execute(sql)).rejects.toThrow(TypeError);
  await expect(sql.updateTable("people").set({ exempt: true }).execute()).rejects.toThrow(/boolean/);
});

it("scrubs the copies that rows leave in a SQLite file as they grow and move", async () => {
  const { sql, place, exclusive, scrub } = await opened(await sqliteStorage());
  const keys = Array.from({ length: 1500 }, (_, index) => `person${index}x`);
  await exclusive("test", async (held) => {
    await held
      .insertInto("attempts")
      .values(keys.map((key) => ({ key, count: 1, expires_at: "" })))
      .execute();
    for (const [length, first] of [
      [60, "1"],
      [120, "7"],
      [240, "3"],
    ]) {
      await held
        .updateTable("attempts")
        .set({ expires_at: "z".repeat(length) })
        .where("key", "like", `%${first}%`)
        .execute();
    }
  });
  const gone = keys.filter((_, index) => index % 3 === 0);
  await sql.deleteFrom("attempts").where("key", "in", gone).execute();
  await scrub();
  const stored = readFileSync(place, "latin1") + readFileSync(`${place}-wal`, "latin1");
  expect(keys.filter((key) => !stored.includes(key))).toEqual(gone);
});

it("keeps the SQLite file from other users", async () => {
  const { place } = await opened(await sqliteStorage());
  expect([place, `${place}-wal`].map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
});

describeOnBoth("the database", (newStorage) => {
  it("takes a backup of version 0.1.0, and leaves that file as it was", async () => {
    const [storage, before] = [await newStorage(), readFileSync(FIXTURE)];
    await restore(storage, FIXTURE);
    await expectFixtureWorks(storage);
    expect(readFileSync(FIXTURE).equals(before)).toBe(true);
  });

  it("has no table that a backup would leave out", async () => {
    const storage = await newStorage();
    const tables = await (await opened(storage)).sql.introspection.getTables();
    const names = tables.filter(({ schema }) => schema === storage.schema).map(({ name }) => name);
    expect(new Set(names)).toEqual(new Set(["migrations", ...TABLES]));
  });

  it("undoes a failed write, and no other that was made with it", async () => {
    const database = await opened(await newStorage());
    const insert = (sql, key) => sql.insertInto("attempts").values({ key, count: 1, expires_at: "" }).execute();
    const write = (...keys) =>
      database.exclusive("test", async (sql) => {
        for (const key of keys) await insert(sql, key);
      });
    const outcomes = await Promise.allSettled([write("a"), write("b", "b"), write("c")]);
    expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect(await database.sql.selectFrom("attempts").select("key").orderBy("key").execute()).toEqual([
      { key: "a" },
      { key: "c" },
    ]);
  });

  it("is refused when a later version has changed it", async () => {
    const storage = await newStorage();
    const { sql } = await opened(storage);
    await raw`insert into migrations select max(number) + 1 from migrations`.execute(sql);
    await expect(openDatabase(storage)).rejects.toThrow(/later version/);
  });
});
