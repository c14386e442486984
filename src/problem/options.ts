import { type Item, listedLevel, NONE, type Options, type Person } from "./problem.ts";

/** Sorts each run of tied entries, where `values[offset + k]` is on level `levels[k]`. */
export function sortWithinLevels(values: Int32Array, offset: number, levels: Int32Array): void {
  for (let first = 0, end = 1; first < levels.length; first = end++) {
    while (end < levels.length && levels[end] === levels[first]) end++;
    if (end - first > 1) values.subarray(offset + first, offset + end).sort();
  }
}

export function optionsOf(people: readonly Person[], items: readonly Item[]): Options {
  const most = people.reduce((total, { listed }) => total + Math.max(1, listed.length), 0);
  const start = new Int32Array(people.length + 1);
  const column = new Int32Array(most);
  const level = new Int32Array(most);
  let count = 0;
  for (let index = 0; index < people.length; index++) {
    const person = people[index];
    const { listed, preference, pin, bans } = person;
    if (pin !== NONE) {
      const pinLevel = listedLevel(person, pin);
      column[count] = pin;
      level[count++] = pinLevel === NONE ? preference.relation.levels : pinLevel;
    } else {
      for (let at = 0; at < listed.length; at++) {
        if (items[listed[at]].capacity === 0 || (bans.size > 0 && bans.has(listed[at]))) continue;
        column[count] = listed[at];
        level[count++] = preference.levels[at];
      }
      const hasTies = preference.relation.levels < listed.length;
      if (hasTies) sortWithinLevels(column, start[index], level.subarray(start[index], count));
    }
    start[index + 1] = count;
  }
  return { start, column: column.subarray(0, count), level: level.subarray(0, count) };
}

/** The options again, by item: item a has the slots start[a] … start[a + 1] − 1. */
export interface Acceptors {
  readonly start: Int32Array;
  readonly person: Int32Array;
  readonly option: Int32Array;
  readonly slotOfOption: Int32Array;
}

const known = new WeakMap<Options, Acceptors>();

export function acceptorsOf({ options, items }: { options: Options; items: readonly Item[] }): Acceptors {
  const cached = known.get(options);
  if (cached) return cached;
  const { column } = options;
  const start = new Int32Array(items.length + 1);
  for (let option = 0; option < column.length; option++) start[column[option] + 1]++;
  for (let item = 0; item < items.length; item++) start[item + 1] += start[item];
  const next = start.slice();
  const acceptors = {
    start,
    person: new Int32Array(column.length),
    option: new Int32Array(column.length),
    slotOfOption: new Int32Array(column.length),
  };
  for (let person = 0, option = 0; option < column.length; option++) {
    while (option >= options.start[person + 1]) person++;
    const slot = next[column[option]]++;
    acceptors.person[slot] = person;
    acceptors.option[slot] = option;
    acceptors.slotOfOption[option] = slot;
  }
  known.set(options, acceptors);
  return acceptors;
}
