import { plainFile } from "./files.ts";

const MIDDLING_BYTES = { least: 100_000, most: 1_000_000 };
/** The Nodes that are known to have the flag. Any other might print a complaint. */
const TRIED_NODES = /^v2[0-4]\./;

/**
 * A smaller file needs no optimised code, and a larger one can wait for it. Between, the run is over before V8's
 * compiler has caught up, and less inlining lets it deliver sooner.
 */
export function fitCompilerTo(file: string): void {
  const inputBytes = plainFile(file)?.size ?? 0;
  if (inputBytes < MIDDLING_BYTES.least || inputBytes > MIDDLING_BYTES.most || !TRIED_NODES.test(process.version))
    return;
  process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
}
