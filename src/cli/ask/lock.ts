import { existsSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../base/errors.ts";

const PAUSE_MS = 50;
const MOST_PAUSES = 100;

function tryToCreate(lock: string, file: string): boolean {
  try {
    writeFileSync(lock, "", { flag: "wx" });
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") return false;
    const cause = code === "ENOENT" ? "there is no such folder" : `its folder takes no new file (${code})`;
    throw new InputError([{ file, message: `It cannot be written: ${cause}.` }]);
  }
}

/** Keeps two interviews that end together from each saving over the other's person. */
export async function whileLocked<Result>(file: string, action: () => Result | Promise<Result>): Promise<Result> {
  const lock = `${existsSync(file) ? realpathSync(file) : file}.lock`;
  for (let pauses = 0; !tryToCreate(lock, file); pauses++) {
    if (pauses === MOST_PAUSES) {
      throw new InputError([{ file, message: `Another interview is saving to it. If none is, delete ${lock}.` }]);
    }
    await sleep(PAUSE_MS);
  }
  try {
    return await action();
  } finally {
    rmSync(lock, { force: true });
  }
}
