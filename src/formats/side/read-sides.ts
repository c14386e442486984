import { quote } from "../../messages/words.ts";
import { expand } from "../../problem/document.ts";
import type { AliasedItem, ReadOptions, Source } from "../options.ts";
import type { ReadingLog } from "../reading-log.ts";
import type { Sheet } from "../tables/csv.ts";
import type { Table } from "../tables/table.ts";
import { type GroupList, groupsFrom, type ItemList, itemsFrom } from "./items.ts";
import { bansFrom, type PairList, pinsFrom, type Roster, rosterFrom } from "./people.ts";
import { isSheetOf, openSideTable, type SideKind, sideTableOf } from "./side-table.ts";

/** What is given beside the preferences. */
export interface Sides {
  items?: ItemList;
  groups?: GroupList;
  pins?: PairList;
  bans?: PairList;
  roster?: Roster;
}

/** Reads each side file, or else the sheet of that name in the preferences' own workbook. A faulty one is left out. */
export async function readSides(
  file: string,
  sheets: readonly Sheet[],
  options: ReadOptions,
  log: ReadingLog,
): Promise<Sides> {
  const { encoding, decimal, items, roster } = options;

  function read<Value>(kind: SideKind, source: Source | undefined, from: (table: Table) => Value) {
    return log.attempt(async () => {
      if (source) return from(await openSideTable(kind, source, { encoding, decimal }, log));
      const sheet = sheets.find((each) => isSheetOf(kind, each));
      if (!sheet) return undefined;
      log.note(`The ${kind} came from the sheet ${quote(sheet.name ?? "")}.`);
      return from(sideTableOf(sheet, file, { decimal }, log));
    });
  }

  return {
    items:
      items && !("bytes" in items)
        ? { entries: items.map((item) => expand<AliasedItem>(item)).map(({ aliases, ...item }) => ({ item, aliases })) }
        : await read("items", items, (table) => itemsFrom(table, options, log)),
    groups: await read("groups", options.groups, (table) => groupsFrom(table, log)),
    pins: await read("pins", options.pins, (table) => pinsFrom(table, log)),
    bans: await read("bans", options.bans, (table) => bansFrom(table, log)),
    roster:
      roster && !("bytes" in roster)
        ? { contacts: [...roster] }
        : await read("roster", roster, (table) => rosterFrom(table, {}, log)),
  };
}
