// Installs and builds whatever is missing or stale. It writes only to standard error, so that --json stays clean.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(activity, command, args, options = {}) {
  console.error(`keener: ${activity}…`);
  if (spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options }).status === 0) return;
  console.error(`keener: ${activity} failed.`);
  process.exit(1);
}

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  return Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(join(root, folder, "package.json")) &&
      readJson(folder, "package.json").version === packages[folder].version
    );
  });
}

function install() {
  // The npm that called us passes its own flags down, and these would send the packages elsewhere or nowhere.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|production|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const flags = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  run("installing packages", "npm", flags, { env, shell: process.platform === "win32" });
}

function isBuilt() {
  const sources = ["src", "scripts", "examples"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  const inputs = [...sources, "package.json", "package-lock.json", "tsconfig.json", "vite.config.js"];
  const builtAt = changedAt("dist/cli.cjs");
  return inputs.every((path) => changedAt(path) < builtAt);
}

if (!isInstalled()) install();
if (!isBuilt()) run("building", process.execPath, ["scripts/build.js"]);
