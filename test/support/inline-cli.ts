import { run } from "../../src/cli/run.ts";

/** Runs the command in this process, which is far cheaper where neither the process nor its threads are tested. */
export async function keenerInline(args, { cwd = "." } = {}) {
  const [argv, folder] = [process.argv, process.cwd()];
  const output = { stdout: "", stderr: "" };
  const writes = Object.keys(output).map((name) => [process[name], process[name].write]);
  for (const name of Object.keys(output)) {
    process[name].write = (text) => {
      output[name] += text;
      return true;
    };
  }
  process.argv = [process.execPath, "keener", ...args];
  try {
    process.chdir(cwd);
    await run();
    return { status: process.exitCode ?? 0, ...output };
  } finally {
    for (const [stream, write] of writes) stream.write = write;
    Object.assign(process, { argv, exitCode: undefined });
    process.chdir(folder);
  }
}
