import { join } from "node:path";
import { describe } from "vitest";

const folder = process.env.KEENER_DATA;

export const dataPath = (...parts) => join(folder ?? "", ...parts);

/** For tests on other people's data, which is not part of the project. */
export function describeWithData(name, tests) {
  if (folder) return describe(name, tests);
  process.stderr.write(`Skipped "${name}": KEENER_DATA does not name the folder of real preference files.\n`);
  return describe.skip(name, tests);
}
