import { groupBy } from "../../base/collections.ts";
import { sum } from "../../base/integers.ts";
import type { Message } from "../../messages/catalogue.ts";
import { layoutNote } from "../../messages/notes/layout.ts";
import { expand, type ItemDocument, type ProblemDocument } from "../../problem/document.ts";
import type { TableView } from "./types.ts";

function tableSummary({ layout, rowCount, unused }: TableView): Message {
  const isUnused = new Set(unused);
  const read = layout.columns.filter(({ role, column }) => role !== "ignored" || isUnused.has(column));
  const byRole = groupBy(
    read.toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0)),
    ({ role }) => role,
  );
  const roles = Array.from(byRole, ([role, own]) => ({
    role,
    columns: own.map(({ column, header }) => ({ column, header })),
  }));
  const { file, sheet, kind, values, skippedRows = [] } = layout;
  return layoutNote("table-read", { file, sheet, table: kind, rows: rowCount - skippedRows.length, values, roles });
}

/** A line for each table, on what was read from which columns, and one on what that makes. */
export function summaryOf(tables: readonly TableView[], { people, items, groups = [] }: ProblemDocument): Message[] {
  if (tables.length === 0) return [];
  const stated = items.flatMap((item) => expand<ItemDocument>(item).capacity ?? []);
  const seats = stated.length === items.length ? sum(stated) : undefined;
  const counts = { people: people.length, items: items.length, seats, groups: groups.length };
  return [...tables.map(tableSummary), layoutNote("problem-read", counts)];
}
