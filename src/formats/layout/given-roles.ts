import { countWhere, groupBy } from "../../base/collections.ts";
import { nearest } from "../../base/nearest.ts";
import { layoutIssue } from "../../messages/issues/layout.ts";
import { layoutNote } from "../../messages/notes/layout.ts";
import { looseKey } from "../names.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { columnIndex } from "../tables/column-letters.ts";
import type { Column, Table } from "../tables/table.ts";
import type { Hints } from "./hints.ts";
import { namedColumn, namedColumns } from "./named-columns.ts";
import { askColumn } from "./questions.ts";
import { type Casting, type ColumnLayout, ROLES, type Role, type TableLayout } from "./types.ts";

/** The roles that the user has settled, which detection must leave as they are. */
export interface GivenRoles {
  /** By the column's index. */
  columns: Map<number, Casting>;
  /** The roles that no column has. */
  absent: Set<Role>;
  /** The saved layout, if it fits this table. */
  saved?: TableLayout;
}

const SYNONYMS: Record<string, Role> = {
  seats: "capacity",
  limit: "capacity",
  supervisor: "group",
  label: "title",
  address: "email",
  ignore: "ignored",
  rank: "value",
  rating: "value",
};
/** A table may have several columns of each of these. */
const REPEATABLE: readonly Role[] = [
  "choice",
  "list",
  "value",
  "item",
  "code",
  "time",
  "group",
  "load",
  "tags",
  "ignored",
];

/** "capacity", "open to", "choice 2" or "value Kites". */
function castingIn(words: string, { kind }: Hints): Casting | undefined {
  const [, name = words, detail] = /^(choice(?=\s*\d+$)|value(?= ))\s*(.+)$/is.exec(words.trim()) ?? [];
  const key = name.toLowerCase().replace(/[^a-z]/g, "");
  const role = ROLES[kind].find((each) => each.toLowerCase() === key || each === SYNONYMS[key]);
  if (!role) return undefined;
  return { role, evidence: "given", ...(detail && (role === "choice" ? { rank: Number(detail) } : { item: detail })) };
}

function give(given: GivenRoles, { index }: Column, casting: Casting): void {
  if (!REPEATABLE.includes(casting.role)) {
    for (const [other, { role }] of given.columns) if (role === casting.role) given.columns.delete(other);
  }
  given.absent.delete(casting.role);
  given.columns.set(index, casting);
}

function applyStatement(given: GivenRoles, statement: string, table: Table, hints: Hints): void {
  const cut = statement.lastIndexOf("=");
  const [names, words] = [statement.slice(0, Math.max(cut, 0)).trim(), statement.slice(cut + 1)];
  const casting = names ? castingIn(words, hints) : undefined;
  if (!casting) {
    const roles = ROLES[hints.kind];
    const suggestion = names ? nearest(words, roles) : undefined;
    giveUp(layoutIssue("unknown-role", { file: table.file, table: hints.kind, statement, roles, suggestion }));
  }
  if (names === "none") {
    for (const [index, { role }] of given.columns) if (role === casting.role) given.columns.delete(index);
    given.absent.add(casting.role);
  } else for (const column of namedColumns(table, names, "role")) give(given, column, casting);
}

/** Each saved column's place in this table: by its header, or by its letters where it had none. */
function findAgain(saved: readonly ColumnLayout[], table: Table): Map<ColumnLayout, Column | undefined> {
  const byHeader = groupBy(table.columns, ({ title }) => looseKey(title) || undefined);
  const unheaded = new Map(table.columns.filter(({ title }) => !title).map((column) => [column.index, column]));
  const isSameShape = saved.length === table.columns.length;
  const find = ({ header, column }: ColumnLayout) =>
    header ? byHeader.get(looseKey(header))?.shift() : isSameShape ? unheaded.get(columnIndex(column)) : undefined;
  return new Map(saved.map((each) => [each, find(each)]));
}

/** Returns the saved columns that were read and are gone. Items come and go, so a grid's do not count. */
function applySaved(given: GivenRoles, saved: TableLayout, table: Table, log: ReadingLog): ColumnLayout[] {
  const found = findAgain(saved.columns, table);
  const isKept = ({ role }: ColumnLayout) => role !== "value" && role !== "ignored";
  const telling = saved.columns.some(isKept) ? saved.columns.filter(({ role }) => role !== "value") : saved.columns;
  if (2 * countWhere(telling, (each) => found.get(each)) < telling.length) {
    log.note(layoutNote("saved-layout-unfit", { file: table.file, table: saved.kind }));
    return [];
  }
  given.saved = saved;
  for (const [{ role, rank, item, header }, column] of found) {
    // Without a header, a grid's items are those of this term's list.
    if (column) given.columns.set(column.index, { role, evidence: "saved", rank, item: header ? item : undefined });
  }
  return saved.columns.filter((each) => isKept(each) && !found.get(each));
}

/** What the options and a saved layout say of a table's columns. It asks where a saved column is gone. */
export function givenRoles(table: Table, hints: Hints, log: ReadingLog): GivenRoles {
  const given: GivenRoles = { columns: new Map(), absent: new Set() };
  const gone = hints.saved ? applySaved(given, hints.saved, table, log) : [];
  if (hints.idColumn !== undefined) {
    const role = ROLES[hints.kind].some((each) => each === "id") ? "id" : "person";
    give(given, namedColumn(table, hints.idColumn, hints.kind), { role, evidence: "given" });
  }
  for (const statement of hints.roles) applyStatement(given, statement, table, hints);
  const restated = [...given.columns.values()].filter(({ evidence }) => evidence === "given").map(({ role }) => role);
  const missing = gone.find(({ role }) => !given.absent.has(role) && !restated.includes(role));
  const fresh = table.columns.filter(({ index }) => !given.columns.has(index));
  if (missing)
    giveUp(askColumn(hints.kind, table, missing.role, [...fresh, undefined], missing.header || missing.column));
  return given;
}
