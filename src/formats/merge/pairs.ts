import type { PersonAndItem } from "../../problem/document.ts";
import type { PairRecords } from "../extract/records.ts";
import type { NameIndex } from "../names.ts";
import type { ReadingLog } from "../reading-log.ts";

/** Pins or bans under the ids of those whom they name. */
export function pairsAmong(
  { file, records }: PairRecords,
  people: NameIndex,
  items: NameIndex,
  log: ReadingLog,
): PersonAndItem[] {
  return records.flatMap(({ row, ...named }) => {
    const [person, item] = [people.find(named.person), items.find(named.item)];
    if (person === undefined) log.fault({ file, row, ...people.unknown("person", named.person) });
    if (item === undefined) log.fault({ file, row, ...items.unknown("item", named.item) });
    return person === undefined || item === undefined ? [] : [{ person, item }];
  });
}
