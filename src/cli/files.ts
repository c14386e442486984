import {
  type BigIntStats,
  chmodSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { InputError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import type { Source } from "../formats/options.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

function fileError(file: string, verb: string, error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  return new InputError([{ file, message: `It cannot be ${verb}: ${CAUSES[code ?? ""] ?? message}.` }]);
}

export function readSource(file: string): Source {
  try {
    if (statSync(file).size > LIMITS.fileBytes) throw new Error(`it is over the limit of ${LIMITS.fileBytes >> 20} MB`);
    return { name: file, bytes: readFileSync(file) };
  } catch (error) {
    throw fileError(file, "read", error);
  }
}

/** Undefined for a folder, a device, a pipe and whatever cannot be looked at. */
function plainFile(file: string): BigIntStats | undefined {
  try {
    const found = statSync(file, { bigint: true });
    return found.isFile() ? found : undefined;
  } catch {
    return undefined;
  }
}

/** It compares the files and not their names, of which one file can have many. */
export function refuseOverwriting(inputs: readonly string[], outputs: readonly string[]): void {
  for (const file of outputs) {
    const output = plainFile(file);
    if (output && inputs.map(plainFile).some((input) => input?.dev === output.dev && input.ino === output.ino)) {
      throw new InputError([
        { file, message: "Writing there would overwrite one of the inputs. Choose another name." },
      ]);
    }
  }
}

/** Writes beside the file and renames, so that an existing file is either untouched or wholly replaced. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  let partial: string | undefined;
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must be written to, never replaced.
    if (existing && !existing.isFile()) {
      writeFileSync(file, content);
      return;
    }
    const target = existing ? realpathSync(file) : file;
    partial = `${target}.${process.pid}.part`;
    writeFileSync(partial, content, { flush: true });
    if (existing) chmodSync(partial, existing.mode);
    renameSync(partial, target);
  } catch (error) {
    if (partial) rmSync(partial, { force: true });
    throw fileError(file, "written", error);
  }
}
