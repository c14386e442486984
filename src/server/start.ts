import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { InputError } from "../base/errors.ts";
import { PASSWORD_COST, type PasswordCost } from "./accounts/passwords.ts";
import { needsSetup, welcomeLink } from "./accounts/tickets.ts";
import { createInterviewer } from "./answers/interviewer.ts";
import { createApp } from "./app.ts";
import { openDatabase, type Storage } from "./db/open.ts";
import { addDemo } from "./demo.ts";
import { oneRequestPerTick } from "./http/one-request-per-tick.ts";
import { parseAddress, personalLink } from "./links.ts";
import { createRunner } from "./runs/runner.ts";
import type { Services } from "./services.ts";
import type { Workers } from "./workers.ts";

export interface ServerOptions extends Storage {
  /** 0 takes any free port. */
  port: number;
  /** The default is loopback. */
  host?: string;
  publicUrl?: string;
  /** Believes the last address in X-Forwarded-For. */
  trustProxy?: boolean;
  demo?: boolean;
  /** The built pages. */
  webFolder: string;
  /** The server closes them when it stops. */
  workers: Workers;
  /** scrypt's N, r and p. */
  passwordCost?: PasswordCost;
  reportFault?: (error: unknown) => void;
}

export interface RunningServer {
  /** Where it listens, ending in a slash. */
  url: string;
  /** Where people reach it. */
  address: URL;
  /** Where the data is. */
  place: string;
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
    const causes: Record<string, string> = {
      EADDRINUSE: "another program has that port. Choose another with --port",
      EACCES: "permission is denied. Choose a port above 1023 with --port",
      EADDRNOTAVAIL: "that is not an address of this machine",
      ENOTFOUND: "there is no such host",
      ERR_SOCKET_BAD_PORT: "a port is a number from 0 to 65535",
    };
    throw new InputError(`keener cannot listen on ${host}, port ${port}: ${causes[code] ?? message}.`);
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
  const {
    port,
    publicUrl,
    workers,
    passwordCost = PASSWORD_COST,
    trustProxy = false,
    reportFault = console.error,
  } = options;
  // An empty host would mean every interface.
  const host = options.host || "127.0.0.1";
  const publicAddress = publicUrl === undefined ? undefined : parseAddress(publicUrl);
  const database = await openDatabase(options);
  const runner = createRunner(database, workers, reportFault);
  // Longer than proxies keep a connection, or they would send a request down one that is closing.
  const server = createServer({ keepAliveTimeout: 130_000 });

  async function close(): Promise<void> {
    await drain(server);
    await runner.close();
    await workers.close();
    await database.close();
  }

  try {
    // Shows at once if the worker cannot load.
    await workers.run("interview", { levels: 3, answers: [], goesOn: true });
    const url = await listen(server, host, port);
    const address = publicAddress ?? new URL(url);
    const services = {
      database,
      address,
      trustProxy,
      passwordCost,
      workers,
      interviewer: createInterviewer(workers),
      runner,
      reportFault,
    };
    server.on("request", oneRequestPerTick(getRequestListener(createApp(services, options.webFolder).fetch)));
    return { url, address, place: database.place, ...(await welcome(services, options.demo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}
