// The rule market as a whole command, and how near an equilibrium it stops.
import { join } from "node:path";
import { ratings } from "./peers/inputs.js";
import { university } from "./peers/university.js";
import { printTable, root, saved, spawnTimed } from "./support.js";

const seed = process.env.KEENER_BENCH_SEED ?? "";

function row(work, ...args) {
  const command = [join(root, "dist/cli.cjs"), "allocate", ...args, "--rule", "market", "--json"];
  const { seconds, stdout } = spawnTimed(process.execPath, command);
  const { imbalance, envy } = JSON.parse(stdout).equilibrium;
  return [work, `${seconds.toFixed(1)} s`, `${(100 * imbalance).toFixed(2)}%`, envy.toFixed(4)];
}

export function run() {
  const rated = ["--values", "ratings"];
  const jester = (size) => join(process.env.KEENER_DATA, `jester/ratings-${size}.csv`);
  if (!process.env.KEENER_DATA) console.log("Jester is left out: KEENER_DATA is not set.\n");
  const sizes = process.env.KEENER_DATA ? ["120x8", "1200x40"] : [];
  printTable(
    ["People", "Time", "Imbalance", "Largest envy"],
    [
      ...sizes.map((size) => row(`Jester, ${size}`, jester(size), ...rated)),
      row("1,200 rate 40", saved("rated.csv", ratings(1200, 40)), ...rated),
      row("30,000 list 8 of 2,000", saved("market.json", JSON.stringify(university("plain", 30_000, { seed })))),
    ],
  );
}
