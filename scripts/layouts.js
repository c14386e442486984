// Reads known problems in random layouts: node scripts/layouts.js [FILES] [FIRST_SEED] [--quick]
// With --quick, keener's questions are counted but not answered.
import { importSource } from "../bench/support.js";

const words = process.argv.slice(2);
const isQuick = words.includes("--quick");
const [files = 5000, firstSeed = 0] = words.filter((word) => word !== "--quick").map(Number);
const { outcomeOf } = await importSource("test/formats/generated/sweep.ts");

const none = () => ({ right: 0, asked: 0, stopped: 0, misread: 0 });
const counts = { "with a header": none(), without: none() };
for (let seed = firstSeed; seed < firstSeed + files; seed++) {
  if (process.stderr.isTTY) process.stderr.write(`seed ${seed}\r`);
  const { outcome, hasHeader, kind, cause } = await outcomeOf(seed, !isQuick);
  counts[hasHeader ? "with a header" : "without"][outcome]++;
  if (outcome === "misread" || outcome === "stopped") console.error(`Seed ${seed} (${kind}) ${outcome}: ${cause}.`);
}

console.table(counts);
process.exitCode = Object.values(counts).some(({ misread }) => misread > 0) ? 1 : 0;
