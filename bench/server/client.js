// Starts the built server on loopback, and calls it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { gunzipSync } from "node:zlib";
import pg from "pg";
import { root, scratch } from "../support.js";

const LONGEST_LIFE = 10 * 60_000;

export const idsOf = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);

export async function startServer(env) {
  const flags = ["--host", "127.0.0.1", "--port", "0", "--data", mkdtempSync(join(scratch, "data-"))];
  const child = spawn(process.execPath, [join(root, "dist/cli.cjs"), "serve", ...flags], {
    env: { ...process.env, DATABASE_URL: "", ...env },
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
        if (url) resolve({ url, token, stop, pid: child.pid });
      });
    }
  });
}

/** Resolves to the body and the number of bytes in which it came. */
export async function send(url, { body, headers, ...options } = {}) {
  const outgoing = request(url, { ...options, headers: { "accept-encoding": "gzip", ...headers } });
  const [response] = await once(outgoing.end(JSON.stringify(body)), "response");
  const sent = Buffer.concat(await response.toArray());
  const text = String(response.headers["content-encoding"] ? gunzipSync(sent) : sent);
  if (response.statusCode >= 300) throw new Error(`${url} gave ${response.statusCode}: ${text}`);
  return { text, bytes: sent.length, cookies: response.headers["set-cookie"] };
}

export async function signUp({ url, token }) {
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

export async function roundWith(call, settings, kind, text) {
  const path = `/rounds/${(await call("POST", "/rounds", { title: "Benchmark" })).id}`;
  await call("PATCH", path, settings);
  await call("POST", `${path}/imports`, { kind, source: { text } });
  return path;
}

/** Gives `work` the address of an empty schema of its own. */
export async function onPostgres(address, work) {
  const [client, schema, url] = [new pg.Client(address), `bench_${process.pid}`, new URL(address)];
  url.searchParams.set("options", `-c search_path=${schema}`);
  await client.connect();
  await client.query(`create schema ${schema}`);
  return work(url.href).finally(() => client.query(`drop schema ${schema} cascade`).finally(() => client.end()));
}

/**
 * Has people in a round of their own save again and again, on a thread that nothing else here holds up. `times` gives
 * those of the saves since it was last asked, and `stop` does so too.
 */
export async function keepSaving(url, call) {
  const items = idsOf("item", 3);
  const roster = ["id", ...idsOf("s", 50)].join("\n");
  const path = await roundWith(call, { items: items.map((id) => ({ id })) }, "roster", roster);
  await call("POST", `${path}/open`);
  const tokens = (await call("GET", `${path}/people`)).map(({ link }) => link.split("#")[1]);
  const saver = new Worker(new URL("./saver.js", import.meta.url), { workerData: { url, items, tokens } });
  async function times() {
    saver.postMessage("times");
    return (await once(saver, "message"))[0];
  }
  await times();
  return { times, stop: () => times().finally(() => saver.terminate()) };
}
