// Builds dist/: the library, the command, the server's worker, the type declarations and the pages.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const isDependency = (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));
const runTool = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: ["ignore", 2, 2] });

// A failed build must leave the last good one in place.
const draft = mkdtempSync(".build-");
try {
  await build({
    input: { index: "src/index.ts" },
    platform: "neutral",
    external: isDependency,
    output: { dir: draft, chunkFileNames: "library/[name]-[hash].js" },
  });
  await build({
    input: {
      cli: "src/cli/main.ts",
      "lab-worker": "src/cli/lab-worker.ts",
      "solve-worker": "src/server/solve-worker.ts",
    },
    platform: "node",
    external: isDependency,
    output: { dir: draft },
  });
  runTool("node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", join(draft, "types"));
  runTool(
    "node_modules/vite/bin/vite.js",
    "build",
    "--logLevel",
    "warn",
    "--outDir",
    join(process.cwd(), draft, "web"),
  );
  chmodSync(join(draft, "cli.js"), 0o755);
  chmodSync(draft, 0o755);
  rmSync("dist", { recursive: true, force: true });
  renameSync(draft, "dist");
} finally {
  rmSync(draft, { recursive: true, force: true });
}
