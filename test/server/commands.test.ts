import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LONG } from "../support/scale.ts";
import { command, serveCommand } from "./command.ts";
import {
  answer,
  Client,
  describeOnBoth,
  dump,
  eventually,
  holderOf,
  oneRound,
  openRound,
  PASSWORD,
  publish,
  run,
  serve,
  setUp,
  sqliteStorage,
  TABLES,
  temporaryFolder,
  tokenOf,
} from "./support.ts";

describeOnBoth("the commands", (newStorage) => {
  it("lose no acknowledged answer when the server is killed", LONG, async () => {
    const storage = await newStorage();
    const first = await serveCommand(storage);
    const owner = await setUp(first);
    const people = Array.from({ length: 300 }, (_, index) => `p${index}`);
    const { path, person } = await openRound(owner, { people });
    const acknowledged = [];
    const saveInTurn = async () => {
      for (let id = people.pop(); id; id = people.pop()) {
        const { ranking, answers } = await answer(person[id], ["b", "c", "a"], ["second"]);
        if (acknowledged.push({ id, name: `Name-${id}`, ranking, answers }) === 100) first.stop("SIGKILL");
      }
    };
    const endings = await Promise.allSettled(Array.from({ length: 20 }, saveInTurn));
    expect(new Set(endings.map(({ status }) => status))).toEqual(new Set(["rejected"]));
    expect(acknowledged.length).toBeGreaterThanOrEqual(100);

    const second = await serveCommand(storage);
    expect(second.setupLink).toBeUndefined();
    expect((await owner.at(second.url).get(`${path}/problem.json`)).people).toEqual(
      expect.arrayContaining(acknowledged),
    );
    expect(JSON.stringify(first.output)).not.toContain(tokenOf(person.p299.link));
  });

  it("back up a running server, and restore that into an empty database", LONG, async () => {
    const storage = await newStorage();
    const people = Array.from({ length: 1100 }, (_, index) => `p${index}`);
    const { server, owner, path, person } = await oneRound(storage, { people });
    await answer(person.p7, ["c", "a", "b"], ["first"]);
    await publish(owner, path);
    const folder = temporaryFolder();
    const file = join(folder, "backup.db");
    expect(command(storage, "backup", file)).toMatchObject({ status: 0, stderr: "" });
    expect(readdirSync(folder)).toEqual(["backup.db"]);
    expect(command(storage, "backup", file).stderr).toMatch(/exists already/);
    expect(command(storage, "backup", file, "--restore").stderr).toMatch(/is in use/);

    const tables = TABLES.filter((table) => table !== "site");
    const empty = await newStorage();
    expect(command(empty, "backup", file, "--restore").status).toBe(0);
    const restored = await serve(empty);
    expect(await dump(restored.database, tables)).toBe(await dump(server.database, tables));
    expect((await person.p7.client.at(restored.url).get("/participant")).outcome.item.id).toBe("c");
  });

  it("reset a password through a one-time link", LONG, async () => {
    const storage = await newStorage();
    const server = await serve(storage);
    const ada = await setUp(server);
    expect(command(storage, "reset-password", "eve@example.org")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("ada@example.org"),
    });
    const link = command(storage, "reset-password", "Ada@example.org").stdout.trim();
    expect(link).toBe(`${server.url}#/join/${tokenOf(link)}`);
    const signIn = async (password) =>
      (await new Client(server.url).call("POST", "/session", { email: "ada@example.org", password })).status;
    expect([(await ada.call("GET", "/rounds")).status, await signIn(PASSWORD)]).toEqual([401, 401]);

    const holder = holderOf(server.url, link);
    expect(await holder.get("/ticket")).toEqual({ kind: "reset", email: "ada@example.org" });
    await holder.post("/ticket/redeem", { password: "a new password" });
    expect([await signIn("a new password"), (await holder.call("GET", "/ticket")).code]).toEqual([200, "bad-link"]);
  });

  it("add one demo round, for the first account or by invitation", LONG, async () => {
    const storage = await newStorage();
    const first = await serveCommand(storage, "--demo");
    expect(await holderOf(first.url, first.participantLink).get("/participant")).toMatchObject({
      state: "open",
      answer: null,
    });
    const ada = await setUp(first);
    const [demo] = await ada.get("/rounds");
    expect((await run(ada, `/rounds/${demo.id}`)).draft.figures).toMatchObject({
      placed: demo.counts.answered,
      intensityEfficient: "yes",
    });

    const second = await serve(storage, { demo: true });
    const bearer = { Authorization: `Bearer ${tokenOf(second.demo.coordinatorLink)}` };
    expect((await ada.at(second.url).call("POST", "/ticket/accept", {}, bearer)).json).toEqual({ round: demo.id });
  });

  it("answer the request under way before stopping", async () => {
    const server = await serveCommand(await newStorage(), "--demo");
    const client = holderOf(server.url, server.participantLink);
    const ranking = (await client.get("/participant")).items.slice(0, 5).map(({ id }) => id);
    const saving = request(`${server.url}api/v1/participant/answer`, {
      method: "PUT",
      headers: { ...client.headers, expect: "100-continue" },
    });
    await once(saving, "continue");
    const exit = server.stop("SIGTERM");
    await eventually(() => expect(fetch(`${server.url}health`)).rejects.toThrow());
    const [response] = await once(saving.end(JSON.stringify({ ranking })), "response");
    expect([response.resume().statusCode, await exit]).toEqual([200, [0, null]]);
  });
});

describe("a command that cannot do its work", LONG, () => {
  const expectRefusal = ({ status, stderr }, cause) =>
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);

  it("names a busy port, a bad address or a database that does not answer", async () => {
    const storage = await sqliteStorage();
    const other = createServer();
    await once(other.listen(0, "127.0.0.1"), "listening");
    const { port } = other.address();
    expectRefusal(command(storage, "serve", "--port", String(port)), /another program has that port/);
    await once(other.close(), "close");
    expectRefusal(command(storage, "serve", "--port", "70000"), /from 0 to 65535/);
    expectRefusal(command(storage, "serve", "--public-url", "example.org"), /must look like https:/);
    expectRefusal(command({ ...storage, databaseUrl: "keener" }, "serve"), /must look like postgres:/);
    const unreachable = command(
      { ...storage, databaseUrl: `postgres://ada:hunter2@127.0.0.1:${port}/keener` },
      "serve",
    );
    expectRefusal(unreachable, /127.0.0.1:\d+\/keener cannot be opened: nothing answers there/);
    expect(unreachable.stderr).not.toContain("hunter2");
  });

  it("names a missing database, or a file that is none", async () => {
    const storage = await sqliteStorage();
    const file = join(storage.data, "keener.db");
    expectRefusal(command(storage, "backup", join(storage.data, "copy.db")), /no database at/);
    expectRefusal(command(storage, "reset-password", "ada@example.org"), /no database at/);
    writeFileSync(file, "These are my notes, and not a database.\n".repeat(100));
    expectRefusal(command(storage, "serve", "--port", "0"), /cannot be opened: file is not a database/);
    expectRefusal(command({ data: file }, "serve", "--port", "0"), /a file stands where its folder should be/);
    expectRefusal(command(await sqliteStorage(), "backup", file, "--restore"), /cannot be restored/);
  });
});
