// In a table of pairs, a person or an item may be named only on the first of its rows.
import { countWhere } from "../../../base/collections.ts";
import type { Column, Table } from "../../tables/table.ts";

const MOST_COLUMNS = 12;
const SAMPLE_LINES = 500;

/** The table with the blanks filled in those of its first columns that are often blank, and always together. */
export function filledDown(table: Table): { table: Table; columns: Column[] } | undefined {
  const some = table.lines.slice(0, SAMPLE_LINES);
  const [{ index: first }] = table.columns;
  const blanks = countWhere(some, ({ cells }) => !cells[first]);
  if (table.columns.length > MOST_COLUMNS || !some[0]?.cells[first] || 3 * blanks < some.length) return undefined;
  const end = table.columns.findIndex(({ index }) => some.some(({ cells }) => cells[index] && !cells[first]));
  const columns = table.columns.slice(0, end);
  let above: readonly string[] = [];
  const lines = table.lines.map((line) => {
    if (columns.some(({ index }) => line.cells[index])) above = line.cells;
    return {
      ...line,
      cells: line.cells.map((cell, index) => (index < table.columns[end].index ? above[index] : cell)),
    };
  });
  return { table: { ...table, lines }, columns };
}
