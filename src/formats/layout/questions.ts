import { layoutIssue } from "../../messages/issues/layout.ts";
import { columnWords, ROLE_WORDS } from "../../messages/roles.ts";
import type { ReadIssue } from "../options.ts";
import { columnIndex, columnLetters } from "../tables/column-letters.ts";
import { type Column, nameOfColumn, sampleOf, type Table } from "../tables/table.ts";
import { aim } from "./hints.ts";
import type { Role, TableKind } from "./types.ts";

const EXAMPLES = 3;

/** How options name these columns: by their letters, or by their numbers where a header could pass for letters. */
export function spanOf(table: Table, columns: readonly Column[]): string {
  const isTaken = table.columns.some(
    ({ title }) =>
      /^[a-z]{1,3}$/i.test(title) &&
      columnIndex(title.toUpperCase()) <= (table.columns.at(-1)?.index ?? 0) &&
      (columns.length === 1 || title === title.toUpperCase() || !isRun(columns)),
  );
  const names = columns.map(({ index }) => (isTaken ? `#${index + 1}` : columnLetters(index)));
  return isRun(columns) ? `${names[0]}:${names.at(-1)}` : names.join();
}

function isRun(columns: readonly Column[]): boolean {
  return columns.length > 1 && columns.every(({ index }, at) => index === columns[0].index + at);
}

/** The value of the option `role` that gives a column a role, or says that none has it. */
export function roleChoice(kind: TableKind, table: Table, column: Column | undefined, role: Role): string {
  return aim(kind, `${column ? spanOf(table, [column]) : "none"}=${role}`);
}

function examplesOf(table: Table, column: Column): string[] {
  return [...new Set(sampleOf(table, column))].slice(0, EXAMPLES);
}

/** The fields that make an issue a question about one column's role. */
export function roleAnswers(kind: TableKind, table: Table, column: Column, roles: readonly Role[]) {
  return {
    file: table.file,
    column: columnLetters(column.index),
    header: column.title,
    examples: examplesOf(table, column),
    option: "role" as const,
    choices: roles.map((role) => roleChoice(kind, table, column, role)),
    labels: roles.map((role) => ROLE_WORDS[role]),
  };
}

/** Asks what a column holds. The likeliest role comes first. */
export function askRole(kind: TableKind, table: Table, column: Column, roles: readonly Role[]): ReadIssue {
  return layoutIssue("unclear-column", {
    ...roleAnswers(kind, table, column, roles),
    table: kind,
    roles,
  });
}

/** The fields that make an issue a question of which column has a role. `undefined` among them offers that none has. */
export function columnAnswers(kind: TableKind, table: Table, role: Role, candidates: readonly (Column | undefined)[]) {
  const label = (column?: Column) =>
    column
      ? `column ${columnWords(nameOfColumn(column))}: ${examplesOf(table, column).join(", ").slice(0, 40)}`
      : "none";
  return {
    file: table.file,
    option: "role" as const,
    choices: candidates.map((column) => roleChoice(kind, table, column, role)),
    labels: candidates.map(label),
  };
}

/** Asks which column has a role. The likeliest comes first. */
export function askColumn(
  kind: TableKind,
  table: Table,
  role: Role,
  candidates: readonly (Column | undefined)[],
  savedHeader?: string,
): ReadIssue {
  return layoutIssue("unclear-role", {
    ...columnAnswers(kind, table, role, candidates),
    table: kind,
    role,
    savedHeader,
  });
}
