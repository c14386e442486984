// The built command as a whole process, from start to exit, beside the peers that it is held to.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { HARD_CASES, jester, TABLES } from "./peers/works.js";
import { printTable, python, race, root, saved, spawnTimed } from "./support.js";

const hasScipy = spawnSync(python, ["-c", "import scipy"]).status === 0;

/** One run with --json gives the verdict and the memory. The timed runs print the plain output, as for a user. */
function keener(given, { runs = 3, peer } = {}) {
  const args = [join(root, "dist/cli.cjs"), "allocate", ...given];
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
function againstScipy(given, runs) {
  const peer = hasScipy && [python, join(root, "bench/peers/borda.py"), given[0]];
  const ours = keener(given, { runs, peer });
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

  const peer = [process.execPath, saved("empty.cjs", "")];
  const example = keener([join(root, "examples/seminars.csv"), "--values", "ratings"], { runs: 31, peer });
  const bare = example.peerSeconds;
  add("the README's example", example, `${(example.seconds / bare).toFixed(1)}× starting Node (${bare.toFixed(3)} s)`);

  if (process.env.KEENER_DATA) {
    add("Jester 1,200 × 40", ...againstScipy(jester(), 15));
  } else console.log("Jester is left out: KEENER_DATA is not set.\n");

  for (const [work, write] of Object.entries(TABLES)) {
    const given = write();
    add(work, ...(given.includes("borda") ? againstScipy(given, 3) : [keener(given)]));
  }
  for (const [work, write] of Object.entries(HARD_CASES)) add(work, keener(write(), { runs: 0 }));
  printTable(["Work", "Time", "Peak memory", "Outcome", "Against"], rows);
}
