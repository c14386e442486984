import { InputError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { layoutIssue } from "../messages/issues/layout.ts";
import type { Source } from "./options.ts";
import { refuseOver } from "./tables/limits.ts";

/** As much of a File or a Blob as is needed, so that the types need neither a browser's nor Node's. */
interface BlobLike {
  readonly name?: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A source, a File, a Blob, or a file's text. */
export type SourceLike = Source | BlobLike | string;

const FILE_NAME = /^[^\n,;\t]*\.(?:csv|tsv|txt|xlsx?|json|[st]o[ci]|cat)$/i;

/** Anything but text and blobs is passed on as it is. `name` is for what has none. */
export async function asSource<Other>(given: SourceLike | Other, name: string): Promise<Source | Other> {
  if (typeof given === "string") {
    if (FILE_NAME.test(given)) throw new InputError([layoutIssue("name-for-text", { file: given })]);
    return { name, bytes: new TextEncoder().encode(given) };
  }
  const blob = given as BlobLike | undefined;
  if (typeof blob?.arrayBuffer !== "function") return given as Source | Other;
  const file = blob.name || name;
  refuseOver(LIMITS.fileBytes / 2 ** 20, blob.size / 2 ** 20, "MB", file);
  return { name: file, bytes: new Uint8Array(await blob.arrayBuffer()) };
}
