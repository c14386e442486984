// What follows an allocation, through the built command: how compare and report grow, and seats.
import { join } from "node:path";
import { university } from "./peers/university.js";
import { printTable, root, saved, scratch, spawnTimed } from "./support.js";

const seed = process.env.KEENER_BENCH_SEED ?? "";

const secondsOf = (...args) => spawnTimed(process.execPath, [join(root, "dist/cli.cjs"), ...args]).seconds;

function timesAt(people) {
  const file = saved("appeals.json", JSON.stringify(university("plain", people, { seed })));
  const [result, page] = ["result.json", "report.html"].map((name) => join(scratch, name));
  secondsOf("allocate", file, "--out", result);
  return {
    "`compare`": secondsOf("compare", file),
    "`report`": secondsOf("report", file, result, "--out", page),
    "`allocate --rule probabilistic-serial`": secondsOf("allocate", file, "--rule", "probabilistic-serial"),
    "`seats`": secondsOf("seats", file, result),
  };
}

export function run() {
  const [few, many] = [3000, 30_000].map(timesAt);
  printTable(
    ["Command", "3,000 people", "30,000 people", "Growth"],
    Object.keys(few).map((work) => [
      work,
      `${few[work].toFixed(2)} s`,
      `${many[work].toFixed(2)} s`,
      `${(many[work] / few[work]).toFixed(1)}×`,
    ]),
  );
}
