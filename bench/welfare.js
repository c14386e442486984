// The share of the way from random priority to the best total of range-normalised ratings, on real ratings.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { importSource, printTable } from "./support.js";

const FILES = ["ratings-120x8.csv", "ratings-1200x40.csv"];
const RULES = ["borda", "positional", "efficient"];
const LOTTERIES = 10;
const LEAST_GAIN = 0.95;

export async function run() {
  const folder = process.env.KEENER_DATA;
  if (!folder) return console.log("Skipped: KEENER_DATA does not name the folder of real preference files.\n");
  const { readProblem } = await importSource("src/formats/read-problem.ts");
  const { simulate } = await importSource("src/lab/simulation/simulate.ts");

  const rows = [];
  for (const name of FILES) {
    const bytes = readFileSync(join(folder, "jester", name));
    const { document } = await readProblem({ name, bytes }, { values: "ratings" });
    const [{ rules }] = (await simulate({ document, rules: RULES, profiles: LOTTERIES })).scenarios;
    rows.push([
      `${document.people.length} × ${document.items.length}`,
      ...rules.map(({ gain }) => `${(gain * 100).toFixed(1)}%`),
      rules.map(({ inversions }) => inversions.toFixed(1)).join(" / "),
      rules.at(-1).gain >= LEAST_GAIN ? "yes" : "NO",
    ]);
  }
  console.log(`Welfare gained on the whole Jester files, over ${LOTTERIES} lotteries:\n`);
  printTable(["people × items", ...RULES, "inversions", `efficient gains ${LEAST_GAIN * 100}%`], rows);
}
