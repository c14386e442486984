// A table's records as evidence of who is who, and as changes to what is known.
import type { GroupDocument, ItemDocument } from "../../problem/document.ts";
import type { GroupRecord, ItemRecord, PersonRecord } from "../extract/records.ts";
import type { Described } from "./traits.ts";

export function describePerson({ id, code, name, email, aliases, row }: PersonRecord): Described {
  return { id, name, email, aliases: [code, ...aliases], row };
}

export function describeItemRecord({ id, code, title, aliases, row }: ItemRecord): Described {
  return { id, name: title, aliases: [code, ...aliases], row };
}

export function describeItem(
  item: ItemDocument & { aliases?: string[]; formerIds?: string[]; code?: string },
): Described {
  return { id: item.id, name: item.label, aliases: item.aliases, formerIds: item.formerIds, number: item.code };
}

/** Sets what a record states, and clears what it leaves blank. What it has no column for stays. */
export function withStated<Entry extends object>(
  entry: Entry,
  stated: { [Field in keyof Entry]?: Entry[Field] | null },
): Entry {
  const given = Object.entries(stated).filter(([, value]) => value !== undefined);
  const fields = Object.entries({ ...entry, ...Object.fromEntries(given) });
  return Object.fromEntries(fields.filter(([, value]) => value !== null)) as Entry;
}

/** The item with all that its record says of it but its id and its other names. */
export function withItemRecord<Item extends ItemDocument>(item: Item, record: ItemRecord): Item {
  const { capacity, min, mayClose, groups, title, description, openTo } = record;
  const label = title === item.id ? null : title;
  return withStated<ItemDocument>(item, { capacity, min, mayClose, groups, label, description, openTo }) as Item;
}

export function withGroupRecord(group: { id: string }, { capacity, min, email }: GroupRecord): GroupDocument {
  return withStated<GroupDocument>({ ...group, capacity }, { min, email });
}
