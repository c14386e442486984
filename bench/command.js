// The built command as a whole process, from start to exit, beside the peers that it is held to.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as inputs from "./peers/inputs.js";
import { median, printTable, root, scratch } from "./support.js";

const python = process.env.KEENER_PYTHON ?? "python3";
const hasScipy = spawnSync(python, ["-c", "import scipy"]).status === 0;

function spawnTimed(command, args) {
  const started = performance.now();
  const { status, output } = spawnSync(command, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output[2]}`);
  return {
    seconds: (performance.now() - started) / 1000,
    stdout: String(output[1]),
    megabytes: Number(String(output[3])) / 1024,
  };
}

const secondsOf = (command, args, runs) =>
  median(Array.from({ length: runs }, () => spawnTimed(command, args).seconds));

/** One run with --json gives the verdict and the memory. The timed runs print the plain output, as for a user. */
function keener(file, flags = [], runs = 3) {
  const args = [join(root, "dist/cli.js"), "allocate", file, ...flags];
  const first = spawnTimed(process.execPath, ["-r", join(root, "bench/peers/peak-memory.cjs"), ...args, "--json"]);
  const { search, intensityEfficient, shortfall } = JSON.parse(first.stdout);
  return {
    seconds: runs > 0 ? secondsOf(process.execPath, args, runs) : first.seconds,
    megabytes: first.megabytes,
    outcome: `${search ?? `efficient: ${intensityEfficient}`}${shortfall ? ", optimum not proved" : ""}`,
  };
}

function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

function againstScipy(file, { seconds }, runs) {
  if (!hasScipy) return "SciPy is not installed";
  const theirs = secondsOf(python, [join(root, "bench/peers/borda.py"), file], runs);
  return `${(theirs / seconds).toFixed(1)}× faster than the SciPy script (${theirs.toFixed(2)} s)`;
}

export async function run() {
  const rows = [];
  const add = (work, { seconds, megabytes, outcome }, remark = "") =>
    rows.push([work, `${seconds.toFixed(seconds < 1 ? 3 : 1)} s`, `${Math.round(megabytes)} MB`, outcome, remark]);
  const asRatings = ["--values", "ratings"];

  const example = keener(join(root, "examples/seminars.csv"), asRatings, 31);
  const bare = secondsOf(process.execPath, [saved("empty.js", "")], 31);
  add("the README's example", example, `${(example.seconds / bare).toFixed(1)}× starting Node (${bare.toFixed(3)} s)`);

  if (process.env.KEENER_DATA) {
    const file = join(process.env.KEENER_DATA, "jester/ratings-1200x40.csv");
    const jester = keener(file, asRatings, 9);
    add("Jester 1,200 × 40", jester, againstScipy(file, jester, 9));
  } else console.log("Jester is left out: KEENER_DATA is not set.\n");

  const rated = saved("rated.csv", inputs.ratings(5000, 100));
  add("5,000 rate all of 100", keener(rated, asRatings));
  const borda = keener(rated, [...asRatings, "--rule", "borda"]);
  add("the same, `borda`", borda, againstScipy(rated, borda, 1));

  const [few, many] = [5000, 50_000].map((people) => keener(saved("lists.csv", inputs.skewedLists(people, 500, 10))));
  const growth = (measure) => `${(many[measure] / few[measure]).toFixed(1)}×`;
  add("5,000 rank 10 of 500, skewed", few);
  add(
    "50,000 rank 10 of 500, skewed",
    many,
    `${growth("seconds")} the time and ${growth("megabytes")} the memory of 5,000`,
  );
  add("1,000 × 1,000, correlated rankings", keener(saved("ranked.csv", inputs.rankings(1000, 1000))));
  add("500 × 500, ratings", keener(saved("square.csv", inputs.ratings(500, 500)), asRatings));

  for (const [work, text] of [
    ["300 × 60, minimum sizes", inputs.minimumSizes(300, 60)],
    ["1,000 × 100, minimum sizes", inputs.minimumSizes(1000, 100)],
    ["30 × 30, one shared ranking", inputs.sharedRanking(30, 30)],
    ["60 × 6, one shared ranking", inputs.sharedRanking(60, 6)],
    ["30 × 30, near-identical rankings", inputs.sharedRanking(30, 30, 0.6)],
    ["300 × 20, one shared ranking", inputs.sharedRanking(300, 20)],
    ["1,200 × 60, one shared ranking", inputs.sharedRanking(1200, 60)],
  ]) {
    add(work, keener(saved("hard.json", text), [], 0));
  }
  printTable(["Work", "Time", "Peak memory", "Outcome", "Against"], rows);
}
