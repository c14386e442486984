// A class answering at once, against a server that this script starts on loopback.
import { Agent } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { idsOf, onPostgres, roundWith, send, signUp, startServer } from "./server/client.js";
import { importSource, median, printTable } from "./support.js";

const PARTICIPANTS = 1000;
const AT_A_TIME = 100;
const ITEMS = 40;
const TARGETS = { p99: 250, pageBytes: 70_000 };

const { createRandom } = await importSource("src/base/random.ts");
const { toAnswer } = await importSource("src/api/participant.ts");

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

/** A visitor loads one language. */
const OTHER_LANGUAGE = /^(de|fr|es)-/;

/** The page and every asset that it, or one of those, names. */
async function pageBytes(url) {
  const paths = new Set(["p"]);
  let total = 0;
  for (const path of paths) {
    const { text, bytes } = await send(url + path);
    total += bytes;
    for (const [name] of text.matchAll(/[\w.-]+-[\w-]{8}\.(js|css|svg|woff2)\b/g)) {
      if (!OTHER_LANGUAGE.test(name)) paths.add(`assets/${name}`);
    }
  }
  return total;
}

async function measureOn(name, databaseUrl) {
  const server = await startServer({ DATABASE_URL: databaseUrl });
  try {
    const call = await signUp(server);
    const alone = [name, ...(await measure(server.url, call, false))];
    const busy = [`${name}, solving another round`, ...(await measure(server.url, call, true))];
    return { rows: [alone, busy], bytes: await pageBytes(server.url) };
  } finally {
    await server.stop();
  }
}

export async function run() {
  const { rows, bytes } = await measureOn("SQLite");
  const postgres = process.env.KEENER_TEST_DATABASE_URL;
  if (postgres) rows.push(...(await onPostgres(postgres, (url) => measureOn("PostgreSQL", url))).rows);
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
