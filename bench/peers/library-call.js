// Prints the seconds that one call takes in any build: library-call.js CHECKOUT FUNCTION PROBLEM.json OPTIONS
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [checkout, name, file, options] = process.argv.slice(2);
const library = await import(pathToFileURL(join(checkout, "dist/index.js")).href);
const problem = JSON.parse(readFileSync(file, "utf8"));
const started = performance.now();
await library[name](problem, JSON.parse(options));
console.log((performance.now() - started) / 1000);
