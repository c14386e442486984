// The seats that a table of preferences states itself: in a row of its grid, or in the items' names.
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import type { ProblemDocument } from "../../../problem/document.ts";
import type { TableLayout } from "../../layout/types.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Table } from "../../tables/table.ts";
import { columnsCast } from "./columns.ts";

/** A cell as a number of seats, or NaN. */
export const seatsIn = (cell: string) => Number(/^(\d{1,4})(?:[.,]0+)?$/.exec(cell.normalize("NFKC"))?.[1]);

/** "Pottery (max 12)" or "Pottery (12 places)", but not "(max 12 hours)" or "(3 places left)". */
function seatsInName(name: string): number {
  const [, most, number, noun] =
    /[([](max(?:imum)?[.:]? ?)?(\d{1,4}) ?(seats?|places?|spots?|spaces?|students|pupils|people|plätze|plazas|posti|plaatsen)?[)\]]$/iu.exec(
      name,
    ) ?? [];
  return most || noun ? Number(number) : Number.NaN;
}

export function withSeats(
  items: string[],
  table: Table,
  layout: TableLayout,
  { capacity }: ReadOptions,
  log: ReadingLog,
): ProblemDocument["items"] {
  const line = layout.seatsRow && table.lines.find(({ row }) => row === layout.seatsRow);
  if (line) {
    const columns = columnsCast(table, layout, "value");
    const seats = new Map(columns.map(({ item, index }) => [item, seatsIn(line.cells[index])]));
    return items.map((id) => ({ id, capacity: seats.get(id) }));
  }
  if (capacity !== undefined || items.length === 0 || !items.every((id) => seatsInName(id) >= 0)) return items;
  log.note(preferenceNote("seats-in-names", { example: items[0] }));
  return items.map((id) => ({ id, capacity: seatsInName(id) }));
}
