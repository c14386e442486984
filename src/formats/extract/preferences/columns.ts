import type { ColumnLayout, Role, TableLayout } from "../../layout/types.ts";
import type { Column, Table } from "../../tables/table.ts";

export type CastColumn = Column & ColumnLayout;

/** The table's columns that have these roles in its layout, in the order of the roles. */
export function columnsCast({ columns }: Table, layout: TableLayout, ...roles: Role[]): CastColumn[] {
  // A leading spread would give each column a shape of its own in V8, which slows every loop over the cells.
  return roles.flatMap((role) =>
    layout.columns.flatMap((cast, at) => (cast.role === role ? Object.assign({}, columns[at], cast) : [])),
  );
}
