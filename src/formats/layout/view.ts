import { layoutNote } from "../../messages/notes/layout.ts";
import type { ReadingLog } from "../reading-log.ts";
import { refuseUncomputed } from "../tables/oddities.ts";
import { type Column, nameOfColumn, sampleOf, type Table } from "../tables/table.ts";
import type { Casting, ColumnLayout, TableKind, TableLayout, TableView } from "./types.ts";

const SHOWN = { rows: 8, characters: 120 };
const UNCAST: Casting = { role: "ignored", evidence: "none" };

/** Undefined for a mixture, and for too few cells to tell. */
export function kindOfCells(table: Table, column: Column): ColumnLayout["holds"] {
  const cells = sampleOf({ ...table, lines: table.lines.slice(0, 10) }, column);
  if (cells.length < 3) return undefined;
  return cells.every((cell) => /^-?[\d.,]+$/.test(cell))
    ? "numbers"
    : cells.some((cell) => /\d/.test(cell))
      ? undefined
      : "words";
}

/** The layout of a table whose columns have these roles, by index. The others are ignored. */
export function layoutOf(kind: TableKind, table: Table, castings: ReadonlyMap<number, Casting>): TableLayout {
  const columns = table.columns.map((column): ColumnLayout => {
    const { role, evidence, rank, item, letterCase, runnersUp = [] } = castings.get(column.index) ?? UNCAST;
    const holds = role === "ignored" ? undefined : kindOfCells(table, column);
    return {
      ...nameOfColumn(column),
      ...(holds && { holds }),
      role,
      ...(rank !== undefined && { rank }),
      ...(item !== undefined && { item }),
      ...(letterCase && { letterCase }),
      evidence,
      ...(runnersUp.length > 0 && { runnersUp }),
    };
  });
  const { file, sheet, headerRows, isTurned } = table;
  const orientation = table.signUps ?? (isTurned ? "columns" : "rows");
  return { kind, file, ...(sheet !== undefined && { sheet }), headerRows, orientation, columns };
}

/** Keeps a table for the user to see, in place of an earlier view of it. Call it before asking anything about it. */
export function showTable(table: Table, layout: TableLayout, log: ReadingLog): TableView {
  const { columns, lines, sheets } = table;
  const isUnused = (at: number) => layout.columns[at].role === "ignored" && sampleOf(table, columns[at], 1).length > 0;
  const view = {
    layout,
    rows: lines.slice(0, SHOWN.rows).map(({ row, cells }) => ({
      row,
      cells: columns.map(({ index }) => cells[index].slice(0, SHOWN.characters)),
    })),
    rowCount: lines.length,
    unused: layout.columns.filter((_, at) => isUnused(at)).map(({ column }) => column),
    ...(sheets && { sheets }),
  };
  log.tables.set(layout.kind, view);
  const used = columns.filter((_, at) => layout.columns[at].role !== "ignored").map(({ index }) => index);
  refuseUncomputed(table.oddities, table.file, table.headerRows[0] ?? 1, table.isTurned ? undefined : used);
  return view;
}

/** Names the columns that hold something and are not read, unless the user has just said so. */
export function noteUnused({ layout, unused }: TableView, log: ReadingLog): void {
  const isUnused = new Set(unused);
  const columns = layout.columns
    .filter(({ column, evidence }) => isUnused.has(column) && evidence !== "given")
    .map(({ column, header }) => ({ column, header }));
  if (columns.length > 0) log.note(layoutNote("unused-columns", { file: layout.file, table: layout.kind, columns }));
}
