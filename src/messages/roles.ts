import { listOf, quote } from "./words.ts";

/** What a column can hold, as a menu or a sentence names it. */
export const ROLE_WORDS = {
  id: "the id",
  code: "a code or number",
  name: "the name",
  firstName: "the first name",
  lastName: "the last name",
  email: "the e-mail address",
  time: "the time of the answer",
  submitted: "the time, blank if unfinished",
  response: "the number of the response",
  finished: "whether it was finished",
  status: "whether it is a test",
  holds: "the item held now",
  choice: "a choice",
  list: "a list of choices",
  value: "an item's rank or rating",
  person: "the person",
  item: "the item",
  title: "the title",
  description: "the description",
  capacity: "the seats or limit",
  min: "the minimum",
  mayClose: "whether it may close",
  active: "whether it is on offer",
  withdrawn: "whether it is withdrawn",
  group: "the supervisor or group",
  load: "the load on the supervisor",
  openTo: "whom it is open to",
  tags: "the programme or tags",
  priority: "the priority",
  ignored: "nothing that is needed",
} as const;

export type Role = keyof typeof ROLE_WORDS;

export const TABLE_WORDS = {
  preferences: "the preferences",
  items: "the items",
  roster: "the roster",
  first: "those who come first",
  groups: "the groups",
  pins: "the pins",
  bans: "the bans",
} as const;

export type TableKind = keyof typeof TABLE_WORDS;

/** Why a column has its role. */
export const EVIDENCE_WORDS = {
  given: "as you said",
  saved: "as in the saved layout",
  header: "by its header",
  cells: "by what it holds",
  "other-file": "since it agrees with another file",
  position: "by where it stands",
  none: "since nothing shows what it is for",
} as const;

export type Evidence = keyof typeof EVIDENCE_WORDS;

/** A column by its letters and its header, which may be empty. */
export interface ColumnName {
  column: string;
  header: string;
}

/** `C ("Seats")`, or `C`. */
export function columnWords({ column, header }: ColumnName): string {
  return header ? `${column} (${quote(header)})` : column;
}

/** `columns "Year" and F`. */
export function columnsWords(columns: readonly ColumnName[], most = 6): string {
  const names = columns.map(({ column, header }) => (header ? quote(header) : column));
  return `${columns.length === 1 ? "column" : "columns"} ${listOf(names, most)}`;
}

export const PEOPLE_AFTER_ALL = "rows that are people after all";

export const ORIENTATION_WORDS = {
  rows: "a row for each person",
  columns: "a column for each person",
  "names-below": "names below each item",
  "names-beside": "names beside each item",
} as const;
