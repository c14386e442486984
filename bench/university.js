// A department's term and a university's: tiers, and limits that do not nest, through the built command.
import { join } from "node:path";
import { termOf } from "./peers/university.js";
import { median, printTable, root, spawnTimed } from "./support.js";

const KINDS = ["two-groups", "half-loads", "may-close"];
const RUNS = 3;

function keener(args, runs = RUNS) {
  const command = ["-r", join(root, "bench/peers/peak-memory.cjs"), join(root, "dist/cli.cjs"), ...args, "--json"];
  const timed = Array.from({ length: runs }, () => spawnTimed(process.execPath, command));
  const { megabytes, stdout } = timed[0];
  return { seconds: median(timed.map(({ seconds }) => seconds)), megabytes, result: JSON.parse(stdout) };
}

function outcomeOf({ assignment, paretoEfficient, intensityEfficient, inversions, shortfall }) {
  const placed = assignment.filter(({ item }) => item !== null).length;
  const verdict =
    intensityEfficient === "yes" && inversions === 0 ? "certified" : `Pareto-efficient: ${paretoEfficient}`;
  return `${placed} placed${shortfall?.people ? `, up to ${shortfall.people} too few` : ""}, ${verdict}`;
}

export function run() {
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

  add("3,000, a tier each", keener(["allocate", termOf("plain", 3000, { tiers: 3000 })]));
  for (const people of [12_000, 30_000]) {
    const size = people.toLocaleString("en");
    const plain = keener(["allocate", termOf("plain", people)]);
    add(`${size}, plain`, plain);
    add(
      `${size}, eligibility and three tiers`,
      keener(["allocate", termOf("plain", people, { tiers: 3, eligibility: true })]),
      plain,
    );
    for (const kind of KINDS)
      add(`${size}, ${kind}`, keener(["allocate", termOf(kind, people)], people > 12_000 ? 1 : RUNS), plain);
  }
  printTable(["People", "Time", "Peak memory", "Outcome", "Against plain"], rows);
}
