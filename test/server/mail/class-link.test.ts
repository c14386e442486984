import { expect, it, onTestFinished } from "vitest";
import { MOST_REQUESTS } from "../../../src/server/class-link/routes.ts";
import { MOST_SAVES_A_MINUTE } from "../../../src/server/http/allowances.ts";
import { LONG } from "../../support/scale.ts";
import { answer, Client, describeOnBoth, dump, holderOf, oneRound, sqliteStorage, TABLES, travel } from "../support.ts";
import { linksIn, mailingRound, recipientsOf } from "./post-office.ts";

function asker(server, { link }) {
  const route = `/class-links/${link.split("#")[1]}`;
  return (email, language) => new Client(server.url).call("POST", route, { email, language });
}

describeOnBoth("the class link", (newStorage) => {
  it("mails those on the roster their own link, and replies alike to all", async () => {
    const { server, owner, path, person, office } = await mailingRound(await newStorage());
    await owner.patch(person.bob.path, { withdrawn: true });
    const ask = asker(server, await owner.put(`${path}/class-link`, {}));
    const replies = [await ask("eve@example.org"), await ask("bob@example.org"), await ask(" ANN@example.org", "fr")];
    expect(replies.map(({ status, text }) => [status, text])).toEqual(Array(3).fill([202, '{"accepted":true}']));
    const messages = await office.take(1);
    expect([recipientsOf(messages), linksIn(messages[0])]).toEqual([["ann@example.org"], [person.ann.link]]);
    expect(messages[0].subject).toContain("votre lien personnel");
    expect((await ask("ann@example.org,eve@example.org")).code).toBe("invalid");
    for (const email of ["ann@example.org", "eve@example.org"]) {
      const statuses = [];
      for (const spelling of [email, email.replace("@", "+1@"), email.toUpperCase()])
        statuses.push((await ask(spelling)).status);
      expect(statuses).toEqual([202, 202, 429]);
    }
    await owner.delete(`${path}/class-link`);
    expect((await ask("cy@example.org")).code).toBe("bad-link");
  });

  it("needs no roster where a domain is allowed: a stranger joins, once, by opening their link", async () => {
    const { server, owner, office } = await mailingRound(await newStorage());
    const path = `/rounds/${(await owner.post("/rounds", { title: "Open to all" })).id}`;
    await owner.patch(path, { items: [{ id: "a" }, { id: "b" }] });
    const ask = asker(server, await owner.put(`${path}/class-link`, { domains: ["@Uni.example"] }));
    await owner.post(`${path}/open`);
    for (const email of [
      "x@not-uni.example",
      "x@uni.example.org",
      "Zebedee@uni.example",
      "zebedee+2@uni.example",
      "typo@uni.example",
    ])
      await ask(email);
    const messages = await office.take(3);
    expect(recipientsOf(messages)).toEqual(["typo@uni.example", "zebedee@uni.example", "zebedee@uni.example"]);
    const linksOf = (name) =>
      new Set(messages.filter(({ recipients }) => recipients[0].startsWith(name)).flatMap(linksIn));
    const [link, ...others] = linksOf("zebedee");
    expect([others, await owner.get(`${path}/people`)]).toEqual([[], []]);

    const client = holderOf(server.url, link);
    await Promise.all([client.get("/participant"), client.get("/participant")]);
    await answer({ client }, ["b", "a"]);
    const people = await owner.get(`${path}/people`);
    expect(people).toMatchObject([{ id: "zebedee@uni.example", link, answeredBy: "self" }]);
    await owner.delete(`${path}/people/${people[0].key}`);
    expect(await dump(server.database, TABLES)).not.toContain("zebedee");
    await owner.put(`${path}/class-link`, { domains: [] });
    expect((await holderOf(server.url, [...linksOf("typo")][0]).call("GET", "/participant")).code).toBe("bad-link");
  });
});

it("limits one client, with room for a lecture hall", async () => {
  const { fromAClient } = MOST_REQUESTS;
  expect(fromAClient).toBeGreaterThanOrEqual(1000);
  MOST_REQUESTS.fromAClient = 5;
  onTestFinished(() => void Object.assign(MOST_REQUESTS, { fromAClient }));
  const { server, owner, path } = await mailingRound(await sqliteStorage());
  const ask = asker(server, await owner.put(`${path}/class-link`, {}));
  const replies = await Promise.all(Array.from({ length: 8 }, (_, index) => ask(`s${index}@example.org`)));
  expect(replies.filter(({ status, headers }) => status === 429 && headers.get("retry-after") > 0)).toHaveLength(3);
});

it("says that it needs mail", async () => {
  const { owner, path } = await oneRound(await sqliteStorage());
  expect((await owner.call("PUT", `${path}/class-link`, {})).json.error.message).toMatch(/needs e-mail/);
});

it("limits the saves of one personal link, and of no other", LONG, async () => {
  const { person } = await oneRound(await sqliteStorage());
  const save = ({ client }) => client.call("PUT", "/participant/answer", { ranking: ["a", "b", "c"] });
  travel(0);
  const replies = await Promise.all(Array.from({ length: MOST_SAVES_A_MINUTE + 1 }, () => save(person.ann)));
  expect([
    replies.filter(({ status }) => status !== 200).map(({ code }) => code),
    (await save(person.bob)).status,
  ]).toEqual([["too-many-attempts"], 200]);
  travel(60_000);
  expect((await save(person.ann)).status).toBe(200);
});
