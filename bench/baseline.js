// This build beside an earlier one, on all the work that both can do. KEENER_BASELINE is that one's built checkout.
import { join } from "node:path";
import { answeredQuestions, skewedLists } from "./peers/inputs.js";
import { OTHER_TASKS } from "./peers/tasks.js";
import { termOf } from "./peers/university.js";
import { workbook } from "./peers/workbook.js";
import { HARD_CASES, jester, TABLES } from "./peers/works.js";
import { importSource, median, printTable, root, saved, scratch, spawnTimed } from "./support.js";

const { generateProfile } = await importSource("src/lab/profiles/generate.ts");

const PAIRS = { fewest: 5, most: 41 };
const SECONDS_A_ROW = 30;
/** The further a ratio is below 1, the fewer pairs show that it is. */
const isPlainlyQuicker = (ratios) => Math.max(...ratios) < (ratios.length < 3 ? 0.6 : 0.95);

const command = (args) => (checkout, mostSeconds) =>
  spawnTimed(process.execPath, [join(checkout, "dist/cli.cjs"), ...args], mostSeconds).seconds;

const selfTimed =
  (script, ...args) =>
  (checkout) =>
    Number(spawnTimed(process.execPath, [join(root, "bench/peers", script), checkout, ...args]).stdout);

function call(name, profile, options = {}) {
  const file = saved("profile.json", JSON.stringify(generateProfile(profile)));
  return selfTimed("library-call.js", name, file, JSON.stringify(options));
}

/** Each work's name, and what writes its input and then times a checkout on it. */
function* works() {
  const allocations = { ...(process.env.KEENER_DATA && { "Jester 1,200 × 40": jester }), ...TABLES, ...HARD_CASES };
  for (const [work, write] of Object.entries(allocations)) yield [work, () => command(["allocate", ...write()])];
  yield [
    "1,200 with five answers each",
    () => command(["allocate", saved("answers.json", answeredQuestions(1200, 12, 5))]),
  ];
  const choices = () => skewedLists(50_000, 500, 8);
  const cellsOf = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  yield ["`read` 50,000, CSV", () => command(["read", saved("choices.csv", choices())])];
  yield ["`read` 50,000, xlsx", () => command(["read", saved("choices.xlsx", workbook(cellsOf(choices())))])];
  for (const people of [12_000, 30_000]) {
    for (const kind of ["plain", "two-groups", "half-loads", "may-close"]) {
      yield [`${people}, ${kind}`, () => command(["allocate", termOf(kind, people)])];
    }
  }
  for (const people of [3000, 30_000]) {
    yield [`${people}, \`compare\``, () => command(["compare", termOf("plain", people)])];
    yield [`${people}, \`report\``, () => reportOn(termOf("plain", people))];
    yield [
      `${people}, \`probabilistic-serial\``,
      () => command(["allocate", termOf("plain", people), "--rule", "probabilistic-serial"]),
    ];
  }
  for (const [people, items] of [
    [5000, 100],
    [50_000, 10],
  ]) {
    for (const rule of ["random-priority", "priority-swap", "probabilistic-serial"]) {
      yield [
        `${people} × ${items}, \`${rule}\``,
        () => call("allocate", { model: "correlated", people, items }, { rule }),
      ];
    }
  }
  for (const task of Object.keys(OTHER_TASKS).filter((name) => OTHER_TASKS[name].least)) {
    yield [`the solver, ${task}`, () => selfTimed("solver-call.js", task)];
  }
  yield ["`enumerate` 8 × 8, shared", () => call("enumerate", { model: "shared", people: 8 })];
  yield ["`lab paper`", () => command(["lab", "paper"])];
}

function reportOn(file) {
  const [result, page] = ["result.json", "report.html"].map((name) => join(scratch, name));
  command(["allocate", file, "--out", result])(root);
  return command(["report", file, result, "--out", page]);
}

/** The two run in pairs, each first in turn, so that a slow spell of the machine falls on both alike. */
function sideBySide(time, baseline) {
  const end = performance.now() + 1000 * SECONDS_A_ROW;
  const now = [time(root)];
  // The baseline may take minutes, and twice as long is enough to know.
  const before = [time(baseline, 2 * now[0])];
  if (before[0] === Infinity) return [`over ${(2 * now[0]).toFixed(2)} s`, `${now[0].toFixed(2)} s`, "under 0.5", 1];
  const ratios = [now[0] / before[0]];
  while (ratios.length < (performance.now() < end ? PAIRS.most : PAIRS.fewest) && !isPlainlyQuicker(ratios)) {
    const turns = [() => now.push(time(root)), () => before.push(time(baseline))];
    for (const turn of ratios.length % 2 ? turns.reverse() : turns) turn();
    ratios.push(now.at(-1) / before.at(-1));
  }
  return [...[before, now].map((times) => `${median(times).toFixed(2)} s`), median(ratios).toFixed(2), ratios.length];
}

export function run() {
  const { KEENER_BASELINE: baseline, KEENER_BENCH_ONLY: only = "" } = process.env;
  if (!baseline) return console.log("This is left out: KEENER_BASELINE is not set.\n");
  const rows = [...works()]
    .filter(([work]) => new RegExp(only).test(work))
    .map(([work, prepare]) => [work, ...sideBySide(prepare(), baseline)]);
  printTable(["Work", "Baseline", "This build", "Median ratio", "Pairs"], rows);
}
