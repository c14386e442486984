// Uploads at and past the server's limits, and what a coordinator does next, while others save their answers.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { workbook } from "./peers/workbook.js";
import { idsOf, keepSaving, onPostgres, signUp, startServer } from "./server/client.js";
import { importSource, printTable } from "./support.js";

const TARGETS = { megabytes: 2000, save: 1000, refusal: 5 };

const { createRandom } = await importSource("src/base/random.ts");
const { UPLOAD_LIMITS } = await importSource("src/api/imports.ts");
const PEOPLE = UPLOAD_LIMITS.people;
const ITEMS = Math.floor(UPLOAD_LIMITS.listEntries / PEOPLE);

function ratings(people, items, seed = "") {
  const random = createRandom("uploads", people, seed);
  const row = (id) => [id, ...Array.from({ length: items }, () => 1 + random.below(9))];
  return [["id", ...idsOf("i", items)], ...idsOf("s", people).map(row)];
}

function asDocument([[, ...items], ...rows]) {
  const rated = (values) => Object.fromEntries(items.map((item, at) => [item, values[at]]));
  return JSON.stringify({ items, people: rows.map(([id, ...values]) => ({ id, ratings: rated(values) })) });
}

const asFile = (name, content) => ({ name, base64: Buffer.from(content).toString("base64") });
const upload = (source, options) => ({ kind: "preferences", source, options, confirm: true });
const FORMATS = {
  CSV: (rows) => upload(asFile("ratings.csv", rows.join("\n")), { values: "ratings" }),
  xlsx: (rows) => upload(asFile("ratings.xlsx", workbook(rows)), { values: "ratings" }),
  JSON: (rows) => upload(asFile("ratings.json", asDocument(rows))),
};

const newRound = async (call) => `/rounds/${(await call("POST", "/rounds", { title: "Large" })).id}`;

/** An upload, and what the coordinator's page then asks for. */
async function bringIn(call, path, body) {
  await call("POST", `${path}/imports`, body);
  for (const part of ["", "/people", "/demand"]) await call("GET", path + part);
}

async function draft(call, path) {
  const { number } = await call("POST", `${path}/runs`, { compare: false });
  for (let status = "running"; status !== "done"; await sleep(200)) {
    [{ status }] = await call("GET", `${path}/runs`);
    if (status === "failed") throw new Error("The draft failed.");
  }
  await call("GET", `${path}/runs/${number}`);
}

const inFormat = (format, people, items) => async (call, step) => {
  const [path, body] = [await newRound(call), FORMATS[format](ratings(people, items))];
  await step(`${people} × ${items}, ${format}`, () => bringIn(call, path, body));
};

const refused = (format, people, items) => async (call, step) => {
  const [path, body] = [await newRound(call), FORMATS[format](ratings(people, items))];
  const refuse = async () => {
    const refusal = await call("POST", `${path}/imports`, body).then(() => "It was taken.", String);
    if (!/400.*over the limit/.test(refusal)) throw new Error(refusal);
  };
  await step(`${people} × ${items}, ${format}, refused`, refuse, TARGETS.refusal);
};

/** Each has a server of its own, and calls `step` for each row of the table. */
export const CASES = {
  async again(call, step) {
    const path = await newRound(call);
    const [first, second] = ["first", "second"].map((seed) => FORMATS.CSV(ratings(PEOPLE, ITEMS, seed)));
    await step(`${PEOPLE} × ${ITEMS}, CSV, its preview`, () => call("POST", `${path}/imports/preview`, first));
    await step("then the upload", () => bringIn(call, path, first));
    await step("then undone", () => call("POST", `${path}/imports/undo`, { confirm: true }));
    await step("then uploaded again", () => bringIn(call, path, first));
    await step("then every answer replaced", () => bringIn(call, path, second));
    await step("then that undone", () => call("POST", `${path}/imports/undo`, { confirm: true }));
  },
  async draft(call, step) {
    const path = await newRound(call);
    await bringIn(call, path, FORMATS.CSV(ratings(PEOPLE, ITEMS)));
    await step("a draft of such a round", () => draft(call, path));
    await step("then published", () => call("POST", `${path}/runs/1/publish`, { confirm: true }));
  },
  wide: inFormat("CSV", UPLOAD_LIMITS.listEntries / 100, 100),
  xlsx: inFormat("xlsx", PEOPLE, ITEMS),
  json: inFormat("JSON", PEOPLE, ITEMS),
  async crowd(call, step) {
    const body = FORMATS.CSV(ratings(PEOPLE, ITEMS));
    const one = async () => bringIn(call, await newRound(call), body);
    await step(`${PEOPLE} × ${ITEMS}, CSV, 8 at once`, () => Promise.all(Array.from({ length: 8 }, one)));
  },
  async past(call, step) {
    await refused("CSV", 95_000, 100)(call, step);
    await refused("xlsx", PEOPLE, ITEMS + 10)(call, step);
    await refused("JSON", PEOPLE, ITEMS + 10)(call, step);
  },
};

/** The whole process, with all its threads, since it started. Linux alone says it. */
function peakMegabytes(pid) {
  return Math.round(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1000);
}

export async function measure(play, databaseUrl) {
  const server = await startServer({ DATABASE_URL: databaseUrl });
  const rows = [];
  try {
    const call = await signUp(server);
    const saving = await keepSaving(server.url, call);
    await play(call, async (name, work, mostSeconds = Infinity) => {
      await saving.times();
      const start = performance.now();
      await work();
      const seconds = (performance.now() - start) / 1000;
      const [slowest, peak] = [Math.max(...(await saving.times())), peakMegabytes(server.pid)];
      const isMet = seconds < mostSeconds && slowest < TARGETS.save && peak < TARGETS.megabytes;
      rows.push([name, `${seconds.toFixed(1)} s`, `${peak} MB`, `${Math.round(slowest)} ms`, isMet ? "met" : "missed"]);
    }).finally(saving.stop);
    return rows;
  } finally {
    await server.stop();
  }
}

export async function run() {
  const postgres = process.env.KEENER_TEST_DATABASE_URL;
  console.log(
    "Each upload is followed by the round, its people and its demand. The target is 2 GB, and saves under 1 s.\n",
  );
  const databases = { SQLite: (work) => work(), ...(postgres && { PostgreSQL: (work) => onPostgres(postgres, work) }) };
  for (const [name, on] of Object.entries(databases)) {
    const rows = [];
    for (const play of Object.values(CASES)) rows.push(...(await on((url) => measure(play, url))));
    printTable([`Ratings, on ${name}`, "Time", "Peak memory so far", "Slowest save", "Target"], rows);
  }
}
