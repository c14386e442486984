// Files come in any order and spell things in their own way. What the round has already must not be added twice.
import type { RoundItem } from "../../api/rounds.ts";
import { looseKey, NameIndex } from "../../formats/names.ts";
import type { Contact } from "../../formats/options.ts";
import { listOf, quote } from "../../messages/words.ts";

type Names<Entry> = (entry: Entry) => readonly (string | undefined)[];

/** Finds an id by itself or by another name. */
export function indexOf<Entry extends { id: string }>(entries: readonly Entry[], namesOf: Names<Entry>): NameIndex {
  const index = new NameIndex(entries.map(({ id }) => id));
  for (const entry of entries) for (const name of namesOf(entry)) index.alias(name, entry.id);
  return index;
}

export const itemNames: Names<RoundItem> = ({ label, aliases = [] }) => [label, ...aliases];
export const personNames: Names<Contact> = ({ email, name }) => [email, name];

/**
 * The uploaded entries, with those that the round knows under the round's ids. Two things may share a title or an
 * address, so another name serves only where it is the id of one side, and only where no two entries claim the same.
 */
export function recognise<Entry extends { id: string }>(
  given: readonly Entry[],
  own: readonly Entry[],
  namesOf: Names<Entry>,
  rename = (entry: Entry, known: Entry): Entry => ({ ...entry, id: known.id }),
): { entries: Entry[]; notes: string[] } {
  const [byId, byAnyName] = [indexOf(own, () => []), indexOf(own, namesOf)];
  const claims = given.map(
    (entry) =>
      byAnyName.find(entry.id) ??
      namesOf(entry)
        .map((name) => name && byId.find(name))
        .find(Boolean),
  );
  const rivals = new Map<string | undefined, number>();
  for (const id of claims) rivals.set(id, (rivals.get(id) ?? 0) + 1);
  const ownById = new Map<string | undefined, Entry>(own.map((entry) => [entry.id, entry]));
  const matches: string[] = [];
  const entries = given.map((entry, index) => {
    const known = ownById.get(claims[index]);
    if (!known || known.id === entry.id || rivals.get(known.id) !== 1) return entry;
    matches.push(`${quote(entry.id)} as ${quote(known.id)}`);
    return rename(entry, known);
  });
  return { entries, notes: matches.length > 0 ? [`The round already has ${listOf(matches, 3)}.`] : [] };
}

/** An item that a survey gave only by its code takes its name from the list of items. */
export function renameItem(item: RoundItem, known: RoundItem): RoundItem {
  const isNewName = ![known.id, ...itemNames(known)].some((name) => name && looseKey(name) === looseKey(item.id));
  return { ...item, id: known.id, label: item.label ?? (isNewName ? item.id : known.label) };
}
