import type { Statement } from "../intensity/types.ts";

export interface ItemDocument {
  id: string;
  capacity?: number;
  /** The fewest people it takes. */
  min?: number;
  /** Whether it may take nobody instead of `min`. */
  mayClose?: boolean;
  /** The load that each person on this item puts on each group. */
  groups?: Readonly<Record<string, number>>;
  label?: string;
  description?: string;
}

export interface PersonDocument extends Statement {
  id: string;
  name?: string;
  /** The item this person has now, for top trading cycles. */
  holds?: string;
}

export interface GroupDocument {
  id: string;
  capacity: number;
}

export interface PersonAndItem {
  person: string;
  item: string;
}

export interface RosterEntry {
  id: string;
  name?: string;
}

/** A problem as the library, `.json` files and the server all write it. */
export interface ProblemDocument {
  version?: 1;
  items: readonly (string | ItemDocument)[];
  people: readonly PersonDocument[];
  groups?: readonly GroupDocument[];
  pins?: readonly PersonAndItem[];
  bans?: readonly PersonAndItem[];
  /** Everybody who was asked. Those not among `people` did not answer. */
  roster?: readonly (string | RosterEntry)[];
  /** What to use where the caller does not say, so that the file alone reproduces a result. */
  settings?: Settings;
}

export interface Settings {
  rule?: string;
  seed?: string;
  effort?: number;
  /** Gives leftover seats to people on the roster who did not answer. */
  seatUnanswered?: boolean;
  /** An earlier assignment, from which as few people as possible are moved. */
  previous?: Assignment;
}

export interface Placement {
  person: string;
  /** Null for no seat. */
  item: string | null;
}

/** Everybody once. */
export type Assignment = readonly Placement[];

/** An item or a roster entry in its long form. */
export function expand<Entry extends { id: string }>(entry: string | Entry): Entry {
  return typeof entry === "string" ? ({ id: entry } as Entry) : entry;
}
