import { type Catalogue, messagesOf, type Place } from "../catalogue.ts";
import { type Role, TABLE_WORDS, type TableKind } from "../roles.ts";
import { listOf, quote, someOf, someRows } from "../words.ts";
import { type Answers, sayWhich } from "./layout.ts";

const AMOUNTS = {
  capacity: ({ item, group }: Place) => `The capacity of ${quote(item ?? group ?? "")}`,
  min: ({ item, group }: Place) => `The min of ${quote(item ?? group ?? "")}`,
  load: ({ item = "", group = "" }: Place) => `The load of ${quote(item)} on ${quote(group)}`,
};

export type AmountName = keyof typeof AMOUNTS;

const NO_ROWS: Partial<Record<TableKind, string>> = { items: "There are no items", groups: "There are no groups" };

/** In the tables beside the preferences, and in a table of results. */
export const SIDE_TABLE_ISSUES = {
  "no-rows": ({ table }: { table: TableKind }) => `${NO_ROWS[table] ?? "There is nobody"} below the header.`,
  "column-missing": ({ table, roles }: { table: TableKind; roles: readonly Role[] }) =>
    roles.length > 1
      ? `It needs the columns ${someOf(roles)}.`
      : `It has no column ${quote(roles[0] === "id" ? table.replace(/s$/, "") : roles[0])}.`,
  "unclear-sheet": (facts: Answers<"sheet"> & { table: TableKind }, face) =>
    `It has several sheets. Which holds ${TABLE_WORDS[facts.table]}?${sayWhich(facts, face)}`,
  "open-to-or-advice": (facts: Answers<"role"> & { header: string }, face) =>
    `Does ${quote(facts.header)} restrict who may be given each item? If so, add the list of people with their programmes after this one, even if you have added it before.${sayWhich(facts, face)}`,
  "unclear-side-sheet": (facts: Answers<"sheet"> & { table: TableKind; sheet: string }, face) =>
    `Does the sheet ${quote(facts.sheet)} hold ${TABLE_WORDS[facts.table]}?${sayWhich(facts, face)}`,
  "id-missing": ({ of }: { of: "item" | "group" | "person" }) => `The ${of}'s id is missing.`,
  "listed-twice": (facts: Partial<Answers<"repeats">> & { id: string; earlierRow: number }, face) =>
    `${quote(facts.id)} is also in row ${facts.earlierRow}.${facts.option ? sayWhich(facts as Answers, face) : ""}`,
  "half-a-pair": ({ missing }: { missing: "person" | "item" }) => `The ${missing} is missing.`,
  "bad-amount": (facts: Place & { amount: AmountName; isWhole: boolean; cell: string }, face) =>
    `${AMOUNTS[facts.amount](facts)} must be a ${facts.isWhole ? "whole " : ""}number from 0 up, but it is ${facts.cell ? quote(facts.cell) : "blank"}.${facts.cell ? "" : ` Fill it in, or give ${face.option("capacity")} for the blanks.`}`,
  "groups-blank": (facts: Answers<"blankGroup"> & { group: string; item: string }, face) =>
    `Each group is named once, with blanks below it. Does ${quote(facts.item)} belong to ${quote(facts.group)}, and so on down?${sayWhich(facts, face)}`,
  "limits-blank": (facts: Answers<"blankLimit"> & { groups: readonly string[]; rows: readonly number[] }, face) =>
    `The limit is blank for ${someOf(facts.groups)}. What does a blank mean?${sayWhich(facts, face)}`,
  "not-yes-or-no": ({ item, role, cell }: { item: string; role: "mayClose" | "active"; cell: string }) =>
    `Whether ${quote(item)} ${role === "active" ? "is on offer" : "may close"} must be yes or no, but it is ${quote(cell)}.`,
  "priority-not-a-number": (facts: Answers<"role"> & { rows: readonly number[]; cells: readonly string[] }, face) =>
    `A priority must be a number, where 1 comes first, but ${someRows(facts.rows)} ${facts.rows.length === 1 ? "has" : "have"} ${listOf(facts.cells.map(quote), 6)}. Correct that, or leave the column out.${sayWhich(facts, face)}`,
  "not-an-assignment": (_: object) => 'It must be a list of { "person": …, "item": … }.',
  "not-a-placement": (_: object) => "It needs a person, as text, and an item, as text or null.",
  "result-without-assignment": (_: object) => 'It is not a saved result: it has no "assignment".',
  "several-seats": ({ person, items }: { person: string; items: readonly string[] }) =>
    `${quote(person)} is given ${someOf(items)}, but a person gets one item.`,
  "allocation-of-strangers": ({ person }: { person: string }) =>
    `None of its people is in the problem: it has ${quote(person)}, for one. Use the ids that keener read shows.`,
} satisfies Catalogue;

export const sideIssue = /* @__PURE__ */ messagesOf(SIDE_TABLE_ISSUES);
