export interface Renamed {
  id: string;
  /** The ids that it had before a correction, and those of entries that were merged into it. */
  formerIds?: readonly string[];
}

/** Gives the present id for one that may have been corrected since. Any other text stays as it is. */
export function currentId(entries: readonly Renamed[]): (id: string) => string {
  const successors = new Map(entries.flatMap(({ id, formerIds = [] }) => formerIds.map((former) => [former, id])));
  if (successors.size > 0) for (const { id } of entries) successors.delete(id);
  return (id) => successors.get(id) ?? id;
}

/** The entry under another id. */
export function withId<Entry extends Renamed>(entry: Entry, id: string): Entry {
  if (id === entry.id) return entry;
  return { ...entry, id, formerIds: [...(entry.formerIds ?? []).filter((former) => former !== id), entry.id] };
}

/** The first of the wishes that is free, or else the first with a number after it. It is taken from then on. */
export function claimId(taken: Set<string>, wishes: readonly (string | null | undefined)[]): string {
  let id = wishes.find((wish) => wish && !taken.has(wish));
  for (let copy = 2; !id; copy++) if (!taken.has(`${wishes[0]} (${copy})`)) id = `${wishes[0]} (${copy})`;
  taken.add(id);
  return id;
}
