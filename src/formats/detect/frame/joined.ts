// Tables on several sheets, or side by side on one, as one table.
import { countWhere, groupBy } from "../../../base/collections.ts";
import { preferenceNote } from "../../../messages/notes/preferences.ts";
import { quote } from "../../../messages/words.ts";
import { aimedAt } from "../../layout/hints.ts";
import type { JoinedSheet } from "../../layout/sheet-parts.ts";
import { looseKey } from "../../names.ts";
import type { ReadIssue } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import type { Sheet } from "../../tables/csv.ts";
import { refuseLargeTable } from "../../tables/limits.ts";
import { refuseUncomputed } from "../../tables/oddities.ts";
import type { Column, Table } from "../../tables/table.ts";
import type { Opened } from "./open.ts";

/** Where each of a table's columns goes among `columns`, which it may add to: by its header, or else by its place. */
function placesAmong(columns: Column[], own: readonly Column[]): number[] {
  const free = groupBy(columns, ({ title }) => looseKey(title) || undefined);
  const namesakes = own.map(({ title }) => free.get(looseKey(title))?.shift());
  const isHeadedAlike = countWhere(namesakes, Boolean) > 0;
  return own.map((column, at) => {
    // The people's column may be headed by the name of their class.
    const beside = (at === 0 || !isHeadedAlike || !column.title) && !namesakes.includes(columns[at]) && columns[at];
    const found = namesakes[at] ?? beside;
    if (found) return found.index;
    columns.push({ ...column, index: columns[columns.length - 1].index + 1 });
    return columns[columns.length - 1].index;
  });
}

/** Each part's rows are numbered from the next hundred, thousand or so, which keeps their own numbers legible. */
export function openJoined(
  { name = "", parts = [] }: JoinedSheet,
  open: (sheet: Sheet) => Opened,
  log: ReadingLog,
): Opened {
  const opened = parts.map(open);
  const tables = opened.map(({ table }) => table);
  const [{ file }] = tables;
  for (const { oddities, headerRows } of tables) refuseUncomputed(oddities, file, headerRows[0] ?? 1);
  const step = 10 ** Math.max(2, ...tables.map(({ lines }) => String(lines.at(-1)?.row ?? 0).length));
  const columns = [...tables[0].columns];
  const places = tables.map((table) => placesAmong(columns, table.columns));
  const width = columns[columns.length - 1].index + 1;
  refuseLargeTable(
    tables.reduce((count, { lines }) => count + lines.length, 0),
    width,
    file,
  );
  const placed = (cells: readonly string[], part: number) => {
    const moved: string[] = new Array(width).fill("");
    for (const [at, { index }] of tables[part].columns.entries()) moved[places[part][at]] = cells[index];
    return moved;
  };
  const lines = tables.flatMap((table, part) =>
    table.lines.map(({ row, cells }) => ({ row: part * step + row, cells: placed(cells, part) })),
  );
  const inSheet = (part: number) =>
    parts[part].name === undefined ? file : `${file}, sheet ${quote(parts[part].name)}`;
  // An answer about one part must leave the others in.
  const amongAll = (choice: string, part: number) =>
    aimedAt("preferences", choice).length > 0
      ? parts.map(({ said }, at) => (at === part ? choice : said)).join("/")
      : choice;
  const doubts = opened.flatMap((each, part) =>
    each.doubts.map(
      (doubt): ReadIssue => ({
        ...doubt,
        file: inSheet(part),
        choices: doubt.option === "sheet" ? doubt.choices?.map((choice) => amongAll(choice, part)) : doubt.choices,
      }),
    ),
  );
  if (parts.length > 1) log.note(preferenceNote("parts-joined", { parts: parts.map(({ said }) => said), step }));
  const { header } = tables[0];
  const table: Table = {
    ...tables[0],
    sheet: name,
    columns,
    header: header && { row: header.row, cells: placed(header.cells, 0) },
    lines,
    margins: tables.flatMap(({ margins = [] }) => margins),
    oddities: undefined,
    origin: (row) =>
      row / step < parts.length ? { file: inSheet(Math.floor(row / step)), row: row % step } : { file, row },
  };
  return { table, doubts };
}
