import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished } from "vitest";
import { readMailSettings } from "../../../src/server/mail/settings.ts";
import { eventually, oneRound } from "../support.ts";

export const reply = (responseCode, message) => Object.assign(new Error(message), { responseCode });

/**
 * A real SMTP server on loopback. With a certificate it insists on STARTTLS and a password.
 * `onRecipient` and `onMessage` may give an error to reply with, or hold the reply back.
 */
export async function postOffice(certificate, atEnd = onTestFinished) {
  const office = { inbox: [], onRecipient: () => undefined, onMessage: () => undefined };
  const server = new SMTPServer({
    ...(certificate ?? { disabledCommands: ["STARTTLS", "AUTH"] }),
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) =>
      password === "p@ss word" ? done(null, { user: username }) : done(reply(535, "Wrong password")),
    onRcptTo: ({ address }, _, done) => done(office.onRecipient(address)),
    async onData(stream, { envelope, secure, user }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const message = Object.assign(await simpleParser(stream), { recipients, secure, user });
      const error = await office.onMessage(message);
      if (!error) office.inbox.push(message);
      done(error);
    },
  }).on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(() => new Promise((closed) => server.close(closed)));
  const env = {
    KEENER_SMTP_URL: `smtp://${certificate ? "keener:p%40ss%20word@" : ""}127.0.0.1:${server.server.address().port}`,
    KEENER_MAIL_FROM: "keener@example.org",
    KEENER_MAIL_PER_MINUTE: "0",
  };
  return Object.assign(office, {
    env,
    mail: readMailSettings(env),
    hangUp: () => [...server.connections].map((connection) => connection._socket.destroy()),
    /** Waits for so many messages, and takes them out. */
    async take(count) {
      await eventually(() => expect(office.inbox.length).toBeGreaterThanOrEqual(count));
      return office.inbox.splice(0);
    },
  });
}

export const linksIn = ({ text }) => text.match(/http\S+/g) ?? [];
export const recipientsOf = (messages) => messages.flatMap(({ recipients }) => recipients).sort();

export async function mailingRound(storage, plan) {
  const office = await postOffice();
  const round = await oneRound(storage, plan, { mail: office.mail });
  const { owner, path } = round;
  const send = (kind, more) => owner.post(`${path}/mailings`, { kind, confirm: true, ...more });
  /** The overview, once no message waits for its first attempt. */
  const settled = () =>
    eventually(async () => {
      const overview = await owner.get(`${path}/mail`);
      const waiting = overview.mailings.reduce((sum, { counts }) => sum + counts.waiting, 0);
      expect(waiting).toBe(overview.troubles.filter(({ status }) => status === "waiting").length);
      return overview;
    });
  return { ...round, office, send, settled };
}
