// A class answering at once, against a server that this script starts on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import pg from "pg";
import { importSource, median, printTable, root, scratch } from "./support.js";

const PARTICIPANTS = 1000;
const AT_A_TIME = 100;
const ITEMS = 40;
const LONGEST_LIFE = 10 * 60_000;
const TARGETS = { p99: 250, pageBytes: 100_000 };

const { createRandom } = await importSource("src/base/random.ts");
const { toAnswer } = await importSource("src/api/participant.ts");

const idsOf = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);

async function startServer(databaseUrl = "") {
  const flags = ["--host", "127.0.0.1", "--port", "0", "--data", mkdtempSync(join(scratch, "data-"))];
  const child = spawn(process.execPath, [join(root, "dist/cli.cjs"), "serve", ...flags], {
    env: { ...process.env, DATABASE_URL: databaseUrl },
    timeout: LONGEST_LIFE,
  });
  const exit = once(child, "close");
  const stop = () => child.kill() && exit;
  let output = "";
  return new Promise((resolve, reject) => {
    exit.then(() => reject(new Error(`The server did not start: ${output}`)));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const [, url, token] = output.match(/(http:\S+)#\/join\/(\w{40})/) ?? [];
        if (url) resolve({ url, token, stop });
      });
    }
  });
}

/** Resolves to the body and the number of bytes in which it came. */
async function send(url, { body, headers, ...options } = {}) {
  const outgoing = request(url, { ...options, headers: { "accept-encoding": "gzip", ...headers } });
  const [response] = await once(outgoing.end(JSON.stringify(body)), "response");
  const sent = Buffer.concat(await response.toArray());
  const text = String(response.headers["content-encoding"] ? gunzipSync(sent) : sent);
  if (response.statusCode >= 300) throw new Error(`${url} gave ${response.statusCode}: ${text}`);
  return { text, bytes: sent.length, cookies: response.headers["set-cookie"] };
}

async function signUp({ url, token }) {
  const body = { name: "Bench", email: "bench@example.org", password: crypto.randomUUID() };
  const { text, cookies } = await send(`${url}api/v1/ticket/redeem`, {
    method: "POST",
    headers: { authorization: `Bearer ${token}` },
    body,
  });
  const headers = {
    cookie: cookies.map((cookie) => cookie.split(";")[0]).join("; "),
    "x-keener-csrf": JSON.parse(text).csrf,
  };
  return async (method, path, body) => JSON.parse((await send(`${url}api/v1${path}`, { method, headers, body })).text);
}

async function roundWith(call, settings, kind, text) {
  const path = `/rounds/${(await call("POST", "/rounds", { title: "Benchmark" })).id}`;
  await call("PATCH", path, settings);
  await call("POST", `${path}/imports`, { kind, source: { text } });
  return path;
}

async function openRound(call) {
  const description = "A few sentences on what this seminar covers, when it meets and how it is assessed. ".repeat(3);
  const items = idsOf("seminar", ITEMS).map((id) => ({ id, capacity: PARTICIPANTS / ITEMS, description }));
  const path = await roundWith(call, { items }, "roster", ["id", ...idsOf("s", PARTICIPANTS)].join("\n"));
  await call("POST", `${path}/open`);
  return path;
}

/** Keeps a round of 2,000 people who rate 40 items solving, until the function that it returns is called. */
async function keepSolving(call) {
  const random = createRandom("ratings");
  const items = idsOf("i", 40);
  const rate = () => Object.fromEntries(items.map((item, place) => [item, place + random.below(100)]));
  const people = idsOf("p", 2000).map((id) => ({ id, ratings: rate() }));
  const runs = `${await roundWith(call, {}, "preferences", JSON.stringify({ items, people }))}/runs`;
  await call("POST", runs);
  let isWanted = true;
  const solving = (async () => {
    for (; ; await sleep(100)) {
      const [{ status, number }] = await call("GET", runs);
      if (status === "failed") throw new Error("The other round's run failed.");
      if (!isWanted) return call("POST", `${runs}/${number}/cancel`);
      if (status === "done") await call("POST", runs);
    }
  })();
  return () => {
    isWanted = false;
    return solving;
  };
}

