// Runs the benchmarks named on the command line, or all of them.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const topics = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".js") && !["run.js", "support.js"].includes(file))
  .map((file) => file.slice(0, -".js".length));
const asked = process.argv.slice(2);
const unknown = asked.filter((topic) => !topics.includes(topic));
if (unknown.length > 0) {
  console.error(`There is no benchmark ${unknown.join(", ")}. There are: ${topics.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const topic of asked.length > 0 ? asked : topics) {
  console.log(`## ${topic}\n`);
  await (await import(`./${topic}.js`)).run();
}
