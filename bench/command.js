// The built command as a whole process, from start to exit, beside the peers that it is held to.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import * as inputs from "./peers/inputs.js";
import { printTable, python, race, root, saved, spawnTimed } from "./support.js";

const hasScipy = spawnSync(python, ["-c", "import scipy"]).status === 0;

/** One run with --json gives the verdict and the memory. The timed runs print the plain output, as for a user. */
function keener(file, { flags = [], runs = 3, peer } = {}) {
  const args = [join(root, "dist/cli.cjs"), "allocate", file, ...flags];
  const first = spawnTimed(process.execPath, ["-r", join(root, "bench/peers/peak-memory.cjs"), ...args, "--json"]);
  const { search, intensityEfficient, shortfall } = JSON.parse(first.stdout);
  const [seconds = first.seconds, peerSeconds] = race([[process.execPath, ...args], ...(peer ? [peer] : [])], runs);
  return {
    seconds,
    peerSeconds,
    megabytes: first.megabytes,
    outcome: `${search ?? `efficient: ${intensityEfficient}`}${shortfall ? ", optimum not proved" : ""}`,
  };
}

/** A file of ratings, beside the SciPy script. */
function againstScipy(file, flags, runs) {
  const peer = hasScipy && [python, join(root, "bench/peers/borda.py"), file];
  const ours = keener(file, { flags, runs, peer });
  const ratio = (ours.peerSeconds / ours.seconds).toFixed(1);
  return [
    ours,
    peer ? `the SciPy script takes ${ratio}× as long (${ours.peerSeconds.toFixed(2)} s)` : "SciPy is not installed",
  ];
}

export async function run() {
  const rows = [];
  const add = (work, { seconds, megabytes, outcome }, remark = "") =>
    rows.push([
      work,
      `${seconds.toFixed(seconds < 0.1 ? 3 : seconds < 1 ? 2 : 1)} s`,
      `${Math.round(megabytes)} MB`,
      outcome,
      remark,
    ]);
  const flags = ["--values", "ratings"];

  const peer = [process.execPath, saved("empty.cjs", "")];
  const example = keener(join(root, "examples/seminars.csv"), { flags, runs: 31, peer });
  const bare = example.peerSeconds;
  add("the README's example", example, `${(example.seconds / bare).toFixed(1)}× starting Node (${bare.toFixed(3)} s)`);

  if (process.env.KEENER_DATA) {
    add("Jester 1,200 × 40", ...againstScipy(join(process.env.KEENER_DATA, "jester/ratings-1200x40.csv"), flags, 15));
  } else console.log("Jester is left out: KEENER_DATA is not set.\n");

  const rated = saved("rated.csv", inputs.ratings(5000, 100));
  add("5,000 rate all of 100", keener(rated, { flags }));
  add("the same, `borda`", ...againstScipy(rated, [...flags, "--rule", "borda"], 3));

  const [few, many] = [5000, 50_000].map((people) => keener(saved("lists.csv", inputs.skewedLists(people, 500, 10))));
  const growth = (measure) => `${(many[measure] / few[measure]).toFixed(1)}×`;
  add("5,000 rank 10 of 500, skewed", few);
  add(
    "50,000 rank 10 of 500, skewed",
    many,
    `${growth("seconds")} the time and ${growth("megabytes")} the memory of 5,000`,
  );
  add("1,000 × 1,000, correlated rankings", keener(saved("ranked.csv", inputs.rankings(1000, 1000))));
  add("500 × 500, ratings", keener(saved("square.csv", inputs.ratings(500, 500)), { flags }));

  for (const [work, text] of [
    ["300 × 60, minimum sizes", inputs.minimumSizes(300, 60)],
    ["1,000 × 100, minimum sizes", inputs.minimumSizes(1000, 100)],
    ["30 × 30, one shared ranking", inputs.sharedRanking(30, 30)],
    ["60 × 6, one shared ranking", inputs.sharedRanking(60, 6)],
    ["30 × 30, near-identical rankings", inputs.sharedRanking(30, 30, 0.6)],
    ["300 × 20, one shared ranking", inputs.sharedRanking(300, 20)],
    ["1,200 × 60, one shared ranking", inputs.sharedRanking(1200, 60)],
  ]) {
    add(work, keener(saved("hard.json", text), { runs: 0 }));
  }
  printTable(["Work", "Time", "Peak memory", "Outcome", "Against"], rows);
}
