// How far the built command overruns --time-limit, up to the largest problems that it takes.
import { join } from "node:path";
import { ratings, sharedRanking, skewedLists } from "./peers/inputs.js";
import { termOf } from "./peers/university.js";
import { printTable, root, saved, scratch, spawnTimed } from "./support.js";

const LIMITS = [0.1, 0.5, 2, 5];
const KINDS = ["plain", "two-groups", "half-loads", "may-close"];
const OTHER_RULES = ["positional", "priority-swap", "probabilistic-serial", "market"];
const cli = join(root, "dist/cli.cjs");

/** The seconds from the limit until the result is ready to be written. */
function overrunOf(args, limit) {
  const command = ["-r", join(root, "bench/peers/overrun.cjs"), cli, ...args, "--time-limit", String(limit), "--json"];
  const { stdout, reported } = spawnTimed(process.execPath, command);
  const { cutShort, rule, assignment, paretoEfficient, inversions } = JSON.parse(stdout);
  if (!cutShort && reported < 0) return "finished";
  const unplaced = assignment?.filter(({ item }) => item === null).length;
  const remarks = [
    unplaced > 0 && `${unplaced} unplaced`,
    paretoEfficient === "no" && "wasteful",
    inversions === null && "uncounted",
    args.includes("--rule") && !args.includes(rule) && `by \`${rule}\``,
  ];
  return [`${Math.max(0, reported).toFixed(2)} s`, ...remarks.filter(Boolean)].join(", ");
}

export function run() {
  const rows = [];
  const add = (work, ...args) => rows.push([work, ...LIMITS.map((limit) => overrunOf(args, limit))]);
  add("300 × 20, one shared ranking", "allocate", saved("shared.json", sharedRanking(300, 20)));
  const small = termOf("two-groups", 600, { tiers: 600 });
  add("600, two-groups, a tier each, `compare`", "compare", small);
  for (const people of [3000, 30_000, 200_000]) {
    const size = people.toLocaleString("en");
    for (const kind of KINDS) add(`${size}, ${kind}`, "allocate", termOf(kind, people));
    add(`${size}, a tier each`, "allocate", termOf("plain", people, { tiers: people }));
    const [plain, result] = [termOf("plain", people), join(scratch, "result.json")];
    spawnTimed(process.execPath, [cli, "allocate", plain, "--rule", "borda", "--out", result]);
    add(`${size}, a late change`, "allocate", plain, "--previous", result, "--move-up");
    add(`${size}, \`compare\``, "compare", plain);
    for (const rule of people === 30_000 ? OTHER_RULES : [])
      add(`${size}, \`${rule}\``, "allocate", plain, "--rule", rule);
  }
  add("200,000 rank 50 of 2,000", "allocate", saved("lists.csv", skewedLists(200_000, 2000, 50)));
  add("40,000 rate all of 100", "allocate", saved("rated.csv", ratings(40_000, 100)), "--values", "ratings");
  printTable(["Overrun", ...LIMITS.map((limit) => `Limit of ${limit} s`)], rows);
}
