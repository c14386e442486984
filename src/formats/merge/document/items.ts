import { identityIssue } from "../../../messages/issues/identity.ts";
import { identityNote } from "../../../messages/notes/identity.ts";
import { sideNote } from "../../../messages/notes/side-tables.ts";
import { expand, type ItemDocument, type ProblemDocument } from "../../../problem/document.ts";
import { equalShare } from "../../../problem/items.ts";
import type { GroupRecords, ItemRecord, ItemRecords, SideRecords } from "../../extract/records.ts";
import { NameIndex } from "../../names.ts";
import type { ReadOptions } from "../../options.ts";
import type { ReadingLog } from "../../reading-log.ts";
import { groupFinder, loadsAmong } from "../groups.ts";
import { match } from "../match.ts";
import { describeItem, describeItemRecord, withGroupRecord, withItemRecord } from "../records.ts";
import type { Described } from "../traits.ts";

interface Entry {
  item: ItemDocument;
  record?: ItemRecord;
}

/** The problem's items with what the list says of them. A list that covers them all may add others. */
function merged(own: ItemDocument[], { file, records }: ItemRecords, options: ReadOptions, log: ReadingLog): Entry[] {
  const matching = { kind: "item", file, decisions: options.match } as const;
  // A table of preferences was read against the list, and has its very ids and nothing else.
  const places = new Map(own.map(({ id }, index) => [id, index]));
  const given = new Set(records.map(({ id }) => id));
  const matches = own.every(({ id, label }) => given.has(id) && label === undefined)
    ? records.map(({ id }) => places.get(id))
    : match(records.map(describeItemRecord), own.map(describeItem), matching, log);
  const recordOf = new Map(matches.map((index, at) => [index, records[at]]));
  const extra = records.filter((_, at) => matches[at] === undefined);
  const missing = own.filter((_, index) => !recordOf.has(index)).map(({ id }) => id);
  if (missing.length > 0) {
    const known = new NameIndex(own.map(({ id }) => id));
    for (const { id, row } of extra.filter(({ id }) => !known.ids.has(id))) {
      log.fault({ file, row, ...known.unknown("item", id) });
    }
    log.note(identityNote("items-not-listed", { items: missing }));
  } else if (extra.length > 0) {
    log.note(identityNote("items-added", { items: extra.map(({ id }) => id) }));
  }
  const entries = [
    ...own.map((item, index) => ({ item, record: recordOf.get(index) })),
    ...extra.map((record) => ({ item: { id: record.id }, record })),
  ];
  return entries.map(({ item, record }) => ({ item: record ? withItemRecord(item, record) : item, record }));
}

function withDefaults(item: ItemDocument, options: ReadOptions): ItemDocument {
  const {
    capacity = options.capacity,
    min = capacity === 0 ? undefined : options.min,
    mayClose = options.mayClose,
  } = item;
  return {
    ...item,
    ...(capacity !== undefined && { capacity }),
    ...(min !== undefined && { min }),
    ...(mayClose !== undefined && { mayClose }),
  };
}

/** A table without seats may still take an item off offer, and that 0 must not leave the others one seat each. */
function shareBesideWithdrawn(entries: readonly Entry[], people: number, log: ReadingLog): number | undefined {
  const offered = entries.filter(({ record }) => record?.row === undefined || record.capacity !== 0);
  const seats =
    offered.length < entries.length
      ? equalShare(
          offered.map(({ item }) => item),
          people,
        )
      : undefined;
  if (seats) log.note(sideNote("seats-shared-equally", { seats }));
  return seats;
}

/** Spells each item's groups as the limits do. Where there are no limits at all, groups mean nothing. */
function groupSpeller({ groups = [] }: ProblemDocument, file: string | undefined, log: ReadingLog) {
  const known = new NameIndex(groups.map(({ id }) => id));
  const finder = groupFinder([...known.ids]);
  return ({ item, record }: Entry): ItemDocument => {
    if (!item.groups || record?.row === undefined) return item;
    const { groups: written, ...rest } = item;
    if (groups.length === 0) {
      log.note(identityNote("groups-without-limits", {}));
      return rest;
    }
    const loads = Object.entries(loadsAmong(written, finder));
    for (const [name] of loads.filter(([group]) => !known.ids.has(group))) {
      log.fault({ file, row: record.row, ...known.unknown("group", name) });
    }
    return { ...rest, groups: Object.fromEntries(loads.filter(([group]) => known.ids.has(group))) };
  };
}

function withGroups(document: ProblemDocument, list: GroupRecords | undefined): ProblemDocument {
  if (!list) return document;
  const limits = new Map(document.groups?.map((group) => [group.id, group]));
  const known = groupFinder([...limits.keys()]);
  for (const record of list.records) {
    const id = known.find(record.id) ?? record.id;
    limits.set(id, withGroupRecord(limits.get(id) ?? { id }, record));
  }
  return { ...document, groups: [...limits.values()] };
}

/** Applies the items, the groups and the options for all items. `items` has every name by which a pin may know one. */
export function withItems(
  given: ProblemDocument,
  sides: SideRecords,
  options: ReadOptions,
  log: ReadingLog,
): { document: ProblemDocument; items: Described[] } {
  const { capacity, min, mayClose } = options;
  const own = given.items.map((item) => expand<ItemDocument>(item));
  if ([sides.items, sides.groups, capacity, min, mayClose].every((part) => part === undefined)) {
    return { document: given, items: own.map(describeItem) };
  }
  const document = withGroups(given, sides.groups);
  const entries: Entry[] = sides.items ? merged(own, sides.items, options, log) : own.map((item) => ({ item }));
  if (capacity !== undefined && entries.every(({ item }) => item.capacity !== undefined)) {
    log.note(identityNote("capacity-unused", {}));
  }
  const defaults = { ...options, capacity: capacity ?? shareBesideWithdrawn(entries, given.people.length, log) };
  const items = entries.map(groupSpeller(document, sides.items?.file, log)).map((item) => withDefaults(item, defaults));
  const free = entries.filter(({ item }) => !item.groups).map(({ item }) => item.id);
  if (sides.groups && free.length === entries.length) {
    log.fault(identityIssue("groups-unused", { file: sides.groups.file, option: "items" }));
  } else if (sides.groups && sides.items && free.length > 0) {
    log.note(identityNote("items-in-no-group", { items: free }));
  }
  return {
    document: { ...document, items: items.map((item) => (Object.keys(item).length === 1 ? item.id : item)) },
    items: entries.map(({ item, record }) => ({
      ...describeItem(item),
      aliases: record && [record.id, record.code, ...record.aliases],
    })),
  };
}
