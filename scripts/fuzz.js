// Feeds spoilt files to the readers: node scripts/fuzz.js [RUNS] [FIRST_SEED]
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { importSource, root } from "../bench/support.js";

const SLOW_MILLISECONDS = 2000;
const [runs = 100_000, firstSeed = 0] = process.argv.slice(2).map(Number);

const { createFuzzer } = await importSource("test/formats/fuzz.ts");
const fuzz = createFuzzer(join(root, "test/fixtures/forms"));
const outcomes = { read: 0, refused: 0, failed: 0, slow: 0 };

// A promise that a reader drops would end the command, or the server.
let current;
process.on("unhandledRejection", (error) => {
  outcomes.failed++;
  console.error(`Seed ${current} left a promise to fail unseen: ${error}`);
});

for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
  if (process.stderr.isTTY) process.stderr.write(`seed ${seed}\r`);
  const before = process.cpuUsage();
  current = seed;
  try {
    outcomes[await fuzz(seed)]++;
    await setImmediate();
  } catch (error) {
    outcomes.failed++;
    console.error(runs === 1 ? error : error.message);
  }
  const milliseconds = process.cpuUsage(before).user / 1000;
  if (milliseconds > SLOW_MILLISECONDS) {
    outcomes.slow++;
    console.error(`Seed ${seed} took ${Math.round(milliseconds)} ms.`);
  }
}

console.log(outcomes);
process.exitCode = outcomes.failed + outcomes.slow > 0 ? 1 : 0;
