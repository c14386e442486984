import { expand, type ItemDocument, type ProblemDocument } from "../../problem/document.ts";
import { NameIndex } from "../names.ts";
import type { ReadOptions } from "../options.ts";
import { type ReadingLog, someOf } from "../reading-log.ts";
import type { GroupList, ItemEntry, ItemList } from "./items.ts";
import type { Sides } from "./read-sides.ts";

/** The problem's items with what the list says of them. A list that covers them all may add others. */
function merged(own: readonly ItemDocument[], { file, entries }: ItemList, log: ReadingLog): ItemEntry[] {
  const known = new NameIndex(own.map(({ id }) => id));
  for (const { id, label } of own) known.alias(label, id);
  const listed = new Map<string, ItemEntry>();
  const extra: ItemEntry[] = [];
  const isExact = ({ item }: ItemEntry) => Number(known.ids.has(item.id));
  for (const entry of entries.toSorted((a, b) => isExact(b) - isExact(a))) {
    const { item, aliases = [] } = entry;
    const id = [item.id, ...aliases, item.label ?? ""].map((name) => known.find(name)).find(Boolean);
    if (id === undefined || listed.has(id)) extra.push(entry);
    else listed.set(id, entry);
  }
  const missing = own.filter(({ id }) => !listed.has(id)).map(({ id }) => id);
  if (missing.length > 0) {
    for (const { item, row } of extra) log.fault({ file, row, ...known.unknown("item", item.id, " in the problem") });
    log.note(`The list of items says nothing of ${someOf(missing)}.`);
  } else if (extra.length > 0) {
    log.note(`Added from the list of items: ${someOf(extra.map(({ item }) => item.id))}.`);
  }
  const updated = own.map((item) => ({
    ...listed.get(item.id),
    item: { ...item, ...listed.get(item.id)?.item, id: item.id },
  }));
  return [...updated, ...extra];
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

/** Spells each item's groups as the limits do. Where there are no limits at all, groups mean nothing. */
function withKnownGroups(
  { item, row }: ItemEntry,
  file: string | undefined,
  groups: NameIndex,
  log: ReadingLog,
): ItemDocument {
  if (!item.groups || row === undefined) return item;
  const { groups: loads, ...rest } = item;
  if (groups.ids.size === 0) {
    log.note("The items' groups have no limits, since --groups was not given.");
    return rest;
  }
  const known = Object.entries(loads).flatMap(([name, load]) => {
    // A comma may stand inside a name, so it parts two groups only where both are known.
    const found = (groups.find(name) ? [name] : name.split(/[,/&+]| and /)).map((part) => groups.find(part));
    if (found.every(Boolean)) return found.map((group) => [group, load]);
    log.fault({ file, row, ...groups.unknown("group", name, " among the limits") });
    return [];
  });
  return { ...rest, groups: Object.fromEntries(known) };
}

function withGroups(document: ProblemDocument, list: GroupList | undefined): ProblemDocument {
  if (!list) return document;
  const own = document.groups ?? [];
  const known = new NameIndex(own.map(({ id }) => id));
  const limits = new Map(own.map((group) => [group.id, group]));
  for (const group of list.groups) {
    const id = known.find(group.id) ?? group.id;
    limits.set(id, { ...group, id });
  }
  return { ...document, groups: [...limits.values()] };
}

/** Applies the items file, the groups file and the options for all items. */
export function applyItems(
  given: ProblemDocument,
  sides: Sides,
  options: ReadOptions,
  log: ReadingLog,
): ProblemDocument {
  const { capacity, min, mayClose } = options;
  if ([sides.items, sides.groups, capacity, min, mayClose].every((part) => part === undefined)) return given;
  const document = withGroups(given, sides.groups);
  const own = document.items.map((item) => expand<ItemDocument>(item));
  const entries = sides.items ? merged(own, sides.items, log) : own.map((item) => ({ item }));
  if (capacity !== undefined && entries.every(({ item }) => item.capacity !== undefined)) {
    log.note("--capacity was not used, since every item states its own.");
  }
  const groups = new NameIndex((document.groups ?? []).map(({ id }) => id));
  const items = entries.map((entry) => withDefaults(withKnownGroups(entry, sides.items?.file, groups, log), options));
  if (sides.groups && entries.every(({ item }) => !item.groups)) {
    const message = 'No item is in any of these groups. Give --items a file with a column "group".';
    log.fault({ file: sides.groups.file, message, option: "items" });
  } else if (sides.groups && sides.items) {
    // A supervisor's cell that was merged over several rows fills only the first.
    const free = entries.filter(({ item }) => !item.groups).map(({ item }) => item.id);
    if (free.length > 0) log.note(`In no group, and so under no group's limit: ${someOf(free)}.`);
  }
  return { ...document, items: items.map((item) => (Object.keys(item).length === 1 ? item.id : item)) };
}
