// Reads one table of items, groups, people or pairs.
import { detectSideLayout } from "./detect/side/layout.ts";
import { chooseSideSheet } from "./detect/side/sheets.ts";
import { sideTableOf } from "./detect/side/side-table.ts";
import type { SideRecords } from "./extract/records.ts";
import { groupRecords } from "./extract/side/groups.ts";
import { itemRecords } from "./extract/side/items.ts";
import { pairRecords, personRecords } from "./extract/side/people.ts";
import { Rows } from "./extract/side/rows.ts";
import { type Hints, hintsFor } from "./layout/hints.ts";
import type { SideKind } from "./layout/types.ts";
import type { ReadOptions, Source, TableOptions } from "./options.ts";
import type { Context } from "./other-files.ts";
import { noteUnusedSheets, type SideSheet } from "./read-sides.ts";
import type { ReadingLog } from "./reading-log.ts";
import { requireKnownWords, requireSource } from "./request.ts";
import { readSheets, sheetNames } from "./tables/sheets.ts";

type RecordsOf<Kind extends SideKind> = NonNullable<SideRecords[Kind]>;

const EXTRACTORS: { [Kind in SideKind]: (rows: Rows, context: Context) => RecordsOf<Kind> } = {
  items: itemRecords,
  groups: groupRecords,
  roster: personRecords,
  first: personRecords,
  pins: pairRecords,
  bans: pairRecords,
};

export function recordsIn<Kind extends SideKind>(side: SideSheet, hints: Hints, context: Context, log: ReadingLog) {
  const { file, sheet, all } = side;
  const table = sideTableOf(sheet, file, hints, context, log);
  if (sheet.name !== undefined) table.sheets = sheetNames(all);
  const rows = new Rows(table, detectSideLayout(table, hints, context, log), hints, log);
  return EXTRACTORS[hints.kind as Kind](rows, context);
}

/** Reads one table alone. The context says what is known already, such as a round's people and items. */
export async function readRecords<Kind extends SideKind>(
  kind: Kind,
  source: Source,
  options: TableOptions & Pick<ReadOptions, "capacity">,
  log: ReadingLog,
  known: Context = {},
): Promise<RecordsOf<Kind>> {
  requireSource(source);
  requireKnownWords(options);
  const [hints, context] = [hintsFor(kind, options, kind), { ...known, capacity: options.capacity }];
  const all = await readSheets(source, options.encoding, log);
  const side = { file: source.name, sheet: chooseSideSheet(all, source.name, hints, context), all };
  noteUnusedSheets([side], log);
  return recordsIn<Kind>(side, hints, context, log);
}
