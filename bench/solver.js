// The assignment solver alone: against its peers on square tasks, then on seats and limits that they do not take.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { munkres } from "munkres";
import { generate, OTHER_TASKS } from "./peers/tasks.js";
import { importSource, median, plainEnv, printTable, python, root, scratch } from "./support.js";

const { createControl } = await importSource("src/base/control.ts");
const { bestAssignment } = await importSource("src/solvers/assign.ts");
const { aimsOf } = await importSource("src/solvers/aims.ts");

/** The solvers take turns, so that a slow spell of the machine falls on all alike. */
const TURNS = 5;
const RUNS = 5;
/** A turn ends early once its runs have taken this many milliseconds. */
const ENOUGH = 1000;

export async function run() {
  await againstPeers();
  const lines = [];
  for (const [name, shape] of Object.entries(OTHER_TASKS)) {
    const task = generate(shape);
    const { time, result } = await measure(() => bestAssignment(task, createControl()));
    const [rows, score] = aimsOf(task, result.columnOf);
    const short = result.shortfall;
    const proof = short ? `within ${short.rows} rows and ${((100 * short.score) / score).toFixed(3)}%` : "optimal";
    lines.push([name, time.toFixed(0), rows, proof]);
  }
  printTable(["Task", "CPU ms", "Rows placed", "Proved"], lines);
}

async function againstPeers() {
  const peers = { munkres: timeMunkres, scipy: timePython, lapjv: timePython };
  const missing = new Set();
  const lines = [];
  for (const size of [1000, 2000]) {
    for (const [kind, agreement] of Object.entries({ uniform: 0, correlated: 1, "strongly correlated": 4 })) {
      const work = `${size}², ${kind} ranks`;
      const task = generate({ rows: size, columns: size, agreement });
      const ranks = rankMatrix(task, size);
      const times = Object.fromEntries(["keener", ...Object.keys(peers)].map((name) => [name, []]));
      for (let turn = 0; turn < TURNS; turn++) {
        const ours = await measure(() => bestAssignment(task, createControl()));
        const cost = size * (size - 1) - aimsOf(task, ours.result.columnOf).at(-1);
        times.keener.push(ours.time);
        for (const [name, time] of Object.entries(peers)) {
          const peer = await time(ranks, size, name);
          if (!peer) missing.add(name);
          else if (peer.cost !== cost) throw new Error(`${work}: ${name} reached ${peer.cost}, and we ${cost}.`);
          else times[name].push(peer.time);
        }
      }
      const [ours, ...others] = Object.values(times).map(median);
      const against = (time) => (time === undefined ? "–" : `${time.toFixed(0)} (${(time / ours).toFixed(1)}×)`);
      lines.push([work, ours.toFixed(0), ...others.map(against)]);
    }
  }
  printTable(["CPU ms (and as a multiple of ours)", "keener", ...Object.keys(peers)], lines);
  if (missing.size > 0) console.log(`Not installed, so left out: ${[...missing].join(", ")}. Set KEENER_PYTHON.\n`);
}

async function measure(solve) {
  const times = [];
  let result;
  for (let total = 0; times.length < RUNS && total < ENOUGH; total += times.at(-1)) {
    const before = process.cpuUsage();
    result = await solve();
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return { time: median(times), result };
}

async function timeMunkres(ranks, size) {
  const matrix = Array.from({ length: size }, (_, row) => ranks.subarray(row * size, (row + 1) * size));
  const { time, result } = await measure(() => munkres(matrix));
  return { time, cost: result.reduce((total, [row, column]) => total + matrix[row][column], 0) };
}

function timePython(ranks, size, name) {
  const file = join(scratch, "ranks");
  writeFileSync(file, ranks);
  const args = [join(root, "bench/peers/assignment.py"), name, file, size, RUNS, ENOUGH];
  const { error, status, stdout, stderr } = spawnSync(python, args, { env: plainEnv, encoding: "utf8" });
  if (error?.code === "ENOENT") return undefined;
  if (status !== 0) throw error ?? new Error(stderr);
  const measured = JSON.parse(stdout);
  return measured && { time: median(measured.times), cost: measured.cost };
}

function rankMatrix({ edges, score }, size) {
  const ranks = new Float64Array(size * size);
  for (const [edge, column] of edges.column.entries()) ranks[edge - (edge % size) + column] = size - 1 - score[edge];
  return ranks;
}
