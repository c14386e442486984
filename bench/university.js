// A department's term and a university's: tiers, limits that do not nest, and time limits, through the built command.
import { join } from "node:path";
import { sharedRanking } from "./peers/inputs.js";
import { university } from "./peers/university.js";
import { median, printTable, root, saved, spawnTimed } from "./support.js";

const KINDS = ["two-groups", "half-loads", "may-close"];
/** Set KEENER_BENCH_SEED for problems that nobody has tuned on. */
const seed = process.env.KEENER_BENCH_SEED ?? "";
const RUNS = 3;

function keener(args, runs = RUNS) {
  const command = ["-r", join(root, "bench/peers/peak-memory.cjs"), join(root, "dist/cli.cjs"), ...args, "--json"];
  const timed = Array.from({ length: runs }, () => spawnTimed(process.execPath, command));
  const { megabytes, stdout } = timed[0];
  return { seconds: median(timed.map(({ seconds }) => seconds)), megabytes, result: JSON.parse(stdout) };
}

const fileOf = (kind, people, options) =>
  saved("university.json", JSON.stringify(university(kind, people, { seed, ...options })));

function outcomeOf({ assignment, paretoEfficient, intensityEfficient, inversions, shortfall }) {
  const placed = assignment.filter(({ item }) => item !== null).length;
  const verdict =
    intensityEfficient === "yes" && inversions === 0 ? "certified" : `Pareto-efficient: ${paretoEfficient}`;
  return `${placed} placed${shortfall?.people ? `, up to ${shortfall.people} too few` : ""}, ${verdict}`;
}

function sizes() {
  const rows = [];
  const add = (work, { seconds, megabytes, result }, plain, remark = "") =>
    rows.push([
      work,
      `${seconds.toFixed(2)} s`,
      `${Math.round(megabytes)} MB`,
      outcomeOf(result) + remark,
      plain ? `${(seconds / plain.seconds).toFixed(1)}×` : "",
    ]);
  if (process.env.KEENER_DATA) {
    const file = (name) => join(process.env.KEENER_DATA, "manchester", `${name}.csv`);
    const term = [
      "allocate",
      file("choices"),
      ...["items", "groups", "roster"].flatMap((name) => [`--${name}`, file(name)]),
    ];
    const borda = keener([...term, "--rule", "borda"]);
    add("Manchester, `borda`", borda, undefined, `, score ${borda.result.score}`);
    add("Manchester", keener(term));
  } else console.log("Manchester is left out: KEENER_DATA is not set.\n");

  add("3,000, a tier each", keener(["allocate", fileOf("plain", 3000, { tiers: 3000 })]));
  for (const people of [12_000, 30_000]) {
    const size = people.toLocaleString("en");
    const plain = keener(["allocate", fileOf("plain", people)]);
    add(`${size}, plain`, plain);
    add(
      `${size}, eligibility and three tiers`,
      keener(["allocate", fileOf("plain", people, { tiers: 3, eligibility: true })]),
      plain,
    );
    for (const kind of KINDS)
      add(`${size}, ${kind}`, keener(["allocate", fileOf(kind, people)], people > 12_000 ? 1 : RUNS), plain);
  }
  printTable(["People", "Time", "Peak memory", "Outcome", "Against plain"], rows);
}

const LIMITS = [0.1, 0.5, 2, 5];

/** The seconds from the limit until the result is ready to be written. */
function overrunOf(args, limit) {
  const command = ["-r", join(root, "bench/peers/overrun.cjs"), join(root, "dist/cli.cjs"), ...args];
  const { stdout, reported } = spawnTimed(process.execPath, [...command, "--time-limit", String(limit), "--json"]);
  const { cutShort, rule, assignment, paretoEfficient } = JSON.parse(stdout);
  if (!cutShort && reported < 0) return "finished";
  const unplaced = assignment?.filter(({ item }) => item === null).length;
  const remarks = [
    unplaced > 0 && `${unplaced} unplaced`,
    assignment && paretoEfficient === "no" && "wasteful",
    args.includes("--rule") && !args.includes(rule) && `by \`${rule}\``,
  ];
  return [`${Math.max(0, reported).toFixed(1)} s`, ...remarks.filter(Boolean)].join(", ");
}

function timeLimits() {
  const rows = [];
  const add = (work, ...args) => rows.push([work, ...LIMITS.map((limit) => overrunOf(args, limit))]);
  add("300 × 20, one shared ranking", "allocate", saved("shared.json", sharedRanking(300, 20)));
  add("3,000, two-groups", "allocate", fileOf("two-groups", 3000));
  add("3,000, may-close, `borda`", "allocate", fileOf("may-close", 3000), "--rule", "borda");
  for (const people of [30_000, 100_000]) {
    const size = people.toLocaleString("en");
    for (const kind of ["plain", ...KINDS]) add(`${size}, ${kind}`, "allocate", fileOf(kind, people));
    add(`${size}, a tier each`, "allocate", fileOf("plain", people, { tiers: people }));
  }
  const plain = fileOf("plain", 30_000);
  for (const rule of ["probabilistic-serial", "market"]) add(`30,000, \`${rule}\``, "allocate", plain, "--rule", rule);
  add("30,000, `compare`", "compare", plain);
  printTable(["Overrun", ...LIMITS.map((limit) => `Limit of ${limit} s`)], rows);
}

export function run() {
  sizes();
  timeLimits();
}
