// Reads the tables beside the preferences. All are opened before any is read, so that each can explain the others.
// The code that detects them is loaded only where there is one.
import { sideNote } from "../messages/notes/side-tables.ts";
import { expand } from "../problem/document.ts";
import type { ItemRecords, PersonRecords, SideRecords } from "./extract/records.ts";
import { isCounter } from "./extract/side/rows.ts";
import { hintsFor } from "./layout/hints.ts";
import { SIDE_KINDS, type SideKind } from "./layout/types.ts";
import type { AliasedItem, Contact, ReadOptions } from "./options.ts";
import { type Context, mentionsAmong, mentionsIn } from "./other-files.ts";
import type { ReadingLog } from "./reading-log.ts";
import type { Sheet } from "./tables/csv.ts";
import { readSheets, sheetNames } from "./tables/sheets.ts";

/** A sheet, and the file that it is from. */
export interface SideSheet {
  file: string;
  sheet: Sheet;
  /** All the sheets of that file. */
  all: readonly Sheet[];
}

export type SideSheets = Partial<Record<SideKind, SideSheet>>;

/** Names the sheets that hold something and were not read. One workbook may have been given for several tables. */
export function noteUnusedSheets(used: readonly SideSheet[], log: ReadingLog): void {
  for (const { file, all } of used) {
    const isUsed = ({ name }: Sheet) => used.some((each) => each.file === file && each.sheet.name === name);
    const sheets = sheetNames(all.filter((sheet) => sheet.rows.length > 0 && !isUsed(sheet)));
    if (sheets.length > 0) log.note(sideNote("unused-sheets", { file, sheets }));
  }
}

/** The sheet that holds each table that was given as a file. One that cannot be opened is left out. */
export async function openSides(options: ReadOptions, main: Context, log: ReadingLog): Promise<SideSheets> {
  const sides: SideSheets = {};
  for (const kind of SIDE_KINDS) {
    const source = options[kind];
    if (!source || !("bytes" in source)) continue;
    sides[kind] = await log.attempt(async () => {
      const all = await readSheets(source, options.encoding, log);
      const context = { ...main, groups: sides.items && mentionsIn([sides.items.sheet]) };
      const taken = Object.values(sides).flatMap((side) => (side?.file === source.name ? [side.sheet.name] : []));
      const { chooseSideSheet } = await import("./detect/side/sheets.ts");
      const sheet = chooseSideSheet(all, source.name, hintsFor(kind, options), context, taken);
      return { file: source.name, sheet, all };
    });
  }
  return sides;
}

function givenItems(items: readonly (string | AliasedItem)[]): ItemRecords {
  const records = items.map((item) => {
    const { label, aliases = [], ...rest } = expand<AliasedItem>(item);
    return { ...rest, title: label, aliases, openTo: rest.openTo && [...rest.openTo] };
  });
  return { records, isCounter: isCounter(records) };
}

function givenRoster(contacts: readonly Contact[]): PersonRecords {
  const records = contacts.map((contact) => ({ aliases: [], ...contact, tags: contact.tags && [...contact.tags] }));
  return { records, isCounter: isCounter(records) };
}

/** Reads some of the sheets. One with a fault past which it cannot be read is left out. */
export async function readSides(
  kinds: readonly SideKind[],
  sides: SideSheets,
  options: ReadOptions,
  main: Context,
  log: ReadingLog,
): Promise<SideRecords> {
  const { items, roster, capacity } = options;
  const read: SideRecords = {};
  if (kinds.includes("items") && items && !("bytes" in items)) read.items = givenItems(items);
  if (kinds.includes("roster") && roster && !("bytes" in roster)) read.roster = givenRoster(roster);
  const namesIn = (side?: SideSheet) => side && mentionsIn([side.sheet]);

  function contextOf(kind: SideKind): Context {
    if (kind === "items") return { ...main, capacity, groups: namesIn(sides.groups), tags: namesIn(sides.roster) };
    const records = read.items?.records ?? [];
    const groups = records.flatMap((item) => Object.keys(item.groups ?? {}));
    const tags = records.flatMap(({ openTo }) => openTo ?? []);
    return {
      ...main,
      groups: kind !== "groups" ? undefined : groups.length > 0 ? mentionsAmong(() => groups) : namesIn(sides.items),
      tags: tags.length > 0 ? mentionsAmong(() => tags) : main.tags,
    };
  }

  for (const kind of kinds) {
    const side = sides[kind];
    if (!side) continue;
    const { recordsIn } = await import("./read-side-table.ts");
    const records = await log.attempt(() => recordsIn(side, hintsFor(kind, options), contextOf(kind), log));
    if (records) Object.assign(read, { [kind]: records });
  }
  return read;
}
