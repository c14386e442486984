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
import { askColumn, roleAnswers } from "./questions.ts";
import { type Casting, type ColumnLayout, ROLES, type Role, type TableLayout } from "./types.ts";
import { kindOfCells } from "./view.ts";

/** The roles that the user has settled, which detection must leave as they are. */
export interface GivenRoles {
  /** By the column's index. */
  columns: Map<number, Casting>;
  /** The roles that no column has. */
  absent: Set<Role>;
  /** The roles that were given to several columns at once, which no other column then has. */
  whole: Set<Role>;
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
  // The order in which columns were given is the order of choices.
  given.columns.delete(index);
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
    if (!REPEATABLE.includes(casting.role)) {
      for (const [index, { role }] of given.columns) if (role === casting.role) given.columns.delete(index);
    }
    given.absent.add(casting.role);
    return;
  }
  const columns = namedColumns(table, names, "role");
  if (columns.length > 1 && (casting.role === "choice" || casting.role === "value")) {
    for (const [index, { role }] of given.columns) if (role === casting.role) given.columns.delete(index);
    given.whole.add(casting.role);
  }
  for (const column of columns) give(given, column, casting);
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

/** Items come and go, so a grid's columns do not count. */
export function fits(saved: TableLayout, table: Table): boolean {
  const found = findAgain(saved.columns, table);
  const lasting = saved.columns.filter(({ role }) => role !== "value");
  const telling = lasting.length > 0 ? lasting : saved.columns;
  return 2 * countWhere(telling, (each) => found.get(each)) >= telling.length;
}

/** The saved columns with their places here, if the layout fits. */
function fitting(saved: TableLayout, table: Table, log: ReadingLog): Map<ColumnLayout, Column | undefined> | undefined {
  if (fits(saved, table)) return findAgain(saved.columns, table);
  log.note(layoutNote("saved-layout-unfit", { file: table.file, table: saved.kind }));
  return undefined;
}

/** Asks about a saved column that is gone, or that now holds words for numbers, unless the user has since spoken of it. */
function checkSaved(
  found: ReadonlyMap<ColumnLayout, Column | undefined>,
  said: GivenRoles,
  table: Table,
  { kind }: Hints,
): void {
  const restated = new Set([...said.absent, ...Array.from(said.columns.values(), ({ role }) => role)]);
  const known = new Set(found.values());
  for (const [saved, column] of found) {
    const { role, header, holds } = saved;
    if (!column && role !== "value" && role !== "ignored" && !restated.has(role)) {
      const fresh = table.columns.filter((each) => !known.has(each) && !said.columns.has(each.index));
      const question = askColumn(kind, table, role, [...fresh, undefined], header || saved.column);
      const ranked = (choice: string, at: number) =>
        saved.rank && at < fresh.length ? `${choice} ${saved.rank}` : choice;
      giveUp({ ...question, choices: question.choices?.map(ranked) });
    }
    if (column && holds && !said.columns.has(column.index) && (kindOfCells(table, column) ?? holds) !== holds) {
      giveUp(layoutIssue("saved-column-changed", roleAnswers(kind, table, column, [role, "ignored"])));
    }
  }
}

/** What the options and a saved layout say of a table's columns. The options overrule the layout. */
export function givenRoles(table: Table, hints: Hints, log: ReadingLog): GivenRoles {
  const withOptions = (saved: [number, Casting][]) => {
    const given: GivenRoles = { columns: new Map(saved), absent: new Set(), whole: new Set() };
    if (hints.idColumn !== undefined) {
      const role = ROLES[hints.kind].some((each) => each === "id") ? "id" : "person";
      give(given, namedColumn(table, hints.idColumn, hints.kind), { role, evidence: "given" });
    }
    for (const statement of hints.roles) applyStatement(given, statement, table, hints);
    return given;
  };
  const said = withOptions([]);
  const found = hints.saved && fitting(hints.saved, table, log);
  if (!found) return said;
  checkSaved(found, said, table, hints);
  // What the user once settled stays settled, and the rest is checked like anything detected.
  const saved = [...found].flatMap(([{ role, rank, item, header, evidence }, column]): [number, Casting][] =>
    column
      ? [
          [
            column.index,
            {
              role,
              rank,
              item: header && evidence === "given" ? item : undefined,
              evidence: evidence === "given" ? evidence : "saved",
            },
          ],
        ]
      : [],
  );
  return { ...withOptions(saved), saved: hints.saved };
}
