import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { InputError, type Issue } from "../base/errors.ts";
import { servingIssue } from "../messages/issues/serving.ts";
import { PASSWORD_COST, type PasswordCost } from "./accounts/passwords.ts";
import { needsSetup, welcomeLink } from "./accounts/tickets.ts";
import { createInterviewer } from "./answers/interviewer.ts";
import { createApp } from "./app.ts";
import type { Database } from "./db/database.ts";
import { watchHealth } from "./db/health.ts";
import { openDatabase, type Storage } from "./db/open.ts";
import { Outage } from "./db/outage.ts";
import { addDemo } from "./demo.ts";
import { oneRequestPerTick } from "./http/one-request-per-tick.ts";
import { parseAddress, personalLink } from "./links.ts";
import { type Sender, startSender } from "./mail/sender.ts";
import type { MailSettings } from "./mail/settings.ts";
import { createRunner } from "./runs/runner.ts";
import type { Services } from "./services.ts";
import { takingTurns } from "./turns.ts";
import type { Workers } from "./workers.ts";

/** Milliseconds, in which the requests that waited are served. */
const PAUSE_AFTER_LONG_WRITE = 250;

export interface ServerOptions extends Storage {
  /** 0 takes any free port. */
  port: number;
  /** The default is loopback. */
  host?: string;
  publicUrl?: string;
  /** Believes the last address in X-Forwarded-For. */
  trustProxy?: boolean;
  /** It also shows mail in the page, and sends none. */
  demo?: boolean;
  mail?: MailSettings;
  /** The built pages. */
  webFolder: string;
  /** The server closes them when it stops. */
  workers: Workers;
  /** scrypt's N, r and p. */
  passwordCost?: PasswordCost;
  reportFault(error: unknown): void;
  /** What an administrator should know, such as that the database is away. */
  log(event: Issue): void;
}

export interface RunningServer {
  /** Where it listens, ending in a slash. */
  url: string;
  /** Where people reach it. */
  address: URL;
  /** Takes requests without a socket. */
  app: ReturnType<typeof createApp>;
  database: Database;
  /** While there is no account. */
  setupLink?: string;
  demo?: { coordinatorLink?: string; participantLink?: string };
  /** Answers the requests under way, ends its runs and closes the database. */
  close(): Promise<void>;
}

const GRACE = 10_000;

async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: 2048 }), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError([servingIssue("cannot-listen", { host, port, systemCode: code, cause: message })]);
  }
  const bound = server.address() as AddressInfo;
  const name = ["0.0.0.0", "::"].includes(bound.address) ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  return `http://${name}:${bound.port}/`;
}

async function drain(server: Server): Promise<void> {
  // A kept-alive connection falls idle only when its request has been answered.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const limit = setTimeout(() => server.closeAllConnections(), GRACE);
  await new Promise((closed) => server.close(closed));
  clearInterval(sweep);
  clearTimeout(limit);
}

async function welcome(
  { database, address }: Services,
  withDemo = false,
): Promise<Pick<RunningServer, "setupLink" | "demo">> {
  const demo = withDemo ? await addDemo(database) : undefined;
  const link = await welcomeLink(database, address, demo?.round ?? null);
  return {
    setupLink: (await needsSetup(database.sql)) ? link : undefined,
    demo: demo && { coordinatorLink: link, participantLink: demo.token && personalLink(address, demo.token) },
  };
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, publicUrl, workers, passwordCost = PASSWORD_COST, trustProxy = false, log } = options;
  // An empty host would mean every interface.
  const host = options.host || "127.0.0.1";
  const publicAddress = publicUrl === undefined ? undefined : parseAddress(publicUrl);
  const database = await openDatabase(options, log);
  const health = watchHealth(database, log);
  const reportFault = (error: unknown) => (error instanceof Outage ? health.notice(error) : options.reportFault(error));
  const longWrites = takingTurns(1, PAUSE_AFTER_LONG_WRITE);
  const runner = createRunner({ database, workers, longWrites, reportFault });
  // Longer than proxies keep a connection, or they would send a request down one that is closing.
  const server = createServer({ keepAliveTimeout: 130_000 });
  let sender: Sender | undefined;

  async function close(): Promise<void> {
    await drain(server);
    await Promise.all([runner.close(), sender?.close()]);
    await workers.close();
    await health.close();
    await database.close();
  }

  try {
    // Shows at once if the worker cannot load.
    await workers.run("interview", { levels: 3, answers: [], goesOn: true });
    const url = await listen(server, host, port);
    const address = publicAddress ?? new URL(url);
    sender = startSender(options.demo ? "demo" : options.mail, { database, address, reportFault, log });
    const services = {
      database,
      health,
      address,
      trustProxy,
      passwordCost,
      workers,
      longWrites,
      interviewer: createInterviewer(workers),
      runner,
      sender,
      reportFault,
    };
    const app = createApp(services, options.webFolder);
    server.on("request", oneRequestPerTick(getRequestListener(app.fetch)));
    return { url, address, app, database, ...(await welcome(services, options.demo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}
