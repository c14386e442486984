// In a typed line such as "Ada: Robots, Bridges", the first cell holds both the person and their first choice.
import { mostly } from "../../../base/collections.ts";
import type { Sheet } from "../../tables/csv.ts";

const SAMPLE_ROWS = 200;
const NAME_AND_REST = /^([^:]+):(?!\d\d)\s*(.*)$/s;

/** The sheet with its first column parted at the colon, if what follows that is among the other choices. */
export function partedAtColons(sheet: Sheet): Sheet | undefined {
  const some = sheet.rows.slice(0, SAMPLE_ROWS).filter((cells) => cells.some(Boolean));
  if (some.length < 2 || !some.every(([first]) => NAME_AND_REST.test(first))) return undefined;
  const parted = ([first = "", ...rest]: readonly string[]) => [
    ...(NAME_AND_REST.exec(first)?.slice(1) ?? [first, ""]),
    ...rest,
  ];
  const rows = some.map(parted);
  const later = new Set(rows.flatMap((cells) => cells.slice(2).map((cell) => cell.trim())).filter(Boolean));
  const firsts = rows.map((cells) => cells[1].trim()).filter(Boolean);
  return mostly(firsts, (first) => later.has(first)) ? { ...sheet, rows: sheet.rows.map(parted) } : undefined;
}
