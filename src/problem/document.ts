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
  /** It may go only to people who have one of these tags. Without any it is open to all. */
  openTo?: readonly string[];
  label?: string;
  description?: string;
}

/** What the coordinator, and not the person, says of them. It may stand with their list or on the roster. */
export interface Standing {
  /** Such as a programme or a year. Tags match whatever their case. */
  tags?: readonly string[];
  /** 1 comes first, equal numbers share a tier, and people with none come last. */
  priority?: number;
}

export interface PersonDocument extends Statement, Standing {
  id: string;
  name?: string;
  /** The item this person has now, for top trading cycles. */
  holds?: string;
}

/** The capacity of a group for which nobody has set one. */
export const NO_LIMIT = 9999;

export interface GroupDocument {
  id: string;
  capacity: number;
  /** The least total load that it takes. */
  min?: number;
  email?: string;
}

export interface PersonAndItem {
  person: string;
  item: string;
}

export interface RosterEntry extends Standing {
  id: string;
  name?: string;
}

/** A problem as the library, `.json` files and the server all write it. */
export interface ProblemDocument {
  /** Version 1 ignores `tags`, `openTo`, `priority` and a group's `min`. The default is the newest. */
  version?: 1 | 2;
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
  /** With `previous`: passes freed seats on, with nobody worse off for it. */
  moveUp?: boolean;
  /** An earlier round. Everybody seated in it keeps that seat, whether or not they are among `people`. */
  keep?: Assignment;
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
