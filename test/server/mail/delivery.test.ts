import { describe, expect, it } from "vitest";
import { LEASE_TIME } from "../../../src/server/mail/lease.ts";
import { certificateIn } from "../../support/certificate.ts";
import { LONG } from "../../support/scale.ts";
import { serveCommand } from "../command.ts";
import { describeOnBoth, eventually, oneRound, serve, sqliteStorage, travel } from "../support.ts";
import { linksIn, mailingRound, postOffice, recipientsOf, reply } from "./post-office.ts";

const crowd = (count) => Array.from({ length: count }, (_, index) => `p${index}`);
const addresses = (people) => people.map((id) => `${id}@example.org`).sort();
const INVITATION = { kind: "invitation", confirm: true };

describeOnBoth("the outbox", (newStorage) => {
  it("tries a deferral again, less and less often and under one Message-ID, and shows a refusal's cause", async () => {
    const { server, owner, path, person, office, send, settled } = await mailingRound(await newStorage());
    const ids = [];
    office.onRecipient = (address) => address.startsWith("bob") && reply(550, "No such user");
    office.onMessage = ({ recipients, messageId }) =>
      recipients[0].startsWith("cy") && ids.push(messageId) < 3 && reply(451, "Greylisted");
    await send("invitation");
    expect((await settled()).troubles).toMatchObject([
      { person: person.bob.key, status: "refused", cause: { code: "mail-refused", reply: "550 No such user" } },
      { person: person.cy.key, status: "waiting", cause: { code: "mail-deferred", reply: "451 Greylisted" } },
    ]);
    const waits = [];
    for (const _ of [1, 2]) {
      const wait = await eventually(async () => {
        const left = Date.parse((await owner.get(`${path}/mail`)).troubles[1].at) - Date.now();
        expect(left).toBeGreaterThan(0);
        return left;
      });
      waits.push(wait);
      travel(wait);
    }
    expect(recipientsOf(await office.take(2))).toEqual(addresses(["ann", "cy"]));
    expect([waits[0] < 60_000, waits[1] > 2 * waits[0], ids]).toEqual([true, true, [ids[0], ids[0], ids[0]]]);

    await owner.patch(person.bob.path, { email: "robert@example.org" });
    await send("invitation", { only: [person.bob.key] });
    expect(recipientsOf(await office.take(1))).toEqual(["robert@example.org"]);
    expect([(await settled()).troubles, server.logged]).toEqual([[], []]);
  });

  it("is sent once by two servers", async () => {
    const [storage, people] = [await newStorage(), crowd(30)];
    const { owner, path, office, settled } = await mailingRound(storage, { people });
    const second = owner.at((await serve(storage, { mail: office.mail })).url);
    let [inFlight, most] = [0, 0];
    office.onMessage = async () => {
      most = Math.max(most, ++inFlight);
      await new Promise((resolve) => setTimeout(resolve, 5));
      inFlight--;
    };
    const halves = [people.slice(0, 15), people.slice(15)];
    const keys = Object.fromEntries((await owner.get(`${path}/people`)).map(({ id, key }) => [id, key]));
    await Promise.all(
      [owner, second].map((client, at) =>
        client.post(`${path}/mailings`, { ...INVITATION, only: halves[at].map((id) => keys[id]) }),
      ),
    );
    await settled();
    expect([recipientsOf(office.inbox), most]).toEqual([addresses(people), 1]);
  });

  it("survives keener being killed halfway, over STARTTLS with a password", LONG, async () => {
    const [storage, people] = [await newStorage(), crowd(40)];
    const certificate = certificateIn(storage.data);
    const office = await postOffice(certificate);
    // This server sends no mail. It only sets the scene.
    const { server, owner, path, person } = await oneRound(storage, { people });
    const sending = { ...storage, env: { ...office.env, NODE_EXTRA_CA_CERTS: certificate.file } };
    const first = await serveCommand(sending, "--public-url", server.url);
    office.onMessage = async () => void (office.inbox.length === 19 && (await first.stop("SIGKILL")));
    await owner.at(first.url).post(`${path}/mailings`, INVITATION);
    await eventually(() => expect(office.inbox).toHaveLength(20));
    const lapsed = `killed ${new Date(Date.now() - LEASE_TIME).toISOString()}`;
    await server.database.sql.updateTable("site").set({ value: lapsed }).where("name", "=", "sender").execute();
    const second = await serveCommand(sending, "--public-url", server.url);
    await eventually(async () => expect((await owner.get(`${path}/mail`)).mailings[0].counts.sent).toBe(40));

    const { inbox } = office;
    expect(recipientsOf(inbox)).toEqual([...addresses(people), ...inbox[19].recipients].sort());
    expect(new Set(inbox.map(({ messageId }) => messageId)).size).toBe(40);
    for (const message of inbox) {
      expect([linksIn(message), message.secure, message.user]).toEqual([
        [person[message.recipients[0].split("@")[0]].link],
        true,
        "keener",
      ]);
    }
    expect(JSON.stringify(second.output)).not.toMatch(/p(@|%40)ss/);
  });
});

describe("the sender", () => {
  it("goes on after a dropped connection, and logs it once", async () => {
    const { server, office, send, settled } = await mailingRound(await sqliteStorage());
    const seen = [];
    office.onMessage = ({ messageId }) => seen.push(messageId) === 2 && office.hangUp() && new Promise(() => {});
    await send("invitation");
    expect((await settled()).troubles).toMatchObject([{ status: "waiting", cause: { code: "mail-server-failed" } }]);
    travel(60_000);
    expect([recipientsOf(await office.take(3)), seen[3]]).toEqual([addresses(["ann", "bob", "cy"]), seen[1]]);
    expect(server.logged.map(({ code }) => code)).toEqual(["mail-server-failed", "mail-server-back"]);
  });

  it.each([
    ["a certificate that it cannot trust", (href) => href, /self.signed/],
    ["a wrong password", (href) => `${href.replace("word", "")}?tls.rejectUnauthorized=false`, /535/],
  ])("blames no recipient for %s", async (_, spoil, cause) => {
    const storage = await sqliteStorage();
    const office = await postOffice(certificateIn(storage.data));
    const mail = { ...office.mail, url: new URL(spoil(office.mail.url.href)) };
    const { owner, path } = await oneRound(storage, {}, { mail });
    await owner.post(`${path}/mailings`, INVITATION);
    await eventually(async () => {
      const { troubles, mailings } = await owner.get(`${path}/mail`);
      expect([troubles[0].cause.message, mailings[0].counts.waiting]).toEqual([expect.stringMatching(cause), 3]);
    });
  });

  it("keeps its pace, and can be stopped", async () => {
    const office = await postOffice();
    const { owner, path } = await oneRound(await sqliteStorage(), {}, { mail: { ...office.mail, perMinute: 1 } });
    await owner.post(`${path}/mailings`, INVITATION);
    await eventually(async () => expect((await owner.get(`${path}/mail`)).mailings[0].counts.sent).toBe(1));
    await new Promise((resolve) => setTimeout(resolve, 200));
    await owner.delete(`${path}/mailings/1`);
    expect((await owner.get(`${path}/mail`)).mailings).toMatchObject([
      { status: "cancelled", counts: { sent: 1, dropped: 2 } },
    ]);
  });
});
