import { describe, expect, it } from "vitest";
import { readMailSettings } from "../../../src/server/mail/settings.ts";
import {
  answer,
  Client,
  describeOnBoth,
  dump,
  eventually,
  holderOf,
  oneRound,
  PASSWORD,
  publish,
  serve,
  setUp,
  sqliteStorage,
  TABLES,
  travel,
} from "../support.ts";
import { linksIn, mailingRound, postOffice, recipientsOf } from "./post-office.ts";

const HOUR = 3_600_000;
const inHours = (hours) => ({ local: new Date(Date.now() + hours * HOUR).toISOString().slice(0, 16), timeZone: "UTC" });

describeOnBoth("a mailing", (newStorage) => {
  it("is confirmed by its count, and gives each their own link, with replies to the coordinator", async () => {
    const { owner, path, person, office, send, settled } = await mailingRound(await newStorage());
    await owner.patch(person.cy.path, { withdrawn: true });
    for (const unconfirmed of [{}, { confirm: true, count: 3 }]) {
      const { code, json } = await owner.call("POST", `${path}/mailings`, { kind: "invitation", ...unconfirmed });
      expect([code, json.error.issues[0]]).toMatchObject(["needs-confirmation", { code: "mail-count", count: 2 }]);
    }
    expect((await owner.call("POST", `${path}/mailings`, { kind: "invitation", confirm: true })).status).toBe(202);
    const messages = await office.take(2);
    expect(recipientsOf(messages)).toEqual(["ann@example.org", "bob@example.org"]);
    for (const message of messages) {
      expect(linksIn(message)).toEqual([person[message.recipients[0].split("@")[0]].link]);
      expect(message.replyTo.value).toEqual([{ name: "Ada", address: "ada@example.org" }]);
    }

    await settled();
    await owner.patch(person.cy.path, { withdrawn: false });
    await owner.patch(person.bob.path, { email: "robert@example.org" });
    await send("invitation", { onlyNew: true });
    expect(recipientsOf(await office.take(2))).toEqual(["cy@example.org", "robert@example.org"]);
  });

  it("tells the result, and after a late change only those whom it affects", async () => {
    const { owner, path, person, office, send, settled } = await mailingRound(await newStorage(), {
      items: ["a", "b", "c"],
      language: "de",
    });
    await answer(person.ann, ["a", "b", "c"]);
    await answer(person.bob, ["b", "c", "a"]);
    expect((await owner.call("POST", `${path}/mailings`, { kind: "result", confirm: true })).code).toBe("conflict");
    await publish(owner, path);
    const changed = async () => (await owner.post(`${path}/mailings/preview`, { kind: "change" })).count;
    expect(await changed()).toBe(0);
    await owner.patch(path, { bans: [{ person: "bob", item: "b" }], confirm: true });
    await publish(owner, path);
    expect(await changed()).toBe(1);

    await send("result");
    const told = (await office.take(2)).map(({ recipients, text }) => [recipients[0], text.match(/Ihr Platz.*/)[0]]);
    expect(Object.fromEntries(told)).toEqual({
      "ann@example.org": "Ihr Platz: a. Das war Ihre 1. Wahl.",
      "bob@example.org": expect.stringContaining("Ihr Platz: c."),
    });
    await settled();
    expect(await changed()).toBe(0);
    await owner.patch(path, { bans: [] });
    // Twice, since the change is from what they were told and not from the publication before.
    for (const _ of [1, 2]) await publish(owner, path);
    await send("change");
    expect(await office.take(1)).toMatchObject([
      { recipients: ["bob@example.org"], text: expect.stringContaining("Platz: b.") },
    ]);
  });

  it("holds a reminder until its time before the deadline, wherever that is moved", async () => {
    const { server, owner, path, person, office, send } = await mailingRound(await newStorage(), {
      deadline: inHours(30),
    });
    const held = await send("reminder", { hoursBefore: 24 });
    await owner.delete(`${path}/mailings/${(await send("reminder", { hoursBefore: 25 })).number}`);
    const { deadline } = await owner.patch(path, { deadline: inHours(40) });
    expect((await owner.get(`${path}/mail`)).mailings).toMatchObject([
      { status: "cancelled" },
      { number: held.number, status: "held", at: new Date(Date.parse(deadline.at) - 24 * HOUR).toISOString() },
    ]);
    await answer(person.ann, ["a", "b", "c"]);
    travel(17 * HOUR);
    expect(recipientsOf(await office.take(2))).toEqual(["bob@example.org", "cy@example.org"]);
    expect(server.logged).toEqual([]);
  });

  it("drops a reminder whose person has answered meanwhile, and erases an erased person's mail", async () => {
    const people = ["ann", "bob", "zebedee"];
    const { server, owner, person, office, send, settled } = await mailingRound(await newStorage(), { people });
    let release: () => void;
    office.onMessage = () => new Promise((resolve) => (release = resolve));
    await send("invitation", { only: [person.ann.key] });
    await eventually(() => expect(release).toBeDefined());
    await send("reminder");
    expect((await send("reminder")).counts.waiting).toBe(0);
    await answer(person.bob, ["a", "b", "c"]);
    await owner.delete(person.zebedee.path);
    office.onMessage = () => undefined;
    release();
    expect((await settled()).mailings[1].counts).toEqual({ waiting: 0, sent: 1, dropped: 1, refused: 0 });
    expect(recipientsOf(office.inbox)).toEqual(["ann@example.org", "ann@example.org"]);
    expect(await dump(server.database, TABLES)).not.toContain("zebedee");
  });

  it("gives each supervisor their own link, and after publication their own students", async () => {
    const items = [{ id: "a", label: "Kites", groups: { Ng: 1 } }, { id: "b", groups: { Rao: 1 } }, { id: "c" }];
    const groups = [
      { id: "Ng", capacity: 1, email: "ng@example.org" },
      { id: "Rao", capacity: 1, email: "rao@example.org" },
    ];
    const { server, owner, path, person, office, send, settled } = await mailingRound(await newStorage(), {
      items,
      groups,
    });
    await send("supervisors");
    const names = {};
    for (const message of await office.take(2)) {
      names[message.recipients] = (await holderOf(server.url, linksIn(message)[0]).get("/supervisor")).name;
    }
    expect(names).toEqual({ "ng@example.org": "Ng", "rao@example.org": "Rao" });
    await settled();
    await answer(person.ann, ["a", "b", "c"]);
    await publish(owner, path);
    const isWarned = async (wording) =>
      (await owner.post(`${path}/mailings/preview`, { kind: "supervisors", ...wording })).warnings.some(
        ({ code }) => code === "mail-lists-students",
      );
    expect([await isWarned({}), await isWarned({ text: "{link}" })]).toEqual([true, false]);
    await owner.patch(path, { supervisorsSeeResult: true });
    expect(await isWarned({})).toBe(false);
    await send("supervisors", { onlyNew: true });
    const lists = (await office.take(2)).map(({ recipients, text }) => [recipients, text.match(/^(- |Nobody).*/gm)]);
    expect(Object.fromEntries(lists)).toEqual({
      "ng@example.org": ["- Name-ann (ann@example.org): Kites"],
      "rao@example.org": ["Nobody was placed with you."],
    });
  });

  it("asks only those without a place in a second round", async () => {
    const { owner, path, person, office, send } = await mailingRound(await newStorage());
    await answer(person.ann, ["a", "b", "c"]);
    await publish(owner, path);
    await owner.post(`${path}/second-round`, {});
    await send("invitation");
    const messages = await office.take(2);
    expect([recipientsOf(messages), messages[0].subject]).toEqual([
      ["bob@example.org", "cy@example.org"],
      "Seminars: second round",
    ]);
  });

  it("resets a forgotten password, and tells nobody which addresses have accounts", async () => {
    const office = await postOffice();
    const server = await serve(await newStorage(), { mail: office.mail });
    const ada = await setUp(server);
    const ask = (email) => new Client(server.url).call("POST", "/password-reset", { email });
    const replies = [await ask("eve@example.org"), await ask("Ada@example.org"), await ask("ada@example.org")];
    expect(new Set(replies.map(({ status, text }) => status + text)).size).toBe(1);
    const messages = await office.take(2);
    expect(recipientsOf(messages)).toEqual(["ada@example.org", "ada@example.org"]);
    await new Client(server.url).post("/session", { email: "ada@example.org", password: PASSWORD });
    const [first, second] = messages.map((message) => holderOf(server.url, linksIn(message)[0]));
    await first.post("/ticket/redeem", { password: "a new password" });
    expect([(await second.call("GET", "/ticket")).code, (await ada.call("GET", "/rounds")).code]).toEqual([
      "bad-link",
      "signed-out",
    ]);
    expect([(await ask("ada@example.org")).status, (await ask("ada@example.org")).status]).toEqual([202, 429]);
  });
});

