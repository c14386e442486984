import type { Import, ImportKind } from "../round/imports/types.ts";
import type { Instant } from "./http.ts";

export type { ImportKind, ImportPreview, ReaderOptions } from "../round/imports/types.ts";
export { IMPORT_KINDS } from "../round/imports/types.ts";

export const LARGEST_UPLOAD = 20 * 2 ** 20;

/** What a server takes in one upload, so that it can store that between two participants' saves. */
export const UPLOAD_LIMITS = { people: 30_000, listEntries: 1_500_000, cells: 6_000_000, unpackedBytes: 64 * 2 ** 20 };

/** Pins and bans are kept with the items, which every participant's request needs. */
export const MOST_PAIR_CELLS = 300_000;

/** Pasted text, or a file's name and bytes. */
type Upload = { text: string } | { name: string; base64: string };

export interface ImportRequest extends Omit<Import, "source"> {
  source: Upload;
  /** Needed to apply an import that has `consequences`. */
  confirm?: boolean;
}

export interface ImportUndo {
  /** When given, it is refused as `stale` unless this is the time of the last import. */
  at?: Instant;
  confirm?: boolean;
}

export interface LastImport {
  kind: ImportKind;
  at: Instant;
}
