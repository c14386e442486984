// Uploads at and past the server's limits, and what a coordinator's page then asks for, while others save their answers.
import { readFileSync } from "node:fs";
import { idsOf, keepSaving, signUp, startServer } from "./server/client.js";
import { importSource, printTable } from "./support.js";

const TARGETS = { megabytes: 2000, save: 1000, refusal: 5 };

const { createRandom } = await importSource("src/base/random.ts");
const { UPLOAD_LIMITS } = await importSource("src/api/imports.ts");

function ratings(people, items) {
  const random = createRandom("uploads", people);
  const row = (id) => [id, ...Array.from({ length: items }, () => 1 + random.below(9))].join();
  return [["id", ...idsOf("i", items)].join(), ...idsOf("s", people).map(row)].join("\n");
}

const { people, listEntries } = UPLOAD_LIMITS;
const CASES = [
  { people, items: Math.floor(listEntries / people), atOnce: 1 },
  { people: listEntries / 100, items: 100, atOnce: 1 },
  { people, items: Math.floor(listEntries / people), atOnce: 3 },
  { people: 95_000, items: 100, atOnce: 1, isPast: true },
];

/** Linux alone says it. */
function peakMegabytes(pid) {
  return Math.round(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1000);
}

async function measure({ people, items, atOnce, isPast }) {
  const body = { kind: "preferences", source: { text: ratings(people, items) }, options: { values: "ratings" } };
  const server = await startServer();
  try {
    const call = await signUp(server);
    const stopSaving = await keepSaving(server.url, call);
    async function upload() {
      const path = `/rounds/${(await call("POST", "/rounds", { title: "Large" })).id}`;
      const start = performance.now();
      const refusal = await call("POST", `${path}/imports`, body).then(() => undefined, String);
      const seconds = (performance.now() - start) / 1000;
      for (const part of ["", "/people", "/demand"]) await call("GET", path + part);
      return { seconds, isRight: isPast ? /400.*over the limit/.test(refusal) && seconds < TARGETS.refusal : !refusal };
    }
    const uploads = await Promise.all(Array.from({ length: atOnce }, upload));
    const [slowest, peak] = [Math.max(...(await stopSaving())), peakMegabytes(server.pid)];
    const isMet = uploads.every(({ isRight }) => isRight) && slowest < TARGETS.save && peak < TARGETS.megabytes;
    const name = `${people} × ${items}${isPast ? ", refused" : ""}${atOnce > 1 ? `, ${atOnce} at once` : ""}`;
    const seconds = Math.max(...uploads.map((each) => each.seconds));
    return [name, `${seconds.toFixed(1)} s`, `${peak} MB`, `${Math.round(slowest)} ms`, isMet ? "met" : "missed"];
  } finally {
    await server.stop();
  }
}

export async function run() {
  const rows = [];
  for (const each of CASES) rows.push(await measure(each));
  console.log(
    "Each upload is followed by the round, its people and its demand. The target is 2 GB, and saves under 1 s.\n",
  );
  printTable(["Ratings", "Upload", "Peak memory", "Slowest save", "Target"], rows);
}
