// Entries as text: for a preview's table, and for its before and after.

import { statedTies } from "../../intensity/ties.ts";
import { type GroupDocument, NO_LIMIT, type PersonAndItem } from "../../problem/document.ts";
import { standingOf } from "../people/details.ts";
import type { Member } from "../people/lists.ts";
import type { RoundItem } from "../state.ts";
import type { ImportPreview } from "./types.ts";

export const ROWS_SHOWN = 200;
const LONGEST_CELL = 500;

export type Columns<Entry> = Record<string, (entry: Entry) => string | number | null | undefined>;

export const ITEM_COLUMNS: Columns<RoundItem> = {
  Item: ({ id }) => id,
  Name: ({ label }) => label,
  "Now listed as": ({ code }) => code,
  Seats: ({ capacity }) => capacity,
  Minimum: ({ min, mayClose }) => min && `${min}${mayClose ? ", or closed" : ""}`,
  Groups: ({ groups = {} }) =>
    Object.entries(groups)
      .map(([id, load]) => (load === 1 ? id : `${id}: ${load}`))
      .join(", "),
  "Open to": ({ openTo }) => openTo?.join("; "),
  Description: ({ description }) => description,
};

export const GROUP_COLUMNS: Columns<GroupDocument> = {
  Group: ({ id }) => id,
  Limit: ({ capacity }) => (capacity === NO_LIMIT ? "none" : capacity),
  Minimum: ({ min }) => min,
  "E-mail": ({ email }) => email,
};

export const PERSON_COLUMNS: Columns<Member> = {
  Person: ({ id }) => id,
  Name: ({ name }) => name,
  "E-mail": ({ email }) => email,
  Tags: (person) => standingOf(person).tags?.join("; "),
  Priority: (person) => standingOf(person).priority,
};

export const ANSWER_COLUMNS: Columns<Member> = {
  Person: PERSON_COLUMNS.Person,
  Name: PERSON_COLUMNS.Name,
  Holds: ({ holds }) => holds,
  "Best first": ({ statement }) =>
    statedTies(JSON.parse(statement ?? "{}"))
      .map((level) => level.join(" = "))
      .join(" > "),
};

export const PAIR_COLUMNS: Columns<PersonAndItem> = { Person: ({ person }) => person, Item: ({ item }) => item };

export function cellText(value: string | number | null | undefined): string {
  const text = String(value ?? "");
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
}

/** Columns that are empty throughout are left out. */
export function tableOf<Entry>(entries: readonly Entry[], columns: Columns<Entry>): ImportPreview["table"] {
  const shown = entries.slice(0, ROWS_SHOWN);
  const filled = Object.entries(columns).filter(([, cell]) => shown.some((entry) => cellText(cell(entry)) !== ""));
  return {
    columns: filled.map(([name]) => name),
    rows: shown.map((entry) => filled.map(([, cell]) => cellText(cell(entry)))),
    total: entries.length,
  };
}
