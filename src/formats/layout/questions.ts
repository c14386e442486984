import { layoutIssue } from "../../messages/issues/layout.ts";
import { columnWords, ROLE_WORDS } from "../../messages/roles.ts";
import type { ReadIssue } from "../options.ts";
import { columnLetters } from "../tables/column-letters.ts";
import { type Column, nameOfColumn, sampleOf, type Table } from "../tables/table.ts";
import { aim } from "./hints.ts";
import type { Role, TableKind } from "./types.ts";

const EXAMPLES = 3;

/** The value of the option `role` that gives a column a role, or says that none has it. */
export function roleChoice(kind: TableKind, table: Table, column: Column | undefined, role: Role): string {
  if (!column) return aim(kind, `none=${role}`);
  const letters = columnLetters(column.index);
  // A header may look like another column's letters.
  const isTaken = table.columns.some((other) => other !== column && other.title.toUpperCase() === letters);
  return aim(kind, `${isTaken ? `#${column.index + 1}` : letters}=${role}`);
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
    examples: examplesOf(table, column),
  });
}

/** Asks which column has a role. The likeliest comes first, and `undefined` among them offers that none has. */
export function askColumn(
  kind: TableKind,
  table: Table,
  role: Role,
  candidates: readonly (Column | undefined)[],
  savedHeader?: string,
): ReadIssue {
  const label = (column?: Column) =>
    column
      ? `column ${columnWords(nameOfColumn(column))}: ${examplesOf(table, column).join(", ").slice(0, 40)}`
      : "none";
  return layoutIssue("unclear-role", {
    file: table.file,
    table: kind,
    role,
    savedHeader,
    option: "role" as const,
    choices: candidates.map((column) => roleChoice(kind, table, column, role)),
    labels: candidates.map(label),
  });
}
