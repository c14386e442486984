import { isSameData } from "../base/same-data.ts";
import type { PersonAndItem } from "../problem/document.ts";

export interface Changes<Entry> {
  added: Entry[];
  changed: Entry[];
  removed: Entry[];
}

export function idOf({ id }: { id: string }): string {
  return id;
}

export function pairKey({ person, item }: PersonAndItem): string {
  return JSON.stringify([person, item]);
}

export function changesOf<Entry>(
  before: readonly Entry[],
  after: readonly Entry[],
  keyOf: (entry: Entry) => string,
): Changes<Entry> {
  const earlier = new Map(before.map((entry) => [keyOf(entry), entry]));
  const later = new Set(after.map(keyOf));
  return {
    added: after.filter((entry) => !earlier.has(keyOf(entry))),
    changed: after.filter((entry) => !isSameData(earlier.get(keyOf(entry)) ?? entry, entry)),
    removed: before.filter((entry) => !later.has(keyOf(entry))),
  };
}
