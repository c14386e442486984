// Starts the built server on loopback, and calls it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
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

/** Has somebody in a round of their own save again and again. The function that it returns ends that, and gives the times. */
export async function keepSaving(url, call) {
  const items = idsOf("item", 3);
  const path = await roundWith(
    call,
    { items: items.map((id) => ({ id })) },
    "roster",
    ["id", ...idsOf("s", 50)].join("\n"),
  );
  await call("POST", `${path}/open`);
  const people = await call("GET", `${path}/people`);
  let isWanted = true;
  const saving = (async () => {
    const times = [];
    for (; isWanted; await sleep(50)) {
      const headers = { authorization: `Bearer ${people[times.length % people.length].link.split("#")[1]}` };
      items.push(items.shift());
      const start = performance.now();
      await send(`${url}api/v1/participant/answer`, { method: "PUT", headers, body: { ranking: items } });
      times.push(performance.now() - start);
    }
    return times;
  })();
  return () => {
    isWanted = false;
    return saving;
  };
}
