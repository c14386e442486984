import { columnCounts } from "../solvers/aims.ts";
import { type Item, listedLevel, NONE, type Options, type Person } from "./problem.ts";

/** Most ties are of two or three, for which making a view takes longer than sorting. */
const SHORT_RUN = 16;

function insertionSort(values: Int32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const value = values[next];
    let at = next;
    for (; at > from && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

/** Sorts each run of tied entries, where `values[offset + k]` is on level `levels[k]`. */
export function sortWithinLevels(values: Int32Array, offset: number, levels: Int32Array): void {
  for (let first = 0, end = 1; first < levels.length; first = end++) {
    while (end < levels.length && levels[end] === levels[first]) end++;
    if (end - first > SHORT_RUN) values.subarray(offset + first, offset + end).sort();
    else if (end - first > 1) insertionSort(values, offset + first, offset + end);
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

/** Where each item's slots start, and where the last one's end. */
function slotStarts(column: Int32Array, items: number): Int32Array {
  const counts = columnCounts(column, items);
  const start = new Int32Array(items + 1);
  for (let item = 0; item < items; item++) start[item + 1] = start[item] + counts[item];
  return start;
}

function fillSlots({ start, column }: Options, { person, option, slotOfOption }: Acceptors, next: Int32Array): void {
  for (let each = 0, at = 0; at < column.length; at++) {
    while (at >= start[each + 1]) each++;
    const slot = next[column[at]]++;
    person[slot] = each;
    option[slot] = at;
    slotOfOption[at] = slot;
  }
}

export function acceptorsOf({ options, items }: { options: Options; items: readonly Item[] }): Acceptors {
  const cached = known.get(options);
  if (cached) return cached;
  const { column } = options;
  const acceptors = {
    start: slotStarts(column, items.length),
    person: new Int32Array(column.length),
    option: new Int32Array(column.length),
    slotOfOption: new Int32Array(column.length),
  };
  fillSlots(options, acceptors, acceptors.start.slice());
  known.set(options, acceptors);
  return acceptors;
}
