// A layout says how a table is to be read. It is plain data: detection proposes one, a user may correct or save it,
// and extraction applies it.
import type { Evidence, Role, TableKind } from "../../messages/roles.ts";

export type { Evidence, Role, TableKind };

/** The roles that each kind of table takes, as a menu lists them. Several columns may be a `code`, the first being the best. */
export const ROLES = {
  preferences: [
    "choice",
    "list",
    "value",
    "item",
    "id",
    "code",
    "name",
    "firstName",
    "lastName",
    "email",
    "time",
    "submitted",
    "response",
    "finished",
    "status",
    "holds",
    "ignored",
  ],
  items: [
    "id",
    "code",
    "title",
    "description",
    "capacity",
    "min",
    "mayClose",
    "active",
    "withdrawn",
    "group",
    "load",
    "openTo",
    "ignored",
  ],
  roster: ["id", "code", "name", "firstName", "lastName", "email", "tags", "priority", "ignored"],
  first: ["id", "code", "name", "firstName", "lastName", "email", "ignored"],
  groups: ["id", "code", "firstName", "lastName", "capacity", "min", "email", "ignored"],
  pins: ["person", "firstName", "lastName", "item", "ignored"],
  bans: ["person", "firstName", "lastName", "item", "ignored"],
} as const satisfies Record<TableKind, readonly Role[]>;

export const TABLE_KINDS = Object.keys(ROLES) as TableKind[];

export type SideKind = Exclude<TableKind, "preferences">;

export const SIDE_KINDS: readonly SideKind[] = ["items", "groups", "roster", "first", "pins", "bans"];

/** A column's role, and why. */
export interface Casting {
  role: Role;
  evidence: Evidence;
  /** For a choice: 1 for the best. Columns of equal rank are tied. */
  rank?: number;
  /** For a value in a grid: the item that it is about. */
  item?: string;
  /** For an id whose letter case means nothing. A lowered one is also kept in lower case. */
  letterCase?: "ignored" | "lowered";
  /** Other roles that it could have, the likeliest first. */
  runnersUp?: Role[];
}

export interface ColumnLayout extends Casting {
  /** Its letters, as a spreadsheet shows them. */
  column: string;
  /** Empty where it has none. */
  header: string;
  /** What its first cells were, so that a saved layout can tell when they are something else. */
  holds?: "numbers" | "words";
}

/** What a cell stands for: an item, or with null nothing. */
export interface Meaning {
  cell: string;
  item: string | null;
  evidence: Evidence;
}

/** What the cells of a table of preferences mean. The first three are the options of the same names. */
export interface CellMeaning {
  values?: "ranks" | "ratings" | "items" | "reversed" | "ticks";
  scale?: readonly string[];
  unacceptable?: number | string;
  /** The sign between the items of a list in one cell, or "1." where their places are numbered. */
  separator?: string;
  /** The signs or words that join equally good items in one choice's cell. */
  tiedBy?: string[];
  meanings?: Meaning[];
}

export interface TableLayout extends CellMeaning {
  kind: TableKind;
  file: string;
  sheet?: string;
  /** Counted from 1, and empty where there is no header. */
  headerRows: number[];
  /** With "columns", each person or item has a column: the table is turned, and rows and columns here are those after turning.
   * The last two are sign-up sheets, which become a table of person, item and rank. */
  orientation: "rows" | "columns" | "names-below" | "names-beside";
  /** Rows below the header that are nobody's answer. */
  skippedRows?: number[];
  /** The one of those that holds the seats of a grid's items. */
  seatsRow?: number;
  /** Ids under which each row is another person, such as a word for "anonymous". */
  sharedIds?: string[];
  /** In a survey's export, "anonymous" is no id, and a name's letter case means nothing. */
  isSurvey?: boolean;
  /** Every column that has a header or holds something. */
  columns: ColumnLayout[];
}

export interface Layout {
  version: 1;
  tables: TableLayout[];
}

/** A table as a user is shown it, to check or correct its layout. */
export interface TableView {
  layout: TableLayout;
  /** The first rows below the header, with a cell for each of the layout's columns. */
  rows: { row: number; cells: string[] }[];
  rowCount: number;
  /** The letters of the columns that hold something and are not read. */
  unused: string[];
  /** The names of all the sheets, where it is a workbook's. */
  sheets?: string[];
}
