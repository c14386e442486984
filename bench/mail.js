// Invitations to a real SMTP server on loopback, over STARTTLS with a password, while others save their answers.
import { once } from "node:events";
import { SMTPServer } from "smtp-server";
import { idsOf, keepSaving, roundWith, signUp, startServer } from "./server/client.js";
import { importSource, median, printTable, scratch } from "./support.js";

const INVITATIONS = 3000;
const TARGETS = { seconds: 60, median: 100 };

const { certificateIn } = await importSource("test/support/certificate.ts");

export async function run() {
  const certificate = certificateIn(scratch);
  const recipients = [];
  const smtp = new SMTPServer({
    ...certificate,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username }, _, done) => done(null, { user: username }),
    onData(stream, { envelope }, done) {
      stream.resume().on("end", () => {
        if (recipients.push(envelope.rcptTo[0].address) === INVITATIONS) smtp.emit("all");
        done();
      });
    },
  });
  await once(smtp.listen(0, "127.0.0.1"), "listening");
  const server = await startServer({
    KEENER_SMTP_URL: `smtp://keener:password@127.0.0.1:${smtp.server.address().port}`,
    KEENER_MAIL_FROM: "keener@example.org",
    KEENER_MAIL_PER_MINUTE: "0",
    NODE_EXTRA_CA_CERTS: certificate.file,
  });
  try {
    const call = await signUp(server);
    const roster = ["id,email", ...idsOf("s", INVITATIONS).map((id) => `${id},${id}@example.org`)].join("\n");
    const path = await roundWith(call, { items: [{ id: "a" }] }, "roster", roster);
    const saving = await keepSaving(server.url, call);
    const start = performance.now();
    await Promise.all([once(smtp, "all"), call("POST", `${path}/mailings`, { kind: "invitation", confirm: true })]);
    const seconds = (performance.now() - start) / 1000;
    const times = await saving.stop();
    const reached = new Set(recipients).size;
    const isMet = reached === INVITATIONS && seconds < TARGETS.seconds && median(times) < TARGETS.median;
    console.log(
      `With pacing off. The target is ${TARGETS.seconds} s, with a median save under ${TARGETS.median} ms.\n`,
    );
    const saves = [median(times), Math.max(...times)].map((time) => `${Math.round(time)} ms`);
    printTable(
      ["Invitations", "Reached", "Total", "Median save", "Slowest save", "Target"],
      [[INVITATIONS, reached, `${seconds.toFixed(1)} s`, ...saves, isMet ? "met" : "missed"]],
    );
  } finally {
    await server.stop();
    smtp.close();
  }
}
