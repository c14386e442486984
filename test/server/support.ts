import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { toAnswer } from "../../src/api/participant.ts";
import { unmatchableHash } from "../../src/server/accounts/passwords.ts";
import { tablesOf } from "../../src/server/db/copy.ts";
import { openDatabase } from "../../src/server/db/open.ts";
import { DAY, fromNow, now } from "../../src/server/db/schema.ts";
import { hashOf, newId, newToken } from "../../src/server/secrets.ts";
import { startServer } from "../../src/server/start.ts";
import { perform } from "../../src/server/tasks/all.ts";
import { startWorkers } from "../../src/server/workers.ts";

const POSTGRES = process.env.KEENER_TEST_DATABASE_URL;
const WORKER = new URL("../../dist/solve-worker.js", import.meta.url);

export const PASSWORD = "correct horse battery";

const CHEAP_HASH = [16, 8, 1];

/** The server's tasks, run from the source in this thread. Inputs and results are copied, as between threads. */
const INLINE_WORKERS = {
  async run(task, input, { onProgress = () => {} } = {}) {
    return structuredClone(await perform(structuredClone({ task, input }), onProgress));
  },
  async close() {},
};

export function temporaryFolder(atEnd = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "keener-test-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function askPostgres(statement, url = POSTGRES) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

export async function sqliteStorage(atEnd = onTestFinished) {
  return { data: temporaryFolder(atEnd) };
}

async function postgresStorage(atEnd = onTestFinished) {
  const schema = `test_${newId()}`;
  await askPostgres(`create schema ${schema}`);
  atEnd(() => askPostgres(`drop schema ${schema} cascade`));
  const url = new URL(POSTGRES);
  url.searchParams.set("options", `-c search_path=${schema}`);
  url.searchParams.set("application_name", schema);
  return { data: temporaryFolder(atEnd), databaseUrl: url.href, schema };
}

export function describeOnPostgres(name, tests) {
  const title = `${name}, on PostgreSQL`;
  const missing = "KEENER_TEST_DATABASE_URL is not set (scripts/with-postgres.sh sets it)";
  if (POSTGRES) return describe(title, () => tests(postgresStorage));
  if (process.env.KEENER_REQUIRE_ALL === "1") return it(title, () => expect.unreachable(missing));
  process.stderr.write(`Skipping "${title}": ${missing}.\n`);
  describe.skip(title, () => tests(postgresStorage));
}

/** The tests get a function that makes an empty database. */
export function describeOnBoth(name, tests) {
  describe(`${name}, on SQLite`, () => tests(sqliteStorage));
  describeOnPostgres(name, tests);
}

/** A browser or a script. `call` gives any response; the verbs give the body of one that must succeed. */
export class Client {
  cookies = new Map();

  constructor(url, headers = {}) {
    this.url = url;
    this.headers = { "X-Keener-CSRF": "none", ...headers };
  }

  /** The same browser at another server. */
  at(url) {
    return Object.assign(new Client(url, this.headers), { cookies: this.cookies, account: this.account });
  }

  async call(method, path, body, extraHeaders = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const headers = Object.entries({ cookie, ...this.headers, ...extraHeaders }).filter(([, value]) => value);
    const response = await fetch(`${this.url}api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    for (const set of response.headers.getSetCookie()) this.cookies.set(...set.split(";")[0].split("="));
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const json = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    if (json?.csrf) this.headers["X-Keener-CSRF"] = json.csrf;
    return { status: response.status, headers: response.headers, bytes, text, json, code: json?.error?.code };
  }

  async succeed(method, path, body) {
    const { status, json, text } = await this.call(method, path, body);
    if (status >= 300) throw new Error(`${method} ${path} gave ${status}: ${text}`);
    return json ?? text;
  }

  get = (path) => this.succeed("GET", path);
  post = (path, body) => this.succeed("POST", path, body);
  put = (path, body) => this.succeed("PUT", path, body);
  patch = (path, body) => this.succeed("PATCH", path, body);
  delete = (path) => this.succeed("DELETE", path);
}

export function tokenOf(link) {
  return link.slice(-40);
}

export function holderOf(url, link) {
  return new Client(url, { Authorization: `Bearer ${tokenOf(link)}` });
}

function pagesIn(folder) {
  mkdirSync(join(folder, "assets"));
  writeFileSync(join(folder, "index.html"), "<title>coordinator</title>");
  writeFileSync(join(folder, "participant.html"), "<title>participant</title>");
  writeFileSync(join(folder, "assets", "page-1a2b.js"), "console.log(1);\n".repeat(500));
  return folder;
}

/** A server that stops with the test, and fails it if it met a fault. It starts threads only if given a `workerPath`. */
export async function serve(storage, { workerPath, ...options } = {}, atEnd = onTestFinished) {
  const [faults, logged] = [[], []];
  const webFolder = pagesIn(temporaryFolder(atEnd));
  const reportFault = (error) => faults.push(error);
  const server = await startServer({
    ...storage,
    port: 0,
    webFolder,
    workers: workerPath ? startWorkers(workerPath) : INLINE_WORKERS,
    passwordCost: CHEAP_HASH,
    reportFault,
    log: (event) => logged.push(event),
    ...options,
  });
  const { database } = server;
  let closing: Promise<void>;
  const close = () => (closing ??= server.close());
  atEnd(async () => {
    await close();
    expect(faults).toEqual([]);
  });

  /** Goes straight to the database, to spare each test the hashing of a password. */
  async function coordinator(name = "Ada") {
    const [account, token] = [{ id: newId(), name, email: `${name.toLowerCase()}@example.org` }, newToken()];
    const session = { token_hash: hashOf(token), account_id: account.id, csrf: newToken(), expires_at: fromNow(DAY) };
    await database.sql
      .insertInto("accounts")
      .values({ ...account, password_hash: unmatchableHash(CHEAP_HASH), created_at: now() })
      .execute();
    await database.sql.insertInto("sessions").values(session).execute();
    const client = Object.assign(new Client(server.url, { "X-Keener-CSRF": session.csrf }), { account });
    client.cookies.set(`${server.address.protocol === "https:" ? "__Host-" : ""}keener-session`, token);
    return client;
  }

  return { ...server, close, coordinator, faults, logged };
}

/** Call it in a `describe`. It gives a function that opens a round on one server, which all those tests share. */
export function sharedRounds(newStorage, options) {
  const endings = [];
  const atEnd = (ending) => endings.unshift(ending);
  afterAll(async () => {
    for (const ending of endings) await ending();
  });
  let started: Promise<object>;
  return async (plan) => {
    started ??= newStorage(atEnd).then(async (storage) => {
      const server = await serve(storage, options, atEnd);
      return { server, owner: await server.coordinator() };
    });
    const { server, owner } = await started;
    return { server, owner, ...(await openRound(owner, plan)) };
  };
}

/** The real worker, but that it runs this code when it is asked to solve. */
export function workerThat(code) {
  const file = join(temporaryFolder(), "worker.mjs");
  const hook = `parentPort.on("message", ({ task }) => { if (task === "solve") { ${code} } });`;
  writeFileSync(
    file,
    `import ${JSON.stringify(WORKER.href)}; import { parentPort } from "node:worker_threads"; ${hook}`,
  );
  return file;
}

export const NEVER_ENDS = 'parentPort.postMessage({ progress: { stage: "Searching", spent: 0.5 } }); for (;;);';

export async function setUp({ url, setupLink }, email = "ada@example.org") {
  const client = holderOf(url, setupLink);
  await client.post("/ticket/redeem", { name: "Ada", email, password: PASSWORD });
  delete client.headers.Authorization;
  return client;
}

/** An open round. `person.ann` is her record, with her `path` and a `client` that holds her link. */
export async function openRound(owner, { items = ["a", "b", "c"], people = ["ann", "bob", "cy"], ...rest } = {}) {
  const path = `/rounds/${(await owner.post("/rounds", { title: "Seminars" })).id}`;
  const roster = ["id,name,email", ...people.map((id) => `${id},Name-${id},${id}@example.org`)].join("\n");
  await owner.post(`${path}/imports`, { kind: "roster", source: { text: roster } });
  await owner.patch(path, { items: items.map((id) => (typeof id === "string" ? { id, capacity: 1 } : id)), ...rest });
  const { id } = await owner.post(`${path}/open`);
  const records = (await owner.get(`${path}/people`)).map((record) => [
    record.id,
    { ...record, path: `${path}/people/${record.key}`, client: holderOf(owner.url, record.link) },
  ]);
  return { id, path, person: Object.fromEntries(records) };
}

export async function oneRound(storage, plan, options) {
  const server = await serve(storage, options);
  const owner = await server.coordinator();
  return { server, owner, ...(await openRound(owner, plan)) };
}

/** Saves a ranking, and then one reply after another for as long as there are questions. */
export async function answer({ client }, ranking, replies = []) {
  let receipt = await client.put("/participant/answer", { ranking });
  for (const reply of replies) {
    if (!receipt.question) break;
    const answers = [...receipt.answers, toAnswer(receipt.question, reply)];
    receipt = await client.put("/participant/answer", { ranking, answers });
  }
  return receipt;
}

export function eventually(check) {
  return vi.waitFor(check, { timeout: 180_000, interval: 25 });
}

export function ending(owner, path, number) {
  return eventually(async () => {
    const detail = await owner.get(`${path}/runs/${number}`);
    expect(detail.status).not.toBe("running");
    return detail;
  });
}

export async function run(owner, path, request = { compare: false }) {
  return ending(owner, path, (await owner.post(`${path}/runs`, request)).number);
}

export async function publish(owner, path) {
  await owner.post(`${path}/close`);
  const detail = await run(owner, path);
  await owner.post(`${path}/runs/${detail.number}/publish`);
  return detail;
}

export function itemsByPerson({ draft }) {
  return Object.fromEntries(draft.seats.map(({ person, item }) => [person, item]));
}

/** Moves the clock of the servers in this process. */
export function travel(milliseconds) {
  vi.setSystemTime(Date.now() + milliseconds);
  onTestFinished(() => vi.useRealTimers());
}

async function tableNames() {
  const data = mkdtempSync(join(tmpdir(), "keener-test-"));
  const database = await openDatabase({ data });
  const tables = await tablesOf(database.sql);
  await database.close();
  rmSync(data, { recursive: true });
  return tables.map(({ name }) => name);
}

export const TABLES = await tableNames();

/** Every row of every table, as one text. */
export async function dump({ sql }, tables) {
  const rows = await Promise.all(tables.map((table) => sql.selectFrom(table).selectAll().execute()));
  return rows
    .flat()
    .map((row) => JSON.stringify(row))
    .sort()
    .join("\n");
}
