// Reading files: how long a large one takes, and how soon one past a limit is refused under a cap of 2 GB.
import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workbook } from "./peers/workbook.js";
import { plainEnv, printTable, root, scratch } from "./support.js";

const range = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Rows repeat after a few, which costs a reader nothing less. */
function lines(people, line, patterns = 97) {
  const made = range(patterns, line);
  return range(people, (at) => `p${at}${made[at % patterns]}`);
}

const grid = (people, items) =>
  [
    `person${range(items, (at) => `,i${at}`).join("")}`,
    ...lines(people, (row) => range(items, (at) => `,${1 + ((row + at * at) % 9)}`).join("")),
  ].join("\n");

const lists = (people, items) =>
  ["person,ranking", ...lines(people, (row) => `,${range(items, (at) => `i${(row + at) % items}`).join(";")}`)].join(
    "\n",
  );

function choiceRows(people, length) {
  const header = ["person", ...range(length, (at) => `choice ${at + 1}`)];
  return [header, ...range(people, (row) => [`p${row}`, ...range(length, (at) => `i${(row * 7 + at * 13) % 500}`)])];
}

function json(people, items) {
  const ids = JSON.stringify(range(items, String));
  return `{"items":${ids},"people":[${range(people, (at) => `{"id":"p${at}","ranking":${ids}}`).join()}]}`;
}

function preflib(people, items) {
  const names = range(items, (at) => `# ALTERNATIVE NAME ${at + 1}: i${at}\n`).join("");
  return names + `1: ${range(items, (at) => at + 1).join()}\n`.repeat(people);
}

/** What it is, its file's name and content, whether it is past a limit, and its flags. */
const FILES = [
  ["50,000 people × 8 choices", "choices.csv", () => choiceRows(50_000, 8).join("\n"), false],
  ["the same", "choices.xlsx", () => workbook(choiceRows(50_000, 8)), false],
  ["199,000 × 149 ratings", "grid.csv", () => grid(199_000, 149), true, "--values", "ratings"],
  ["199,000 lists of 100 in a cell", "lists.csv", () => lists(199_000, 100), true],
  ["390,000 people × 40 choices", "people.csv", () => choiceRows(390_000, 40).join("\n"), true],
  ["250,000 people × 15 choices", "people.xlsx", () => workbook(choiceRows(250_000, 15)), true],
  ["150,000 rankings of 100", "rankings.json", () => json(150_000, 100), true],
  ["199,000 orders of 140", "orders.soc", () => preflib(199_000, 140), true],
];

export function run() {
  const rows = FILES.map(([what, name, make, isPast, ...flags]) => {
    const file = join(scratch, name);
    writeFileSync(file, make());
    const node = ["--max-old-space-size=2048", "-r", join(root, "bench/peers/peak-memory.cjs")];
    const started = performance.now();
    const { status, output } = spawnSync(
      process.execPath,
      [...node, join(root, "dist/cli.cjs"), "read", file, ...flags],
      {
        stdio: ["ignore", "ignore", "pipe", "pipe"],
        env: plainEnv,
      },
    );
    const seconds = (performance.now() - started) / 1000;
    const limit = /over the limit of (.*)\./.exec(output[2])?.[1];
    if (isPast ? status !== 2 || !limit : status !== 0) throw new Error(`${name} gave ${status}:\n${output[2]}`);
    const sizes = [statSync(file).size / 1e6, Number(String(output[3])) / 1024].map(Math.round);
    return [
      `${what}, ${name.split(".")[1]}`,
      sizes[0],
      isPast ? `refused: ${limit}` : "read",
      seconds.toFixed(2),
      sizes[1],
    ];
  });
  printTable(["File", "MB", "Outcome", "Seconds", "Peak MB"], rows);
}
