import type { ReadIssue, ReadOptions } from "../formats/options.ts";

export const LARGEST_UPLOAD = 20 * 2 ** 20;

export const IMPORT_KINDS = ["items", "roster", "groups", "pins", "bans", "preferences"] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** Pasted text, or a file's name and bytes. */
export type Upload = { text: string } | { name: string; base64: string };

/** As the command's flags of the same names. Those after `idColumn` are for preferences only. */
export type ReaderOptions = Omit<ReadOptions, "items" | "groups" | "pins" | "bans" | "roster" | "first">;

export interface ImportRequest {
  kind: ImportKind;
  source: Upload;
  options?: ReaderOptions;
  /** Also removes what the upload leaves out. People are withdrawn, never deleted. */
  replace?: boolean;
  /** Needed to apply an import that has `consequences`. */
  confirm?: boolean;
}

export interface ImportPreview {
  /** Every error. While there is one, nothing can be applied. One that an option would settle names that option. */
  issues: readonly ReadIssue[];
  /** What was assumed in reading. */
  notes: string[];
  /** What applying it would do to answers, pins and bans that exist. */
  consequences: string[];
  /** What was understood, as text. Only the first 200 of `total` rows are given. */
  table: { columns: string[]; rows: string[][]; total: number };
  counts: { added: number; changed: number; removed: number };
}
