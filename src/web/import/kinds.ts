import type { ImportKind } from "../../api/imports.ts";

interface Wording {
  /** What the rows are, in the plural. */
  rows: string;
  columns: string;
  example: string;
  /** What replacing does. */
  replace: string;
}

export const IMPORT_WORDING: Record<ImportKind, Wording> = {
  items: {
    rows: "items",
    columns: "One a line, or columns headed item, capacity and, if you like, description, min, group and open to.",
    example:
      "item, capacity, description\nCoral reefs, 12, Tuesdays in the marine lab\nOld maps, 8, Fridays in the library",
    replace: "Remove the items that are not in this list",
  },
  roster: {
    rows: "people",
    columns:
      "One a line, or columns headed id, name, email and, if you like, tags and priority. The id may be a student number or an address.",
    example: "id, name, email\ns001, Ada Okafor, ada@example.org\ns002, Ben Lindqvist, ben@example.org",
    replace: "Withdraw the people who are not in this list",
  },
  first: {
    rows: "people with priority",
    columns: "One a line, by id, name or address. They are served before everybody else.",
    example: "id\ns002",
    replace: "Take their priority from those who are not in this list",
  },
  groups: {
    rows: "limits",
    columns: "Columns headed group, capacity and, if you like, min and email.",
    example: "group, capacity\nMarine lab, 20\nLibrary, 12",
    replace: "Remove the limits that are not in this list",
  },
  pins: {
    rows: "pins",
    columns: "Columns headed person and item, with an id, a name or an address.",
    example: "person, item\ns001, Coral reefs",
    replace: "Remove the pins that are not in this list",
  },
  bans: {
    rows: "bans",
    columns: "Columns headed person and item, with an id, a name or an address.",
    example: "person, item\ns002, Old maps",
    replace: "Remove the bans that are not in this list",
  },
  preferences: {
    rows: "preferences",
    columns: "A row a person, with a column for each choice, or a column for each item that holds ranks or ratings.",
    example: "person, choice 1, choice 2\nAda, Coral reefs, Old maps\nBen, Old maps, Robots",
    replace: "Withdraw the people who are not in this file",
  },
};
