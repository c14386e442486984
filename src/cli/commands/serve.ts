import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { isLocal } from "../../server/links.ts";
import { type MailSettings, readMailSettings } from "../../server/mail/settings.ts";
import type { RunningServer } from "../../server/start.ts";
import { parseCount } from "../flags.ts";
import { type StorageFlags, storageFrom, withStorageFlags } from "../storage.ts";
import { print, printNote } from "../terminal.ts";

interface Flags extends StorageFlags {
  port: number;
  host: string;
  publicUrl?: string;
  trustProxy?: boolean;
  demo?: boolean;
}

function announce({ url, address, database, setupLink, demo }: RunningServer, mail?: MailSettings): void {
  const links = [
    ["To create the first account, open this link. It works once.", setupLink],
    ["To explore the demo round as its coordinator, open this link.", setupLink ? undefined : demo?.coordinatorLink],
    ["To answer the demo round as a participant, open this link.", demo?.participantLink],
  ];
  print(`keener is listening at ${url}${address.href === url ? "" : `, for ${address.href}`}`);
  print(`Its data is in ${database.place}. Ctrl-C stops it.`);
  if (demo) print("As a demo, it shows its mail in the page and sends none.");
  else if (mail) print(`It sends mail from ${mail.from.address}, through ${mail.url.host}.`);
  for (const [purpose, link] of links) if (link) print(`\n${purpose}\n  ${link}`);
  if (isLocal(address))
    printNote("\nParticipants' links will open only on this machine. To change that, give --public-url.");
  else if (address.protocol === "http:")
    printNote("\nPasswords and links will travel unencrypted. Put keener behind HTTPS.");
}

/** A second signal meets no listener, and so ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

async function run(flags: Flags): Promise<void> {
  const { startServer } = await import("../../server/start.ts");
  const { startWorkers } = await import("../../server/workers.ts");
  const mail = readMailSettings(process.env);
  const beside = (name: string) => fileURLToPath(new URL(name, import.meta.url));
  const log = (text: unknown) => printNote(`${new Date().toISOString()} ${text}`);
  const server = await startServer({
    ...flags,
    ...storageFrom(flags),
    mail,
    webFolder: beside("web"),
    workers: startWorkers(beside("solve-worker.js")),
    reportFault: (error) => log(error instanceof Error ? error.stack : error),
    log: ({ message }) => log(message),
  });
  const stopped = stopSignal();
  announce(server, mail);
  await stopped;
  await server.close();
  printNote("keener has stopped.");
}

export function define(program: Command): void {
  const command = program
    .command("serve")
    .description("run whole allocation rounds in the browser")
    .option("--port <number>", "the port, or 0 for any free one", parseCount, 8080)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--public-url <url>", "where people reach the server, for the links that it hands out")
    .option("--trust-proxy", "take each client's address from the X-Forwarded-For header of your proxy")
    .option("--demo", "add a filled-in round to explore");
  withStorageFlags(command).action(run);
}
