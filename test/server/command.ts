import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { CLI, keener } from "../support/cli.ts";
import { eventually } from "./support.ts";

const environment = ({ databaseUrl = "", env }) => ({ env: { ...process.env, DATABASE_URL: databaseUrl, ...env } });
export const command = (storage, ...args) =>
  keener([...args, "--data", storage.data], { ...environment(storage), timeout: 180_000 });

/** The built command's server. The storage may come with further variables, in `env`. */
export async function serveCommand(storage, ...flags) {
  const child = spawn(
    process.execPath,
    [CLI, "serve", "--port", "0", "--data", storage.data, ...flags],
    environment(storage),
  );
  const exit = once(child, "close");
  const stop = (signal) => {
    child.kill(signal);
    return exit;
  };
  onTestFinished(() => stop("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) child[name].on("data", (text) => (output[name] += text));
  await eventually(() => expect(output.stderr).toContain("only on this machine"));
  const [url, setupLink, participantLink] = output.stdout.match(/http:[^\s,]+/g);
  return { url, setupLink, participantLink, output, stop };
}
