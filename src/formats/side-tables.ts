import type { GroupDocument, PersonAndItem } from "../problem/document.ts";
import type { AliasedItem, Contact, Source, TableOptions } from "./options.ts";
import { withLog } from "./reading-log.ts";
import { groupsFrom, type ItemTableOptions, itemsFrom } from "./side/items.ts";
import { bansFrom, pinsFrom, rosterFrom } from "./side/people.ts";
import { openSideTable } from "./side/side-table.ts";

type Noted<Value> = Promise<Value & { notes: string[] }>;

/** Reads a table of items: item, capacity, min, mayClose, group, label and description. */
export function readItems(
  source: Source,
  options: TableOptions & ItemTableOptions = {},
): Noted<{ items: AliasedItem[] }> {
  return withLog(async (log) => {
    const { entries } = itemsFrom(await openSideTable("items", source, options, log), options, log);
    const { capacity } = options;
    return {
      items: entries.map(({ item, aliases = [] }) => ({
        ...(capacity !== undefined && { capacity }),
        ...item,
        ...(aliases.length > 0 && { aliases }),
      })),
    };
  });
}

/** Reads a table of group and capacity. */
export function readGroups(source: Source, options: TableOptions = {}): Noted<{ groups: GroupDocument[] }> {
  return withLog(async (log) => ({
    groups: groupsFrom(await openSideTable("groups", source, options, log), log).groups,
  }));
}

/** Reads pins or bans: a table of person and item, as written. */
export function readPairs(
  source: Source,
  kind: "pins" | "bans",
  options: TableOptions = {},
): Noted<{ pairs: PersonAndItem[] }> {
  return withLog(async (log) => {
    const table = await openSideTable(kind, source, options, log);
    const { pairs } = (kind === "pins" ? pinsFrom : bansFrom)(table, log);
    return { pairs: pairs.map(({ person, item }) => ({ person, item })) };
  });
}

/** Reads a table of people: id, name and e-mail address. Any one of the three is enough. */
export function readRoster(source: Source, options: TableOptions = {}): Noted<{ roster: Contact[] }> {
  return withLog(async (log) => {
    const { contacts } = rosterFrom(await openSideTable("roster", source, options, log), options, log);
    return { roster: contacts.map(({ aliases: _, ...contact }) => contact) };
  });
}
