import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { sql as raw } from "kysely";
import Libsql from "libsql";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { TIMEOUTS } from "../../../src/server/db/postgres/connections.ts";
import {
  answer,
  askPostgres,
  describeOnBoth,
  describeOnPostgres,
  dump,
  ending,
  eventually,
  oneRound,
  publish,
  serve,
  sqliteStorage,
  TABLES,
} from "../support.ts";
import { relayTo } from "./relay.ts";

const RANKING = ["a", "b", "c"];

Object.assign(TIMEOUTS, { lock: 1000, connection: 2000, statement: 2000 });

/** Another program's connection, in a transaction that has run the statement for its kind of database. */
async function holding({ data, databaseUrl }, { sqlite, postgres }) {
  if (!databaseUrl) {
    const other = new Libsql(join(data, "keener.db"));
    other.exec(sqlite);
    return async () => other.exec("rollback");
  }
  const other = new pg.Client(databaseUrl);
  await other.connect();
  await other.query(postgres);
  onTestFinished(() => other.end());
  return () => other.query("rollback");
}

const WRITE_LOCK = { sqlite: "begin immediate", postgres: `begin; lock ${TABLES} in exclusive mode` };
const READER = {
  sqlite: "begin; select count(*) from people",
  postgres: "begin isolation level repeatable read; select count(*) from people",
};

/** Leaves no room for a row of over a few kilobytes in the table. */
async function fillDisk({ databaseUrl }, { sql }) {
  if (!databaseUrl) {
    await raw`vacuum`.execute(sql);
    await raw`pragma max_page_count = 1`.execute(sql);
    return () => raw`pragma max_page_count = 1000000`.execute(sql);
  }
  const refuse = "begin if length(new::text) > 3000 then raise disk_full; end if; return new; end";
  const triggers = TABLES.map(
    (table) => `create trigger disk before insert or update on ${table} for each row execute function disk()`,
  );
  await askPostgres(
    `create function disk() returns trigger language plpgsql as '${refuse}'; ${triggers.join(";")}`,
    databaseUrl,
  );
  return () => askPostgres("drop function disk cascade", databaseUrl);
}

const health = async ({ url }) => (await fetch(`${url}health`)).status;
const save = ({ client }) => client.call("PUT", "/participant/answer", { ranking: RANKING });
const filesOf = ({ data }) =>
  readdirSync(data)
    .filter((name) => !name.endsWith("-shm"))
    .map((name) => readFileSync(join(data, name), "latin1"))
    .join();

function expectUnavailable({ status, code, headers, json }, kind) {
  expect([status, code, json.error.reason.kind]).toEqual([503, "unavailable", kind]);
  expect(json.error.message).toContain("nothing was saved");
  expect(Number(headers.get("retry-after"))).toBeGreaterThan(0);
}

async function expectRecovery({ server, person }) {
  await eventually(async () => expect(await health(server)).toBe(200));
  expect((await save(person.bob)).status).toBe(200);
  await eventually(() => expect(server.logged.map(({ code }) => code)).toEqual(["outage-began", "outage-ended"]));
}

describeOnBoth("an outage", (newStorage) => {
  it("by another program's lock refuses writes, lets reads through, and leaves no harm", async () => {
    const storage = await newStorage();
    const round = await oneRound(storage);
    const { server, owner, path, person } = round;
    const invitation = `/invitations/${(await owner.post("/invitations")).id}`;
    const release = await holding(storage, WRITE_LOCK);
    let hasGivenUp = false;
    const writes = Promise.all([
      save(person.ann),
      owner.call("DELETE", invitation),
      owner.call("POST", `${path}/close`),
    ]);
    writes.then(() => (hasGivenUp = true));
    const status = health(server);
    expect([(await person.ann.client.get("/participant")).state, await owner.get(`${path}/runs`), hasGivenUp]).toEqual([
      "open",
      [],
      false,
    ]);
    for (const reply of await writes) expectUnavailable(reply, "locked");
    expect(await status).toBe(503);
    await release();
    await expectRecovery(round);
    await owner.delete(invitation);
    expect((await person.ann.client.get("/participant")).answer).toBeNull();
  });

  it("by a full disk shows in /health, and in a run that could not be stored", async () => {
    const storage = await newStorage();
    const round = await oneRound(storage, {
      people: ["bob", ...Array.from({ length: 200 }, (_, index) => `p${index}`)],
    });
    const { server, owner, path, person } = round;
    await answer(person.p1, RANKING);
    const makeRoom = await fillDisk(storage, server.database);
    expectUnavailable(
      await owner.call("PATCH", path, {
        items: [{ id: "a", description: "x".repeat(4000) }, { id: "b", description: "y".repeat(4000) }, { id: "c" }],
      }),
      "full",
    );
    expect(await health(server)).toBe(503);
    await owner.post(`${path}/runs`);
    expect(await ending(owner, path, 1)).toMatchObject({ status: "failed", issues: [{ code: "draft-not-stored" }] });
    await makeRoom();
    await expectRecovery(round);
  });

  it("is not caused by erasing somebody while another program reads, and nothing of them stays", async () => {
    const storage = await newStorage();
    const { server, owner, path, person } = await oneRound(storage, { people: ["ann", "zebedee"] });
    for (const one of Object.values(person)) await answer(one, RANKING);
    await publish(owner, path);
    const release = await holding(storage, READER);
    await owner.delete(person.zebedee.path);
    expect([await health(server), server.logged]).toEqual([200, []]);
    expect(await dump(server.database, TABLES)).not.toContain("zebedee");
    await release();
    await eventually(() => expect(filesOf(storage)).not.toContain("zebedee"));
  });
});

describe("SQLite", () => {
  it("finishes an erasure after a restart", async () => {
    const storage = await sqliteStorage();
    const { server, owner, person } = await oneRound(storage, { people: ["ann", "zebedee"] });
    const release = await holding(storage, READER);
    await owner.delete(person.zebedee.path);
    await server.close();
    await release();
    expect(filesOf(storage)).toContain("zebedee");
    await serve(storage);
    expect(filesOf(storage)).not.toContain("zebedee");
  });

  it("acknowledges nothing while its file is gone", async () => {
    const storage = await sqliteStorage();
    const round = await oneRound(storage);
    const file = join(storage.data, "keener.db");
    renameSync(file, `${file}.moved`);
    expectUnavailable(await save(round.person.ann), "away");
    expect(await health(round.server)).toBe(503);
    renameSync(`${file}.moved`, file);
    await expectRecovery(round);
  });
});

describeOnPostgres("a database", (newStorage) => {
  it.each(["silent", "down"])("that is %s gives 503, and not a request that hangs", async (state) => {
    const storage = await newStorage();
    const relay = await relayTo(storage);
    const round = await oneRound({ ...storage, databaseUrl: relay.url });
    relay.state = state;
    if (state === "down") relay.hangUp();
    const [status, ...saves] = await Promise.all([health(round.server), save(round.person.ann), save(round.person.cy)]);
    expect(status).toBe(503);
    for (const reply of saves) expectUnavailable(reply, "away");
    relay.state = "up";
    await expectRecovery(round);
  });
});
