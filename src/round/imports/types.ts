import type { TableView } from "../../formats/layout/types.ts";
import type { ReadIssue, ReadOptions, Source } from "../../formats/options.ts";
import type { ReadingLog } from "../../formats/reading-log.ts";
import type { Message } from "../../messages/catalogue.ts";
import type { Lists, Stamps } from "../people/lists.ts";
import type { Plan } from "../state.ts";

export const IMPORT_KINDS = ["items", "roster", "first", "groups", "pins", "bans", "preferences"] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** As the command's flags of the same names. */
export type ReaderOptions = Omit<ReadOptions, "items" | "groups" | "pins" | "bans" | "roster" | "first">;

export interface Import {
  kind: ImportKind;
  /** A file, or pasted text. */
  source: Source | { text: string; limits?: Source["limits"] };
  options?: ReaderOptions;
  /** Also removes what the upload leaves out. People are withdrawn, never deleted. */
  replace?: boolean;
}

/** What every step of one import shares. */
export interface Importing {
  options: ReaderOptions;
  replace: boolean;
  log: ReadingLog;
  stamps: Stamps;
}

/** The lists as a file would have them, before the plan is checked. */
export interface Proposal extends Lists {
  /** Pins and bans to add, under the ids that people and items will have. */
  pairs?: Partial<Pick<Plan, "pins" | "bans">>;
  /** The places among `people` of those whom the file lists. */
  listed?: ReadonlySet<number>;
  /** The ids that it corrects. Only the items themselves have the new ones yet. */
  renamedItems?: Map<string, string>;
  table: ImportPreview["table"];
}

export interface EntryChange {
  kind: "person" | "item" | "group" | "pin" | "ban";
  how: "added" | "changed" | "removed";
  /** What the coordinator knows it by. */
  name: string;
  /** For one that is changed. Blank is "". */
  fields: { field: string; before: string; after: string }[];
}

export interface ImportPreview {
  /** Every error. While there is one, nothing can be applied. One that an option would settle names that option. */
  issues: readonly ReadIssue[];
  /** What was assumed in reading, and what looks wrong. */
  notes: string[];
  /** The same with their facts: how it was read, and what looks wrong. */
  reading: Message[];
  warnings: Message[];
  /** What applying it would do to answers, pins and bans that exist. */
  consequences: string[];
  /** What was understood, as text. Only the first 200 of `total` rows are given. */
  table: { columns: string[]; rows: string[][]; total: number };
  counts: { added: number; changed: number; removed: number };
  /** The first 200 changes, those to existing entries first. */
  changes: { entries: EntryChange[]; total: number };
  /** The file's first rows, with each column's role. */
  tables: TableView[];
}
