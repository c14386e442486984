import type { GroupDocument, PersonAndItem } from "../problem/document.ts";
import { withGroupRecord, withItemRecord, withStated } from "./merge/records.ts";
import type { AliasedItem, Contact, Source, TableOptions } from "./options.ts";
import { readRecords } from "./read-side-table.ts";
import { type ReadingLog, withLog } from "./reading-log.ts";

type Noted<Value> = Promise<Value & { notes: string[] }>;

export interface ItemTableOptions {
  /** Stands in for a blank capacity. */
  capacity?: number;
}

async function noted<Value extends object>(read: (log: ReadingLog) => Promise<Value>): Noted<Value> {
  const { value, notes } = await withLog(async (log) => ({ value: await read(log) }));
  return { ...value, notes };
}

/** Reads a table of items: item, capacity, min, mayClose, group, open to, label and description. */
export function readItems(
  source: Source,
  options: TableOptions & ItemTableOptions = {},
): Noted<{ items: AliasedItem[] }> {
  return noted(async (log) => {
    const { records } = await readRecords("items", source, options, log);
    const items = records.map((record) => {
      const aliases = [...(record.code ? [record.code] : []), ...record.aliases];
      const stated = { capacity: options.capacity, aliases: aliases.length > 0 ? aliases : undefined };
      return withItemRecord(withStated<AliasedItem>({ id: record.id }, stated), record);
    });
    return { items };
  });
}

/** Reads a table of group, capacity, min and email. */
export function readGroups(source: Source, options: TableOptions = {}): Noted<{ groups: GroupDocument[] }> {
  return noted(async (log) => {
    const { records } = await readRecords("groups", source, options, log);
    return { groups: records.map((record) => withGroupRecord({ id: record.id }, record)) };
  });
}

/** Reads pins or bans: a table of person and item, as written. */
export function readPairs(
  source: Source,
  kind: "pins" | "bans",
  options: TableOptions = {},
): Noted<{ pairs: PersonAndItem[] }> {
  return noted(async (log) => {
    const { records } = await readRecords(kind === "pins" ? kind : "bans", source, options, log);
    return { pairs: records.map(({ person, item }) => ({ person, item })) };
  });
}

/** Reads a table of people: id, name and e-mail address, of which any one is enough, and tags and priority. */
export function readRoster(source: Source, options: TableOptions = {}): Noted<{ roster: Contact[] }> {
  return noted(async (log) => {
    const { records } = await readRecords("roster", source, options, log);
    const roster = records.map(({ id, name, email, tags, priority }) =>
      withStated<Contact>({ id }, { name: name === id ? null : name, email, tags, priority }),
    );
    return { roster };
  });
}
