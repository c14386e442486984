import { allocate, enumerate } from "../dist/index.js";
import { importSource, printTable } from "./support.js";

const RULES = ["random-priority", "priority-swap", "probabilistic-serial"];

async function seconds(work) {
  const start = performance.now();
  await work();
  return `${((performance.now() - start) / 1000).toFixed(2)} s`;
}

/** The paper's mechanisms with their audits, enumeration at its largest, and the recomputation of the paper. */
export async function run() {
  const { generateProfile } = await importSource("src/lab/profiles/generate.ts");
  const { recomputePaper } = await importSource("src/lab/paper/recompute.ts");

  const rows = [];
  for (const size of ["1200 × 40", "5000 × 100", "50000 × 10"]) {
    const [people, items] = size.split(" × ").map(Number);
    const problem = generateProfile({ model: "correlated", people, items });
    const times = [];
    for (const rule of RULES) times.push(await seconds(() => allocate(problem, { rule })));
    rows.push([size, ...times]);
  }
  printTable(["people × items", ...RULES], rows);

  const tasks = [];
  for (const model of ["impartial", "shared"]) {
    const problem = generateProfile({ model, people: 8 });
    tasks.push([`enumerate 8 × 8, ${model} rankings`, await seconds(() => enumerate(problem))]);
  }
  printTable(["task", "time"], [...tasks, ["lab paper", await seconds(recomputePaper)]]);
}
