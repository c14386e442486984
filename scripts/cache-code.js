// Runs the README's example in a new build, and keeps the code that V8 compiled for it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder] = process.argv.splice(2, 1, "allocate", "examples/seminars.csv", "--values", "ratings");
const { core, cache } = await import(pathToFileURL(join(folder, "cli.cjs")).href);
process.on("exit", () => writeFileSync(cache, core.createCachedData()));