/** Opens the round, ranks five items and answers each question, with no pause, on a connection of their own. */
async function participate(url, { id, link }, times) {
  const random = createRandom("participant", id);
  const common = { agent: new Agent({ keepAlive: true }), headers: { authorization: `Bearer ${link.split("#")[1]}` } };
  async function timed(method, path, body) {
    const start = performance.now();
    const { text } = await send(`${url}api/v1/participant${path}`, { ...common, method, body });
    times.push(performance.now() - start);
    return JSON.parse(text);
  }
  try {
    const { items, list } = await timed("GET", "");
    const ranking = random.shuffle(items.map((item) => item.id)).slice(0, list.most);
    for (let saved = await timed("PUT", "/answer", { ranking }); saved.question; ) {
      const reply = ["first", "second", "same", "skip"][random.below(4)];
      saved = await timed("PUT", "/answer", { ranking, answers: [...saved.answers, toAnswer(saved.question, reply)] });
    }
  } finally {
    common.agent.destroy();
  }
}

async function measure(url, call, whileSolving) {
  const path = await openRound(call);
  const waiting = await call("GET", `${path}/people`);
  const stopSolving = whileSolving ? await keepSolving(call) : undefined;
  const [times, start] = [[], performance.now()];
  let errors = 0;
  const takeTurns = async () => {
    while (waiting.length > 0) await participate(url, waiting.pop(), times).catch(() => errors++);
  };
  await Promise.all(Array.from({ length: AT_A_TIME }, takeTurns));
  const seconds = (performance.now() - start) / 1000;
  await stopSolving?.();
  const { answered } = (await call("GET", path)).counts;
  const p99 = times.sort((a, b) => a - b)[Math.ceil(0.99 * times.length) - 1];
  const isMet = errors === 0 && answered === PARTICIPANTS && p99 < TARGETS.p99;
  const milliseconds = [median(times), p99, times.at(-1)].map((time) => `${Math.round(time)} ms`);
  return [answered, times.length, errors, `${seconds.toFixed(1)} s`, ...milliseconds, isMet ? "met" : "missed"];
}

/** The page and every asset that it, or one of those, names. */
async function pageBytes(url) {
  const paths = new Set(["p"]);
  let total = 0;
  for (const path of paths) {
    const { text, bytes } = await send(url + path);
    total += bytes;
    for (const [name] of text.matchAll(/[\w.-]+-[\w-]{8}\.(js|css|svg|woff2)\b/g)) paths.add(`assets/${name}`);
  }
  return total;
}

async function measureOn(name, databaseUrl) {
  const server = await startServer(databaseUrl);
  try {
    const call = await signUp(server);
    const alone = [name, ...(await measure(server.url, call, false))];
    const busy = [`${name}, solving another round`, ...(await measure(server.url, call, true))];
    return { rows: [alone, busy], bytes: await pageBytes(server.url) };
  } finally {
    await server.stop();
  }
}

async function measureOnPostgres(address) {
  const [client, schema, url] = [new pg.Client(address), `bench_${process.pid}`, new URL(address)];
  url.searchParams.set("options", `-c search_path=${schema}`);
  await client.connect();
  await client.query(`create schema ${schema}`);
  return measureOn("PostgreSQL", url.href).finally(() =>
    client.query(`drop schema ${schema} cascade`).finally(() => client.end()),
  );
}

export async function run() {
  const { rows, bytes } = await measureOn("SQLite");
  const postgres = process.env.KEENER_TEST_DATABASE_URL;
  if (postgres) rows.push(...(await measureOnPostgres(postgres)).rows);
  else console.log("PostgreSQL is skipped: run this under scripts/with-postgres.sh.\n");
  console.log(
    `${PARTICIPANTS} participants, ${AT_A_TIME} at a time. The target is no error and p99 under ${TARGETS.p99} ms.\n`,
  );
  printTable(["Server", "Answered", "Requests", "Errors", "Total", "Median", "p99", "Slowest", "Target"], rows);
  const verdict = bytes < TARGETS.pageBytes ? "within" : "over";
  console.log(
    `The participant's page is ${(bytes / 1000).toFixed(1)} kB gzipped, ${verdict} the target of ${TARGETS.pageBytes / 1000} kB.\n`,
  );
}