describe("a message", () => {
  it("goes to one checked address, and keeps names and titles as text", async () => {
    const title = 'A "title" <b>{link}</b> =?utf-8?q?x?=';
    const { owner, path, person, office, send, settled } = await mailingRound(await sqliteStorage(), { title });
    const name = 'Zoë "Z", <eve@example.org> {link}';
    await owner.patch(person.ann.path, { name });
    await owner.patch(person.bob.path, { email: "bob@example.org, eve@example.org" });
    await owner.patch(person.cy.path, { email: "" });
    const wording = { subject: "For {name}", text: "{name}\n.\n{title} {nmae}" };
    const { warnings, sample } = await owner.post(`${path}/mailings/preview`, { kind: "invitation", ...wording });
    expect(warnings.map(({ code }) => code)).toEqual(["unknown-placeholder", "mail-unreachable", "mail-links-local"]);
    await send("invitation", wording);
    const { troubles } = await settled();
    expect(troubles.map(({ person, cause }) => [person, cause.code])).toEqual([
      [person.bob.key, "bad-mail-address"],
      [person.cy.key, "no-mail-address"],
    ]);
    const text = `${name}\n.\n${title} {nmae}\n\n${person.ann.link}\n`;
    expect(sample.text).toBe(text);
    const to = { value: [{ name, address: "ann@example.org" }] };
    expect(office.inbox).toMatchObject([
      { recipients: ["ann@example.org"], to, subject: `For ${name}`, text, html: false },
    ]);
    const injected = { kind: "invitation", confirm: true, subject: "Hi\r\nBcc: eve@example.org" };
    expect((await owner.call("POST", `${path}/mailings`, injected)).code).toBe("invalid");
  });

  it("can be tried on oneself, without anybody's link", async () => {
    const { owner, path, office } = await mailingRound(await sqliteStorage());
    await owner.post(`${path}/mailings/test`, { kind: "reminder", text: "Hello {name}", sample: 1 });
    expect(await office.take(1)).toMatchObject([
      {
        recipients: ["ada@example.org"],
        subject: "[Test] Reminder: Seminars",
        text: expect.stringMatching(/^Hello Name-bob\s+\S+#example\n$/),
      },
    ]);
  });

  it("is offered as a file where there is no mail server", async () => {
    const { owner, path, person } = await oneRound(await sqliteStorage());
    await answer(person.ann, ["c", "b", "a"]);
    await publish(owner, path);
    const { json } = await owner.call("POST", `${path}/mailings`, { kind: "result", confirm: true });
    expect(json.error).toMatchObject({ code: "conflict", reason: { code: "mail-off" } });
    const file = await owner.post(`${path}/mailings/merge.csv`, { kind: "result", text: "=1+1 {result}" });
    const result = "Your place: c. It was your 1st choice.";
    expect(file).toContain("id,name,email,link,result,subject,message");
    expect(file).toContain(
      `ann,Name-ann,ann@example.org,${person.ann.link},${result},Seminars: your result,"'=1+1 ${result}`,
    );
  });

  it("is shown by a demo, and sent neither then nor later", async () => {
    const [storage, office] = [await sqliteStorage(), await postOffice()];
    const { server, owner, path, person } = await oneRound(storage, {}, { demo: true, mail: office.mail });
    await owner.post(`${path}/mailings`, { kind: "invitation", confirm: true });
    const [ann] = await owner.get(`${path}/messages?mailing=1`);
    expect(linksIn(await owner.get(`${path}/messages/${ann.id}`))).toEqual([person.ann.link]);
    await eventually(async () => expect((await owner.get(`${path}/mail`)).mailings[0].counts.sent).toBe(3));
    await server.database.sql.updateTable("outbox").set({ status: "waiting" }).execute();
    await server.close();
    await owner
      .at((await serve(storage, { mail: office.mail })).url)
      .post(`${path}/mailings`, { kind: "reminder", confirm: true });
    expect((await office.take(3)).map(({ subject }) => subject)).toEqual(Array(3).fill("Reminder: Seminars"));
  });

  it("needs settings that are whole", () => {
    const good = { KEENER_SMTP_URL: "smtp://127.0.0.1:2525", KEENER_MAIL_FROM: '"Projects, MSc" <p@example.org>' };
    expect([readMailSettings({}), readMailSettings(good).from]).toEqual([
      undefined,
      { name: "Projects, MSc", address: "p@example.org" },
    ]);
    for (const bad of [
      { KEENER_SMTP_URL: "user:secret@host" },
      { KEENER_MAIL_FROM: "" },
      { KEENER_MAIL_FROM: "a@b,c@d" },
      { KEENER_MAIL_PER_MINUTE: "-1" },
    ]) {
      expect(() => readMailSettings({ ...good, ...bad })).toThrow(Object.keys(bad)[0]);
    }
  });
});
