/** Entries by key, in the order met. Those without a key are left out. */
export function groupBy<Entry, Key>(
  entries: Iterable<Entry>,
  keyOf: (entry: Entry) => Key | undefined,
): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}

/** The first of the entries that score highest. */
export function bestOf<Entry>(entries: Iterable<Entry>, scoreOf: (entry: Entry) => number): Entry | undefined {
  let best: Entry | undefined;
  let bestScore = -Infinity;
  for (const entry of entries) {
    const score = scoreOf(entry);
    if (score > bestScore) [best, bestScore] = [entry, score];
  }
  return best;
}

export function countWhere<Entry>(entries: Iterable<Entry>, test: (entry: Entry) => unknown): number {
  let count = 0;
  for (const entry of entries) if (test(entry)) count++;
  return count;
}

/** Whether more than half of the entries pass. */
export function mostly<Entry>(entries: readonly Entry[], test: (entry: Entry) => unknown): boolean {
  return 2 * countWhere(entries, test) > entries.length;
}

/** Applies the tests in turn, passing over any that would leave nothing. */
export function narrowed<Entry>(
  entries: readonly Entry[],
  tests: readonly ((entry: Entry) => boolean)[],
): readonly Entry[] {
  return tests.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), entries);
}

export function without<Entry>(entries: readonly Entry[], taken: readonly Entry[]): Entry[] {
  const gone = new Set(taken);
  return entries.filter((entry) => !gone.has(entry));
}

export function allDistinct(entries: readonly unknown[]): boolean {
  return new Set(entries).size === entries.length;
}

/** An order that owes nothing to a seed or to the order of rows. */
export function sortedById<Entry extends { id: string }>(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

/** A long list as a message carries it. */
export function firstFew<Entry>(entries: readonly Entry[], most = 8): { count: number; first: Entry[] } {
  return { count: entries.length, first: entries.slice(0, most) };
}

/** The first so many orders in which some entries can stand, starting with their own. */
export function ordersOf<Entry>(entries: readonly Entry[], most = Infinity): Entry[][] {
  if (entries.length < 2) return [[...entries]];
  const orders: Entry[][] = [];
  for (let at = 0; at < entries.length && orders.length < most; at++)
    orders.push(...ordersOf(entries.toSpliced(at, 1), most).map((rest) => [entries[at], ...rest]));
  return orders.slice(0, most);
}
