import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Inside the project, so that bundles written here find its packages. */
export const scratch = join(root, `.build-bench-${process.pid}`);
mkdirSync(scratch, { recursive: true });
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The Python that has the peers. */
export const python = process.env.KEENER_PYTHON ?? "python3";

/** Without settings that hold NumPy to an older processor's kernels, or make every Node read certificates at its start. */
export const plainEnv = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
};

let bundles = 0;

/** Imports a TypeScript module that the library does not export. Calls overlap, so each has a folder of its own. */
export async function importSource(path, checkout = root) {
  const dir = join(scratch, `bundle-${bundles++}`);
  await build({ input: join(checkout, path), platform: "node", external: /^[@a-z][^:]/, output: { dir } });
  return import(pathToFileURL(join(dir, `${basename(path, ".ts")}.js`)).href);
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** One that is stopped after `mostSeconds` has taken for ever. */
export function spawnTimed(command, args, mostSeconds = 0) {
  const started = performance.now();
  const { status, output, error } = spawnSync(command, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    env: plainEnv,
    maxBuffer: 2 ** 30,
    timeout: Math.ceil(1000 * mostSeconds),
    killSignal: "SIGKILL",
  });
  if (error?.code === "ETIMEDOUT") return { seconds: Infinity };
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output[2]}`);
  return {
    seconds: (performance.now() - started) / 1000,
    stdout: String(output[1]),
    /** What a preloaded script wrote. */
    reported: Number(String(output[3])),
    megabytes: Number(String(output[3])) / 1024,
  };
}

/** The median seconds of each command. They take turns, so that a slow spell of the machine falls on all alike. */
export function race(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(([name, ...args]) => spawnTimed(name, args).seconds));
  return commands.map((_, at) => median(rounds.map((round) => round[at])));
}

export function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

export function printTable(header, rows) {
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}
