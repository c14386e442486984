// Builds dist/: the library, the command, its workers, the type declarations and the pages.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "rolldown";
import { embedSolvers, SOLVER_PACKAGES } from "./embed-solvers.js";
import { oneFilePage } from "./one-file-page.js";
import { describeApi } from "./openapi/describe.js";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const packageOf = (id) => id.match(/^(?:@[^/]+\/)?[^/]+/)?.[0];
const runTool = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: ["ignore", 2, 2] });

// Finding and loading files is most of a small run, so all that `allocate` always needs goes into one.
const NEEDED_AT_START = ["commander", "papaparse", "fast-string-width"];
const START_CHUNK = { name: "core", test: /cli[\\/](program|commands[\\/]allocate)\.ts$/ };

/** Where Node has its own code for a job, the command takes that. */
const nativeParts = {
  name: "native-parts",
  resolveId(id) {
    const [, job] = /(?:^\.|\/base)\/(hash|inflate)\.ts$/.exec(id) ?? [];
    return job ? resolve(`src/cli/native-${job}.ts`) : null;
  },
};

/** The licence texts of the packages whose code is in these chunks. */
function noticesOf(chunks) {
  const folders = chunks.flatMap(({ moduleIds = [] }) =>
    moduleIds.flatMap((id) => id.match(/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/) ?? []),
  );
  return [...new Set(folders)].sort().map((folder) => {
    const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name}\n\n${readFileSync(join(folder, licence), "utf8")}`;
  });
}

async function buildLibrary(dir) {
  // Bundling looks at no types, and a translation that lacks a sentence must not be shipped.
  runTool("node_modules/typescript/bin/tsc", "-p", "tsconfig.languages.json");
  const { output } = await build({
    input: { index: "src/index.ts", api: "src/api/index.ts" },
    platform: "neutral",
    external: (id) => packageOf(id) in dependencies && !SOLVER_PACKAGES.includes(packageOf(id)),
    plugins: [embedSolvers],
    output: { dir, chunkFileNames: "library/[name]-[hash].js" },
  });
  runTool("node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", join(dir, "types"));
  return output;
}

async function buildCommand(dir) {
  const forNode = {
    platform: "node",
    plugins: [nativeParts],
    // What the command loads on demand, a worker may always need.
    checks: { ineffectiveDynamicImport: false },
    external: (id) => packageOf(id) in dependencies && !NEEDED_AT_START.includes(packageOf(id)),
  };
  // Functions keep their names, for stack traces and profiles. Node reads and parses ASCII sooner than other text.
  const minify = { mangle: { toplevel: false }, codegen: { removeWhitespace: true, asciiOnly: true } };
  await build({
    ...forNode,
    input: {
      "lab-worker": "src/cli/lab-worker.ts",
      "solve-worker": "src/server/solve-worker.ts",
    },
    output: { dir, minify, chunkFileNames: "workers/[name]-[hash].js" },
  });
  const { output } = await build({
    ...forNode,
    input: { cli: "src/cli/main.ts" },
    output: {
      dir,
      minify,
      format: "cjs",
      strict: true,
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name].cjs",
      codeSplitting: { groups: [START_CHUNK] },
    },
  });
  chmodSync(join(dir, "cli.cjs"), 0o755);
  return output;
}

async function writeProblemSchema(dir) {
  const { output } = await build({ input: "src/problem/validation/schema.ts", write: false });
  const { PROBLEM_SCHEMA } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
  writeFileSync(join(dir, "problem.schema.json"), `${JSON.stringify(PROBLEM_SCHEMA, null, 2)}\n`);
}

// A failed build must leave the last good one in place.
const draft = resolve(mkdtempSync(".build-"));
try {
  const chunks = [...(await buildLibrary(draft)), ...(await buildCommand(draft))];
  await writeProblemSchema(draft);
  writeFileSync(join(draft, "licences.txt"), noticesOf(chunks).join("\n\n"));
  runTool("node_modules/vite/bin/vite.js", "build", "--logLevel", "warn", "--outDir", join(draft, "web"));
  writeFileSync(join(draft, "keener.html"), await oneFilePage(noticesOf));
  writeFileSync(join(draft, "openapi.json"), await describeApi(draft, (id) => packageOf(id) in dependencies));
  chmodSync(draft, 0o755);
  rmSync("dist", { recursive: true, force: true });
  renameSync(draft, "dist");
} finally {
  rmSync(draft, { recursive: true, force: true });
}
