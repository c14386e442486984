import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import { InputError } from "../../../base/errors.ts";
import { storageIssue } from "../../../messages/issues/storage.ts";

/** libpq's sslmode, as the modes to try in turn. Ours has no root certificate file by default, so Node's are used. */
const SSL_MODES: Record<string, readonly string[]> = {
  disable: ["disable"],
  allow: ["disable", "require"],
  prefer: ["require", "disable"],
  require: ["require"],
  "no-verify": ["require"],
  "verify-ca": ["verify-ca"],
  "verify-full": ["verify-full"],
};

const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];

/** Everything as a parameter, since URL takes no user without a host, as in postgres://ada@/keener?host=/run. */
function parse(address: string): { database: string; given: URLSearchParams } {
  const hasNoHost = /^[^/]*\/\/([^/?]*@)?(:\d+)?([/?]|$)/.test(address);
  const whole = hasNoHost ? address.replace(/^[^/]*\/\/([^/?]*@)?/, "$&no-host") : address;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!url || !/^postgres(ql)?:$/.test(url.protocol)) throw new InputError([storageIssue("bad-database-url", {})]);
  const host = hasNoHost ? "" : url.hostname.replace(/^\[(.*)\]$/, "$1");
  const given = url.searchParams;
  for (const [name, value] of Object.entries({ host, port: url.port, user: url.username, password: url.password })) {
    // A % that starts no escape is the character itself.
    if (value && !given.has(name)) given.set(name, value.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent));
  }
  return { database: given.get("dbname") ?? url.pathname.slice(1), given };
}

/** Reads the address as libpq does. `ways` are connection strings for pg, to be tried in turn. */
export function readAddress(address: string, env = process.env): { place: string; ways: string[] } {
  const { database, given } = parse(address);
  if (!given.has("user") && !env.PGUSER && !env.USER) given.set("user", userInfo().username);
  const port = given.get("port") ?? env.PGPORT;
  const named = given.get("host") ?? env.PGHOST;
  const socket = () => SOCKET_FOLDERS.filter((folder) => existsSync(`${folder}/.s.PGSQL.${port ?? 5432}`));
  const hosts = named ? [named] : [...socket(), "localhost"];

  const mode =
    given.get("sslmode") ?? env.PGSSLMODE ?? (/^(true|1)$/.test(given.get("ssl") ?? "") ? "verify-full" : "prefer");
  if (!Object.hasOwn(SSL_MODES, mode)) throw new InputError([storageIssue("bad-ssl-mode", { mode })]);
  if (given.get("sslrootcert") === "system") given.delete("sslrootcert");
  const modes = mode === "verify-ca" && !given.has("sslrootcert") ? ["verify-full"] : SSL_MODES[mode];

  const ways = hosts.flatMap((host) =>
    (host.startsWith("/") ? ["disable"] : modes).map((sslmode) => {
      const all = new URLSearchParams({ ...Object.fromEntries(given), host, sslmode, uselibpqcompat: "true" });
      return `postgres:///${database}?${all}`;
    }),
  );
  return { place: `postgres://${hosts[0]}${port ? `:${port}` : ""}/${database}`, ways };
}
