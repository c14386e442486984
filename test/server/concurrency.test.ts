import { sql as raw } from "kysely";
import { expect, it } from "vitest";
import { LONGEST_SILENCE } from "../../src/server/runs/store.ts";
import { LONG } from "../support/scale.ts";
import {
  answer,
  askPostgres,
  Client,
  describeOnBoth,
  describeOnPostgres,
  ending,
  eventually,
  holderOf,
  NEVER_ENDS,
  oneRound,
  openRound,
  PASSWORD,
  run,
  serve,
  workerThat,
} from "./support.ts";

const RANKING = ["a", "b", "c"];

async function stuckRun(storage) {
  const round = await oneRound(storage, {}, { workerPath: workerThat(NEVER_ENDS) });
  await answer(round.person.ann, RANKING);
  await round.owner.post(`${round.path}/runs`);
  return round;
}

function expectProgress(owner, path, number = 1) {
  return eventually(async () =>
    expect((await owner.get(`${path}/runs/${number}`)).progress).toEqual({ stage: "Searching", spent: 0.5 }),
  );
}

/** Closes the round while its people save: each must be told the truth, and nothing may land afterwards. */
async function raceToClose(owner, urls) {
  const people = Array.from({ length: 40 }, (_, index) => `p${index}`);
  const { path, person } = await openRound(owner, { people });
  const acknowledged = new Map();
  const saving = people.map(async (id, index) => {
    const client = person[id].client.at(urls[index % urls.length]);
    for (let ranking = RANKING; ; ranking = [...ranking.slice(1), ranking[0]]) {
      const { status, code } = await client.call("PUT", "/participant/answer", { ranking });
      if (status !== 200) return code;
      acknowledged.set(id, ranking);
    }
  });
  await eventually(() => expect(acknowledged.size).toBe(people.length));
  await owner.post(`${path}/close`);
  const atClosing = (await owner.get(`${path}/problem.json`)).people;
  expect(new Set(await Promise.all(saving))).toEqual(new Set(["closed"]));
  expect(new Map(atClosing.map(({ id, ranking }) => [id, ranking]))).toEqual(acknowledged);
}

describeOnBoth("a run under way", (newStorage) => {
  it("shows progress, blocks nothing and can be cancelled", async () => {
    const { owner, path, person } = await stuckRun(await newStorage());
    await expectProgress(owner, path);
    expect((await answer(person.bob, RANKING, ["first"])).answers).toHaveLength(1);
    expect(await owner.get(`${path}/demand`)).toHaveLength(3);
    expect((await owner.call("POST", `${path}/runs`)).code).toBe("conflict");
    // More runs than there are threads on a small machine: each gets one only because the last was really ended.
    for (const number of [1, 2]) {
      expect((await owner.post(`${path}/runs/${number}/cancel`)).status).toBe("cancelled");
      await owner.post(`${path}/runs`);
      await expectProgress(owner, path, number + 1);
    }
    await owner.delete(person.cy.path);
    expect((await ending(owner, path, 3)).status).toBe("cancelled");
  });

  it("fails when its server stops, cleanly or not", async () => {
    const storage = await newStorage();
    const { server, owner, path } = await stuckRun(storage);
    await server.close();
    const next = await serve(storage);
    const again = owner.at(next.url);
    const failed = { status: "failed", issues: [{ message: expect.stringMatching(/server stopped/) }] };
    expect(await again.get(`${path}/runs/1`)).toMatchObject(failed);

    const silentFor = (milliseconds) =>
      next.database.sql
        .updateTable("runs")
        .set({ status: "running", issues: null, heartbeat_at: new Date(Date.now() - milliseconds).toISOString() })
        .execute();
    await silentFor(0);
    expect((await again.get(`${path}/runs/1`)).status).toBe("running");
    await silentFor(LONGEST_SILENCE + 1);
    expect(await again.get(`${path}/runs`)).toMatchObject([failed]);
    expect((await run(again, path)).status).toBe("done");
  });

  it("fails, and the server goes on, when its worker crashes", LONG, async () => {
    const { server, owner, path, person } = await oneRound(
      await newStorage(),
      {},
      { workerPath: workerThat('throw new Error("crash");') },
    );
    await answer(person.ann, RANKING);
    for (const number of [1, 2, 3]) expect(await run(owner, path)).toMatchObject({ number, status: "failed" });
    expect(server.faults.splice(0).map(({ message }) => message)).toEqual(["crash", "crash", "crash"]);
  });

  it("sees exactly the answers that were acknowledged before the round closed", async () => {
    const server = await serve(await newStorage());
    await raceToClose(await server.coordinator(), [server.url]);
  });
});

describeOnPostgres("two servers", (newStorage) => {
  it("start together, and share the set-up, the sessions and the sign-in limits", async () => {
    const storage = await newStorage();
    const servers = await Promise.all([serve(storage), serve(storage)]);
    const holders = servers.map(({ setupLink }, index) => holderOf(servers[1 - index].url, setupLink));
    const redeem = (holder, index) =>
      holder.call("POST", "/ticket/redeem", { name: "Ada", email: `ada${index}@example.org`, password: PASSWORD });
    const statuses = (await Promise.all(holders.map(redeem))).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 401]);
    const winner = statuses.indexOf(200);
    for (const { url } of servers) expect(await holders[winner].at(url).get("/rounds")).toEqual([]);

    const guess = (index) =>
      new Client(servers[index % 2].url).call("POST", "/session", {
        email: `ada${winner}@example.org`,
        password: "guess",
      });
    const guesses = await Promise.all(Array.from({ length: 14 }, (_, index) => guess(index)));
    expect(guesses.filter(({ status }) => status === 429)).toHaveLength(4);
  });

  it("show and cancel each other's runs, and see each other's changes", async () => {
    const storage = await newStorage();
    const { server, owner, path, person } = await stuckRun(storage);
    const elsewhere = owner.at((await serve(storage)).url);
    await expectProgress(elsewhere, path);
    expect((await elsewhere.call("POST", `${path}/runs`)).code).toBe("conflict");
    await elsewhere.post(`${path}/runs/1/cancel`);
    await elsewhere.patch(path, { bans: [{ person: "bob", item: "a" }] });
    expect((await person.bob.client.get("/participant")).items).toHaveLength(2);
    await server.close();
    expect((await elsewhere.get(`${path}/runs/1`)).status).toBe("cancelled");
  });

  it("accept no answer on one after the other has closed the round", async () => {
    const storage = await newStorage();
    const servers = [await serve(storage), await serve(storage)];
    await raceToClose(
      await servers[0].coordinator(),
      servers.map(({ url }) => url),
    );
  });

  it("hold back a save that arrives while the round is being closed, and then refuse it", async () => {
    const { server, id, person } = await oneRound(await newStorage());
    const { saving } = await server.database.exclusive(id, async (sql) => {
      await sql.updateTable("rounds").set({ phase: "closed" }).execute();
      const saving = person.ann.client.call("PUT", "/participant/answer", { ranking: RANKING });
      const heldBack = raw`select pid from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid))`;
      await eventually(async () => expect((await heldBack.execute(sql)).rows).toHaveLength(1));
      return { saving };
    });
    expect((await saving).code).toBe("closed");
  });

  it("outlive the loss of their connections", async () => {
    const storage = await newStorage();
    const { server, person } = await oneRound(storage);
    await askPostgres(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = '${storage.schema}'`,
    );
    await eventually(async () => expect((await fetch(`${server.url}health`)).status).toBe(200));
    expect((await answer(person.ann, RANKING)).ranking).toEqual(RANKING);
  });
});
